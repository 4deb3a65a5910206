package org.surplus.api;

/**
 * A parameter that users can hold, free or limit.
 *
 * @param bounds the default limits of the search
 * @param start a typical value, in the same scale as the bounds
 * @param above the value that it must exceed to make sense, whatever the user's limits
 * @param held whether it is held at {@code start} unless the user frees it
 * @param perIndex whether each abundance index has its own, addressed as {@code name.INDEX}
 */
public record Parameter(
        String name,
        String description,
        Dimension dimension,
        Bounds bounds,
        double start,
        double above,
        boolean held,
        boolean perIndex) {

    /** What a parameter measures, which gives the search its scale. */
    public enum Dimension {
        /** Per year. */
        RATE,
        /** In the unit of the catch. */
        BIOMASS,
        /** Per unit of the catch. */
        PER_BIOMASS,
        /** A pure number. */
        NUMBER
    }

    /** A growth rate, searched up to 2 per year: above that, an unfished stock in yearly steps is unstable. */
    public static Parameter rate(String name, String description) {
        return new Parameter(name, description, Dimension.RATE, Bounds.of(1e-4, 2), 0.3, 0, false, false);
    }

    /** A biomass, searched from 1 to 10,000 times the largest catch. */
    public static Parameter biomass(String name, String description) {
        return new Parameter(name, description, Dimension.BIOMASS, new Bounds(1, 1e4, true), 10, 0, false, false);
    }

    /** A pure number. It must be positive if the lower limit is. */
    public static Parameter number(String name, String description, double lower, double upper, double start) {
        double above = lower > 0 ? 0 : Double.NEGATIVE_INFINITY;
        return new Parameter(name, description, Dimension.NUMBER, Bounds.of(lower, upper), start, above, false, false);
    }

    /** A positive parameter that is solved for directly, and so has no default limits. */
    public static Parameter unlimited(String name, String description) {
        return new Parameter(name, description, Dimension.NUMBER, Bounds.NONE, 1, 0, false, false);
    }

    public Parameter within(Bounds limits) {
        return new Parameter(name, description, dimension, limits, start, above, held, perIndex);
    }

    public Parameter mustExceed(double value) {
        return new Parameter(name, description, dimension, bounds, start, value, held, perIndex);
    }

    public Parameter heldByDefault() {
        return new Parameter(name, description, dimension, bounds, start, above, true, perIndex);
    }

    public Parameter forEachIndex() {
        return new Parameter(name, description, dimension, bounds, start, above, held, true);
    }
}
