package org.surplus.core.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Words;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Quantity.Group;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;

/**
 * The results of several runs on one stock, side by side.
 *
 * @param untried the combinations that cannot apply, which count for nothing and are only summed up
 */
public record Comparison(List<Result> results, List<Result> untried) {
    public Comparison(List<Result> all) {
        this(
                all.stream().filter(result -> Inapplicable.of(result).isEmpty()).toList(),
                all.stream()
                        .filter(result -> Inapplicable.of(result).isPresent())
                        .toList());
    }

    private static final String MAIN_TABLE = "comparison";
    private static final int MANY_ESTIMATORS = 6;
    private static final int MOST_NAMED = 8;

    public String stock() {
        return results.getFirst().dataset().name();
    }

    /** The results that have something to show. */
    public List<Result> fitted() {
        return results.stream()
                .filter(result -> result.fit().outcome().status() != Status.REFUSED)
                .toList();
    }

    /** How far the converged fits agree on their leading quantity. */
    public String summary() {
        List<Result> converged = results.stream()
                .filter(result -> result.fit().outcome().status() == Status.CONVERGED)
                .toList();
        String count = converged.size() + " of " + results.size() + " runs converged.";
        List<Quantity> leading = converged.stream()
                .flatMap(result -> result.fit().report().quantities().stream().limit(1))
                .toList();
        if (leading.size() < 2) {
            return count;
        }
        Quantity first = leading.getFirst();
        var range = leading.stream()
                .filter(quantity -> quantity.name().equals(first.name()))
                .mapToDouble(quantity -> quantity.estimate().value())
                .summaryStatistics();
        return range.getCount() < 2
                ? count
                : count + " Their " + Wording.symbol(first.name()) + " ranges from "
                        + Format.FIGURES.text(range.getMin())
                        + " to " + Format.FIGURES.text(range.getMax())
                        + (first.unit().isEmpty() ? "" : " " + Wording.unit(first.unit()))
                        + ".";
    }

