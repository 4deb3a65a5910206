package org.example;

import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.model.Definition;
import org.surplus.api.model.ProductionFunction;

/** Logistic growth times the chance of finding a mate, B / (B + a K), which halves growth at B = a K. */
@Component
public final class Allee implements ProductionFunction {
    @Override
    public Definition definition() {
        return Definition.of(
                        Descriptor.of("allee", "Allee", "Depensation: growth per head falls away at low biomass.")
                                .citing("Dennis, B. 1989. Allee effects: population growth, critical density, and the"
                                        + " chance of extinction. Natural Resource Modeling 3: 481-538."),
                        "r * B * (1 - B / K) * B / (B + a * K)",
                        Parameter.rate("r", "Growth rate without depensation"),
                        Parameter.biomass("K", "Unfished biomass"),
                        Parameter.number("a", "Share of K at which growth is halved", 1e-3, 1, 0.1))
                .peakingAt("K * (1 - 3 * a + sqrt((1 - 3 * a)^2 + 16 * a)) / 4");
    }
}
