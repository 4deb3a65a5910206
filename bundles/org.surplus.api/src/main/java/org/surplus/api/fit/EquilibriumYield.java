package org.surplus.api.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The catch that a constant effort would give for ever, beside the years' own catch and effort.
 *
 * @param curve yield as a function of effort
 */
public record EquilibriumYield(DoubleUnaryOperator curve, String effortUnit, String catchUnit, List<Year> years)
        implements Capability {
    public EquilibriumYield {
        years = List.copyOf(years);
    }

    /** One year of the fishery. */
    public record Year(double time, double effort, double landed) {}
}
