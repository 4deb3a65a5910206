package org.surplus.assessment;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Settings;
import org.surplus.api.data.Encoding;
import org.surplus.api.fit.Provenance;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.Backups;
import org.surplus.core.files.Staging;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.SettingException;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/**
 * An assessment file: data, runs, a seed and a format version. Immutable. Its state is the file's text, and a change
 * rewrites only the keys concerned, so comments and the runs of missing plug-ins survive a save untouched.
 */
public final class Assessment {
    /** The newest format that can be read, and the one that is written. */
    public static final int FORMAT = 1;

    static final String DATA = "data";
    static final String RUN = "run";
    private static final String NOTES = "notes";

    private static final String PLUGINS = "plugins";
    private static final int MAX_MEGABYTES = 4;
    private static final List<String> KEYS = List.of("format", "title", "seed", "level", DATA, RUN, NOTES, PLUGINS);

    private final String text;
    private final Path file;
    private final TomlFile toml;
    private final Settings common;
    private final Map<String, DataSource> data = new LinkedHashMap<>();
    private final Map<String, RunSection> sections = new LinkedHashMap<>();

    private Assessment(String text, Path file) {
        this.text = text;
        this.file = file;
        toml = new TomlFile(text, file);
        if (toml.isTable(List.of("truth"))) {
            throw toml.error(
                    List.of("truth"), "this is a simulation study, not an assessment. Run it with 'surplus simulate'.");
        }
        toml.requireFormat(FORMAT, "an assessment file", KEYS);
        common = toml.common();
        title();
        notes();
        plugins();
        data.putAll(toml.datasets());
        Section.all(toml, RUN).forEach(table -> sections.put(table.name(), RunSection.read(toml, table)));
    }

    public static Assessment read(Path file) {
        return parse(Encoding.decode(InputFiles.read(file, MAX_MEGABYTES)), file);
    }

    /** Reads text as if it were in the file given, against whose folder its paths are resolved. */
    public static Assessment parse(String text, Path file) {
        return new Assessment(text, file);
    }

    /** A new assessment with no data and no runs. */
    public static Assessment create(Path file, Settings common) {
        return parse(
                "# A Surplus assessment. Run it with: surplus run FILE\nformat = " + FORMAT + "\nseed = "
                        + common.seed() + "\nlevel = " + Numbers.exact(common.level()) + "\n",
                file);
    }

    /** Writes the file atomically. */
    public void save() {
        Staging.write(file, bytes());
    }

    /** The same, for a user who has not been asked. If that replaces other text, it gives the copy that was kept. */
    public Optional<Path> saveWithBackup() {
        byte[] bytes = bytes();
        boolean differs = Files.isRegularFile(file)
                && (file.toFile().length() != bytes.length
                        || !Arrays.equals(InputFiles.read(file, MAX_MEGABYTES), bytes));
        Optional<Path> backup = differs ? Optional.of(Backups.keep(file)) : Optional.empty();
        Staging.write(file, bytes);
        return backup;
    }

