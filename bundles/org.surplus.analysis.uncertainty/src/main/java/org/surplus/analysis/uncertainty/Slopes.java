package org.surplus.analysis.uncertainty;

import java.util.function.ToDoubleFunction;
import org.surplus.api.fit.Profiling;

/** A surface's gradient and curvature: its own if it gives them, and otherwise by central differences. */
final class Slopes {
    private static final double FINE = 1e-6;
    private static final double COARSE = 1e-4;

    private Slopes() {}

    static void fill(Profiling.Surface surface, double[] x, double value, double[] gradient, double[] curvature) {
        if (surface.slopes(x, gradient, curvature)) {
            return;
        }
        int n = x.length;
        double[] sums = new double[n];
        for (int i = 0; i < n; i++) {
            gradient[i] = along(surface::value, x, i, value, FINE);
            sums[i] = surface.value(moved(x, i, COARSE)) + surface.value(moved(x, i, -COARSE)) - 2 * value;
            curvature[i * n + i] = finiteOrZero(sums[i] / (COARSE * COARSE));
            for (int j = 0; j < i; j++) {
                double diagonal = surface.value(moved(moved(x, i, COARSE), j, COARSE))
                        + surface.value(moved(moved(x, i, -COARSE), j, -COARSE))
                        - 2 * value;
                curvature[i * n + j] = finiteOrZero((diagonal - sums[i] - sums[j]) / (2 * COARSE * COARSE));
                curvature[j * n + i] = curvature[i * n + j];
            }
        }
    }

    /** The derivative by one coordinate, from one side if the other is not allowed. */
    static double along(ToDoubleFunction<double[]> function, double[] x, int i, double here, double step) {
        double above = function.applyAsDouble(moved(x, i, step));
        double below = function.applyAsDouble(moved(x, i, -step));
        return Double.isFinite(above + below)
                ? (above - below) / (2 * step)
                : finiteOrZero(Double.isFinite(above) ? (above - here) / step : (here - below) / step);
    }

    private static double[] moved(double[] x, int i, double by) {
        double[] copy = x.clone();
        copy[i] += by;
        return copy;
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
