package org.surplus.api.fit;

import java.util.Map;
import java.util.Set;
import org.surplus.api.Progress;

/** Opens up the likelihood, so that any quantity can be held while the rest are fitted again. */
public interface Profiling extends Capability {
    /** A new workspace, for one thread. */
    Surface surface();

    /** The negative log-likelihood, over coordinates that are of order one whatever the data's units. */
    interface Surface {
        /** The coordinates of the fit. */
        double[] optimum();

        /** The limits of the search. */
        double[] lower();

        double[] upper();

        /** The negative log-likelihood, up to a constant, or infinity where x is not allowed. */
        double value(double[] x);

        /**
         * Fills the gradient, and the Hessian or a stand-in such as Gauss-Newton's, row after row. Gives false if it
         * does not, and differences are then used.
         */
        default boolean slopes(double[] x, double[] gradient, double[] curvature) {
            return false;
        }

        /** The parameters and derived quantities at x, under their names in the fit's report. */
        Map<String, Double> quantities(double[] x);

        /** The quantities that can have either sign. The rest are profiled on the log scale. */
        default Set<String> signed() {
            return Set.of();
        }

        /** The fit found by searching on from x. */
        Fit fitFrom(double[] x, Progress progress);
    }
}
