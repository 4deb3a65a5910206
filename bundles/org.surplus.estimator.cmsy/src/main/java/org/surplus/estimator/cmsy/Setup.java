package org.surplus.estimator.cmsy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.report.FishingMeasure;
import org.surplus.kit.data.AnnualIndex;
import org.surplus.kit.data.AnnualStock;
import org.surplus.kit.fit.StockQuantities;
import org.surplus.kit.parameters.Resilience;

/** One stock's data and priors (Froese et al. 2023). */
final class Setup {
    static final double YIELD_SPREAD = 0.3;

    /** For a stock of which nothing is known: it spans the medium class and much of those beside it. */
    static final Bounds ANY_RATE = Bounds.of(0.075, 1.2);

    private static final int FEWEST_VALUES = 3;

    /** Beyond this ratio of its ends, the prior on r and K has no covariance matrix. */
    private static final double WIDEST = 55;

    /** An index value, after creep. The year counts from 0. */
    record Observation(int year, double value) {}

    final Settings settings;
    final AnnualStock stock;
    final CatchHistory catches;
    final DepletionRanges ranges;
    final Map<DepletionRanges.Range, BlurredBeta> depletions = new LinkedHashMap<>();
    final Bounds rate;
    final Bounds unfished;
    final Bounds catchability;

    /** Empty for CMSY++. */
    final Optional<AnnualIndex> index;

    /** The index, or else the one value that CMSY++ invents. */
    final List<Observation> observations;

    Setup(Dataset dataset, Settings settings, boolean wantsIndex) {
        this.settings = settings;
        stock = AnnualStock.ofCatchesAtLeast(dataset.withTables(StockData.of(dataset).series().stream()
                .filter(series -> series.kind() == Series.Kind.CATCH
                        || (wantsIndex && settings.get(Choices.TYPE) != Choices.IndexType.NONE))
                .map(series -> series.changed(point ->
                        series.kind() == Series.Kind.INDEX && point.value() == 0 ? point.withValue(Double.NaN) : point))
                .toList()));
        catches = new CatchHistory(stock);
        ranges = new DepletionRanges(catches, settings);
        rate = settings.get(Choices.RATE)
                .or(() -> settings.get(Resilience.OPTION).growthRate())
                .orElse(ANY_RATE);
        if (rate.upper() > WIDEST * rate.lower()) {
            throw InputException.about(
                    Choices.RATE,
                    "The ends of ",
                    Choices.RATE,
                    " may differ by a factor of " + Numbers.exact(WIDEST) + " at most. Narrow it.");
        }
        double reach = Math.exp(1.96 * Math.hypot(rateSpread(), YIELD_SPREAD));
        unfished = Bounds.of(usualUnfished() / reach, usualUnfished() * reach);

        boolean named =
                Set.of(Choices.IndexType.CPUE, Choices.IndexType.BIOMASS).contains(settings.get(Choices.TYPE));
        if (wantsIndex && named && stock.indices().isEmpty()) {
            throw InputException.about(
                    Choices.TYPE,
                    dataset.name() + " has no index value, although its type is given. Add the index, or set ",
                    Choices.TYPE.to("none"),
                    ".");
        }
        index = (stock.indices().isEmpty() ? Optional.<AnnualIndex>empty() : Optional.of(stock.onlyIndex()))
                .filter(own -> own.size() >= FEWEST_VALUES);
        boolean absolute = settings.get(Choices.TYPE) == Choices.IndexType.BIOMASS;
        Bounds first = ranges.first.bounds();
        observations = index.map(own -> afterCreep(own, absolute ? 0 : settings.get(Choices.CREEP)))
                .orElse(List.of(
                        new Observation(0, (unfished.lower() * first.lower() + unfished.upper() * first.upper()) / 2)));
        double high = observations.stream()
                .mapToDouble(Observation::value)
                .sorted()
                .skip(Math.max(0, observations.size() - FEWEST_VALUES))
                .average()
                .orElseThrow();
        catchability = index.isEmpty()
                ? Bounds.of(0.99, 1.01)
                : absolute ? Bounds.of(0.9, 1.1) : Bounds.of(high / unfished.upper(), 4 * high / unfished.lower());
        ranges.all().stream()
                .limit(
                        index.isEmpty() || settings.get(Choices.RANGES) == Choices.Ranges.ALL
                                ? 3
                                : settings.get(Choices.RANGES) == Choices.Ranges.FIRST ? 1 : 2)
                .forEach(range -> depletions.put(range, new BlurredBeta(range)));
    }

    private static List<Observation> afterCreep(AnnualIndex index, double percent) {
        return IntStream.range(0, index.size())
                .mapToObj(i -> new Observation(
                        index.year(i), index.value(i) * Math.pow(1 - percent / 100, index.year(i) - index.year(0))))
                .toList();
    }

    static double centre(Bounds range) {
        return Math.sqrt(range.lower() * range.upper());
    }

    boolean rateIsAssumed() {
        return settings.get(Choices.RATE).isEmpty() && settings.get(Resilience.OPTION) == Resilience.NONE;
    }

    double rateSpread() {
        return Math.log(rate.upper() / rate.lower()) / 3.92;
    }

    /** K = 4 MSY / r. */
    double usualUnfished() {
        return 4 * catches.usualYield / centre(rate);
    }

    StockQuantities terms() {
        return StockQuantities.of(stock, FishingMeasure.HARVEST_FRACTION);
    }
}
