package org.surplus.kit.samples;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.kit.search.LevenbergMarquardt;
import org.surplus.kit.search.Minimum;
import org.surplus.kit.search.Objective;
import org.surplus.numerics.Differences;

/** Maximum likelihood for a few parameters, with derivatives by central differences. */
public final class Likelihoods {
    private static final double FINE = 1e-5;
    private static final double COARSE = 3e-4;

    /** How many typical sizes a parameter may stray from its start. One that gets there is running off to infinity. */
    private static final double REACH = 200;

    private Likelihoods() {}

    /**
     * Throws a {@link Failure} if there is no clear optimum.
     *
     * @param starts the best is searched from
     * @param scales each parameter's typical size, or 0 for one that is held
     * @param factor turns the negative log-likelihood into the objective that is reported
     */
    public static Solution maximise(
            ToDoubleFunction<double[]> negativeLog, List<double[]> starts, double[] scales, double factor) {
        var search = new Search(negativeLog, starts, scales);
        Minimum best = search.best;
        int[] free = search.free;
        int n = free.length;
        double[] curvature = new double[n * n];
        search.objective.evaluate(best.point(), new double[n], curvature);
        var eigen = new EigenDecomposition(new Array2DRowRealMatrix(Differences.rows(curvature)));
        if (!best.converged()
                || Arrays.stream(best.point()).anyMatch(x -> Math.abs(x) >= REACH)
                || !(StatUtils.min(eigen.getRealEigenvalues()) > 1 / (REACH * REACH))) {
            throw Failure.notConverged(
                    "NOT_CONVERGED",
                    "The likelihood has no clear peak, so these data do not determine every parameter. Add data over a wider range, or use a simpler method.");
        }
        RealMatrix sizes = MatrixUtils.createRealDiagonalMatrix(Rows.select(scales, free));
        RealMatrix inverse = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Rows.each(n, i -> 1 / eigen.getRealEigenvalue(i))))
                .multiply(eigen.getVT());
        return new Solution(
                search.valuesAt(best.point()),
                free,
                sizes.multiply(inverse).multiply(sizes),
                Double.POSITIVE_INFINITY,
                factor * best.value(),
                search::value);
    }

    /** Where the same search ends, even if that is no clear optimum. */
    public static double[] highest(ToDoubleFunction<double[]> negativeLog, List<double[]> starts, double[] scales) {
        var search = new Search(negativeLog, starts, scales);
        return search.valuesAt(search.best.point());
    }

    /** Its coordinates are typical sizes from the best start. */
    private static final class Search {
        private final ToDoubleFunction<double[]> negativeLog;
        private final double[] scales;
        private final double[] start;
        private final int[] free;
        private final Objective objective;
        private final Minimum best;

        Search(ToDoubleFunction<double[]> negativeLog, List<double[]> starts, double[] scales) {
            this.negativeLog = negativeLog;
            this.scales = scales;
            start = Collections.min(starts, Comparator.comparingDouble(this::value));
            free = IntStream.range(0, start.length).filter(i -> scales[i] > 0).toArray();
            int n = free.length;
            objective = (x, gradient, curvature) ->
                    Differences.fill(point -> value(valuesAt(point)), x, gradient, curvature, FINE, COARSE);
            best = new LevenbergMarquardt(Rows.each(n, c -> -REACH), Rows.each(n, c -> REACH))
                    .minimize(objective, new double[n], 500);
        }

        double value(double[] values) {
            double value = negativeLog.applyAsDouble(values);
            return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        }

        double[] valuesAt(double[] x) {
            double[] values = start.clone();
            IntStream.range(0, free.length).forEach(c -> values[free[c]] += scales[free[c]] * x[c]);
            return values;
        }
    }
}
