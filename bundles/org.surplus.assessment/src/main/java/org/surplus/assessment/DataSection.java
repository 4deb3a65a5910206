package org.surplus.assessment;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.InputFiles;
import org.surplus.core.data.Reading;
import org.surplus.core.data.StandardInput;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Reads and writes one {@code [data.NAME]} table. */
final class DataSection {
    private static final String FILES = "files";
    private static final String TABLES = "tables";
    private static final List<String> KEYS = List.of(
            FILES,
            "table",
            TABLES,
            "columns",
            "units",
            "sheet",
            "stock",
            "years",
            "decimal",
            "leave-out",
            "encoding",
            "sum-by",
            "sd-factor",
            "options");

    /** The options that every installation has, which are keys of the section itself. Others go in its table of options. */
    private static final List<String> OWN_OPTIONS = List.of("encoding", "sum-by", "sd-factor");

    private DataSection() {}

    static DataSource read(TomlFile toml, String name, Path assessment) {
        List<String> section = List.of(Assessment.DATA, name);
        if (!(toml.get(section) instanceof TomlTable)) {
            throw toml.error(
                    section, "each dataset has a name. Head it [data.NAME], with files = [\"stock.csv\"] under it.");
        }
        toml.requireKnownKeys(section, KEYS);
        Function<String, List<String>> key = word -> TomlFile.path(section, word);
        Map<String, List<String>> columns = new LinkedHashMap<>();
        toml.keys(key.apply("columns"))
                .forEach(role -> columns.put(role, toml.texts(TomlFile.path(section, "columns", role))));
        Map<String, String> units = new LinkedHashMap<>();
        toml.keys(key.apply("units"))
                .forEach(header -> units.put(header, toml.text(TomlFile.path(section, "units", header))));
        Map<String, String> options = new LinkedHashMap<>();
        toml.keys(key.apply("options"))
                .forEach(option -> options.put(option, toml.text(TomlFile.path(section, "options", option))));
        for (String option : OWN_OPTIONS) {
            List<String> given = toml.texts(key.apply(option));
            if (!given.isEmpty() && options.put(option, String.join(",", given)) != null) {
                throw toml.error(key.apply(option), "'" + option + "' is also among the options. Keep one.");
            }
        }
        List<Path> files = toml.texts(key.apply(FILES)).stream()
                .map(text -> toml.at(key.apply(FILES), () -> resolve(assessment, text)))
                .toList();
        Map<String, String> tables = new LinkedHashMap<>(Map.of(DataSource.ONLY, toml.text(key.apply("table"))));
        tables.values().removeIf(String::isEmpty);
        toml.keys(key.apply(TABLES)).forEach(file -> tables.put(file, toml.text(TomlFile.path(section, TABLES, file))));
        if (files.isEmpty() == tables.isEmpty()) {
            throw toml.error(
                    section,
                    "the dataset '" + name + "' needs either files = [\"stock.csv\"] or a table, and not both.");
        }
        return new DataSource(
                files,
                tables,
                new Reading(
                        columns,
                        units,
                        toml.text(key.apply("sheet")),
                        toml.text(key.apply("stock")),
                        toml.text(key.apply("years")),
                        toml.text(key.apply("decimal")),
                        toml.texts(key.apply("leave-out")),
                        options));
    }

    private static Path resolve(Path assessment, String text) {
        Path file = InputFiles.path(text.replace('\\', '/'));
        return file.equals(StandardInput.FILE) ? file : assessment.resolveSibling(file);
    }

    static void write(
            MutableTomlTable root, String name, Optional<DataSource> old, DataSource source, Path assessment) {
        MutableTomlTable section = root.getOrCreateTable(List.of(Assessment.DATA, name));
        Map<String, Object> before =
                old.map(previous -> values(previous, assessment)).orElse(Map.of());
        Map<String, Object> after = values(source, assessment);
        for (String key : KEYS) {
            Object value = after.get(key);
            if (value == null) {
                section.remove(key);
            } else if (!value.equals(before.get(key)) || (OWN_OPTIONS.contains(key) && !section.contains(key))) {
                if (key.equals(TABLES)) {
                    // An inline table would put each of them on one line.
                    section.remove(TABLES);
                    ((Map<?, ?>) value)
                            .forEach((file, text) ->
                                    section.set(List.of(TABLES, String.valueOf(file)), toToml(requireNonNull(text))));
                } else {
                    section.set(key, toToml(value));
                }
            }
        }
    }

    /** Rewrites the paths of one dataset for a file in another folder. */
    static void rebase(MutableTomlTable root, String name, DataSource source, Path from, Path to) {
        List<String> paths = relative(source, to);
        if (!paths.equals(relative(source, from))) {
            root.set(List.of(Assessment.DATA, name, FILES), MutableTomlArray.copyOf(paths));
        }
    }

    private static Map<String, Object> values(DataSource source, Path assessment) {
        Reading reading = source.reading();
        Map<String, Object> columns = new LinkedHashMap<>();
        reading.columns()
                .forEach((role, headers) -> columns.put(role, headers.size() == 1 ? headers.getFirst() : headers));
        Map<String, String> options = new LinkedHashMap<>(reading.options());
        options.keySet().removeAll(OWN_OPTIONS);
        Map<String, Object> values = new HashMap<>(Map.of(
                FILES,
                relative(source, assessment),
                "table",
                source.tables().getOrDefault(DataSource.ONLY, ""),
                "columns",
                columns,
                "units",
                reading.units(),
                "sheet",
                reading.sheet(),
                "stock",
                reading.stock(),
                "years",
                reading.years(),
                "decimal",
                reading.decimal(),
                "leave-out",
                reading.leftOut(),
                "options",
                options));
        Map<String, String> named = new LinkedHashMap<>(source.tables());
        named.remove(DataSource.ONLY);
        values.put(TABLES, named);
        OWN_OPTIONS.forEach(option -> values.put(option, reading.options().getOrDefault(option, "")));
        values.values().removeIf(value -> List.of("", List.of(), Map.of()).contains(value));
        return values;
    }

    private static Object toToml(Object value) {
        if (value instanceof Map<?, ?> map) {
            MutableTomlTable inline = MutableTomlTable.createInline();
            map.forEach((key, item) -> inline.set(List.of(String.valueOf(key)), toToml(requireNonNull(item))));
            return inline;
        }
        if (value instanceof String text
                && text.contains("\n")
                && !text.contains("'''")
                && text.chars().noneMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            return TomlValue.multilineLiteral(text);
        }
        return value instanceof List<?> list ? MutableTomlArray.copyOf(list) : value;
    }

    /** Relative paths with forward slashes, so that the folder can move to any system. */
    private static List<String> relative(DataSource source, Path assessment) {

        return source.files().stream()
                .map(file -> file.equals(StandardInput.FILE) ? file.toString() : relative(file, assessment))
                .toList();
    }

    static String relative(Path file, Path assessment) {
        Path folder = real(requireNonNull(assessment.toAbsolutePath().getParent()));
        Path real = real(requireNonNull(file.toAbsolutePath().getParent())).resolve(requireNonNull(file.getFileName()));
        Path path = Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real;
        return (path.equals(StandardInput.FILE) ? "./" : "") + path.toString().replace(File.separatorChar, '/');
    }

    /** A folder with its links resolved, because ".." from a link leads out of its target. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notYetMade) {
            Path parent = folder.getParent();
            return parent == null
                    ? folder
                    : real(parent).resolve(requireNonNull(folder.getFileName())).normalize();
        }
    }
}
