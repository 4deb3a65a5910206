package org.surplus.ui.workbench.page;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Menu;
import org.surplus.api.Numbers;
import org.surplus.api.figure.Figure;
import org.surplus.api.output.Block;
import org.surplus.api.report.Wording;
import org.surplus.core.data.Csv;
import org.surplus.core.files.Staging;
import org.surplus.ui.workbench.parts.Clipboards;
import org.surplus.ui.workbench.parts.Dialogs;
import org.surplus.ui.workbench.parts.FigureExport;
import org.surplus.ui.workbench.parts.StatusLine;
import org.surplus.ui.workbench.parts.Widgets;

/** Takes a table or a chart out of the window, to the clipboard or a file. */
public record Copies(FigureExport pictures, StatusLine status) {
    void addTo(Menu menu, Object subject) {
        if (subject instanceof Figure figure) {
            Widgets.item(menu, "Copy Picture", () -> copy(figure));
            Widgets.item(menu, "Save Picture\u2026", () -> pictures.save(figure));
            Widgets.item(
                    menu,
                    "Copy Numbers",
                    () -> copyCells(Stream.concat(
                                    Stream.of(figure.table().columns()),
                                    figure.table().rows().stream()
                                            .map(row -> row.stream()
                                                    .map(Copies::exact)
                                                    .toList()))
                            .toList()));
        } else if (subject instanceof Block.Table table) {
            Widgets.item(menu, "Copy Table", () -> copy(table));
            Widgets.item(menu, "Save Table\u2026", () -> save(table));
        }
    }

    void copy(Object subject) {
        if (subject instanceof Figure figure) {
            pictures.copy(figure);
        } else if (subject instanceof Block.Table table) {
            copyCells(cellsOf(table));
        }
    }

    private static String exact(Object cell) {
        return cell instanceof Double number && Double.isFinite(number)
                ? Numbers.exact(number)
                : Wording.inert(Wording.cell(cell));
    }

    /** Only text is made inert, so that a negative number stays one. */
    private static List<List<String>> cellsOf(Block.Table table) {
        List<List<String>> cells = TableBox.cellsOf(table);
        return IntStream.range(0, cells.size())
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(j -> row > 0 && table.columns().get(j).numeric()
                                ? cells.get(row).get(j)
                                : Wording.inert(cells.get(row).get(j)))
                        .toList())
                .toList();
    }

    private void copyCells(List<List<String>> rows) {
        Clipboards.copyCells(rows);
        status.say("The table is on the clipboard.");
    }

    private void save(Block.Table table) {
        Dialogs.fileFrom(Dialogs.forSaving("Save Table as CSV", "table-" + table.number() + ".csv"), ".csv")
                .ifPresent(file -> {
                    Staging.write(file, Csv.of(cellsOf(table).stream()).getBytes(StandardCharsets.UTF_8));
                    status.say("Saved " + file, file);
                });
    }
}
