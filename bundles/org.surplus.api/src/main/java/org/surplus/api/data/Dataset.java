package org.surplus.api.data;

import java.util.List;

/**
 * The data for one fit: no table, one, or several.
 *
 * @param name the stock's name
 * @param skipped what was in the files but is not in the tables, a sentence each
 */
public record Dataset(String name, List<DataTable> tables, List<String> skipped) {
    public Dataset {
        tables = List.copyOf(tables);
        skipped = List.copyOf(skipped);
    }

    public static Dataset of(String name, DataTable... tables) {
        return new Dataset(name, List.of(tables), List.of());
    }
}
