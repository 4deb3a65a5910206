package org.surplus.estimator.agestructured;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.surplus.api.Bounds;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.fit.Outcome;
import org.surplus.api.model.AgeModel;
import org.surplus.kit.age.AgeStructure;
import org.surplus.kit.data.AnnualStock;
import org.surplus.numerics.Bisection;

/** Finds ln R0, for an SSB0 from 0.1 to 1000 times the largest catch, and the ends of its profile interval. */
final class ScaleSearch {
    private static final int GRID = 40;
    private static final double NEAR = 1e-4;

    final AgeModel model;
    final AgeStructure ages;
    final AnnualStock stock;
    final Settings settings;
    final boolean held;
    /** The lower limit is the least at which the stock can supply the catches. */
    final double lower;

    final double upper;
    final double best;

    ScaleSearch(AgeModel model, AgeStructure ages, AnnualStock stock, Settings settings, Progress progress) {
        this.model = model;
        this.ages = ages;
        this.stock = stock;
        this.settings = settings;
        OptionalDouble given = settings.heldValue(AgeStructuredEstimator.R0);
        held = given.isPresent();
        Bounds limits = settings.boundsOf(AgeStructuredEstimator.R0);
        double unit = stock.largestCatch() / ages.unfishedSpawners();
        upper = Math.log(given.orElse(Double.isFinite(limits.upper()) ? limits.upper() : 1000 * unit));
        double least = Math.min(Math.log(given.orElse(limits.lower() > 0 ? limits.lower() : 0.1 * unit)), upper);
        lower = edge(upper, least, Double.MAX_VALUE);
        double width = upper - lower;
        // The best fits often lie close beside the edge, so the grid is finest there.
        IntToDoubleFunction node = i -> lower + width * Math.pow((double) Math.clamp(i, 0, GRID) / GRID, 3);
        double[] values = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> at(node.applyAsDouble(i)).objective)
                .toArray();
        int dip = IntStream.rangeClosed(0, GRID)
                .reduce((one, other) -> values[other] < values[one] ? other : one)
                .orElseThrow();
        progress.checkCancelled();
        best = width == 0
                ? upper
                : new BrentOptimizer(1e-14, 1e-9)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(x -> at(x).objective),
                                GoalType.MINIMIZE,
                                new SearchInterval(
                                        node.applyAsDouble(dip - 1),
                                        node.applyAsDouble(dip + 1),
                                        node.applyAsDouble(dip)))
                        .getPoint();
    }

    Projection at(double logRecruits) {
        return new Projection(ages, stock, settings, Math.exp(logRecruits));
    }

    /** By bisection, the furthest point from one inside towards another at which the objective is no more than a level. */
    double edge(double inside, double outside, double level) {
        DoublePredicate fits = logRecruits -> at(logRecruits).objective <= level;
        return fits.test(outside) ? outside : Bisection.edge(inside, outside, 1e-8, fits);
    }

    Outcome outcome() {
        if (Double.isInfinite(at(best).objective)) {
            return Outcome.inadmissible(
                    "COLLAPSE", "A stock of this size cannot supply the catches. Raise R0, or its upper limit.");
        }
        if (held || (best > lower + NEAR && best < upper - NEAR)) {
            return Outcome.CONVERGED;
        }
        if (best < upper - NEAR
                || Double.isFinite(settings.boundsOf(AgeStructuredEstimator.R0).upper())) {
            return Outcome.atBound(
                    "R0 is at its limit, or at the least that can supply the catches, so the data do not set it. Check the life history, M and h above all.");
        }
        return Outcome.inadmissible(
                "NO_SCALE",
                "The index shows no depletion by the catches, so any large stock fits it. Add years with more contrast.");
    }
}
