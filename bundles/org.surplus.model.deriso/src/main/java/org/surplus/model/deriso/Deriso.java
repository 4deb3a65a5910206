package org.surplus.model.deriso;

import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.model.DelayModel;

/** The delay-difference model with gradual recruitment (Ludwig and Walters 1985, eqs. 6 to 8). */
@NullMarked
@Component
public final class Deriso implements DelayModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "deriso",
                        "Deriso",
                        "Delay-difference: growth, survival and delayed recruitment apart. Needs k, l, m and rho.")
                .citing(
                        "Deriso, R.B. 1980. Harvesting strategies and parameter estimation for an age-structured model. "
                                + "Canadian Journal of Fisheries and Aquatic Sciences 37: 268-282.");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.unlimited("alpha", "Logarithm of recruitment per escapement in a very small stock")
                        .mustExceed(Double.NEGATIVE_INFINITY),
                Parameter.unlimited("beta", "Fall in that logarithm per unit of escapement"),
                Parameter.number("k", "Years from spawning to recruitment", 1, 100, 2),
                Parameter.number("l", "Share that survives natural mortality each year, exp(-M)", 0, 0.9999, 0.8),
                Parameter.number("m", "Share of the juveniles that stays uncatchable each year", 0, 0.9999, 0),
                Parameter.number("rho", "Brody growth coefficient", 0, 1, 0.5));
    }

    @Override
    public List<State> states() {
        return List.of(
                new State("R", "Recruitment", "S_k * exp(alpha - beta * S_k)"),
                new State("P", "Juvenile biomass", "(1 + rho) * l * m * P_1 - rho * (l * m)^2 * P_2 + R"),
                new State(
                        "B", "Catchable biomass", "(1 + rho) * l * S_1 - rho * l^2 * (S_1 / B_1) * S_2 + (1 - m) * P"));
    }
}
