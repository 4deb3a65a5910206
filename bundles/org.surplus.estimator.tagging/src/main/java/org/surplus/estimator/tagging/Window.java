package org.surplus.estimator.tagging;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;

/** Total mortality from times that are seen only within a window (Chapman's equations 2.30 and 2.31). */
record Window(double z, double se) {
    /** Below this, the closed forms cancel and their series take over. */
    private static final double SMALL = 1e-2;

    /** The times must not all be zero. */
    static Window of(double[] times, double length) {
        double share = StatUtils.mean(times) / length;
        double x = share >= 0.5
                ? 0
                : new BrentSolver(1e-15, 1e-15, 0).solve(1000, trial -> meanShare(trial) - share, 0, 1 + 1 / share);
        double information =
                x < SMALL ? 1.0 / 12 - x * x / 240 : 1 / (x * x) - Math.exp(-x) / Math.pow(Math.expm1(-x), 2);
        return new Window(x / length, 1 / (length * Math.sqrt(times.length * information)));
    }

    private static double meanShare(double x) {
        return x < SMALL ? 0.5 - x / 12 + x * x * x / 720 : 1 / x - 1 / Math.expm1(x);
    }
}
