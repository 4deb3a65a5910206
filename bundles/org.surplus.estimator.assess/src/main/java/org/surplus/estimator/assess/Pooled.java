package org.surplus.estimator.assess;

import java.util.List;
import org.surplus.api.report.Estimate;
import org.surplus.kit.fit.DeltaMethod;

/**
 * What the fits together say of a positive quantity, on the log scale. Each counts equally.
 *
 * @param variance the mean of their own variances, plus the variance between them
 */
record Pooled(double mean, double variance) {
    /** Takes estimates whose intervals are at the level given. One with no interval counts as exact. */
    static Pooled of(List<Estimate> estimates, double level) {
        double width = 2 * DeltaMethod.normalQuantile(level);
        double mean = estimates.stream()
                .mapToDouble(one -> Math.log(one.value()))
                .average()
                .orElseThrow();
        return new Pooled(
                mean,
                estimates.stream()
                        .mapToDouble(one -> Math.pow(Math.log(one.value()) - mean, 2)
                                + (one.hasInterval() ? Math.pow(Math.log(one.upper() / one.lower()) / width, 2) : 0))
                        .average()
                        .orElseThrow());
    }
}
