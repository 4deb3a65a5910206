package org.example;

import java.util.List;
import org.surplus.api.fit.Capability;

/** How much each index value counted in the fit: a capability of this plug-in's own, for its figure. */
record Weights(List<Weight> years) implements Capability {
    record Weight(double time, double value) {}
}
