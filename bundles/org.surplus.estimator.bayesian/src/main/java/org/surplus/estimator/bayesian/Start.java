package org.surplus.estimator.bayesian;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Progress;
import org.surplus.kit.posterior.Sampler;
import org.surplus.kit.search.Chains;
import org.surplus.kit.search.LevenbergMarquardt;

/** A point near the posterior's peak, and the curvature there. The noises have floors, since their joint mode is misleadingly small. */
final class Start {
    private static final double STEP = 1e-5;
    private static final double LEAST_TAU = 0.1;

    /** The search starts with noises this much wider on the log scale, so that it does not bend the curve to follow outliers. */
    private static final double GENEROUS = 2;

    private final Setup setup;
    private final Density centred;
    private final boolean[] isNoise;
    private final double[] point;

    private Start(Setup setup, Progress progress) {
        this.setup = setup;
        centred = new Density(setup, 0);
        isNoise = new boolean[centred.size];
        IntStream.range(0, centred.free.length)
                .forEach(c -> isNoise[c] = Double.isFinite(
                        setup.parameters.all.get(centred.free[c]).softMax()));
        double[] rough = rough();
        double[] lower = new double[rough.length];
        double[] upper = new double[rough.length];
        Arrays.setAll(lower, c -> rough[c] - (isNoise[c] ? 0 : 20));
        Arrays.setAll(upper, c -> rough[c] + (isNoise[c] ? 2 * GENEROUS : 20));
        Arrays.setAll(rough, c -> rough[c] + (isNoise[c] && centred.free[c] != setup.parameters.sigma ? GENEROUS : 0));
        point = new LevenbergMarquardt(lower, upper)
                .minimize(
                        (x, gradient, curvature) -> {
                            progress.checkCancelled();
                            return slopes(centred, x, gradient, curvature);
                        },
                        rough,
                        60)
                .point();
    }

    /** Empty if the posterior is undefined there. */
    static Optional<Start> of(Setup setup, Progress progress) {
        return Optional.of(new Start(setup, progress))
                .filter(start -> Double.isFinite(start.centred.evaluate(start.point, new double[start.point.length])));
    }

    /** The priors' centres with no process noise, and K raised until the stock can give its catches. */
    private double[] rough() {
        var plain = new Density(setup, setup.years);
        SampledParameters parameters = setup.parameters;
        double[] wanted =
                parameters.all.stream().mapToDouble(SampledParameter::typical).toArray();
        wanted[parameters.sigma] = Math.clamp(wanted[parameters.sigma], 0.03, 0.1);
        Arrays.stream(parameters.noise).filter(i -> i >= 0).forEach(i -> wanted[i] = LEAST_TAU);
        Supplier<double[]> coordinates = () -> Arrays.copyOf(
                Arrays.stream(plain.free)
                        .mapToDouble(i -> setup.scaled.parameters[i].coordinate(
                                Scaled.rounded(wanted[i] / setup.scaled.units[i])))
                        .toArray(),
                plain.size);
        for (int tries = 0;
                tries < 30 && StatUtils.min(plain.draw(coordinates.get()).levels) < 0.3 * wanted[parameters.first];
                tries++) {
            wanted[setup.curve.unfished()] *= 1.3;
        }
        PosteriorDraw draw = plain.draw(coordinates.get());
        setup.everyObservation.stream()
                .collect(Collectors.groupingBy(
                        one -> parameters.catchability[one.index()],
                        Collectors.averagingDouble(
                                one -> one.log() - Math.log(draw.followed(one.index(), one.year())))))
                .forEach((q, log) -> wanted[q] = Math.exp(log));
        double[] x = plain.recentred(coordinates.get(), 0);
        // A stock that is held too small collapses, and on the floor there is no slope to follow.
        IntStream.range(plain.free.length, plain.free.length + setup.years)
                .forEach(c -> x[c] = Math.max(x[c], Math.log(0.1 * wanted[parameters.first])));
        return x;
    }

    private double slopes(Density density, double[] x, double[] gradient, double[] curvature) {
        double negativeLogDensity = density.evaluate(x, gradient, curvature, STEP);
        IntStream.range(0, x.length).filter(c -> isNoise[c]).forEach(c -> Chains.setApart(curvature, x.length, c));
        return negativeLogDensity;
    }

    Chains chains(int firstCentred) {
        double[] centre = centred.recentred(point, firstCentred);
        double[] curvature = new double[centre.length * centre.length];
        slopes(new Density(setup, firstCentred), centre, new double[centre.length], curvature);
        return new Chains(
                () -> new Density(setup, firstCentred),
                centre,
                curvature,
                setup.settings.get(Sampler.CHAINS),
                setup.settings.seed());
    }
}
