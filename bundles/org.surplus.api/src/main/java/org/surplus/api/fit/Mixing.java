package org.surplus.api.fit;

import java.util.Map;

/** How well a sampler's chains agree on each quantity, by its name. */
public record Mixing(Map<String, Score> byQuantity) implements Capability {
    public Mixing {
        byQuantity = Map.copyOf(byQuantity);
    }

    /**
     * The diagnostics of Vehtari et al. (2021), on ordered chains.
     *
     * @param rhat rank-normalised and split
     * @param bulk the effective number of draws for the centre
     * @param tail the same for the 5% and 95% quantiles
     */
    public record Score(double rhat, double bulk, double tail) {}
}
