package org.surplus.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The highest point of a function of one variable. */
public final class Peak {
    private static final int GRID = 400;
    private static final double DECADES = 8;

    private Peak() {}

    /**
     * Where a function of a positive number is highest, within a factor of 10,000 of a scale. Infinity if it is still
     * rising at the top of that range, and 0 if it is highest at the bottom.
     */
    public static double around(double scale, DoubleUnaryOperator function) {
        IntToDoubleFunction place = i -> scale * Math.pow(10, DECADES * ((double) i / GRID - 0.5));
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= GRID; i++) {
            double height = function.applyAsDouble(place.applyAsDouble(i));
            if (height > highest) {
                highest = height;
                best = i;
            }
        }
        return best == 0
                ? 0
                : best == GRID
                        ? Double.POSITIVE_INFINITY
                        : between(
                                place.applyAsDouble(best - 1),
                                place.applyAsDouble(best),
                                place.applyAsDouble(best + 1),
                                function);
    }

    /** Brent's method, from a point that is higher than both ends. */
    public static double between(double low, double start, double high, DoubleUnaryOperator function) {
        return new BrentOptimizer(1e-10, 1e-10 * (high - low))
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, start))
                .getPoint();
    }
}
