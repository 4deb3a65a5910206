package org.surplus.estimator.ludwigwalters;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Progress;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Profiling;

/** The likelihood over ln q, alpha, and beta times the mean escapement, with q kept to the basin of its dip. */
final class LikelihoodSurface implements Profiling.Surface {
    private final Solution solution;
    private final Method method;
    private final Supplier<QSearch> search;
    private final Reconstruction work;

    LikelihoodSurface(Solution solution, Supplier<QSearch> search) {
        this.solution = solution;
        this.search = search;
        method = solution.method;
        work = new Reconstruction(method, solution.fishery);
    }

    @Override
    public double[] optimum() {
        return new double[] {
            Math.log(solution.q),
            solution.history.alpha,
            solution.history.beta * StatUtils.mean(solution.history.spawners)
        };
    }

    @Override
    public double[] lower() {
        return limits(-1);
    }

    @Override
    public double[] upper() {
        return limits(1);
    }

    private double[] limits(int direction) {
        double[] held = optimum();
        double open = direction * Double.POSITIVE_INFINITY;
        return new double[] {
            Double.isNaN(method.q) ? search.get().rim(direction) : held[0],
            Double.isNaN(method.alpha) ? open : held[1],
            Double.isNaN(method.beta) ? open : held[2]
        };
    }

    @Override
    public double value(double[] x) {
        return work.rebuild(Math.exp(x[0]))
                ? work.nllOfLine(x[1], Double.isNaN(method.beta) ? x[2] / StatUtils.mean(work.spawners) : method.beta)
                : Double.POSITIVE_INFINITY;
    }

    /** Sigma is solved for at each point, so holding it would not be a profile of it. */
    @Override
    public Map<String, Double> quantities(double[] x) {
        Map<String, Double> quantities = Double.isFinite(value(x))
                ? Solution.estimates(method, solution.fishery, Math.exp(x[0]), work)
                : new HashMap<>();
        quantities.remove("sigma");
        return quantities;
    }

    @Override
    public Set<String> signed() {
        return Set.of("alpha", "beta");
    }

    @Override
    public Fit fitFrom(double[] x, Progress progress) {
        return Solution.fit(method, solution.fishery, QSearch.GRID, progress);
    }
}
