package org.surplus.core.data;

import java.util.List;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;

/** The years to use, both ends included. */
record YearRange(double from, double to) {
    /** Reads FROM:TO, where either end may be left out. Empty text is every year. */
    static YearRange parse(String text) {
        String[] ends = (text.isEmpty() ? ":" : text).split(":", -1);
        if (ends.length == 2) {
            double from = ends[0].isBlank()
                    ? Double.NEGATIVE_INFINITY
                    : Numbers.parse(ends[0]).orElse(Double.NaN);
            double to = ends[1].isBlank()
                    ? Double.POSITIVE_INFINITY
                    : Numbers.parse(ends[1]).orElse(Double.NaN);
            if (from <= to) {
                return new YearRange(from, to);
            }
        }
        throw new InputException(
                "years must be FROM:TO with the earlier year first, such as 1970:1985, but was '" + text + "'.");
    }

    /** Drops the observations outside, from series whose years were not rows of their file. */
    Dataset limit(Dataset dataset) {
        List<Series> all = StockData.of(dataset).series();
        if (all.stream().flatMap(series -> series.points().stream()).noneMatch(point -> excludes(point.time()))) {
            return dataset;
        }
        return dataset.withTables(all.stream()
                        .map(series ->
                                series.changed(point -> excludes(point.time()) ? point.withValue(Double.NaN) : point))
                        .toList())
                .noting("The observations outside the years chosen were not used.");
    }

    /** A missing time is not outside, so that it is reported rather than dropped. */
    boolean excludes(double time) {
        return time < from || Math.floor(time) > to;
    }
}
