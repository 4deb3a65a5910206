package org.surplus.estimator.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.kit.data.StockSeries;

/** A stock's positive observations, on a grid of times. */
final class Observations {
    private static final int MOST_NODES = 20_000;
    private static final double SLACK = 1e-6;

    /** The option of an adjustment in another bundle. */
    private static final Setting INDEX_TIME = Setting.at("options.index-time");

    /** One observation, which covers some nodes from the first. */
    record Datum(int series, int first, int count, double time, double duration, double log, double factor) {
        double end() {
            return time + duration;
        }
    }

    /** The catch first, then the indices, then any effort. */
    final List<Series> series = new ArrayList<>();

    final List<Datum> data = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();
    final Dataset dataset;
    final double step;
    /** The time of the first observation. */
    final double start;

    /** The nodes before that, which are whole steps. */
    final int spinUp;

    final double end;
    final int nodes;
    final int lastObserved;
    final double largestCatch;
    final int indices;

    /** 4, 2, or 1 for none. */
    final int seasons;

    /** Whether each season of each year has its own deviation from their pattern. */
    final boolean deviates;

    private final List<Series> recordedEfforts = new ArrayList<>();

    Observations(List<Series> all, Dataset dataset, Settings settings) {
        this.dataset = dataset;
        step = settings.get(StateSpace.STEP);
        choose(all, settings);
        indices = (int)
                series.stream().filter(one -> one.kind() == Series.Kind.INDEX).count();
        List<Series.Point> points =
                series.stream().flatMap(Observations::positive).toList();
        start = series.stream()
                .flatMapToDouble(one -> positive(one).mapToDouble(point -> time(one, point)))
                .min()
                .orElseThrow();
        end = series.stream()
                .flatMapToDouble(one -> positive(one).mapToDouble(point -> time(one, point) + duration(one, point)))
                .max()
                .orElseThrow();
        spinUp = (int) Math.ceil(settings.get(StateSpace.SPIN_UP) / step - SLACK);
        if (spinUp + (end - start) / step > MOST_NODES) {
            throw InputException.at(
                    series.getFirst().cell(points.getFirst()),
                    "the data span more than the limit of " + MOST_NODES
                            + " time steps. Check the years, or use a longer ",
                    StateSpace.STEP,
                    ".");
        }
        nodes = nodeFrom(end) + 1;
        for (int s = 0; s < series.size(); s++) {
            add(s, settings.get(StateSpace.SE_FACTORS));
        }
        lastObserved = spinUp
                + (int) Math.floor((data.stream()
                                                .mapToDouble(one -> one.duration > 0 ? one.end() - step : one.time)
                                                .max()
                                                .orElseThrow()
                                        - start)
                                / step
                        + SLACK);
        largestCatch =
                of(0).mapToDouble(one -> Math.exp(one.log) / one.duration).max().orElseThrow();
        double shortest = of(0).mapToDouble(Datum::duration).min().orElseThrow();
        StateSpace.Seasons wanted = settings.get(StateSpace.SEASONS);
        seasons = wanted == StateSpace.Seasons.NO || shortest > 0.51 ? 1 : shortest > 0.26 ? 2 : 4;
        deviates = wanted == StateSpace.Seasons.AUTOREGRESSIVE;
        if (deviates && seasons * step > 1 + SLACK) {
            throw InputException.of(
                    "Autoregressive seasons need a time step in each season. Use a shorter ", StateSpace.STEP, ".");
        }
        if ((deviates || wanted == StateSpace.Seasons.YES) && seasons == 1) {
            throw InputException.of(
                    "A seasonal pattern needs catches by half-year or more often, and these are not. Remove ",
                    StateSpace.SEASONS,
                    ".");
        }
    }

    private void choose(List<Series> all, Settings settings) {
        Function<Series.Kind, List<Series>> ofKind = kind -> all.stream()
                .filter(one -> one.kind() == kind && positive(one).findAny().isPresent())
                .toList();
        List<Series> catches = ofKind.apply(Series.Kind.CATCH);
        List<Series> indexSeries = ofKind.apply(Series.Kind.INDEX);
        List<Series> efforts = ofKind.apply(Series.Kind.EFFORT);
        String files = files();
        if (catches.size() != 1 || (indexSeries.isEmpty() && efforts.isEmpty())) {
            throw InputException.of(
                    files
                            + ": this method needs one series of catches and an index or effort, with values above zero. Add what is missing, or name it with ",
                    Setting.COLUMN.about(StockData.CATCH.id()),
                    " or ",
                    Setting.COLUMN.about(StockData.INDEX.id()),
                    ".");
        }
        StateSpace.Switch wanted = settings.get(StateSpace.EFFORT);
        boolean repeats = efforts.stream()
                .anyMatch(effort -> indexSeries.stream()
                        .anyMatch(index -> EffortRecords.of(catches.getFirst(), effort, index)
                                .isProportional()));
        boolean used =
                wanted == StateSpace.Switch.YES || (wanted == StateSpace.Switch.AUTO && !repeats && !efforts.isEmpty());
        if (used ? efforts.size() != 1 : indexSeries.isEmpty()) {
            throw InputException.of(
                    files
                            + (used
                                    ? ": there are " + efforts.size() + " series of effort, and this method fits one."
                                    : ": without the effort there is no index.")
                            + " Change ",
                    StateSpace.EFFORT,
                    ".");
        }
        if (!used && !efforts.isEmpty()) {
            notes.add(Message.of("The effort was not used"
                    + (repeats
                            ? ", because an index is catch divided by it, and the same information would count twice."
                            : ".")));
        }
        recordedEfforts.addAll(efforts);
        series.addAll(catches);
        series.addAll(indexSeries);
        series.addAll(used ? efforts : List.of());
    }

