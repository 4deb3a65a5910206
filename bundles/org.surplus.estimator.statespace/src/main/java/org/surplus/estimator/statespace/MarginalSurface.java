package org.surplus.estimator.statespace;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.surplus.api.Progress;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Profiling;

/** The marginal likelihood about an optimum, for profiles. A workspace. */
final class MarginalSurface implements Profiling.Surface {
    private static final double STEP = 1e-4;

    private final Search search;
    private final Setup setup;
    private final Laplace laplace;
    private final Reported reported;
    private final Function<Search, Fit> fitAt;

    /** Takes what makes a fit of the end of a later search. */
    MarginalSurface(Search search, Function<Search, Fit> fitAt) {
        this.search = search;
        this.fitAt = fitAt;
        setup = search.setup;
        laplace = search.workspace();
        reported = new Reported(setup, search.state.orElseThrow().hasStochastic());
    }

    @Override
    public double[] optimum() {
        return search.minimum.point();
    }

    @Override
    public double[] lower() {
        return setup.parameters.space.lower();
    }

    @Override
    public double[] upper() {
        return setup.parameters.space.upper();
    }

    @Override
    public double value(double[] x) {
        return laplace.value(x);
    }

    @Override
    public boolean slopes(double[] x, double[] gradient, double[] curvature) {
        laplace.evaluate(x, gradient, curvature, STEP);
        return true;
    }

    /** Not the stock's status, which has an uncertainty of its own that a profile over the parameters would miss. */
    @Override
    public Map<String, Double> quantities(double[] x) {
        return Double.isFinite(value(x)) ? reported.ofParameters(laplace.state()) : Map.of();
    }

    @Override
    public Set<String> signed() {
        return setup.parameters.space.signedNames();
    }

    @Override
    public Fit fitFrom(double[] x, Progress progress) {
        return fitAt.apply(Search.from(laplace, x, progress));
    }
}
