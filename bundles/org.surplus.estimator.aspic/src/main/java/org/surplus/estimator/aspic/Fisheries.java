package org.surplus.estimator.aspic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.surplus.api.InputException;
import org.surplus.api.data.Series;
import org.surplus.classic.effort.Fishery;
import org.surplus.kit.data.AnnualIndex;
import org.surplus.kit.data.AnnualStock;
import org.surplus.kit.data.StockSeries;
import org.surplus.kit.data.YearlyTotals;

/** The stock in whole years and, where the fit is conditioned on effort, the effort that goes with each index. */
final class Fisheries {
    final AnnualStock stock;
    private final Map<String, double[]> efforts = new HashMap<>();

    /** The years whose catch is unknown, and is 0 in the stock. */
    private final Set<Integer> unknown = new HashSet<>();

    Fisheries(StockSeries data, boolean onEffort) {
        List<Series> recorded = data.of(Series.Kind.EFFORT);
        List<String> indexNames =
                data.of(Series.Kind.INDEX).stream().map(Series::name).toList();
        // Efforts that are named as indices are those fisheries' own. Any other effort is the whole stock's.
        if (!recorded.isEmpty() && recorded.stream().allMatch(effort -> indexNames.contains(effort.name()))) {
            StockSeries rest = data.without(Series.Kind.EFFORT);
            stock = new AnnualStock(onEffort && data.has(Series.Kind.CATCH) ? withEveryCatch(rest, recorded) : rest);
            recorded.stream().filter(unused -> onEffort).forEach(effort -> efforts.put(effort.name(), yearly(effort)));
        } else if (onEffort) {
            var fishery = Fishery.unbroken(Fishery.catchAndEffort(data), Fishery::effortIn);
            stock = fishery.stock();
            efforts.put(fishery.index().name(), fishery.efforts());
            IntStream.range(0, fishery.years())
                    .filter(t -> Double.isNaN(fishery.catchIn(t)))
                    .forEach(t -> unknown.add(fishery.year(t)));
        } else {
            stock = new AnnualStock(data);
        }
    }

    /** Efforts alone can carry the stock through a year, though a stock must have a catch in each. */
    private StockSeries withEveryCatch(StockSeries data, List<Series> recorded) {
        Series catches = data.of(Series.Kind.CATCH).getFirst();
        SortedMap<Integer, Double> byYear = YearlyTotals.recorded(catches.points());
        recorded.stream()
                .flatMap(series -> series.points().stream())
                .map(point -> (int) point.time())
                .filter(year -> !byYear.containsKey(year))
                .forEach(unknown::add);
        unknown.forEach(year -> byYear.put(year, 0.0));
        return unknown.isEmpty() ? data : data.withCatches(data.yearlyCatches(byYear));
    }

    private double[] yearly(Series effort) {
        Map<Integer, Double> byYear = YearlyTotals.recorded(effort.points());
        return IntStream.range(0, stock.years())
                .map(stock::calendarYear)
                .mapToDouble(year -> Optional.ofNullable(byYear.get(year))
                        .orElseThrow(() -> InputException.at(
                                effort.cellOfMissing(year),
                                "the effort of '" + effort.name() + "' in " + year + " is missing. Add it, or use ",
                                Aspic.CONDITION.to("yield"),
                                ".")))
                .toArray();
    }

    /** None for an index that does not drive the stock. */
    double[] effortsOf(AnnualIndex index) {
        return efforts.getOrDefault(index.name(), new double[0]);
    }

    /** NaN if it is unknown. */
    double catchIn(int t) {
        return unknown.contains(stock.calendarYear(t)) ? Double.NaN : stock.catchIn(t);
    }
}
