package org.surplus.procedure.standard;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.strategy.Evidence;
import org.surplus.kit.data.YearSpan;

/** What the index rules read: the mean of the last few values, and the slope of their logarithms. */
record IndexSignals(int count, int slopeCount) {
    static final Option<Integer> N = Option.integer("n", "How many of the last index values are averaged", 3, 1, 50)
            .labelled("Values averaged");
    static final Option<Integer> SLOPE_YEARS = Option.integer(
                    "slope-years", "How many of the last values give the slope", 5, 2, 50)
            .labelled("Values in the slope");
    static final Option<Optional<YearSpan>> YEARS = YearSpan.option(
            "reference-years",
            "The years whose mean index is the reference; auto is the last three before the first decision");

    static IndexSignals of(Settings settings) {
        return new IndexSignals(settings.get(N), settings.get(SLOPE_YEARS));
    }

    /** The years of the last values seen, newest first. None if the newest is older than the window. */
    private static int[] window(Evidence evidence, int size) {
        int[] years = new int[size];
        int found = 0;
        for (int year = evidence.lastYear();
                year >= evidence.firstYear() && found < size && (found > 0 || year > evidence.lastYear() - size);
                year--) {
            if (!Double.isNaN(evidence.index(year))) {
                years[found++] = year;
            }
        }
        return Arrays.copyOf(years, found);
    }

    double mean(Evidence evidence) {
        int[] years = window(evidence, count);
        double sum = 0;
        for (int year : years) {
            sum += evidence.index(year);
        }
        return sum / years.length;
    }

    /** The least-squares slope of ln I on the year. */
    double slope(Evidence evidence) {
        var line = new SimpleRegression();
        for (int year : window(evidence, slopeCount)) {
            line.addData(year, Math.log(evidence.index(year)));
        }
        return line.getSlope();
    }

    /** The mean of a series over the reference years. */
    static double reference(Evidence history, Settings settings, IntToDoubleFunction series) {
        YearSpan span = settings.get(YEARS).orElse(new YearSpan(history.lastYear() - 2, history.lastYear()));
        return span.years()
                .mapToDouble(series)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow(() -> InputException.about(
                        YEARS,
                        "The years " + span + " have no data at the first decision, which sees " + history.firstYear()
                                + " to " + history.lastYear() + ". Choose others with ",
                        YEARS,
                        "."));
    }
}
