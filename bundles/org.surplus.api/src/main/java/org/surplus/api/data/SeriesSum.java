package org.surplus.api.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Place;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Series.Kind;
import org.surplus.api.data.Series.Point;
import org.surplus.api.report.ResultTable;

/** Adds up series of one kind, such as fleets' catches. A step of the dataset's workings keeps the parts apart. */
public final class SeriesSum {
    private static final String STEP = "-parts";

    private SeriesSum() {}

    /**
     * The dataset with the named series of a kind replaced by their sum. A part with no catch or effort at some time counts
     * as none there, with a warning. An index is added only where every part has a value.
     */
    public static Dataset in(Dataset dataset, Kind kind, Collection<String> names) {
        List<Series> all = StockData.of(dataset).series();
        List<Series> parts = all.stream()
                .filter(series -> series.kind() == kind && names.contains(series.name()))
                .toList();
        if (parts.size() < 2) {
            return dataset;
        }
        String word = Words.of(kind);
        List<String> partNames = parts.stream().map(Series::name).toList();
        Place first = parts.getFirst().cell(parts.getFirst().points().getFirst());
        var sum = new SeriesTable(
                first.source(), kind, kind == Kind.INDEX ? String.join("+", partNames) : word, unitOf(parts));
        var step = ResultTable.builder(
                word + STEP,
                "The " + word + " is the sum of " + Words.all(partNames),
                Stream.of(Stream.of("time"), partNames.stream(), Stream.of("sum"))
                        .flatMap(some -> some)
                        .toArray(String[]::new));
        Map<String, List<Double>> gaps = new LinkedHashMap<>();
        byTime(parts).forEach((time, points) -> {
            List<Object> row = new ArrayList<>(List.of(time));
            for (Series part : parts) {
                Point point = points.get(part);
                row.add(point == null ? Double.NaN : point.value());
                if (point == null) {
                    gaps.computeIfAbsent(part.name(), name -> new ArrayList<>()).add(time);
                }
            }
            double total = kind == Kind.INDEX && points.size() < parts.size()
                    ? Double.NaN
                    : points.values().stream().mapToDouble(Point::value).sum();
            // The errors are those of the largest part.
            var largest = Collections.max(
                    points.entrySet(),
                    Comparator.comparingDouble(entry -> entry.getValue().value()));
            Point like = largest.getValue();
            sum.add(largest.getKey().cell(like).line(), time, like.duration(), total, like.sdFactor(), like.se());
            row.add(total);
            step.row(row.toArray());
        });
        Dataset added = dataset.withTables(all.stream()
                        .filter(series -> series == parts.getFirst() || !parts.contains(series))
                        .map(series -> series == parts.getFirst() ? sum.build() : series.changed(point -> point))
                        .toList())
                .showing(step.build());
        return gaps.isEmpty()
                ? added
                : added.warning(
                        "missing-part",
                        "In the sum of the " + word + ", "
                                + Words.all(gaps.entrySet().stream()
                                        .map(SeriesSum::gap)
                                        .toList())
                                + (kind == Kind.INDEX
                                        ? ". The sum has a gap there."
                                        : ". That counts as none: fill in any that is only unrecorded."));
    }

    private static String gap(Map.Entry<String, List<Double>> times) {
        List<Double> missing = times.getValue();
        return "'" + times.getKey() + "' has no value "
                + (missing.size() == 1
                        ? "in "
                        : missing.size() + " times between " + Numbers.exact(missing.getFirst()) + " and ")
                + Numbers.exact(missing.getLast());
    }

    /** Each part of the catch by year, for the times that the dataset still has. Empty unless the catch is a sum. */
    public static Map<String, SortedMap<Integer, Double>> partsByYear(Dataset dataset) {
        Set<Double> times = StockData.of(dataset).series(Kind.CATCH).stream()
                .flatMap(series -> series.points().stream())
                .map(Point::time)
                .collect(Collectors.toSet());
        Map<String, SortedMap<Integer, Double>> parts = new LinkedHashMap<>();
        for (ResultTable step : dataset.workings()) {
            for (int part = 1;
                    step.id().equals(StockData.CATCH.id() + STEP)
                            && part < step.columns().size() - 1;
                    part++) {
                SortedMap<Integer, Double> years = new TreeMap<>();
                for (List<Object> row : step.rows()) {
                    if (row.getFirst() instanceof Double time
                            && times.contains(time)
                            && row.get(part) instanceof Double value) {
                        years.merge((int) Math.floor(time), value.isNaN() ? 0 : value, Double::sum);
                    }
                }
                parts.put(step.columns().get(part), years);
            }
        }
        return parts;
    }

    /** Each part's share of the catch in the last years of the data. Empty unless the catch is a sum. */
    public static Map<String, Double> recentShares(Dataset dataset, int years) {
        Map<String, Double> shares = new LinkedHashMap<>();
        partsByYear(dataset)
                .forEach((part, amounts) -> shares.put(
                        part,
                        amounts.isEmpty()
                                ? 0
                                : amounts.tailMap(amounts.lastKey() - years + 1).values().stream()
                                        .mapToDouble(amount -> amount)
                                        .sum()));
        double total = shares.values().stream().mapToDouble(amount -> amount).sum();
        shares.replaceAll((part, amount) -> amount / total);
        return total > 0 ? shares : Map.of();
    }

    private static String unitOf(List<Series> parts) {
        List<Series> stated =
                parts.stream().filter(part -> !part.unit().isEmpty()).toList();
        for (Series part : stated) {
            if (!part.unit().equalsIgnoreCase(stated.getFirst().unit())) {
                throw InputException.at(
                        part.cell(part.points().getFirst()),
                        "its unit is '" + part.unit() + "', and that of '"
                                + stated.getFirst().name() + "' is '"
                                + stated.getFirst().unit()
                                + "', so they cannot be added. Convert one, or if they are the same, say so with ",
                        Setting.UNIT,
                        ".");
            }
        }
        return stated.isEmpty() ? "" : stated.getFirst().unit();
    }

    private static SortedMap<Double, Map<Series, Point>> byTime(List<Series> parts) {
        SortedMap<Double, Map<Series, Point>> byTime = new TreeMap<>();
        for (Series part : parts) {
            for (Point point : part.points()) {
                Map<Series, Point> points = byTime.computeIfAbsent(point.time(), time -> new LinkedHashMap<>());
                if (points.values().stream().anyMatch(other -> other.duration() != point.duration())) {
                    throw InputException.at(
                            part.cell(point),
                            "this record covers another span of time than the one that it is to be added to. Add up each by year first, with ",
                            Setting.SUM_BY.to("year"),
                            ".");
                }
                points.put(part, point);
            }
        }
        return byTime;
    }
}
