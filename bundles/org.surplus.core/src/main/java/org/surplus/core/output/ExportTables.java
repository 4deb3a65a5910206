package org.surplus.core.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.figure.Figure;
import org.surplus.api.fit.Draws;
import org.surplus.api.fit.Mixing;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Result;
import org.surplus.api.output.Document;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;

/** A document's tables for export. Those of one kind are stacked, with the stock and the run in the first columns. */
final class ExportTables {
    /** Each table's parts, and the leading cells of each part's rows. */
    private final Map<String, List<Map.Entry<Map<String, String>, ResultTable>>> parts = new LinkedHashMap<>();

    /** The rows of draws that a report may hold, so that a large grid still fits in memory. */
    private static final int MOST_DRAWS = 100_000;

    private final int drawsEach;

    private ExportTables(long results) {
        drawsEach = (int) Math.max(MOST_DRAWS / Math.max(results, 1), 100);
    }

    static List<ResultTable> of(List<Comparison> stocks, List<Document.Section> sections) {
        var export = new ExportTables(stocks.stream()
                .flatMap(stock -> stock.results().stream())
                .filter(result -> result.fit().capability(Mixing.class).isPresent())
                .count());
        for (Comparison stock : stocks) {
            if (stock.results().size() > 1) {
                stock.tables().forEach(table -> export.add(Map.of("stock", stock.stock()), table));
            }
            stock.results().forEach(export::add);
        }
        for (Document.Section section : sections) {
            for (Figure figure : section.figures()) {
                export.add(Map.of("figure", figure.id()), figureRows(figure));
            }
        }
        var names = new FileNames();
        return export.parts.entrySet().stream()
                .map(entry -> stack(names.unique(entry.getKey()), entry.getValue()))
                .toList();
    }

    private void add(Result result) {
        Map<String, String> lead = new LinkedHashMap<>();
        lead.put("stock", result.dataset().name());
        lead.put("run", result.label());
        Outcome outcome = result.fit().outcome();
        add(
                lead,
                ResultTable.builder("status", "Status", "model", "estimator", "status", "objective", "reason")
                        .row(
                                result.model().map(Descriptor::id).orElse(""),
                                result.estimator().id(),
                                outcome.status().id(),
                                result.fit().objective().orElse(Double.NaN),
                                outcome.reason())
                        .build());
        add(lead, "", result.fit().report(), result.notes());
        result.fit()
                .capability(Draws.class)
                .flatMap(draws -> draws.table(drawsEach))
                .ifPresent(table -> add(lead, table));
        result.analyses().forEach((id, report) -> add(lead, id + "-", report, report.notes()));
    }

    private void add(Map<String, String> lead, String prefix, Report report, List<String> notes) {
        var estimates = ResultTable.builder(
                prefix + "estimates",
                "Estimates",
                "quantity",
                "estimate",
                "se",
                "lower",
                "upper",
                "unit",
                "definition");
        for (Quantity quantity : report.quantities()) {
            Estimate estimate = quantity.estimate();
            estimates.row(
                    quantity.name(),
                    estimate.value(),
                    estimate.se(),
                    estimate.lower(),
                    estimate.upper(),
                    quantity.unit(),
                    quantity.definition());
        }
        var checks = ResultTable.builder(prefix + "checks", "Checks and notes", "check", "verdict", "message");
        report.checks()
                .forEach(check ->
                        checks.row(check.id(), check.verdict().name().toLowerCase(Locale.ROOT), check.message()));
        notes.forEach(note -> checks.row("", "note", note));
        add(lead, estimates.build());
        add(lead, checks.build());
        report.tables()
                .forEach(table ->
                        add(lead, new ResultTable(prefix + table.id(), table.title(), table.columns(), table.rows())));
    }

    private void add(Map<String, String> lead, ResultTable table) {
        if (!table.rows().isEmpty()) {
            parts.computeIfAbsent(table.id(), id -> new ArrayList<>()).add(Map.entry(lead, table));
        }
    }

    /** A figure's table with its axes' labels as cells, so that all figures fit in one table. */
    private static ResultTable figureRows(Figure figure) {
        ResultTable own = figure.table();
        List<String> columns = Stream.concat(Stream.of("x_axis", "y_axis"), own.columns().stream())
                .toList();
        return new ResultTable(
                "figures",
                "The numbers in the figures",
                columns,
                own.rows().stream()
                        .map(row -> Stream.<Object>concat(
                                        Stream.of(figure.x().label(), figure.y().label()), row.stream())
                                .toList())
                        .toList());
    }

    private static ResultTable stack(String id, List<Map.Entry<Map<String, String>, ResultTable>> parts) {
        List<String> own = parts.stream()
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingInt(table -> -table.columns().size()))
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (var part : parts) {
            int[] positions =
                    own.stream().mapToInt(part.getValue().columns()::indexOf).toArray();
            for (List<Object> cells : part.getValue().rows()) {
                List<Object> row = new ArrayList<>(part.getKey().values());
                Arrays.stream(positions)
                        .forEach(position -> row.add(position < 0 ? (Object) Double.NaN : cells.get(position)));
                rows.add(row);
            }
        }
        return new ResultTable(
                id,
                parts.getFirst().getValue().title(),
                Stream.concat(parts.getFirst().getKey().keySet().stream(), own.stream())
                        .toList(),
                rows);
    }
}
