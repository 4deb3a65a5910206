package org.surplus.ui.workbench.parts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.surplus.api.Numbers;
import org.surplus.api.report.Term;
import org.surplus.api.report.Wording;
import org.surplus.core.document.ResultRows;

/** A table of runs or stocks with their headline numbers. A click on a header sorts it. */
final class Headlines<T> {
    final TableViewer viewer;
    private final Class<T> type;
    private final Function<T, Optional<ResultRows.Row>> summary;

    /** Columns that show only while some row has something in them. */
    private final Map<TableColumn, Function<T, String>> texts = new LinkedHashMap<>();

    Headlines(TableViewer viewer, String name, Class<T> type, Function<T, Optional<ResultRows.Row>> summary) {
        this.viewer = viewer;
        this.type = type;
        this.summary = summary;
        Table table = Widgets.named(viewer.getTable(), name);
        table.setFont(Palette.font(0.9, false));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        ((Editing) () -> Clipboards.copyCells(Stream.concat(
                                Stream.of(texts.keySet().stream().map(TableColumn::getText)),
                                rows().stream()
                                        .map(row ->
                                                texts.values().stream().map(text -> Wording.inert(text.apply(row)))))
                        .map(Stream::toList)
                        .toList()))
                .attachTo(table);
    }

    private List<T> rows() {
        return Stream.of(viewer.getTable().getItems())
                .map(item -> type.cast(item.getData()))
                .toList();
    }

    TableViewerColumn addText(String title, Function<T, String> text) {
        return add(title, SWT.LEFT, text, Comparator.comparing(text));
    }

    void addStatus() {
        addText(
                "Status",
                row -> summary.apply(row)
                        .map(known ->
                                StatusMarks.of(known) + " " + known.status().text())
                        .orElse("Not fitted"));
    }

    void addNumbers() {
        for (Term term : List.of(Term.MSY, Term.B_BMSY, Term.F_FMSY)) {
            add(
                    term.label(),
                    SWT.RIGHT,
                    row -> summary.apply(row)
                            .map(known -> known.text(term.key()))
                            .orElse(""),
                    Comparator.comparingDouble(row ->
                            summary.apply(row).map(known -> known.value(term)).orElse(Double.NaN)));
        }
        addText(
                "Estimates",
                row -> summary.apply(row)
                        .filter(known -> Double.isNaN(known.value(Term.MSY)))
                        .map(known -> known.leading().keySet().stream()
                                .map(name -> Wording.symbol(name) + " " + known.text(name))
                                .collect(Collectors.joining("; ")))
                        .orElse(""));
        Function<T, String> advice =
                row -> summary.apply(row).map(ResultRows.Row::advice).orElse("");

        add(
                "Advice",
                SWT.RIGHT,
                advice,
                Comparator.<T>comparingDouble(
                        row -> Numbers.parse(advice.apply(row).replace(",", "")).orElse(Double.NaN)));
        addText("Checks", row -> summary.apply(row).map(ResultRows.Row::checks).orElse(""));
    }

    private TableViewerColumn add(String title, int side, Function<T, String> text, Comparator<T> order) {
        var column = new TableViewerColumn(viewer, side);
        column.getColumn().setText(title);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return Wording.shortened(text.apply(type.cast(row)), 70);
            }

            @Override
            public @Nullable String getToolTipText(Object row) {
                String whole = text.apply(type.cast(row));
                return whole.length() > 70
                        ? whole
                        : summary.apply(type.cast(row))
                                .map(ResultRows.Row::reason)
                                .filter(reason -> !reason.isEmpty())
                                .orElse(null);
            }
        });
        column.getColumn().addListener(SWT.Selection, event -> sortBy(column.getColumn(), order));
        texts.put(column.getColumn(), text);
        return column;
    }

    private void sortBy(TableColumn column, Comparator<T> order) {
        Table table = viewer.getTable();
        boolean down = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
        table.setSortColumn(column);
        table.setSortDirection(down ? SWT.DOWN : SWT.UP);
        viewer.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer unused, Object one, Object other) {
                return (down ? order.reversed() : order).compare(type.cast(one), type.cast(other));
            }
        });
    }

    /** Each column is fitted to what it now holds, and an empty one is hidden. */
    void show(List<T> rows) {
        viewer.setInput(rows);
        texts.forEach((column, text) -> {
            if (rows.stream().map(text).allMatch(String::isEmpty)) {
                column.setWidth(0);
            } else {
                column.pack();
                column.setWidth(column.getWidth() + 6);
            }
        });
    }
}
