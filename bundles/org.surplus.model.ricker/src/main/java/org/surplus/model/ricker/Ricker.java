package org.surplus.model.ricker;

import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.model.DelayModel;

/** Next year's catchable biomass from this year's escapement (Ludwig and Walters 1985, eq. 1). */
@NullMarked
@Component
public final class Ricker implements DelayModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "ricker", "Ricker", "Growth, survival and recruitment in one curve of last year's escapement.")
                .citing(
                        "Ricker, W.E. 1954. Stock and recruitment. Journal of the Fisheries Research Board of Canada 11: 559-623.");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.unlimited("alpha", "Logarithm of the growth of a very small stock")
                        .mustExceed(Double.NEGATIVE_INFINITY),
                Parameter.unlimited("beta", "Fall in that logarithm per unit of escapement"));
    }

    @Override
    public List<State> states() {
        return List.of(new State("B", "Catchable biomass", "S_1 * exp(alpha - beta * S_1)"));
    }
}
