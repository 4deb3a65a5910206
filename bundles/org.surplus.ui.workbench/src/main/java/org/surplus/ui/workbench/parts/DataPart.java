package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.surplus.api.Words;
import org.surplus.core.data.DataSource;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** The selected dataset in an editable grid. */
public final class DataPart {
    private final Session session;
    private final Fitting fitting;
    private final Edits edits;
    private final DataCells cells;
    private final Grid grid;
    private final Button leaveOut;
    private final Label remark;
    private String stockShown = "";

    @Inject
    public DataPart(Composite parent, Session session, Fitting fitting, Tasks tasks) {
        this.session = session;
        this.fitting = fitting;
        edits = new Edits(session);
        cells = new DataCells(session, fitting);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(0, 4)
                .spacing(6, 4)
                .applyTo(parent);
        Button columns = Widgets.button(parent, "Columns and years\u2026", () -> {
            String name = session.selection().data();
            ImportDialog.ask(
                    name,
                    session.draft().source(name),
                    session.catalog(),
                    tasks,
                    data -> edits.changeReading(reading -> data.source().reading()));
        });
        GridDataFactory.swtDefaults().indent(6, 0).applyTo(columns);
        leaveOut = Widgets.button(parent, "Leave out", this::toggleLeftOut);
        leaveOut.setToolTipText(
                "Leave the selected observations out of the fit without deleting them, or put them back");
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(leaveOut);
        grid = new Grid(parent, "Data", cells, true);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(grid.table);
        remark = Widgets.named(Widgets.paragraph(parent, "", 2, Widgets.MUTED), "Remark");
        ((GridData) remark.getLayoutData()).horizontalIndent = 6;
        grid.table.setMenu(menu());
        grid.onSelection(this::describe);
        Widgets.follow(grid.table, this::update, session.changed, fitting.dataRead, fitting.finished);
    }

    private Menu menu() {
        var menu = new Menu(grid.table);
        MenuItem toggle = Widgets.item(menu, "", this::toggleLeftOut);
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(menu, "Copy", () -> Editing.ofFocus().copy());
        Widgets.item(menu, "Paste", () -> Editing.ofFocus().paste(() -> {}));
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(
                menu,
                "Insert Row Above",
                () -> grid.selected().stream().findFirst().ifPresent(cell -> cells.insertRowBefore(cell.rowPosition)));
        Widgets.item(
                menu,
                "Delete Rows",
                () -> cells.deleteRows(grid.selected().stream()
                        .map(PositionCoordinate::getRowPosition)
                        .toList()));
        menu.addListener(SWT.Show, event -> {
            toggle.setText(selectionIsLeftOut() ? "Put Back into the Fit" : "Leave Out of the Fit");
            toggle.setEnabled(leaveOut.getEnabled());
        });
        return menu;
    }

    private boolean selectionIsLeftOut() {
        return grid.selected().stream().anyMatch(cell -> cells.isLeftOut(cell.rowPosition, cell.columnPosition));
    }

    private Stream<String> selectedObservations() {
        return grid.selected().stream()
                .flatMap(cell -> cells.observation(cell.rowPosition, cell.columnPosition).stream());
    }

    private void toggleLeftOut() {
        List<String> chosen = selectedObservations().toList();
        boolean putBack = selectionIsLeftOut();
        edits.changeReading(reading -> reading.withLeftOut(Stream.concat(reading.leftOut().stream(), chosen.stream())
                .distinct()
                .filter(point -> !putBack || !chosen.contains(point))
                .toList()));
    }

    private void update() {
        cells.update();
        grid.refresh();
        if (!stockShown.equals(session.selection().stock()) && fitting.data().isPresent()) {
            stockShown = session.selection().stock();
            cells.rowOf(stockShown).ifPresent(row -> grid.select(row, 0));
        }
        describe();
    }

    private void describe() {
        leaveOut.setText(selectionIsLeftOut() ? "Put back" : "Leave out");
        leaveOut.setEnabled(selectedObservations().findAny().isPresent());
        Optional<PositionCoordinate> cell = grid.selected().stream().findFirst();
        String about =
                cell.map(at -> cells.remark(at.rowPosition, at.columnPosition)).orElse("");
        remark.setForeground(
                cell.filter(at -> cells.look(at.rowPosition, at.columnPosition) == Grid.Look.BAD)
                                .isPresent()
                        ? Widgets.FAILURE
                        : Widgets.MUTED);
        String text = Widgets.literal(about.isEmpty() ? origin() : about);
        if (!text.equals(remark.getText())) {
            remark.setText(text);
            remark.getParent().layout();
        }
    }

    private String origin() {
        String name = session.selection().data();
        List<Path> files = Optional.ofNullable(session.assessment().data().get(name))
                .map(DataSource::files)
                .orElse(List.of());
        if (files.isEmpty()) {
            return "These data are kept in the assessment.";
        }
        String names = Words.all(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList());
        return session.draft().edited().containsKey(name)
                ? "Your edits are kept in the assessment; " + names + " is unchanged."
                : "From " + names + ", which edits here never change.";
    }

    @Focus
    void focus() {
        grid.table.setFocus();
    }
}
