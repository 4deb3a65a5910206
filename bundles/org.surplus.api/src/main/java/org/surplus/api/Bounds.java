package org.surplus.api;

/**
 * The limits of a parameter's search.
 *
 * @param relative whether the limits count in the data's own scale, which for a biomass is the largest catch
 */
public record Bounds(double lower, double upper, boolean relative) {
    /** No limit at either end. */
    public static final Bounds NONE = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Bounds {
        if (!(lower < upper)) {
            throw new IllegalArgumentException("The lower limit " + lower + " is not below the upper limit " + upper);
        }
    }

    /** Limits in the parameter's own unit. */
    public static Bounds of(double lower, double upper) {
        return new Bounds(lower, upper, false);
    }

    /** These limits in the parameter's own unit, given the data's scale. */
    public Bounds absolute(double scale) {
        return relative ? of(lower * scale, upper * scale) : this;
    }

    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }

    /** As users write it: {@code 0.01:2}, or {@code 1x:1000x} when relative. An open end is left empty. */
    @Override
    public String toString() {
        return end(lower) + ":" + end(upper);
    }

    private String end(double limit) {
        return Double.isFinite(limit) ? Numbers.exact(limit) + (relative ? "x" : "") : "";
    }
}
