package org.surplus.api.report;

/**
 * A value with its uncertainty. What is unknown is NaN, and the open end of an interval is infinite.
 *
 * @param se the standard error
 */
public record Estimate(double value, double se, double lower, double upper) {
    /** A value whose uncertainty is unknown. */
    public static Estimate of(double value) {
        return new Estimate(value, Double.NaN, Double.NaN, Double.NaN);
    }

    /** With an interval that reaches so many standard errors each way. */
    public static Estimate symmetric(double value, double se, double reach) {
        return new Estimate(value, se, value - reach * se, value + reach * se);
    }

    public boolean hasInterval() {
        return !Double.isNaN(lower) && !Double.isNaN(upper);
    }
}
