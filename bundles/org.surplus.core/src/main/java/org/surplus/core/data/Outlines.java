package org.surplus.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surplus.api.data.Outline;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;

/** Finds a table's header without knowing its words: it is the row above the first run of years. */
final class Outlines {
    private static final int SEARCHED_ROWS = 400;
    private static final int RUN = 3;

    private Outlines() {}

    /** The header row, if any row could be one. */
    static Optional<Row> header(Table table) {
        List<Row> rows = table.rows().stream()
                .filter(row -> DataRows.filledCells(row) > 0 && !DataRows.isComment(row))
                .limit(SEARCHED_ROWS)
                .toList();
        for (int first = 1; first < rows.size(); first++) {
            List<Row> run = rows.subList(first, Math.min(first + RUN, rows.size()));
            int column = IntStream.range(0, rows.get(first).cells().size())
                    .filter(at -> run.stream().allMatch(row -> NumberReader.isCalendarYear(row.cell(at))))
                    .findFirst()
                    .orElse(-1);
            Row above = rows.get(first - 1);
            // A row of numbers whose year is mistyped, or is a code such as -999, is no header.
            int top = first - 1;
            while (column >= 0
                    && top > 0
                    && isNumbers(rows.get(top), column)
                    && DataRows.filledCells(rows.get(top - 1)) >= DataRows.filledCells(rows.get(top))) {
                top--;
            }
            if (top < first - 1 && rows.get(top).cells().stream().noneMatch(NumberReader::looksNumeric)) {
                return Optional.of(rows.get(top));
            }
            if (column >= 0 && DataRows.filledCells(above) > 1 && !NumberReader.looksLikeTime(above.cell(column))) {
                boolean units = first > 1
                        && DataRows.filledCells(rows.get(first - 2)) >= DataRows.filledCells(above)
                        && (above.cell(column).isBlank()
                                || above.cell(column).strip().matches("[(\\[-].*|(?i)y|yr|years?|yyyy"))
                        && rows.get(first - 2).cells().stream().noneMatch(NumberReader::looksNumeric);
                return Optional.of(units ? rows.get(first - 2) : above);
            }
            if (column >= 0) {
                break;
            }
        }
        return rows.stream().filter(row -> DataRows.filledCells(row) > 1).findFirst();
    }

    private static boolean isNumbers(Row row, int years) {
        return row.cells().stream().filter(NumberReader::looksNumeric).count() * 2 >= DataRows.filledCells(row)
                && Header.of(years, row.cell(years)).affinity(StockData.YEAR) == 0;
    }

    static Outline of(Table table) {
        return of(table, Reading.DEFAULT);
    }

    /** A column that the reading gives a role has it as its usual one. */
    static Outline of(Table table, Reading reading) {
        Row header = header(table).orElse(new Row(0, List.of()));
        List<Row> rows = new ArrayList<>(table.rows());
        rows.removeIf(row -> row.line() <= header.line() || DataRows.isComment(row));
        var usual = new RoleMatch(StockData.TABLE, StockData.TABLE.layouts().getFirst(), header, reading);
        List<Outline.Heading> headings = new ArrayList<>();
        for (Header one : usual.headers) {
            Optional<String> first = rows.stream()
                    .limit(SEARCHED_ROWS)
                    .map(row -> row.cell(one.position()))
                    .filter(cell ->
                            NumberReader.looksLikeTime(cell) && !cell.strip().matches("-9+"))
                    .findFirst();
            if (!one.text().isEmpty() || first.isPresent()) {
                headings.add(new Outline.Heading(
                        one.position(),
                        one.text(),
                        one.name(),
                        Optional.ofNullable(usual.roles.get(one)),
                        first.filter(NumberReader::isCalendarYear).isPresent()));
            }
        }
        boolean isSheet = !table.sheet().isEmpty();
        return new Outline(
                table.source(),
                isSheet ? table.sheet() : table.source().replaceAll(".*[/\\\\]|\\.[^.]*$", ""),
                isSheet,
                headings,
                rows);
    }
}
