package org.surplus.model.fox;

import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.model.Definition;
import org.surplus.api.model.ProductionFunction;

/** Gompertz growth. Here r is the limit of Pella-Tomlinson's as p tends to 0, so it does not depend on units. */
@NullMarked
@Component
public final class Fox implements ProductionFunction {
    @Override
    public Definition definition() {
        return Definition.of(
                        Descriptor.of("fox", "Fox", "Gompertz growth: production peaks at 37% of the unfished biomass.")
                                .citing(
                                        "Fox, W.W. 1970. An exponential surplus-yield model for optimizing exploited fish populations. "
                                                + "Transactions of the American Fisheries Society 99: 80-88."),
                        "r * B * log(K / B)",
                        Parameter.rate("r", "Intrinsic growth rate"),
                        Parameter.biomass("K", "Unfished biomass"))
                .peakingAt("K / exp(1)")
                .inPellaTomlinsonFamily("0");
    }
}