    private byte[] bytes() {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new InputException(file + " would be larger than the limit of " + MAX_MEGABYTES
                    + " MB. Keep large tables in data files of their own.");
        }
        return bytes;
    }

    /** The file itself, and those of its data. */
    public List<Path> inputs() {
        return toml.inputs();
    }

    public String text() {
        return text;
    }

    public Path file() {
        return file;
    }

    /** The report's title, or empty text. */
    public String title() {
        return toml.text(List.of("title"));
    }

    /** The user's own words for the report, by the heading that they stand under. */
    public Map<String, String> notes() {
        Map<String, String> notes = new LinkedHashMap<>();
        toml.keys(List.of(NOTES)).forEach(heading -> notes.put(heading, toml.text(List.of(NOTES, heading))));
        return notes;
    }

    /** Empty text removes it. */
    public Assessment withNote(String heading, String note) {
        return edit(root -> {
            if (note.isEmpty()) {
                root.remove(notes().keySet().equals(Set.of(heading)) ? List.of(NOTES) : List.of(NOTES, heading));
            } else {
                root.set(List.of(NOTES, heading), note);
            }
        });
    }

    /** The plug-ins that it was saved with. */
    public List<Provenance.Plugin> plugins() {
        return toml.keys(List.of(PLUGINS)).stream()
                .map(name -> {
                    toml.keys(List.of(PLUGINS, name));
                    toml.requireKnownKeys(List.of(PLUGINS, name), List.of("version", "sha256"));
                    return new Provenance.Plugin(
                            name,
                            toml.text(List.of(PLUGINS, name, "version")),
                            toml.text(List.of(PLUGINS, name, "sha256")));
                })
                .toList();
    }

    public Assessment withPlugins(List<Provenance.Plugin> used) {
        return Set.copyOf(used).equals(Set.copyOf(plugins()))
                ? this
                : edit(root -> {
                    root.remove(PLUGINS);
                    used.stream()
                            .sorted(Comparator.comparing(Provenance.Plugin::name))
                            .forEach(plugin -> root.set(
                                    List.of(PLUGINS, plugin.name()),
                                    MutableTomlTable.createInline()
                                            .set("version", plugin.version())
                                            .set("sha256", plugin.sha256())));
                });
    }

    /** The seed and the interval level. */
    public Settings common() {
        return common;
    }

    public Map<String, DataSource> data() {
        return Collections.unmodifiableMap(data);
    }

    /** The names of the runs as written, before any grid is expanded. */
    public List<String> sectionNames() {
        return List.copyOf(sections.keySet());
    }

    /** Whether another run extends this one. */
    public boolean isExtended(String section) {
        return sections.values().stream().anyMatch(other -> other.parent().equals(section));
    }

    /** Every run, with what it extends filled in and its grid expanded. */
    public List<RunEntry> entries(Catalog catalog) {
        return new Expansion(toml, sections, data.keySet(), catalog).entries();
    }

    /** A mistake in a run, placed at the line of the key at fault, which may be in a run that it extends. */
    public InputException locate(RunEntry entry, SettingException mistake) {
        RunSection section = sections.get(entry.section());
        while (section != null && !section.values().containsKey(mistake.key())) {
            section = sections.get(section.parent());
        }
        List<String> key = section == null ? List.of(RUN, entry.section()) : section.pathOf(mistake.key());
        return new InputException(mistake.code(), Message.of(toml.place(key) + ": ", mistake.message()));
    }

    /** Adds or replaces a dataset. */
    public Assessment withData(String name, DataSource source) {
        return edit(root -> DataSection.write(root, name, Optional.ofNullable(data.get(name)), source, file));
    }

    /** With the data of any datasets that are in a folder written into it. Their files must be text. */
    public Assessment holding(Path folder) {
        Assessment whole = this;
        for (var dataset : data.entrySet()) {
            List<Path> files = dataset.getValue().files();
            if (!files.isEmpty() && files.stream().allMatch(one -> one.startsWith(folder))) {
                Map<String, String> tables = new LinkedHashMap<>();
                files.forEach(one -> tables.put(
                        files.size() == 1 ? DataSource.ONLY : String.valueOf(one.getFileName()),
                        Encoding.decode(InputFiles.read(one, MAX_MEGABYTES))));
                whole = whole.withData(
                        dataset.getKey(),
                        new DataSource(List.of(), tables, dataset.getValue().reading()));
            }
        }
        return whole;
    }

    /** Adds a run, or changes in a written one the keys that differ between {@code before} and {@code after}. */
    public Assessment withRun(String section, Map<String, String> before, Map<String, String> after) {
        return edit(root -> RunSection.write(root, section, Optional.ofNullable(sections.get(section)), before, after));
    }

    /** Adds a run that extends another, or none if that name is empty. A key with several values makes it a grid. */
    public Assessment withGrid(String section, String parent, Map<String, List<String>> values) {
        return edit(root -> RunSection.writeGrid(root, section, parent, values));
    }

    /** Gives a grid other lists, in place of those under some keys. */
    public Assessment withGridChanged(String section, Set<String> oldKeys, Map<String, List<String>> values) {
        Map<String, String> replaced = new HashMap<>();
        Stream.concat(oldKeys.stream(), values.keySet().stream()).forEach(key -> replaced.put(key, ""));
        return withRun(section, replaced, Map.of()).withGrid(section, "", values);
    }

    /** The values that a run itself lists under some keys. */
    public Map<String, List<String>> listsOf(String section, Set<String> keys) {
        Map<String, List<String>> lists =
                new LinkedHashMap<>(requireNonNull(sections.get(section)).values());
        lists.keySet().retainAll(keys);
        return lists;
    }

    /** The run that one extends, or empty text. */
    public String parentOf(String section) {
        return Optional.ofNullable(sections.get(section))
                .map(RunSection::parent)
                .orElse("");
    }

    /** Adds a run on a dataset, with every setting spelled out. */
    public Assessment withRun(String name, String dataName, Plan plan) {
        Map<String, String> values = new LinkedHashMap<>(dataName.isEmpty() ? Map.of() : Map.of(Run.DATA, dataName));
        values.putAll(plan.complete().values());
        return withRun(name, Map.of(), values);
    }

    public Assessment withoutRun(String section) {
        sections.values().stream()
                .filter(other -> other.parent().equals(section))
                .findFirst()
                .ifPresent(child -> {
                    throw new InputException(
                            "The run '" + child.name() + "' extends '" + section + "'. Remove that one first.");
                });
        sections.values().stream()
                .filter(other -> !other.name().equals(section) && other.linksTo(section))
                .findFirst()
                .ifPresent(user -> {
                    throw new InputException("The run '" + user.name() + "' takes a value from '" + section
                            + "'. Change or remove that one first.");
                });
        return edit(root -> root.remove(List.of(RUN, section)));
    }

    public Assessment withoutData(String name) {
        return edit(root -> root.remove(List.of(DATA, name)));
    }

    /** Renames a run, and with it what extends it or takes values from it. */
    public Assessment withRunRenamed(String from, String to) {
        if (to.isBlank() || sections.containsKey(to)) {
            throw new InputException(
                    to.isBlank()
                            ? "A run needs a name."
                            : "There is already a run named '" + to + "'. Choose another name.");
        }
        // Rewriting the headers keeps the run in its place, with its comments.
        String header = "(?m)^([ \\t]*\\[[ \\t]*run\\.)(" + Pattern.quote(Toml.joinKeyPath(List.of(from))) + "|[\"']"
                + Pattern.quote(from) + "[\"'])(?=[ \\t]*[.\\]])";
        Assessment renamed =
                parse(text.replaceAll(header, "$1" + Matcher.quoteReplacement(Toml.joinKeyPath(List.of(to)))), file);
        if (renamed.sections.containsKey(from) || !renamed.data.equals(data)) {
            throw new InputException("The run '" + from
                    + "' is not written under a plain [run.NAME] header. Rename it in a text editor.");
        }
        return renamed.edit(root -> renamed.sections.values().forEach(other -> other.followRename(root, from, to)));
    }

    /** Empty text removes it. */
    public Assessment withTitle(String title) {
        return title.equals(title())
                ? this
                : edit(root -> {
                    if (title.isEmpty()) {
                        root.remove("title");
                    } else {
                        root.set("title", title);
                    }
                });
    }

    public Assessment withCommon(Settings changed) {
        return edit(root -> root.set("seed", changed.seed()).set("level", changed.level()));
    }

    /** The same assessment in another place, with its paths still leading to the same data. */
    public Assessment movedTo(Path other) {
        return parse(toml.movedTo(other), other);
    }

    private Assessment edit(Consumer<MutableTomlTable> change) {
        TomlParseResult root = TomlFile.parse(text);
        change.accept(root);
        return parse(TomlFile.write(root), file);
    }
}
