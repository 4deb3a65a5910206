package org.surplus.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Series.Kind;
import org.surplus.api.data.Series.Point;

/** Reads and checks the series of one stock table. */
final class SeriesBuilder {
    private static final int LATEST_TIME = 9999;

    private final DataTable table;
    private final Column times;

    private SeriesBuilder(DataTable table, Column times) {
        this.table = table;
        this.times = times;
    }

    static List<Series> seriesOf(DataTable table) {
        Optional<Column> years = table.column(StockData.YEAR);
        return years.isPresent()
                ? new SeriesBuilder(table, years.get()).wide()
                : new SeriesBuilder(table, table.column(StockData.TIME).orElseThrow()).longLayout();
    }

    private List<Series> wide() {
        int[] rows = new int[table.size()];
        Arrays.setAll(rows, row -> row);
        rows = inTimeOrder(rows);
        List<Series> all = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column.role().type() != Role.Type.NUMBER) {
                continue;
            }
            String role = column.role().id();
            Kind kind = role.equals(StockData.CATCH.id())
                    ? Kind.CATCH
                    : role.equals(StockData.EFFORT.id()) ? Kind.EFFORT : Kind.INDEX;
            List<Point> points = new ArrayList<>(rows.length);
            for (int row : rows) {
                if (!Double.isNaN(column.number(row))) {
                    points.add(new Point(
                            times.number(row), usualDuration(kind), value(column, row, kind), 1, Double.NaN, row));
                }
            }
            if (!points.isEmpty()) {
                all.add(new Series(column.name(), kind, table, column, Durations.filledIn(points)));
            }
        }
        return all;
    }

    private List<Series> longLayout() {
        record Key(String name, Kind kind) {}
        Column names = table.column(StockData.SERIES).orElseThrow();
        Column values = table.column(StockData.VALUE).orElseThrow();
        Map<Key, List<Integer>> rowsOfSeries = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            if (!Double.isNaN(values.number(row))) {
                rowsOfSeries
                        .computeIfAbsent(new Key(names.text(row), kind(row)), key -> new ArrayList<>())
                        .add(row);
            }
        }
        List<Series> all = new ArrayList<>();
        rowsOfSeries.forEach((key, rows) -> {
            List<Point> points = new ArrayList<>();
            for (int row : inTimeOrder(rows.stream().mapToInt(Integer::intValue).toArray())) {
                double duration = key.kind() == Kind.INDEX
                        ? optional(StockData.DURATION, row, 0)
                        : positive(StockData.DURATION, row, Double.NaN);
                points.add(new Point(
                        times.number(row),
                        duration,
                        value(values, row, key.kind()),
                        positive(StockData.SD_FACTOR, row, 1),
                        optional(StockData.SE, row, Double.NaN),
                        row));
            }
            all.add(new Series(key.name(), key.kind(), table, values, Durations.filledIn(points)));
        });
        return all;
    }

    private static double usualDuration(Kind kind) {
        return kind == Kind.INDEX ? 0 : Double.NaN;
    }

    private Kind kind(int row) {
        Column kinds = table.column(StockData.KIND).orElseThrow();
        for (Kind kind : Kind.values()) {
            if (kind.name().equalsIgnoreCase(kinds.text(row))) {
                return kind;
            }
        }
        throw InputException.at(
                table.cell(row, kinds),
                "'" + kinds.text(row) + "' is not a kind of series. Write catch, effort or index.");
    }

    private int[] inTimeOrder(int[] rows) {
        boolean ascending = true;
        for (int i = 0; i < rows.length; i++) {
            double time = times.number(rows[i]);
            if (!(time >= 0 && time <= LATEST_TIME)) {
                String cause = Double.isNaN(time) ? "the year is missing" : Numbers.exact(time) + " is not a year";
                throw InputException.at(
                        table.cell(rows[i], times),
                        cause
                                + (time > LATEST_TIME
                                        ? ". If it is a spreadsheet's count of days, format the column as dates and save again. Otherwise write"
                                        : ". Write")
                                + " the year, such as 1995, or delete the row.");
            }
            ascending &= i == 0 || time > times.number(rows[i - 1]);
        }
        if (ascending) {
            return rows;
        }
        int[] sorted = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(times::number))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 1; i < sorted.length; i++) {
            if (times.number(sorted[i]) == times.number(sorted[i - 1])) {
                throw InputException.at(
                        table.cell(sorted[i], times),
                        Numbers.exact(times.number(sorted[i])) + " appears twice, here and in row "
                                + table.lines().get(sorted[i - 1])
                                + ". Keep one row for each time, if that is a slip. If the rows are records to add up, use ",
                        Setting.SUM_BY.to("year"),
                        ".");
            }
        }
        return sorted;
    }

    private double value(Column column, int row, Kind kind) {
        double value = column.number(row);
        if (value < 0) {
            String fix = kind == Kind.INDEX
                    ? "or leave the cell empty if there was no observation."
                    : "or write 0 if there was no fishing.";
            throw InputException.at(
                    table.cell(row, column),
                    "the "
                            + Words.of(kind) + " for " + Numbers.exact(times.number(row))
                            + " is negative (" + Numbers.exact(value) + "). Correct it, " + fix);
        }
        return value;
    }

    private double optional(Role role, int row, double otherwise) {
        return table.column(role)
                .map(column -> column.number(row))
                .filter(value -> !value.isNaN())
                .orElse(otherwise);
    }

    private double positive(Role role, int row, double otherwise) {
        double value = optional(role, row, otherwise);
        if (value <= 0) {
            throw InputException.at(
                    table.cell(row, table.column(role).orElseThrow()),
                    Numbers.exact(value) + " is not positive. Correct it, or leave the cell empty.");
        }
        return value;
    }
}
