package org.surplus.api.data;

import java.util.List;
import java.util.stream.Stream;
import org.surplus.api.report.ResultTable;

/**
 * The data for one fit: no table, one, or several.
 *
 * @param name the stock's name
 * @param skipped what was in the files but is not in the tables, a sentence each
 * @param workings the steps by which the tables were derived from the files, for the user to check
 */
public record Dataset(String name, List<DataTable> tables, List<String> skipped, List<ResultTable> workings) {
    public Dataset {
        workings = List.copyOf(workings);
        tables = List.copyOf(tables);
        skipped = List.copyOf(skipped);
    }

    public Dataset(String name, List<DataTable> tables, List<String> skipped) {
        this(name, tables, skipped, List.of());
    }

    public Dataset withTables(List<DataTable> others) {
        return new Dataset(name, others, skipped, workings);
    }

    public Dataset noting(String sentence) {
        return new Dataset(
                name,
                tables,
                Stream.concat(skipped.stream(), Stream.of(sentence)).toList(),
                workings);
    }

    public Dataset showing(ResultTable step) {
        return new Dataset(
                name,
                tables,
                skipped,
                Stream.concat(workings.stream(), Stream.of(step)).toList());
    }

    public static Dataset of(String name, DataTable... tables) {
        return new Dataset(name, List.of(tables), List.of());
    }
}
