package org.surplus.estimator.statespace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.surplus.api.fit.Innovations;
import org.surplus.api.fit.Residuals;

/** The residuals that are independent standard normal numbers if the model is right. */
final class OneStep {
    private OneStep() {}

    static Innovations of(Search search) {
        return new Innovations(ahead(search), process(search));
    }

    /** Each is that of the normal density with the height and slope of the observation's predictive density. */
    private static Residuals ahead(Search search) {
        Observations data = search.setup.data;
        Laplace laplace = search.workspace();
        double[] x = search.minimum.point();
        double[] gradient = new double[x.length];
        List<List<Residuals.Point>> points = data.series.stream()
                .<List<Residuals.Point>>map(series -> new ArrayList<>())
                .toList();
        List<Integer> latestFirst = IntStream.range(0, data.data.size())
                .filter(t -> data.data.get(t).time() >= data.start + 1)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> knownAt(data.data.get(t))))
                .toList()
                .reversed();
        double with = laplace.evaluate(x, gradient);
        for (int t : latestFirst) {
            Observations.Datum datum = data.data.get(t);
            double slope = -laplace.adjoint.byError[t];
            laplace.joint.targets[t] = Double.NaN;
            double without = laplace.evaluate(x, gradient);
            double residual = Math.signum(slope)
                    * Math.sqrt(lambertOfExp(Math.log(slope * slope / (2 * Math.PI)) + 2 * (with - without)));
            if (Double.isFinite(with + without + residual)) {
                points.get(datum.series())
                        .addFirst(new Residuals.Point(
                                datum.time(),
                                Math.exp(datum.log()),
                                laplace.state().fitted(datum),
                                residual));
            }
            with = without;
        }
        return new Residuals(IntStream.range(0, points.size())
                .mapToObj(s -> new Residuals.Fitted(
                        data.series.get(s).name(), data.series.get(s).unit(), "one-step-ahead residual", points.get(s)))
                .toList());
    }

    /** A year's catch comes before its effort, and both before an index of the next 1 January. */
    private static double knownAt(Observations.Datum datum) {
        return datum.end() - (datum.duration() == 0 ? 0 : datum.series() == 0 ? 1e-4 : 1e-5);
    }

    /** The W for which W exp(W) = exp(y), by Newton's method on ln W. */
    private static double lambertOfExp(double y) {
        double log = y > 1 ? Math.log(y) : y;
        for (int step = 0; step < 30 && Double.isFinite(log); step++) {
            log -= (Math.exp(log) + log - y) / (Math.exp(log) + 1);
        }
        return Math.exp(log);
    }

    /**
     * The yearly innovations of one draw of the states. Perturbing every innovation and error by its own noise, and solving with the
     * Gauss-Newton Hessian, draws from the normal approximation.
     */
    private static Residuals process(Search search) {
        Laplace laplace = search.workspace();
        laplace.value(search.minimum.point());
        Joint joint = laplace.joint;
        Setup setup = search.setup;
        int[] rows = joint.layout.rows;
        double[] u = laplace.states;
        var random = new SplittableRandom(setup.settings.seed());
        double sdb = Math.exp(joint.theta[setup.unknowns.sdb]) * Math.sqrt(joint.step);
        double sdf = Math.exp(joint.theta[setup.unknowns.sdf]) * Math.sqrt(joint.step);
        joint.evaluate(u, false);
        joint.factorise();
        double[] shift = new double[u.length];
        double[] slopes = new double[joint.nodes];
        double[] growth = new double[3];
        for (int i = 0; i + 1 < joint.nodes; i++) {
            joint.drift.at(u[rows[i]], growth);
            slopes[i] = -1 - joint.step * joint.productivity[i] * growth[1];
            double b = random.nextGaussian() / sdb;
            double f = random.nextGaussian() / sdf;
            shift[rows[i]] += b * slopes[i];
            shift[rows[i] + 1] += b * joint.step * joint.fishing[i] - f;
            shift[rows[i + 1]] += b;
            shift[rows[i + 1] + 1] += f;
        }
        for (int t = 0; t < joint.terms.length; t++) {
            Term term = joint.terms[t];
            joint.misfit.at(term, joint.theta, setup.unknowns.mixture, joint.errors[t]);
            double noise = random.nextGaussian() * Math.sqrt(joint.misfit.precision);
            for (int k = 0; k < term.count(); k++) {
                shift[rows[term.first() + k]] += term.hasB() ? noise * joint.shares[t][k] : 0;
                shift[rows[term.first() + k] + 1] += term.hasF() ? noise * joint.shares[t][k] : 0;
            }
        }
        joint.layout.matrix.solve(shift);
        return new Residuals(List.of(
                yearly(
                        "biomass process",
                        setup,
                        i -> (joint.innovations[i]
                                        + slopes[i] * shift[rows[i]]
                                        + joint.step * joint.fishing[i] * shift[rows[i] + 1]
                                        + shift[rows[i + 1]])
                                / sdb),
                yearly(
                        "F process",
                        setup,
                        i -> (u[rows[i + 1] + 1] + shift[rows[i + 1] + 1] - u[rows[i] + 1] - shift[rows[i] + 1])
                                / sdf)));
    }

    private static Residuals.Fitted yearly(String name, Setup setup, IntToDoubleFunction innovation) {
        int steps = setup.stepsPerYear();
        return new Residuals.Fitted(
                name,
                "",
                "standardised process noise",
                IntStream.range(0, (setup.data.nodes - 1) / steps)
                        .mapToObj(year -> {
                            double sum = IntStream.range(year * steps, (year + 1) * steps)
                                            .mapToDouble(innovation)
                                            .sum()
                                    / Math.sqrt(steps);
                            return new Residuals.Point(setup.data.time(year * steps), sum, 0, sum);
                        })
                        .toList());
    }
}
