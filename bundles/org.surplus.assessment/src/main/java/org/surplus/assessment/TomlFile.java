package org.surplus.assessment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Settings;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.InputFiles;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Common;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;
import org.tomlj.TomlWriteOptions;

/** A parsed TOML text that can say on which line a key is, and read values with errors that name the line. */
public final class TomlFile {
    public static final String EXTENSION = ".toml";

    private static final int MAX_NESTING = 16;

    final TomlParseResult root;
    private final Path file;

    public TomlFile(String text, Path file) {
        this.file = file;
        root = parse(text);
    }

    /** Whether a file is named as one. */
    public static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(MAX_NESTING));
    }

    /** As TOML 1.0, which Python's and R's parsers read. Reading takes 1.1 too, since format 1 was first written so. */
    static String write(TomlTable root) {
        TomlWriteOptions strict = TomlWriteOptions.defaults().withVersion(TomlVersion.V1_0_0);
        return written(root, strict)
                // An inline table over several lines has to lose its layout.
                .or(() -> written(root, strict.keep(TomlWriteOptions.Keep.NOTATION)))
                // Only 1.1 can keep a comment that the user has put inside one.
                .orElseGet(root::toToml);
    }

    private static Optional<String> written(TomlTable root, TomlWriteOptions options) {
        try {
            return Optional.of(root.toToml(options));
        } catch (IllegalArgumentException needsALaterVersion) {
            return Optional.empty();
        }
    }

    /**
     * Checks the format's version before all else: a newer file may well have keys, or even syntax, that would fail other
     * checks.
     *
     * @param kind such as {@code an assessment file}
     */
    public void requireFormat(int newest, String kind, List<String> keys) {
        List<String> key = List.of("format");
        Object format = get(key);
        if (format instanceof Long number && number > newest) {
            throw error(
                    key,
                    "this file has format " + number + ", and this Surplus reads up to format " + newest
                            + ". Open it with a newer Surplus.");
        }
        requireWellFormed();
        requireKnownKeys(List.of(), keys);
        if (!(format instanceof Long number) || number < 1) {
            throw error(
                    key, kind + " starts with its format version. Write format = " + newest + " on the first line.");
        }
    }

    /** The seed and the interval level. */
    public Settings common() {
        Settings defaults = Settings.defaults();
        return defaults.withSeed(read("seed", Common::seed, defaults.seed()))
                .withLevel(read("level", Common.LEVEL::parse, defaults.level()));
    }

    public <T> T read(String key, Function<String, T> parser, T otherwise) {
        String value = text(List.of(key));
        return get(List.of(key)) == null ? otherwise : at(List.of(key), () -> parser.apply(value));
    }

    /** Each {@code [data.NAME]} table. */
    public Map<String, DataSource> datasets() {
        Map<String, DataSource> data = new LinkedHashMap<>();
        keys(List.of(Assessment.DATA)).forEach(name -> data.put(name, DataSection.read(this, name, file)));
        return data;
    }

    /** The file itself, and those of its data. */
    public List<Path> inputs() {
        return Stream.concat(Stream.of(file), datasets().values().stream().flatMap(source -> source.files().stream()))
                .toList();
    }

    /** The text as it must be in another place, for its data's paths to lead to the same files. */
    public String movedTo(Path other) {
        TomlParseResult copy = parse(root.toToml());
        datasets().forEach((name, source) -> DataSection.rebase(copy, name, source, file, other));
        return write(copy);
    }

    String edited(Consumer<MutableTomlTable> change) {
        TomlParseResult copy = parse(root.toToml());
        change.accept(copy);
        return write(copy);
    }

    /** A path that the file gives, which starts from its own folder. */
    public Path resolve(String path) {
        return file.resolveSibling(InputFiles.path(path));
    }

    /** How this file would give the path of another. */
    public String pathTo(Path other) {
        return DataSection.relative(other, file);
    }

    /** Any text as a value. */
    public static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }

    public boolean isTable(List<String> key) {
        return get(key) instanceof TomlTable;
    }

    public void requireWellFormed() {
        if (root.hasErrors()) {
            TomlParseError error = root.errors().getFirst();
            throw new InputException(file + ", line " + error.position().line() + ", column "
                    + error.position().column() + ": " + error.getMessage()
                    + ". The file must be TOML: text goes in double quotes, and a path uses / between folders.");
        }
    }

    public static List<String> path(List<String> parent, String... keys) {
        return Stream.concat(parent.stream(), Stream.of(keys)).toList();
    }

    /** An error at a key's line or, if the key is absent, at its nearest parent's. Takes the pieces of a message. */
    public InputException error(List<String> key, Object... message) {
        return InputException.of(place(key) + ": ", Message.of(message));
    }

    String place(List<String> key) {
        for (int length = key.size(); length > 0; length--) {
            TomlPosition position =
                    get(key.subList(0, length)) == null ? null : root.inputPositionOf(key.subList(0, length));
            if (position != null) {
                return file + ", line " + position.line();
            }
        }
        return file + ", line 1";
    }

    @Nullable
    Object get(List<String> key) {
        Object value = root;
        for (String part : key) {
            value = value instanceof TomlTable table ? table.get(List.of(part)) : null;
        }
        return value;
    }

    /** The keys of a table in the order written, or none if it is absent. */
    public List<String> keys(List<String> key) {
        Object value = get(key);
        if (value != null && !(value instanceof TomlTable)) {
            throw error(
                    key,
                    "'" + key.getLast() + "' must be a table, such as [" + Toml.joinKeyPath(key)
                            + (key.size() == 1 ? ".NAME]." : "]."));
        }
        return value instanceof TomlTable table ? List.copyOf(table.keySet()) : List.of();
    }

    void requireKnownKeys(List<String> table, List<String> known) {
        for (String key : keys(table)) {
            if (!known.contains(key)) {
                throw error(path(table, key), "'" + key + "' is not a key here. " + Spelling.suggest(key, known));
            }
        }
    }

    /** One value as text, or empty text if it is absent. */
    public String text(List<String> key) {
        Object value = get(key);
        return value == null ? "" : scalar(key, value);
    }

    /** A list of values, where a lone value counts as a list of one. */
    public List<String> texts(List<String> key) {
        Object value = get(key);
        return value == null
                ? List.of()
                : items(value).stream().map(item -> scalar(key, item)).toList();
    }

    static List<Object> items(Object value) {
        return value instanceof TomlArray array ? array.toList() : List.of(value);
    }

    String scalar(List<String> key, Object value) {
        return switch (value) {
            case String text -> text;
            case Long whole -> whole.toString();
            case Double number -> Numbers.exact(number);
            case Boolean yes -> yes ? "yes" : "no";
            default -> throw error(key, "'" + key.getLast() + "' must be one number or one text in quotes here.");
        };
    }

    /** Runs a step, placing any bad input that it meets at a key's line. */
    <T> T at(List<String> key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException mistake) {
            throw error(key, mistake.message());
        }
    }
}
