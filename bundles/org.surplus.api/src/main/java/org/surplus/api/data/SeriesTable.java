package org.surplus.api.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.surplus.api.Words;

/** Collects one series as a table in the long layout. Messages about it name the column that it came from. */
public final class SeriesTable {
    private final String source;
    private final Series.Kind kind;
    private final String name;
    private final String unit;
    private final List<Integer> lines = new ArrayList<>();
    private final List<Series.Point> points = new ArrayList<>();

    public SeriesTable(String source, Series.Kind kind, String name, String unit) {
        this.source = source;
        this.kind = kind;
        this.name = name;
        this.unit = unit;
    }

    /** A column of yearly values. */
    public static DataTable yearly(DataTable table, Column values, Series.Kind kind, String name) {
        var series = new SeriesTable(table.source(), kind, name, values.unit());
        Column years = table.column(StockData.YEAR).orElseThrow();
        for (int row = 0; row < table.size(); row++) {
            series.add(table.lines().get(row), years.number(row), values.number(row));
        }
        return series.build();
    }

    /** A total over the time until the next, which is a year at most, or for an index a snapshot. */
    public void add(int line, double time, double value) {
        add(line, time, kind == Series.Kind.INDEX ? 0 : Double.NaN, value, 1, Double.NaN);
    }

    /** Adds an observation from a line of the file, unless its value is NaN. A duration of NaN follows from the times. */
    public void add(int line, double time, double duration, double value, double sdFactor, double se) {
        if (!Double.isNaN(value)) {
            lines.add(line);
            points.add(new Series.Point(time, duration, value, sdFactor, se, points.size()));
        }
    }

    public DataTable build() {
        return new DataTable(
                StockData.TABLE.name(),
                source,
                lines,
                List.of(
                        Column.ofText(StockData.SERIES, "series", Collections.nCopies(lines.size(), name)),
                        Column.ofText(StockData.KIND, "kind", Collections.nCopies(lines.size(), Words.of(kind))),
                        Column.ofNumbers(StockData.TIME, "time", "", numbers(Series.Point::time)),
                        Column.ofNumbers(StockData.DURATION, "duration", "", numbers(Series.Point::duration)),
                        Column.ofNumbers(StockData.VALUE, name, unit, numbers(Series.Point::value)),
                        Column.ofNumbers(StockData.SD_FACTOR, "sd_factor", "", numbers(Series.Point::sdFactor)),
                        Column.ofNumbers(StockData.SE, "se", "", numbers(Series.Point::se))));
    }

    private double[] numbers(ToDoubleFunction<Series.Point> field) {
        return points.stream().mapToDouble(field).toArray();
    }
}
