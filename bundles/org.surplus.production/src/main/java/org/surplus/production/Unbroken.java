package org.surplus.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;

/** The longest run of years that a method can use, for methods that cannot cross a gap. */
public final class Unbroken {
    /** What is on record for a year. NaN marks a gap. */
    public record Year(double landed, double effort, double index) {
        /** Whether the catch, the effort and their ratio are all known, or follow from each other. */
        public boolean isComplete() {
            return !Double.isNaN(landed) && (!Double.isNaN(index) || effort > 0);
        }
    }

    private Unbroken() {}

    /** The stock in its longest run of usable years, or the latest of several as long. Its notes say which years. */
    public static AnnualStock longest(Dataset dataset, Predicate<Year> usable) {
        StockData data = StockData.of(dataset);
        var times = data.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToInt(point -> (int) point.time())
                .summaryStatistics();
        if (data.series(Series.Kind.CATCH).isEmpty()) {
            return new AnnualStock(dataset);
        }
        int first = times.getMin();
        int span = times.getMax() - first + 1;
        double[] catches = totals(data, Series.Kind.CATCH, first, span);
        double[] index = new double[span];
        Arrays.fill(index, Double.NaN);
        List<Series> indices = data.series(Series.Kind.INDEX);
        indices.forEach(series -> series.points().forEach(point -> index[(int) point.time() - first] = point.value()));
        double[] efforts = totals(data, Series.Kind.EFFORT, first, span);

        int end = 0;
        int length = 0;
        for (int t = 0, run = 0; t < span; t++) {
            // Where there is an index, a gap in it is a gap: catch over effort may be in another unit.
            double effort = indices.isEmpty() || !Double.isNaN(index[t]) ? efforts[t] : Double.NaN;
            run = usable.test(new Year(catches[t], effort, index[t])) ? run + 1 : 0;
            if (run >= length) {
                length = run;
                end = t;
            }
        }
        if (length == 0 || length == span) {
            return new AnnualStock(dataset);
        }
        int from = first + end - length + 1;
        int to = first + end;
        return new AnnualStock(
                StockEdits.between(dataset, from, to),
                "This method needs an unbroken series, so it was fitted to the longest: " + from + " to " + to
                        + ". The other " + (span - length) + " of the years " + first + " to " + times.getMax()
                        + " were not used.");
    }

    private static double[] totals(StockData data, Series.Kind kind, int first, int span) {
        return data.series(kind).stream()
                .findFirst()
                .map(series -> YearlyTotals.of(series, first, span, new ArrayList<>()))
                .orElseGet(() ->
                        DoubleStream.generate(() -> Double.NaN).limit(span).toArray());
    }
}
