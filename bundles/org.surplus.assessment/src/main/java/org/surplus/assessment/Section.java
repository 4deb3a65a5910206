package org.surplus.assessment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Words;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Run;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;

/** One table of a file, such as {@code [run.NAME]}, with errors that name the line. Inner tables' keys are joined by dots. */
public final class Section {
    private final TomlFile toml;
    private final List<String> path;
    private final Map<String, List<String>> paths = new LinkedHashMap<>();
    private final List<String> repeated = new ArrayList<>();

    public Section(TomlFile toml, List<String> path) {
        this.toml = toml;
        this.path = path;
        collect(path);
    }

    private Section(Section source, Map<String, List<String>> keys) {
        toml = source.toml;
        path = source.path;
        paths.putAll(keys);
    }

    /** This table with the keys of another that it lacks. A mistake is still placed where its key is written. */
    public Section over(Section defaults) {
        Map<String, List<String>> keys = new LinkedHashMap<>(defaults.paths);
        keys.putAll(paths);
        return new Section(this, keys);
    }

    public Section without(Predicate<String> leftOut) {
        Map<String, List<String>> keys = new LinkedHashMap<>(paths);
        keys.keySet().removeIf(leftOut);
        return new Section(this, keys);
    }

    /** Whether a key's value is written as an array. */
    public boolean isList(String key) {
        return has(key) && toml.get(pathOf(key)) instanceof TomlArray;
    }

    /** The file's text with one of this table's keys set, or with empty text removed. A list's items have commas between. */
    public String edited(String key, String text, boolean list) {
        List<String> inner = has(key) ? pathOf(key) : TomlFile.path(path, key.split("\\.", 2));
        return toml.edited(root -> {
            if (text.isEmpty()) {
                root.remove(inner);
                return;
            }
            List<String> parent = inner.subList(0, inner.size() - 1);
            if (parent.size() > path.size() && !root.contains(parent)) {
                root.set(parent, MutableTomlTable.createInline());
            }
            root.set(
                    inner,
                    list
                            ? MutableTomlArray.copyOf(Words.split(text).stream()
                                    .map(item -> RunSection.toToml("", item.strip()))
                                    .toList())
                            : RunSection.toToml("", text));
        });
    }

    /** The file's text without this table. */
    public String removed() {
        return toml.edited(root -> root.remove(path));
    }

    /** The tables of one kind, in the order written. */
    public static List<Section> all(TomlFile toml, String kind) {
        return toml.keys(List.of(kind)).stream()
                .map(name -> {
                    if (!toml.isTable(List.of(kind, name))) {
                        throw toml.error(
                                List.of(kind, name),
                                "each " + kind + " has a name. Head it [" + kind
                                        + ".NAME], with its settings under it.");
                    }
                    return new Section(toml, List.of(kind, name));
                })
                .toList();
    }

    private void collect(List<String> table) {
        for (String word : toml.keys(table)) {
            List<String> inner = TomlFile.path(table, word);
            String key = String.join(".", inner.subList(path.size(), inner.size()));
            if (toml.isTable(inner)) {
                collect(inner);
            } else if (paths.put(key, inner) != null) {
                repeated.add(key);
            }
        }
    }

    public String name() {
        return path.getLast();
    }

    /** In the order written. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(paths.keySet());
    }

    /** The keys that are written twice, once in quotes and once through an inner table. The last counts. */
    List<String> repeated() {
        return List.copyOf(repeated);
    }

    public boolean has(String key) {
        return paths.containsKey(key);
    }

    /** Where a key is in the file, or the table itself if it is absent. */
    List<String> pathOf(String key) {
        return paths.getOrDefault(key, path);
    }

    public List<String> texts(String key) {
        return has(key) ? toml.texts(pathOf(key)) : List.of();
    }

    /** An array's items are joined by commas. */
    public String text(String key) {
        return String.join(",", texts(key));
    }

    public <T> T get(Option<T> option) {
        return at(option.name(), () -> option.parse(has(option.name()) ? text(option.name()) : option.defaultText()));
    }

    /** Every key but some, as the settings of a run. */
    public Run run(Predicate<String> leftOut) {
        Map<String, String> values = new LinkedHashMap<>();
        keys().stream().filter(leftOut.negate()).forEach(key -> values.put(key, text(key)));
        return new Run(name(), values);
    }

    public void allowOnly(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw error(key, "'" + key + "' cannot be used here. " + Spelling.suggest(key, known));
            }
        }
    }

    /** Takes the pieces of a message. */
    public InputException error(String key, Object... message) {
        return toml.error(pathOf(key), message);
    }

    /** Runs a step, placing bad input at the key that it blames, or else at the one given. */
    public <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException mistake) {
            throw error(mistake.faultyKey().orElse(key), mistake.message());
        }
    }

    /** All that it says, whatever its comments and spacing. */
    @Override
    public String toString() {
        return path + "" + new TreeMap<>(run(key -> false).values());
    }
}
