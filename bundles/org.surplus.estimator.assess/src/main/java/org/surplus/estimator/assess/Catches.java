package org.surplus.estimator.assess;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.kit.data.StockSeries;
import org.surplus.kit.data.YearlyTotals;

/** What a stock's catches alone say: its scale, and whether its fishery was new when the record began. */
record Catches(NavigableMap<Integer, Double> byYear, String unit, boolean areAlone) {
    private static final int EARLY_YEARS = 5;

    /** As a share of the largest catch, one that is as good as none. */
    private static final double NEGLIGIBLE = 0.01;

    static Catches of(Dataset dataset) {
        var series = StockSeries.of(dataset);
        NavigableMap<Integer, Double> byYear = YearlyTotals.recorded(series.of(Series.Kind.CATCH).stream()
                .flatMap(one -> one.points().stream())
                .toList());
        if (byYear.values().stream().noneMatch(amount -> amount > 0)) {
            throw InputException.of(
                    series.sources() + ": there are no catches above zero. Add them, or name their column with ",
                    Setting.COLUMN.about(StockData.CATCH.id()),
                    ".",
                    series.skipped());
        }
        String unit = series.of(Series.Kind.CATCH).getFirst().unit();
        return new Catches(
                byYear,
                unit.isEmpty() ? "catch units" : unit,
                !series.has(Series.Kind.INDEX) && !series.has(Series.Kind.EFFORT));
    }

    double largest() {
        return Collections.max(byYear.values());
    }

    int lastYear() {
        return byYear.lastKey();
    }

    boolean isClosedIn(int year) {
        return byYear.getOrDefault(year, Double.NaN) == 0;
    }

    /** Whether next to nothing is caught now. */
    boolean haveCeased() {
        return byYear.lastEntry().getValue() < 2 * NEGLIGIBLE * largest();
    }

    /** The first years' mean catch over the largest, on the log scale. Near 0, the record began in a fishery at its height. */
    double logEarlyShare() {
        double early = byYear.values().stream()
                .limit(EARLY_YEARS)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        return Math.log(early / largest() + NEGLIGIBLE);
    }

    /** A fit on the log scale would take a closed year for an unknown one, and go on fishing through it. */
    Dataset withoutZeros(Dataset dataset) {
        if (!byYear.containsValue(0.0)) {
            return dataset;
        }
        return dataset.withTables(StockData.of(dataset).series().stream()
                .map(series ->
                        series.changed(point -> series.kind() == Series.Kind.CATCH && isClosedIn((int) point.time())
                                ? point.withValue(NEGLIGIBLE * largest() * point.duration())
                                : point))
                .toList());
    }

    Optional<String> noteOnZeros() {
        return Optional.of("Years with no catch were fitted as years with " + Numbers.percent(NEGLIGIBLE)
                        + " of the largest.")
                .filter(any -> byYear.containsValue(0.0));
    }
}
