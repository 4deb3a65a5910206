package org.surplus.core.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How data files are to be read, where the user has said. Empty text leaves a choice to the defaults.
 *
 * @param columns headers by role; a role with no headers is left unfilled
 * @param units units by header, for files that do not state them
 * @param years {@code FROM:TO}
 * @param decimal {@code point} or {@code comma}
 * @param leftOut observations to leave out of the fit, each as {@code NAME:TIME}
 */
public record Reading(
        Map<String, List<String>> columns,
        Map<String, String> units,
        String sheet,
        String stock,
        String years,
        String decimal,
        List<String> leftOut) {
    public static final Reading DEFAULT = new Reading(Map.of(), Map.of(), "", "", "", "", List.of());

    public Reading {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        leftOut = List.copyOf(leftOut);
    }

    public Reading withColumns(Map<String, List<String>> headersByRole) {
        return new Reading(headersByRole, units, sheet, stock, years, decimal, leftOut);
    }

    public Reading withDecimal(String mark) {
        return new Reading(columns, units, sheet, stock, years, mark, leftOut);
    }

    public Reading withYears(String range) {
        return new Reading(columns, units, sheet, stock, range, decimal, leftOut);
    }

    public Reading withUnits(Map<String, String> unitsByHeader) {
        return new Reading(columns, unitsByHeader, sheet, stock, years, decimal, leftOut);
    }

    public Reading withSheet(String name) {
        return new Reading(columns, units, name, stock, years, decimal, leftOut);
    }

    public Reading withLeftOut(List<String> observations) {
        return new Reading(columns, units, sheet, stock, years, decimal, observations);
    }

    /** The choices that were made, for a result's provenance. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("sheet", sheet);
        settings.put("years", years);
        settings.put("decimal", decimal);
        settings.put("leave-out", String.join(",", leftOut));
        settings.values().removeIf(String::isEmpty);
        return settings;
    }
}
