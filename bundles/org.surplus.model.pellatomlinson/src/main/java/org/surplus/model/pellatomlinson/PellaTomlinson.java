package org.surplus.model.pellatomlinson;

import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.model.Definition;
import org.surplus.api.model.ProductionFunction;

/** (r/p) B (1 - (B/K)^p), peaking at K (1+p)^(-1/p). Both are written with exprel, to be smooth through p = 0. */
@NullMarked
@Component
public final class PellaTomlinson implements ProductionFunction {
    @Override
    public Definition definition() {
        return Definition.of(
                        Descriptor.of(
                                        "pella-tomlinson",
                                        "Pella-Tomlinson",
                                        "A shape p moves the peak: p = 1 is Schaefer's curve and p = 0 is Fox's.")
                                .citing("Pella, J.J. and Tomlinson, P.K. 1969. A generalized stock production model. "
                                        + "Bulletin of the Inter-American Tropical Tuna Commission 13: 419-496."),
                        "-r * B * log(B / K) * exprel(p * log(B / K))",
                        Parameter.rate("r", "Intrinsic growth rate"),
                        Parameter.biomass("K", "Unfished biomass"),
                        Parameter.number("p", "Shape of the production curve", -0.9, 9, 1)
                                .mustExceed(-1))
                .peakingAt("K * exp(-1 / exprel(log1p(p)))")
                .inPellaTomlinsonFamily("p");
    }
}
