package org.surplus.estimator.cmsy;

import java.util.function.IntToDoubleFunction;
import org.surplus.api.Progress;
import org.surplus.kit.posterior.Sampler;
import org.surplus.kit.samples.Rows;
import org.surplus.kit.search.Chains;
import org.surplus.kit.search.LevenbergMarquardt;
import org.surplus.kit.search.Objective;

/** Where the chains begin: about the posterior's peak, with the noises held at usual sizes. */
final class Start {
    private static final double STEP = 1e-6;

    private Start() {}

    static Chains chains(Setup setup, Progress progress) {
        var density = new Density(setup);
        int size = density.size;
        double[] start = new double[size];
        start[Density.PROCESS] = Math.log(250);
        start[Density.OBSERVATION] = Math.log(100);
        for (int t = 0; t < setup.catches.years; t++) {
            start[Density.LEVELS + t] =
                    Math.log(Math.min(0.9, Math.max(between(setup.ranges, t), 3 * density.catches[t])));
        }
        Objective objective = (x, gradient, curvature) -> {
            progress.checkCancelled();
            double value = density.evaluate(x, gradient, curvature, STEP);
            Chains.setApart(curvature, size, Density.PROCESS);
            Chains.setApart(curvature, size, Density.OBSERVATION);
            return value;
        };
        IntToDoubleFunction room = i -> i == Density.PROCESS || i == Density.OBSERVATION ? 1e-6 : 20;
        double[] peak = new LevenbergMarquardt(
                        Rows.each(size, i -> start[i] - room.applyAsDouble(i)),
                        Rows.each(size, i -> start[i] + room.applyAsDouble(i)))
                .minimize(objective, start, 20)
                .point();
        double[] curvature = new double[size * size];
        objective.evaluate(peak, new double[size], curvature);
        return new Chains(
                () -> new Density(setup), peak, curvature, setup.settings.get(Sampler.CHAINS), setup.settings.seed());
    }

    /** B/K on the lines that join the middles of the three ranges. */
    private static double between(DepletionRanges all, int t) {
        DepletionRanges.Range end = t < all.middle.year() ? all.first : all.last;
        double share = t == all.middle.year() ? 0 : (double) (t - all.middle.year()) / (end.year() - all.middle.year());
        return (float) ((share * (end.bounds().lower() + end.bounds().upper())
                        + (1 - share)
                                * (all.middle.bounds().lower()
                                        + all.middle.bounds().upper()))
                / 2);
    }
}
