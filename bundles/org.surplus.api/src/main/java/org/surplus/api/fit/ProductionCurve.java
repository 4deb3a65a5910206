package org.surplus.api.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The fitted production function, beside the surplus that the data imply.
 *
 * @param curve surplus production as a function of biomass
 */
public record ProductionCurve(DoubleUnaryOperator curve, double unfishedBiomass, String unit, List<Surplus> observed)
        implements Capability {
    public ProductionCurve {
        observed = List.copyOf(observed);
    }

    /** The year's change in biomass as the index shows it, plus the catch. */
    public record Surplus(double time, double biomass, double production) {}
}
