package org.surplus.simulation.observation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.AuxiliarySeries;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Population;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Term;

/** The indices of a simulated stock, in the order of their names, so that the order of the user's columns changes nothing. */
public record Indices(List<SimulatedIndex> all) {
    static final String CATCH_PER_EFFORT = "cpue";

    /** An index with no value in so many of the last years on record has ended. */
    public static final int LAPSE = 3;

    /** Where a quantity is among the estimates from these indices, and the factor that brings it to the stock's own units. */
    public record Source(String key, double factor) {}

    /** The one index of a stock that was not fitted. */
    public static Indices unfitted(List<Population.Year> history) {
        return only(CATCH_PER_EFFORT, Double.NaN, history);
    }

    private static Indices only(String name, double error, List<Population.Year> history) {
        Set<Integer> years = history.stream()
                .filter(year -> year.index() > 0)
                .map(year -> (int) year.time())
                .collect(Collectors.toSet());
        return new Indices(List.of(new SimulatedIndex(name, 1, error, years, true, false)));
    }

    /** Those of a fit that has {@link Dynamics}, each with its gaps and its fitted error. */
    public static Indices of(Fit fit, Dataset dataset) {
        Dynamics dynamics = fit.capability(Dynamics.class).orElseThrow();
        List<Population.Year> history = dynamics.history();
        List<Series> observed = AuxiliarySeries.otherIndices(fit, StockData.of(dataset));
        if (observed.size() < 2) {
            String name =
                    observed.isEmpty() ? CATCH_PER_EFFORT : observed.getFirst().name();
            return only(name, errorOf(name, fit), history);
        }
        int first = (int) history.getFirst().time();
        int end = first + history.size();
        int lastObserved = observed.stream()
                .mapToInt(index -> Math.min((int) index.points().getLast().time(), end - 1))
                .max()
                .orElseThrow();
        Population.Year start = dynamics.past().takeCatch(0, 0);
        return new Indices(observed.stream()
                .sorted(Comparator.comparing(Series::name))
                .map(index -> {
                    List<Series.Point> points = index.points().stream()
                            .filter(point -> point.time() >= first && point.time() < end)
                            .toList();
                    // The geometric mean of index over biomass is the index's catchability.
                    double logScale = points.stream()
                            .mapToDouble(point -> Math.log(point.value()
                                    / history.get((int) point.time() - first).biomass()
                                    * start.biomass()
                                    / start.index()))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
                    Set<Integer> years =
                            points.stream().map(point -> (int) point.time()).collect(Collectors.toSet());
                    return new SimulatedIndex(
                            index.name(),
                            Math.exp(logScale),
                            errorOf(index.name(), fit),
                            years,
                            dynamics.mainIndex().equals(Optional.of(index.name())),
                            years.stream().noneMatch(year -> year > lastObserved - LAPSE));
                })
                .toList());
    }

    /** The fit's own figure, or else the root mean square of ln(observed / fitted) in that index alone. */
    private static double errorOf(String index, Fit fit) {
        return fit.capability(Dynamics.class).orElseThrow().indexError(index).orElseGet(() -> {
            List<Residuals.Fitted> all =
                    fit.capability(Residuals.class).map(Residuals::series).orElse(List.of());
            // A fit to one series of catches under known efforts has the errors of catch per effort.
            return Math.sqrt(all.stream()
                    .filter(one -> all.size() == 1 || one.name().equals(index))
                    .flatMap(one -> one.points().stream())
                    .mapToDouble(point -> Math.pow(Math.log(point.observed() / point.fitted()), 2))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN));
        });
    }

    public boolean areSeveral() {
        return all.size() > 1;
    }

    /** The index in whose units the stock's effort is. */
    public SimulatedIndex main() {
        return all.stream().filter(SimulatedIndex::main).findFirst().orElse(all.getFirst());
    }

    /** The longest index that has not ended. Ties go by name. */
    public SimulatedIndex leading() {
        return all.stream()
                .filter(index -> !index.ended())
                .max(Comparator.comparingInt(index -> index.years().size()))
                .orElse(all.getFirst());
    }

    /** A fit to several indices has an optimal effort for each. The bare name takes the leading index's. */
    public Source sourceOf(String name, Map<String, Double> estimates) {
        if (!areSeveral() || estimates.containsKey(name)) {
            return new Source(name, 1);
        }
        return name.equals(Term.EMSY.key())
                ? new Source(Term.EMSY.key(leading().name()), leading().scale())
                : new Source(name + "." + main().name(), 1);
    }

    /** A quantity among the estimates from these indices, in the stock's own units, or NaN. */
    public double estimate(String name, Map<String, Double> estimates) {
        Source source = sourceOf(name, estimates);
        return source.factor * estimates.getOrDefault(source.key, Double.NaN);
    }
}
