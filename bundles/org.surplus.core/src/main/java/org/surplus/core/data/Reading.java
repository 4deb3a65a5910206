package org.surplus.core.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.surplus.api.data.Role;

/**
 * How data files are to be read, where the user has said. Empty text leaves a choice to the defaults.
 *
 * @param columns headers by role; a role with no headers is left unfilled
 * @param units units by header, for files that do not state them
 * @param years {@code FROM:TO}
 * @param decimal {@code point} or {@code comma}
 * @param leftOut observations to leave out of the fit, each as {@code NAME:TIME} or {@code NAME:FROM:TO}
 * @param options the layout's id, and the options of layouts and adjustments, by name
 */
public record Reading(
        Map<String, List<String>> columns,
        Map<String, String> units,
        String sheet,
        String stock,
        String years,
        String decimal,
        List<String> leftOut,
        Map<String, String> options) {
    public static final Reading DEFAULT = new Reading(Map.of(), Map.of(), "", "", "", "", List.of(), Map.of());

    public Reading {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        leftOut = List.copyOf(leftOut);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** The names in a choice of columns such as {@code Landings+Discards}. A header may itself have a plus in it. */
    public static List<String> partsOf(String word) {
        return Stream.of(word.split("\\+(?=[^+])", -1)).map(String::strip).toList();
    }

    /** Whether a choice of columns is a series' name, or has it as a part. */
    static boolean names(String word, String series) {
        String key = Spellings.key(series);
        return Stream.concat(Stream.of(word), partsOf(word).stream())
                .anyMatch(part -> Spellings.key(part).equals(key)
                        || Spellings.key(Header.of(0, part).name()).equals(key));
    }

    /** Whether the records of each year are to be added up. */
    public boolean sumsByYear() {
        return YearlySums.OPTION.parse(options.getOrDefault(YearlySums.OPTION.name(), YearlySums.OPTION.defaultText()))
                == YearlySums.By.YEAR;
    }

    public Reading withColumns(Map<String, List<String>> headersByRole) {
        return new Reading(headersByRole, units, sheet, stock, years, decimal, leftOut, options);
    }

    /** With the headers of one role, in place of any that it had. */
    public Reading withColumn(Role role, List<String> headers) {
        Map<String, List<String>> changed = new LinkedHashMap<>(columns);
        changed.put(role.id(), headers);
        return withColumns(changed);
    }

    public Reading withDecimal(String mark) {
        return new Reading(columns, units, sheet, stock, years, mark, leftOut, options);
    }

    public Reading withYears(String range) {
        return new Reading(columns, units, sheet, stock, range, decimal, leftOut, options);
    }

    public Reading withUnits(Map<String, String> unitsByHeader) {
        return new Reading(columns, unitsByHeader, sheet, stock, years, decimal, leftOut, options);
    }

    public Reading withSheet(String name) {
        return new Reading(columns, units, name, stock, years, decimal, leftOut, options);
    }

    public Reading withLeftOut(List<String> observations) {
        return new Reading(columns, units, sheet, stock, years, decimal, observations, options);
    }

    /** Empty text gives the option its default. */
    public Reading withOption(String name, String text) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(name, text);
        changed.values().removeIf(String::isEmpty);
        return new Reading(columns, units, sheet, stock, years, decimal, leftOut, changed);
    }

    /** The choices that were made, for a result's provenance. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("sheet", sheet);
        settings.put("years", years);
        settings.put("decimal", decimal);
        settings.put("leave-out", String.join(",", leftOut));
        settings.putAll(options);
        settings.values().removeIf(String::isEmpty);
        return settings;
    }
}
