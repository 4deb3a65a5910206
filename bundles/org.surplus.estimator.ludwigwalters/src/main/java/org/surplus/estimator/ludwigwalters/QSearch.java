package org.surplus.estimator.ludwigwalters;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Bounds;
import org.surplus.numerics.Peak;

/**
 * The profile over ln q, and its lowest dip. A lower end is passed over: where some recruitment tends to zero, the
 * Jacobian term drags the profile down without limit, and that minimum means nothing.
 */
final class QSearch {
    static final int GRID = 401;

    /** The range of q times the mean effort. */
    private static final Bounds MORTALITIES = new Bounds(1e-3, 10, true);

    final double[] logQ;
    final double[] nll;

    /** The lowest dip's place in the grid, or -1. */
    final int dip;

    private final Reconstruction work;

    QSearch(Method method, Fishery fishery, int points) {
        work = new Reconstruction(method, fishery);
        Bounds usual = MORTALITIES.absolute(1 / StatUtils.mean(fishery.efforts));
        Bounds asked = method.settings.boundsOf(LudwigWalters.Q);
        double high =
                Math.log(Double.isFinite(asked.upper()) ? asked.upper() : Math.max(usual.upper(), 10 * asked.lower()));
        double low =
                asked.lower() > 0 ? Math.log(asked.lower()) : Math.min(Math.log(usual.lower()), high - Math.log(10));
        logQ = new double[points];
        nll = new double[points];
        Arrays.setAll(logQ, i -> low + (high - low) * i / (points - 1));
        Arrays.setAll(nll, i -> work.nll(Math.exp(logQ[i])));
        int lowest = -1;
        for (int i = 1; i + 1 < points; i++) {
            if (Double.isFinite(nll[i - 1] + nll[i + 1])
                    && nll[i] < nll[i - 1]
                    && nll[i] <= nll[i + 1]
                    && (lowest < 0 || nll[i] < nll[lowest])) {
                lowest = i;
            }
        }
        dip = lowest;
    }

    boolean isFeasible() {
        return Arrays.stream(nll).anyMatch(Double::isFinite);
    }

    double bestQ() {
        return Math.exp(Peak.between(
                logQ[dip - 1], logQ[dip], logQ[dip + 1], x -> -Math.min(work.nll(Math.exp(x)), Double.MAX_VALUE)));
    }

    /** Where the profile first rises through a level, going down (-1) or up (1) from the estimate. Infinite if it never does. */
    double crossing(double estimate, double level, int direction) {
        for (int i = dip + direction; i >= 0 && i < nll.length && Double.isFinite(nll[i]); i += direction) {
            if (nll[i] > level) {
                double inside = i == dip + direction ? Math.log(estimate) : logQ[i - direction];
                return Math.exp(new BisectionSolver(1e-10)
                        .solve(
                                1000,
                                x -> work.nll(Math.exp(x)) - level,
                                Math.min(inside, logQ[i]),
                                Math.max(inside, logQ[i])));
            }
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    /** The ln q at which the dip's own basin ends, going down (-1) or up (1). */
    double rim(int direction) {
        int i = dip + direction;
        while (i + direction >= 0
                && i + direction < nll.length
                && Double.isFinite(nll[i + direction])
                && nll[i + direction] >= nll[i]) {
            i += direction;
        }
        return logQ[i];
    }
}
