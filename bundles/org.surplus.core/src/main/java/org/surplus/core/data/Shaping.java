package org.surplus.core.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.Series.Point;
import org.surplus.api.data.SeriesSum;
import org.surplus.api.data.StockData;
import org.surplus.api.report.ResultTable;
import org.surplus.core.services.Spelling;

/** What the user asks to be done to a stock's series, so as not to edit the files. Each is a step of the workings. */
public final class Shaping {
    /** Errors that are multiplied over some years. */
    record Factor(Span span, double times) {}

    private static final Option<List<Factor>> SD_FACTOR = Option.of(
                    "sd-factor",
                    "Multiply the errors of a series in some years",
                    "NAME:FROM:TO=FACTOR, such as catch:2000:2007=2, with commas between several",
                    "none",
                    Shaping::factors)
            .labelled("Error factors")
            .asList();

    /** The options of a reading that shape its series. */
    public static final List<Option<?>> OPTIONS = List.of(YearlySums.OPTION, SD_FACTOR);

    /** Those that add up when they are given again. */
    public static final List<String> REPEATABLE = List.of(SD_FACTOR.name());

    private final Reading reading;
    private final Settings options;

    /** In a batch, a setting need not suit every stock. */
    private final boolean batch;

    /** A reading that also multiplies the errors of a series over some years. */
    public static Reading weighting(Reading reading, String series, int from, int to, double times) {
        String added = series + ":" + from + ":" + to + "=" + Numbers.exact(times);
        String earlier = reading.options().getOrDefault(SD_FACTOR.name(), SD_FACTOR.defaultText());
        return reading.withOption(
                SD_FACTOR.name(), earlier.equals(SD_FACTOR.defaultText()) ? added : earlier + "," + added);
    }

    Shaping(Reading reading, Settings options, boolean batch) {
        this.reading = reading;
        this.options = options;
        this.batch = batch;
    }

    private static Optional<List<Factor>> factors(String text) {
        List<Factor> factors = new ArrayList<>();
        for (String item : text.equals("none") ? List.<String>of() : Words.split(text)) {
            int equals = item.lastIndexOf('=');
            double times = Numbers.parse(item.substring(equals + 1)).orElse(0);
            String years = item.substring(0, Math.max(equals, 0));
            Optional<Span> span = Span.parse(years.contains(":") ? years : years + "::");
            if (span.isEmpty() || times <= 0) {
                return Optional.empty();
            }
            factors.add(new Factor(span.get(), times));
        }
        return Optional.of(factors);
    }

    /** Adds up the series that a choice of columns names with plus signs. */
    Dataset withSums(Dataset dataset) {
        Dataset added = dataset;
        for (Series.Kind kind : Series.Kind.values()) {
            for (String word : reading.columns().getOrDefault(Words.of(kind), List.of())) {
                if (Reading.partsOf(word).size() > 1) {
                    added = SeriesSum.in(
                            added,
                            kind,
                            StockData.of(added).series(kind).stream()
                                    .map(Series::name)
                                    .filter(name -> Reading.names(word, name))
                                    .toList());
                }
            }
        }
        return added;
    }

    Dataset without(List<Span> spans, Dataset dataset) {
        if (spans.isEmpty()) {
            return dataset;
        }
        var step = ResultTable.builder(
                "leave-out", "The observations that were left out", "series", "first", "last", "count");
        Dataset left = dataset;
        for (Span span : spans) {
            // Judged on the whole data, so that spans may overlap.
            left = requireEffect(span, Setting.LEAVE_OUT, dataset, left);
            left = changed(left, within(span, dataset), point -> point.withValue(Double.NaN), step, List.of());
        }
        return left.showing(step.build());
    }

    Dataset withErrorFactors(Dataset dataset) {
        List<Factor> factors = options.get(SD_FACTOR);
        if (factors.isEmpty()) {
            return dataset;
        }
        var step = ResultTable.builder(
                "sd-factor", "The errors that were multiplied", "series", "first", "last", "count", "factor");
        Dataset changed = dataset;
        for (Factor factor : factors) {
            changed = changed(
                    requireEffect(factor.span, Setting.ofReading(SD_FACTOR), dataset, changed),
                    within(factor.span, dataset),
                    point -> new Point(
                            point.time(),
                            point.duration(),
                            point.value(),
                            point.sdFactor() * factor.times,
                            point.se(),
                            point.row()),
                    step,
                    List.of(factor.times));
        }
        return changed.showing(step.build());
    }

    private Dataset requireEffect(Span span, Setting setting, Dataset whole, Dataset sofar) {
        List<Series> all = StockData.of(whole).series();
        List<Series> meant = span.among(all);
        if (meant.stream().flatMap(series -> series.points().stream()).anyMatch(span::has)) {
            return sofar;
        }
        Message idle = Message.of(
                setting,
                meant.isEmpty()
                        ? ": " + whole.name() + " has no series '" + span.name() + "'. "
                                + Spelling.suggest(
                                        span.name(),
                                        all.stream().map(Series::name).toList())
                        : ": " + whole.name() + " has no observation of '" + span.name()
                                + "' in those years. It runs from "
                                + Numbers.exact(
                                        meant.getFirst().points().getFirst().time()) + " to "
                                + Numbers.exact(
                                        meant.getFirst().points().getLast().time()) + ".");
        if (!batch) {
            throw new InputException(idle);
        }
        return sofar.noting(idle);
    }

    private static BiPredicate<Series, Point> within(Span span, Dataset dataset) {
        List<Series> meant = span.among(StockData.of(dataset).series());
        return (series, point) -> span.has(point)
                && meant.stream()
                        .anyMatch(
                                one -> one.kind() == series.kind() && one.name().equals(series.name()));
    }

    /** Changes some points, and gives the step a row for each series that has any, with some further cells. */
    static Dataset changed(
            Dataset dataset,
            BiPredicate<Series, Point> chosen,
            UnaryOperator<Point> change,
            ResultTable.Builder step,
            List<Object> further) {
        List<Series> all = StockData.of(dataset).series();
        for (Series series : all) {
            List<Point> points = series.points().stream()
                    .filter(point -> chosen.test(series, point))
                    .toList();
            if (!points.isEmpty()) {
                step.row(Stream.concat(
                                Stream.of(
                                        series.name(),
                                        points.getFirst().time(),
                                        points.getLast().time(),
                                        points.size()),
                                further.stream())
                        .toArray());
            }
        }
        return dataset.withTables(Stream.concat(
                        all.stream()
                                .map(series -> series.changed(
                                        point -> chosen.test(series, point) ? change.apply(point) : point)),
                        // An empty table stands for a series that a run has left out.
                        dataset.tables().stream()
                                .filter(table -> !table.name().equals(StockData.TABLE.name()) || table.size() == 0))
                .toList());
    }

    /** The names that the settings use, by which a batch can tell a slip from a series that one stock lacks. */
    List<String> names(List<Span> leftOut) {
        return Stream.concat(leftOut.stream(), options.get(SD_FACTOR).stream().map(Factor::span))
                .map(Span::name)
                .toList();
    }
}