    /** The unit of the effort that goes with a series: for an index, that of any recorded effort which it implies. */
    String effortUnit(int s) {
        Series one = series.get(s);
        Stream<Series> candidates = s > indices
                ? Stream.of(one)
                : recordedEfforts.stream()
                        .filter(effort ->
                                EffortRecords.of(series.getFirst(), effort, one).isExact());
        return candidates
                .map(effort -> effort.unit().isEmpty() ? "effort units" : effort.unit())
                .findFirst()
                .orElse("catch/index units");
    }

    private static Stream<Series.Point> positive(Series one) {
        return one.points().stream().filter(point -> point.value() > 0);
    }

    /** An index that covers a period stands at its middle. */
    private static double time(Series one, Series.Point point) {
        return point.time() + (one.kind() == Series.Kind.INDEX ? point.duration() / 2 : 0);
    }

    private static double duration(Series one, Series.Point point) {
        return one.kind() == Series.Kind.INDEX ? 0 : point.duration();
    }

    private void add(int s, boolean seFactors) {
        Series one = series.get(s);
        boolean isIndex = one.kind() == Series.Kind.INDEX;
        double meanSe = positive(one)
                .mapToDouble(Series.Point::se)
                .filter(se -> se > 0)
                .average()
                .orElse(Double.NaN);
        for (Series.Point point : positive(one).toList()) {
            double time = time(one, point);
            int first = isIndex ? nearest(time) : nodeFrom(time);
            int count = isIndex ? 1 : nodeFrom(time + point.duration()) - first;
            if (count < 1) {
                throw InputException.at(
                        one.cell(point),
                        "this record is shorter than the time step. Use a shorter ",
                        StateSpace.STEP,
                        ".");
            }
            data.add(new Datum(
                    s,
                    first,
                    count,
                    time,
                    duration(one, point),
                    Math.log(point.value()),
                    point.sdFactor() * (seFactors && point.se() > 0 ? point.se() / meanSe : 1)));
        }
        long zeros = one.points().size() - positive(one).count();
        if (zeros > 0) {
            notes.add(Message.of("'" + one.name() + "' has " + zeros
                    + " zeros, which have no logarithm and were treated as missing."));
        }
        if (!seFactors && meanSe > 0) {
            notes.add(Message.of(
                    "The standard errors of '" + one.name() + "' were not used. To weight its points by them, use ",
                    StateSpace.SE_FACTORS.to("yes"),
                    "."));
        }
        if (isIndex && positive(one).allMatch(point -> time(one, point) % 1 == 0)) {
            notes.add(Message.of(
                    "'" + one.name()
                            + "' stands for 1 January. If it is a year's average, or from another season, use ",
                    INDEX_TIME,
                    "."));
        }
    }

    /** The first node at or after a time. */
    int nodeFrom(double time) {
        return spinUp + (int) Math.ceil((time - start) / step - SLACK);
    }

    /** The earlier one in a tie. */
    int nearest(double time) {
        return spinUp + (int) Math.ceil((time - start) / step - 0.5 - SLACK);
    }

    double time(int node) {
        return start + (node - spinUp) * step;
    }

    /** The calendar year of the step that starts at a node, past the data too. */
    int year(int node) {
        return (int) Math.floor(time(node) + SLACK);
    }

    /** The number of seasons that have begun since that of the first node, past the data too. */
    int period(int node) {
        return (int) (Math.floor(time(node) * seasons + SLACK) - Math.floor(time(0) * seasons + SLACK));
    }

    int firstNodeOf(int period) {
        return Math.max(nodeFrom((Math.floor(time(0) * seasons + SLACK) + period) / seasons), 0);
    }

    /** A period, or if that is past the grid, the last one of its season that is not. */
    int latestLike(int period) {
        return period - seasons * Math.ceilDiv(Math.max(period - period(nodes - 1), 0), seasons);
    }

    String files() {
        return new StockSeries(dataset, series, List.of()).sources();
    }

    /** That of the first observation. */
    int firstYear() {
        return year(spinUp);
    }

    /** That of the last step. */
    int lastYear() {
        return year(Math.max(nodes - 2, 0));
    }

    Stream<Datum> of(int s) {
        return data.stream().filter(one -> one.series == s);
    }

    List<String> indexNames() {
        return series.subList(1, indices + 1).stream().map(Series::name).toList();
    }

    boolean hasEffort() {
        return series.size() > indices + 1;
    }

    String unit() {
        return series.getFirst().unit().isEmpty()
                ? "catch units"
                : series.getFirst().unit();
    }

    /** A season's periodic spline at a node: quadratic for four seasons, and linear for two. */
    double basis(int season, int node) {
        double peak = seasons == 2 ? season / 2.0 : (season - 0.5) / 4;
        double d = seasons * Math.abs(Math.IEEEremainder(time(node) - peak, 1));
        return seasons == 2 ? 1 - d : d <= 0.5 ? 0.75 - d * d : d <= 1.5 ? (1.5 - d) * (1.5 - d) / 2 : 0;
    }
}
