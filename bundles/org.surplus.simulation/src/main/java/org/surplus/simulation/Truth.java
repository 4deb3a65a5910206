package org.surplus.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.EquilibriumYield;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Population;
import org.surplus.api.fit.Residuals;

/**
 * A stock whose reference points are known, to simulate from.
 *
 * @param start makes the stock as it is in its first year
 * @param history the years on record, if it was fitted to any
 * @param values its true quantities by name
 * @param indexError the standard deviation of its fit's log residuals, or NaN
 * @param worth what a constant effort earns each year in the long run
 */
public record Truth(
        Supplier<Population> start,
        List<Population.Year> history,
        Map<String, Double> values,
        boolean hasProcessNoise,
        double indexError,
        Optional<DoubleUnaryOperator> worth) {

    /** The fit must have {@link Dynamics}. */
    public static Truth of(Fit fit) {
        Dynamics dynamics = fit.capability(Dynamics.class).orElseThrow();
        return new Truth(
                dynamics::past,
                dynamics.history(),
                fit.estimates(),
                dynamics.hasProcessNoise(),
                fit.capability(Residuals.class)
                        .map(all -> logError(all.series()))
                        .orElse(Double.NaN),
                fit.capability(EquilibriumYield.class).map(EquilibriumYield::curve));
    }

    /** The root mean square of ln(observed / fitted). */
    public static double logError(List<Residuals.Fitted> series) {
        return Math.sqrt(series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(point -> Math.pow(Math.log(point.observed() / point.fitted()), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    /** NaN if it is unknown. */
    public double value(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    /** The same for a simulated stock, whose status is that of its last year. */
    public double value(String name, Population.Year last) {
        if (Double.isNaN(last.biomass())) {
            return value(name);
        }
        return switch (name) {
            case "B_current" -> last.biomass();
            case "B_Bmsy" -> last.biomass() / value("Bmsy");
            case "depletion" -> last.biomass() / values.getOrDefault("K", value("S_unfished"));
            case "F_Fmsy" ->
                values.containsKey("Emsy")
                        ? last.effort() / value("Emsy")
                        : last.landed() / last.biomass() / value("Fmsy");
            default -> value(name);
        };
    }

    /** Whether a quantity's true value differs from one replicate to the next. */
    public static boolean isStatus(String name) {
        return List.of("B_current", "B_Bmsy", "depletion", "F_Fmsy").contains(name);
    }
}
