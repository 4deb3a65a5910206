package org.surplus.simulation.strategy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.kit.data.YearlyTotals;
import org.surplus.simulation.observation.Indices;

/** The data of the years before a projection: the real ones, or those of a simulated history. Immutable. */
public final class Past {

    final int firstYear;
    final double[] catches;
    /** By survey and year, NaN in a gap. */
    final double[][] indices;
    /** Empty if it is simulated. */
    final List<Series> real;

    private final List<String> names;

    Past(int firstYear, double[] catches, List<String> names, double[][] indices, List<Series> real) {
        this.firstYear = firstYear;
        this.catches = catches;
        this.names = names;
        this.indices = indices;
        this.real = real;
    }

    /** Catches alone, whose one index is to be simulated. */
    public static Past ofCatches(int firstYear, double[] catches) {
        return new Past(firstYear, catches.clone(), List.of(StockData.INDEX.id()), new double[0][], List.of());
    }

    /** A stock's data to its last catch, less some auxiliary series. With no index, catch per effort is one. */
    public static Past of(Dataset dataset, List<String> auxiliary) {
        StockData data = StockData.of(dataset);
        Series landed = data.series(Series.Kind.CATCH).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("These data have no catches. Add them."));
        int first = (int) landed.points().getFirst().time();
        double[] catches =
                YearlyTotals.of(landed, first, (int) landed.points().getLast().time() - first + 1, note -> {});
        List<Series> indices = data.series(Series.Kind.INDEX).stream()
                .filter(index -> !auxiliary.contains(index.name()))
                .sorted(Comparator.comparing(Series::name))
                .toList();
        List<Series> efforts = data.series(Series.Kind.EFFORT);
        if (indices.isEmpty() && efforts.isEmpty()) {
            return ofCatches(first, catches);
        }
        if (indices.isEmpty()) {
            double[] effort = YearlyTotals.of(efforts.getFirst(), first, catches.length, note -> {});
            indices = List.of(landed.as(Series.Kind.INDEX, "cpue", "")
                    .withPoints(IntStream.range(0, effort.length)
                            .filter(t -> effort[t] > 0 && catches[t] > 0)
                            .mapToObj(t -> new Series.Point(
                                    first + t,
                                    0,
                                    catches[t] / effort[t],
                                    1,
                                    Double.NaN,
                                    landed.points().getLast().row()))
                            .toList()));
        }
        double[][] yearly = indices.stream()
                .map(index -> IntStream.range(0, catches.length)
                        .mapToDouble(t -> index.points().stream()
                                .filter(point -> (int) point.time() == first + t && point.value() > 0)
                                .mapToDouble(Series.Point::value)
                                .average()
                                .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        return new Past(
                first,
                catches,
                indices.stream().map(Series::name).toList(),
                yearly,
                Stream.concat(Stream.of(landed), indices.stream()).toList());
    }

    public List<String> indexNames() {
        return names;
    }

    public boolean isReal() {
        return !real.isEmpty();
    }

    public int years() {
        return catches.length;
    }

    public int lastYear() {
        return firstYear + catches.length - 1;
    }

    public double catchIn(int t) {
        return catches[t];
    }

    public String unit() {
        return isReal() ? real.getFirst().unit() : "";
    }

    /** Whether an index stopped well before the others did. */
    public boolean hasEnded(int index) {
        return isReal()
                && lastValue(index)
                        <= IntStream.range(0, indices.length)
                                        .map(this::lastValue)
                                        .max()
                                        .orElseThrow()
                                - Indices.LAPSE;
    }

    /** The time of year of an index's last real value. */
    public double timeOf(int index) {
        return isReal() ? real.get(1 + index).points().getLast().time() % 1 : 0;
    }

    int lastValue(int index) {
        return IntStream.range(0, catches.length)
                .filter(t -> !Double.isNaN(indices[index][t]))
                .max()
                .orElse(-1);
    }
}
