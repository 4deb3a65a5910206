package org.surplus.core.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Result;
import org.surplus.api.output.Document;
import org.surplus.api.output.Document.Section;
import org.surplus.api.report.ResultTable;
import org.surplus.core.Catalog;

/** Gathers results, their comparisons and their figures into a document. */
public final class Documents {
    /** Past this many results a report is read for its tables, and figures would take minutes and megabytes. */
    private static final int MOST_ILLUSTRATED = 60;

    /** More lines than this cannot be told apart. */
    private static final int MOST_OVERLAID = 12;

    private final Catalog catalog;
    private final FileNames names = new FileNames();
    private final Set<Figure> shown = new HashSet<>();
    private final boolean illustrated;
    private final boolean alone;

    private Documents(Catalog catalog, int results) {
        this.catalog = catalog;
        illustrated = results <= MOST_ILLUSTRATED;
        alone = results == 1;
    }

    /** A document under the title given, or if that is empty, one named after the stocks. */
    public static Document of(String title, List<Result> results, Catalog catalog) {
        List<Comparison> stocks = Comparison.byStock(results);
        var builder = new Documents(
                catalog,
                stocks.stream().mapToInt(stock -> stock.results().size()).sum());
        List<Section> sections = new ArrayList<>();
        for (Comparison stock : stocks) {
            String prefix = stocks.size() > 1 ? stock.stock() + ": " : "";
            boolean compared = stock.results().size() > 1;
            if (compared) {
                sections.add(builder.comparison(stock, prefix));
            }
            for (Result result : stock.results()) {
                sections.add(builder.section(result, prefix, compared));
            }
        }
        String subject = stocks.size() == 1 ? stocks.getFirst().stock() : stocks.size() + " stocks";
        return new Document(
                title.isEmpty() ? "Stock assessment: " + subject : title, sections, ExportTables.of(stocks, sections));
    }

    /** The figures of one result, or of several overlaid. A visualization that fails is named in {@code problems}. */
    public static List<Figure> figures(List<Result> all, Catalog catalog, Consumer<String> problems) {
        List<Result> results = overlaid(all);
        List<Figure> figures = new ArrayList<>();
        for (Visualization visualization : catalog.all(Visualization.class).stream()
                .sorted(Comparator.comparingInt(Visualization::order))
                .toList()) {
            try {
                figures.addAll(visualization.figures(results));
            } catch (RuntimeException fault) {
                problems.accept(
                        "The figure '" + visualization.descriptor().name() + "' could not be made (" + fault + ").");
            }
        }
        if (results.size() == 1) {
            results.getFirst().analyses().values().forEach(analysis -> figures.addAll(analysis.figures()));
        } else {
            figures.addAll(Overlays.of(results));
        }
        return figures;
    }

    /** Among many runs of many estimators, the first usable run of each stands for it. */
    private static List<Result> overlaid(List<Result> results) {
        Map<String, Result> firsts = new LinkedHashMap<>();
        results.stream()
                .filter(result -> result.fit().outcome().status().usable())
                .forEach(result -> firsts.putIfAbsent(result.estimator().id(), result));
        return results.size() > MOST_OVERLAID && firsts.size() > 3 ? List.copyOf(firsts.values()) : results;
    }

    private Section comparison(Comparison stock, String prefix) {
        String id = names.unique(prefix + "comparison");
        List<String> notes = new ArrayList<>();
        stock.leftOut().forEach(reason -> notes.add("Left out. " + reason));
        if (overlaid(stock.fitted()).size() < stock.fitted().size()) {
            notes.add(
                    "These figures overlay only the first usable run of each estimator. Every run has its own below.");
        }
        List<ResultTable> tables = new ArrayList<>(stock.tables());
        tables.add(stock.definitions());
        return new Section(
                id,
                prefix + "The runs side by side",
                stock.summary(),
                Optional.empty(),
                tables,
                named(id, figures(stock.fitted(), notes)),
                stock.warnings(),
                notes);
    }

    private Section section(Result result, String prefix, boolean compared) {
        String id = names.unique(prefix + (compared ? result.label() : prefix.isEmpty() ? "result" : ""));
        List<String> notes = new ArrayList<>(result.notes());
        List<Figure> figures = new ArrayList<>(figures(List.of(result), notes));
        if (compared) {
            // What does not depend on the run, such as the data, has been shown with the comparison.
            figures.removeAll(shown);
        }
        return new Section(
                id,
                prefix + (compared ? result.label() : result.method()),
                "",
                Optional.of(result),
                List.of(),
                named(id, figures),
                List.of(),
                notes);
    }

    private List<Figure> figures(List<Result> results, List<String> notes) {
        if (!illustrated) {
            notes.add("A report of more than " + MOST_ILLUSTRATED
                    + " results has no figures. Report on one stock or run to get them.");
            return List.of();
        }
        List<Figure> figures = figures(results, catalog, notes::add);
        if (results.size() > 1) {
            shown.addAll(figures);
        }
        return figures;
    }

    private List<Figure> named(String section, List<Figure> figures) {
        return figures.stream()
                .map(figure -> new Figure(
                        names.unique(alone ? figure.id() : section + "-" + FileNames.safe(figure.id())),
                        figure.title(),
                        figure.caption(),
                        figure.x(),
                        figure.y(),
                        figure.layers()))
                .toList();
    }
}
