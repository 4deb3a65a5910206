package org.surplus.ui.workbench.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.core.data.Csv;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.InputFiles;
import org.surplus.core.data.Reading;

/** Edits to a table of cells. Positions count the table's rows from 0. */
public final class Sheets {
    private Sheets() {}

    /** Puts a block of cells with its corner at a position, adding rows at the end if it needs them. */
    public static Table withCells(Table table, int top, int left, List<List<String>> block) {
        List<Row> rows = new ArrayList<>(table.rows());
        for (int i = 0; i < block.size(); i++) {
            while (rows.size() <= top + i) {
                rows.add(new Row(rows.getLast().line() + 1, List.of()));
            }
            List<String> cells = new ArrayList<>(rows.get(top + i).cells());
            while (cells.size() < left + block.get(i).size()) {
                cells.add("");
            }
            for (int j = 0; j < block.get(i).size(); j++) {
                cells.set(left + j, block.get(i).get(j));
            }
            rows.set(top + i, new Row(rows.get(top + i).line(), cells));
        }
        return new Table(table.source(), table.sheet(), rows);
    }

    /** Writes a column's header, in the row on a line. A column past the last is a new one. */
    public static Table withHeader(Table table, int line, int column, String header) {
        int row =
                (int) table.rows().stream().takeWhile(one -> one.line() < line).count();
        return withCells(table, row, column, List.of(List.of(header)));
    }

    /** A reading in which a column's role and unit follow it to a new name. Takes whether another table still has the old one. */
    public static Reading renamed(Reading reading, String from, String to, boolean shared) {
        if (shared) {
            Map<String, List<String>> both = new LinkedHashMap<>(reading.columns());
            both.replaceAll((role, headers) -> Stream.concat(
                            headers.stream(), Stream.of(to).filter(unused -> headers.contains(from)))
                    .toList());
            return reading.withColumns(both);
        }
        Map<String, List<String>> columns = new LinkedHashMap<>(reading.columns());
        columns.replaceAll((role, headers) -> headers.stream()
                .map(word -> word.equals(from)
                        ? to
                        : Reading.partsOf(word).stream()
                                .map(part -> part.equals(from) ? to : part)
                                .collect(Collectors.joining("+")))
                .toList());
        Map<String, String> units = new LinkedHashMap<>();
        reading.units().forEach((header, unit) -> units.put(header.equals(from) ? to : header, unit));
        return reading.withColumns(columns)
                .withUnits(units)
                .withLeftOut(reading.leftOut().stream()
                        .map(span -> span.startsWith(from + ":") ? to + span.substring(from.length()) : span)
                        .toList());
    }

    public static Table withRowBefore(Table table, int position) {
        List<Row> rows = new ArrayList<>(table.rows());
        rows.add(Math.min(position, rows.size()), new Row(0, List.of("", "")));
        return renumbered(table, rows);
    }

    public static Table withoutRows(Table table, Set<Integer> positions) {
        return renumbered(
                table,
                IntStream.range(0, table.rows().size())
                        .filter(i -> !positions.contains(i))
                        .mapToObj(table.rows()::get)
                        .toList());
    }

    private static Table renumbered(Table table, List<Row> rows) {
        return new Table(
                table.source(),
                table.sheet(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(i + 1, rows.get(i).cells()))
                        .toList());
    }

    /** A table's file or sheet, without the folder. */
    public static String nameOf(Table table) {
        return table.sheet().isEmpty() ? table.source().replaceFirst(".*[/\\\\]", "") : table.sheet();
    }

    /** Tables as an assessment keeps them. Several keep their names, from which a layout may tell what each holds. */
    static Map<String, String> toFiles(List<Table> tables) {
        if (tables.size() == 1) {
            return Map.of(DataSource.ONLY, toCsv(tables.getFirst()));
        }
        Map<String, String> files = new LinkedHashMap<>();
        Set<String> titles = new HashSet<>();
        for (Table table : tables) {
            String title =
                    Edits.unique(table.sheet().isEmpty() ? InputFiles.stem(nameOf(table)) : table.sheet(), titles);
            titles.add(title);
            files.put(title + ".csv", toCsv(table));
        }
        return files;
    }

    /** CSV in which each row keeps its line, so that messages and the grid agree on row numbers. */
    public static String toCsv(Table table) {
        List<List<String>> lines = new ArrayList<>();
        for (Row row : table.rows()) {
            while (lines.size() + 1 < row.line()) {
                lines.add(List.of(""));
            }
            lines.add(row.cells());
        }
        return Csv.of(lines.stream());
    }

    /** Cells as a spreadsheet puts them on the clipboard. */
    public static List<List<String>> fromClipboard(String text) {
        return text.lines()
                .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
                .toList();
    }
}