    /** The main table, then the parameters and any diagnostics, then AIC if any likelihoods can be compared. */
    public List<ResultTable> tables() {
        boolean onlyParameters = quantities()
                .findFirst()
                .filter(first -> first.group() == Group.PARAMETER)
                .isPresent();
        Stream<ResultTable> estimates = onlyParameters
                ? Stream.of(table(MAIN_TABLE, Group.PARAMETER))
                : Stream.of(
                        table(MAIN_TABLE, Group.REFERENCE_POINT),
                        table("comparison-status", Group.STOCK_STATUS),
                        table("comparison-parameters", Group.PARAMETER));
        return Stream.concat(estimates, Stream.of(Scorecard.of(fitted()), AicTable.of(results)))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The first table has every run and its status. The leading quantity of a group comes with its interval. */
    private ResultTable table(String id, Group group) {
        boolean main = id.equals(MAIN_TABLE);
        List<String> names = quantities()
                .filter(quantity -> quantity.group() == group)
                .map(Quantity::name)
                .distinct()
                .toList();
        List<String> columns = new ArrayList<>(main ? List.of("run", "status") : List.of("run"));
        columns.addAll(names);
        boolean withInterval = !names.isEmpty() && (main || group != Group.PARAMETER);
        if (withInterval) {
            columns.add(
                    columns.size() - names.size() + 1,
                    Numbers.percent(results.getFirst().provenance().level()) + " interval");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Result result : fitted()) {
            Report report = result.fit().report();
            List<Object> row = new ArrayList<>(
                    main
                            ? List.of(
                                    result.label(),
                                    Wording.status(result.fit().outcome().status()))
                            : List.of(result.label()));
            for (String name : names) {
                row.add(report.quantity(name)
                        .map(quantity -> quantity.estimate().value())
                        .orElse(Double.NaN));
                if (withInterval && name.equals(names.getFirst())) {
                    row.add(report.quantity(name).map(Wording::interval).orElse(""));
                }
            }
            if (main || names.stream().anyMatch(name -> report.quantity(name).isPresent())) {
                rows.add(row);
            }
        }
        var table = new ResultTable(id, group.title() + " of each run", columns, rows)
                .showing(Stream.concat(
                                Stream.of(Field.of("run")),
                                names.stream().map(name -> Field.of(name, Wording.symbol(name))))
                        .toList());
        // The table of all runs has their status.
        return group == Group.STOCK_STATUS ? table.forExport() : table;
    }

    /** Each reason and warning once, with the runs that it concerns. */
    public List<String> warnings() {
        return warningsOf(fitted());
    }

    /** The same, less what is said of one run alone. */
    public List<String> warningsBeside(Result shown) {
        return warningsOf(
                fitted().stream().filter(result -> !result.equals(shown)).toList());
    }

    private List<String> warningsOf(List<Result> runs) {
        Map<String, List<Result>> runsByMessage = runsSaying(
                runs,
                result -> Stream.concat(
                                Stream.of(result.fit().outcome().reason()),
                                result.fit().report().checks().stream()
                                        .filter(check -> !check.passed())
                                        .map(Check::message))
                        .filter(message -> !message.isEmpty()));
        return Stream.concat(MixedUnits.warnings(fitted(), this::who).stream(), attributed(runsByMessage).stream())
                .toList();
    }

    private static Map<String, List<Result>> runsSaying(List<Result> runs, Function<Result, Stream<String>> sentences) {
        Map<String, List<Result>> groups = new LinkedHashMap<>();
        runs.forEach(run -> sentences
                .apply(run)
                .forEach(sentence -> groups.computeIfAbsent(sentence, unused -> new ArrayList<>())
                        .add(run)));
        return groups;
    }

    /** What the reading skipped, with the runs concerned unless it is all of them. */
    public List<String> dataNotes() {
        return runsSaying(results, result -> result.dataset().skipped().stream()).entrySet().stream()
                .map(entry -> (entry.getValue().size() >= fitted().size() ? "" : who(entry.getValue()) + ": ")
                        + entry.getKey())
                .toList();
    }

    /** Why each run that has nothing to show was left out. */
    public List<String> leftOut() {
        Map<String, List<Result>> runsByReason = runsSaying(
                results,
                result -> Stream.of(result.fit().outcome())
                        .filter(outcome -> outcome.status() == Status.REFUSED)
                        .map(Outcome::reason));
        return Stream.concat(attributed(runsByReason).stream(), untriedInBrief().stream())
                .toList();
    }

    private Optional<String> untriedInBrief() {
        long otherData = untried(Inapplicable.DATA)
                .map(result -> result.estimator().id())
                .distinct()
                .count();
        long otherModels = untried(Inapplicable.MODEL).count();
        List<String> parts = new ArrayList<>();
        if (otherData > 0) {
            parts.add(otherData + (otherData == 1 ? " estimator that reads" : " estimators that read")
                    + " other kinds of data");
        }
        if (otherModels > 0) {
            parts.add(otherModels + (otherModels == 1 ? " pairing" : " pairings")
                    + " of an estimator with a model that it cannot fit");
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Not tried: " + String.join(", and ", parts) + ". The JSON gives each one's reason.");
    }

    private Stream<Result> untried(Inapplicable cause) {
        return untried.stream().filter(result -> Inapplicable.of(result).equals(Optional.of(cause)));
    }

    /** What each column means. A name that means different things to different estimators gets each meaning. */
    public ResultTable definitions() {
        var table = ResultTable.builder("definitions", "What the columns mean", "quantity", "meaning");
        quantities()
                .filter(quantity -> quantity.group() != Group.STATISTIC)
                .collect(Collectors.groupingBy(
                        Quantity::name,
                        LinkedHashMap::new,
                        Collectors.mapping(Wording::meaning, Collectors.toCollection(LinkedHashSet::new))))
                .forEach((name, meanings) ->
                        table.row(name, (meanings.size() > 1 ? "By run: " : "") + String.join("; ", meanings)));
        return table.build();
    }

    /** What concerns the most runs comes first. */
    private List<String> attributed(Map<String, List<Result>> runsByMessage) {
        return runsByMessage.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(entry -> who(entry.getValue()) + ": " + entry.getKey())
                .toList();
    }

    private String who(List<Result> runs) {
        if (runs.size() > 1 && runs.size() == results.size()) {
            return "Every run";
        }
        Set<String> estimators = runs.stream()
                .map(result -> result.estimator().id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        boolean whole = results.stream()
                        .filter(result -> estimators.contains(result.estimator().id()))
                        .count()
                == runs.size();
        return whole && runs.size() > estimators.size()
                ? "Every run of " + Words.all(estimators)
                : runs.size() > MOST_NAMED
                        ? runs.size() + " of the " + fitted().size() + " runs"
                        : runs.stream().map(Result::label).collect(Collectors.joining("; "));
    }

    /** Among many estimators, what only one or two of them report would be a column of blanks, and is left to their own results. */
    private Stream<Quantity> quantities() {
        Map<String, Set<String>> reporters = new HashMap<>();
        results.forEach(result -> result.fit()
                .report()
                .quantities()
                .forEach(quantity -> reporters
                        .computeIfAbsent(quantity.name(), name -> new HashSet<>())
                        .add(result.estimator().id())));
        int needed = reporters.values().stream().mapToInt(Set::size).max().orElse(0) > MANY_ESTIMATORS ? 3 : 1;
        return results.stream()
                .flatMap(result -> result.fit().report().quantities().stream())
                .filter(quantity ->
                        reporters.getOrDefault(quantity.name(), Set.of()).size() >= needed)
                .sorted(Comparator.comparing(Quantity::group));
    }
}
