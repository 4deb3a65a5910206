package org.surplus.laboratory.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.report.Estimate;

/** One quantity in the replicates of several true stocks, each of which weighs W / n. NaN marks a replicate that has none. */
final class Pooled {
    private final List<double[]> sorted = new ArrayList<>();
    private final double[] weights;

    /** Takes the arrays over. */
    Pooled(List<double[]> byStock, List<Double> stockWeights) {
        double[] own = new double[byStock.size()];
        for (int s = 0; s < own.length; s++) {
            double[] values = byStock.get(s);
            Arrays.sort(values);
            int known = values.length;
            while (known > 0 && Double.isNaN(values[known - 1])) {
                known--;
            }
            sorted.add(known == values.length ? values : Arrays.copyOf(values, known));
            own[s] = stockWeights.get(s) * known / values.length;
        }
        double total = Arrays.stream(own).sum();
        weights = Arrays.stream(own).map(weight -> weight / total).toArray();
    }

    private IntStream stocks() {
        return IntStream.range(0, weights.length).filter(s -> sorted.get(s).length > 0);
    }

    boolean isEmpty() {
        return stocks().findAny().isEmpty();
    }

    /** With its Monte Carlo error: se^2 = sum of W^2 s^2 / n, where s is the spread within a stock. */
    Estimate mean() {
        double mean = isEmpty() ? Double.NaN : 0;
        double variance = 0;
        for (int s : stocks().toArray()) {
            double[] values = sorted.get(s);
            mean += weights[s] * StatUtils.mean(values);
            variance += values.length < 2
                    ? Double.NaN
                    : weights[s] * weights[s] * StatUtils.variance(values) / values.length;
        }
        return new Estimate(mean, isEmpty() ? Double.NaN : Math.sqrt(variance), Double.NaN, Double.NaN);
    }

    /** The weight of the values up to a number. */
    double shareUpTo(double limit) {
        return stocks().mapToDouble(
                        s -> weights[s] * firstWhere(sorted.get(s), value -> value > limit) / sorted.get(s).length)
                .sum();
    }

    /** The least value that has a share of the weight at or below it. */
    double quantile(double share) {
        return stocks().mapToDouble(s -> {
                    int at = firstWhere(sorted.get(s), value -> shareUpTo(value) >= Math.min(share, 1) - 1e-12);
                    return at < sorted.get(s).length ? sorted.get(s)[at] : Double.POSITIVE_INFINITY;
                })
                .min()
                .orElse(Double.NaN);
    }

    /** Half the distance between the quantiles one binomial error either side, which is what resampling within stocks tends to. */
    double errorOfQuantile(double share) {
        double error = Math.sqrt(share
                * (1 - share)
                * stocks().mapToDouble(s -> weights[s] * weights[s] / sorted.get(s).length)
                        .sum());
        return (quantile(share + error) - quantile(share - error)) / 2;
    }

    private static int firstWhere(double[] values, DoublePredicate test) {
        int low = 0;
        for (int high = values.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(values[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
