package org.surplus.estimator.effortaveraging;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.InputException;
import org.surplus.numerics.Regression;
import org.surplus.production.AnnualIndex;
import org.surplus.production.AnnualStock;
import org.surplus.production.Effort;
import org.surplus.production.Warnings;

/** Each year's index beside its averaged effort. Years without k years of effort behind them are left out. */
final class AveragedData {
    final AnnualStock stock;
    final AnnualIndex index;
    final Effort effort;
    final int window;
    final int[] years;
    final double[] averaged;
    final double[] observed;

    AveragedData(AnnualStock stock, int window) {
        this.stock = stock;
        this.window = window;
        index = stock.onlyIndex();
        effort = Effort.of(stock, index);
        double[] levels = index.byYear(stock);
        years = IntStream.range(window - 1, stock.years())
                .filter(t -> !Double.isNaN(levels[t] + average(effort, t, window)))
                .toArray();
        averaged = Arrays.stream(years)
                .mapToDouble(t -> average(effort, t, window))
                .toArray();
        observed = Arrays.stream(years).mapToDouble(t -> levels[t]).toArray();
    }

    private static double average(Effort effort, int year, int window) {
        double sum = 0;
        for (int lag = 0; lag < window; lag++) {
            sum += (window - lag) * effort.in(year - lag);
        }
        return sum / (window * (window + 1) / 2.0);
    }

    void requireUsable(int parameters) {
        Warnings.requireEnough(
                stock,
                years.length,
                parameters + 1,
                "years that have an index and " + window + " years of effort",
                "Add years, fill the gaps, or lower --k.");
    }

    /** The straight line of index on averaged effort: its intercept, then its fall per unit of effort. */
    Regression line() {
        double[] ones = new double[years.length];
        Arrays.fill(ones, 1);
        return Regression.of(
                        observed,
                        ones,
                        Arrays.stream(averaged).map(value -> -value).toArray())
                .orElseThrow(
                        () -> new InputException(
                                "NO_CONTRAST",
                                stock.place()
                                        + ": the data have no contrast, because averaged effort is the same in every year. Add years with other levels of effort."));
    }

    double largestIndex() {
        return years.length == 0 ? 1 : StatUtils.max(observed);
    }

    double largestEffort() {
        return years.length == 0 ? 1 : StatUtils.max(averaged);
    }

    /** The years that have an index but were not fitted. */
    List<String> yearsLeftOut() {
        return IntStream.range(0, index.size())
                .map(index::year)
                .filter(t -> Arrays.binarySearch(years, t) < 0)
                .mapToObj(t -> Integer.toString(stock.calendarYear(t)))
                .toList();
    }
}
