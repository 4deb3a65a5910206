package org.surplus.assessment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.core.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A parsed TOML text that can say on which line a key is, and read values with errors that name the line. */
final class TomlFile {
    private static final int MAX_NESTING = 16;

    final TomlParseResult root;
    private final Path file;

    TomlFile(String text, Path file) {
        this.file = file;
        root = parse(text);
    }

    static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(MAX_NESTING));
    }

    void requireWellFormed() {
        if (root.hasErrors()) {
            TomlParseError error = root.errors().getFirst();
            throw new InputException(file + ", line " + error.position().line() + ", column "
                    + error.position().column() + ": " + error.getMessage()
                    + ". The file must be TOML: text goes in double quotes, and a path uses / between folders.");
        }
    }

    static List<String> path(List<String> parent, String... keys) {
        return Stream.concat(parent.stream(), Stream.of(keys)).toList();
    }

    /** An error at a key's line or, if the key is absent, at its nearest parent's. */
    InputException error(List<String> key, String message) {
        return new InputException(place(key) + ": " + message);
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
    List<String> keys(List<String> key) {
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
    String text(List<String> key) {
        Object value = get(key);
        return value == null ? "" : scalar(key, value);
    }

    /** A list of values, where a lone value counts as a list of one. */
    List<String> texts(List<String> key) {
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
            throw error(key, mistake.getMessage());
        }
    }
}
