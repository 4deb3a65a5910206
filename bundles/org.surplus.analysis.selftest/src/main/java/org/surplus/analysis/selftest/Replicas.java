package org.surplus.analysis.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surplus.api.Numbers;
import org.surplus.api.Words;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Population;
import org.surplus.api.fit.Residuals;
import org.surplus.simulation.Truth;

/** Datasets like the user's own: the same catches, and each index in the same years, from a simulated stock. */
final class Replicas {
    /** For an index whose fit has no residuals to measure. */
    private static final double USUAL_ERROR = 0.2;

    private final Truth truth;
    private final List<Index> indices = new ArrayList<>();
    private final int first;

    /**
     * One index.
     *
     * @param scale turns the stock's own index into this one
     * @param years counted from the first
     */
    private record Index(String name, double scale, double error, Set<Integer> years) {}

    Replicas(Truth truth, Fit fit, Dataset dataset, OptionalDouble error) {
        this.truth = truth;
        List<Population.Year> history = truth.history();
        first = (int) history.getFirst().time();
        List<Series> observed = StockData.of(dataset).series(Series.Kind.INDEX);
        if (observed.size() < 2) {
            indices.add(new Index(
                    observed.isEmpty() ? "cpue" : observed.getFirst().name(),
                    1,
                    error.orElse(usable(truth.indexError())),
                    IntStream.range(0, history.size())
                            .filter(t -> history.get(t).index() > 0)
                            .boxed()
                            .collect(Collectors.toSet())));
            return;
        }
        Population.Year start = truth.start().get().takeCatch(0, 0);
        for (Series index : observed) {
            List<Series.Point> points = index.points().stream()
                    .filter(point -> point.time() >= first && point.time() < first + history.size())
                    .toList();
            double logScale = points.stream()
                    .mapToDouble(point -> Math.log(point.value()
                            / history.get((int) point.time() - first).biomass()
                            * start.biomass()
                            / start.index()))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            double own = Truth.logError(fit.capability(Residuals.class).stream()
                    .flatMap(all -> all.series().stream())
                    .filter(one -> one.name().equals(index.name()))
                    .toList());
            indices.add(new Index(
                    index.name(),
                    Math.exp(logScale),
                    error.orElse(usable(own)),
                    points.stream().map(point -> (int) point.time() - first).collect(Collectors.toSet())));
        }
    }

    private static double usable(double error) {
        return Double.isFinite(error) ? error : USUAL_ERROR;
    }

    /** Each index's error, in words. */
    String errors() {
        return Words.all(indices.stream()
                .map(index -> Numbers.brief(index.error) + (indices.size() > 1 ? " for " + index.name : ""))
                .toList());
    }

    /**
     * The stock under the catches on record, or nothing if it cannot supply them.
     *
     * @param process 0 for no process noise, NaN for the fit's own, or else the standard deviation of log biomass
     */
    List<Population.Year> fish(double process, RandomGenerator random) {
        Population population = truth.start().get();
        List<Population.Year> years = new ArrayList<>();
        for (Population.Year recorded : truth.history()) {
            double deviate = random.nextGaussian();
            if (process > 0 && !years.isEmpty()) {
                population.disturb(Math.exp(process * deviate - process * process / 2));
            }
            double own = Double.isNaN(process) ? deviate : 0;
            Population.Year year = Double.isNaN(recorded.landed())
                    ? population.applyEffort(recorded.effort(), own)
                    : population.takeCatch(recorded.landed(), own);
            if (!(year.index() > 0) || year.landed() < 0.999 * recorded.landed()) {
                return List.of();
            }
            years.add(year);
        }
        return years;
    }

    Dataset observe(List<Population.Year> years, boolean noisy, RandomGenerator random) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofNumbers(
                        StockData.YEAR,
                        "year",
                        "",
                        IntStream.range(first, first + years.size())
                                .asDoubleStream()
                                .toArray()),
                Column.ofNumbers(
                        StockData.CATCH,
                        "catch",
                        "",
                        years.stream().mapToDouble(Population.Year::landed).toArray())));
        for (Index index : indices) {
            double[] values = new double[years.size()];
            Arrays.setAll(
                    values,
                    t -> index.years.contains(t)
                            ? index.scale
                                    * years.get(t).index()
                                    * Math.exp(noisy ? index.error * random.nextGaussian() : 0)
                            : Double.NaN);
            columns.add(Column.ofNumbers(StockData.INDEX, index.name, "", values));
        }
        return Dataset.of("simulated", DataTable.of(StockData.TABLE, columns.toArray(Column[]::new)));
    }
}
