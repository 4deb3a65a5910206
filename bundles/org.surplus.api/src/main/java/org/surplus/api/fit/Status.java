package org.surplus.api.fit;

import java.util.Locale;

/** How a fit ended. The first that applies is the one reported. */
public enum Status {
    /** These data cannot be fitted by this method. */
    REFUSED,
    /** No optimum was found. */
    NOT_CONVERGED,
    /** The best fit makes no biological sense. */
    INADMISSIBLE,
    /** There are estimates, but a search limit set them. */
    AT_BOUND,
    CONVERGED;

    /** The name in JSON, such as {@code at_bound}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the fit has estimates that analyses can build on. */
    public boolean usable() {
        return this == CONVERGED || this == AT_BOUND;
    }
}
