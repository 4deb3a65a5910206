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
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.surplus.api.Words;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.core.data.DataSource;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.page.Page;
import org.surplus.ui.workbench.session.DataView;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** The selected dataset in an editable grid. */
public final class DataPart {
    private static final int LOWEST_WITH_PLOT = 380;

    private final Session session;
    private final Fitting fitting;
    private final Edits edits;
    private final DataCells cells;
    private final Grid grid;
    private final Button leaveOut;
    private final Label remark;
    private final Combo file;
    private final Button weight;
    private final SashForm halves;
    private final DataPlot plot;
    private String stockShown = "";

    @Inject
    public DataPart(
            Composite parent,
            Session session,
            Fitting fitting,
            Tasks tasks,
            Opener opener,
            Page.Services services,
            Help help) {
        this.session = session;
        this.fitting = fitting;
        edits = new Edits(session);
        cells = new DataCells(session, fitting);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        Help.attach(parent, () -> help.show(Manual.DATA));
        Composite bar = Widgets.toolRow(parent);
        Widgets.button(bar, "Columns and years\u2026", () -> ImportDialog.revise(session, tasks))
                .setToolTipText(
                        "Each column's role and unit, the years to use, and when in the year an index is taken");
        weight = Widgets.button(
                bar,
                "Weight years\u2026",
                () -> fitting.data()
                        .flatMap(DataView::dataset)
                        .ifPresent(dataset -> YearsDialog.open(session, dataset)));
        leaveOut = Widgets.button(bar, "Leave out", this::toggleLeftOut);
        leaveOut.setToolTipText(
                "Leave the selected observations out of the fit without deleting them, or put them back");
        Widgets.button(
                bar,
                "Add column\u2026",
                () -> FormDialog.askLine("Add Column", "Its header. Give it a role under Columns and years:", "")
                        .filter(name -> !name.isEmpty())
                        .ifPresent(name -> cells.nameColumn(cells.headers().size(), name)));
        Widgets.button(bar, "Replace data\u2026", opener::replaceData)
                .setToolTipText("Read other files in their place. The runs stay");
        file = Widgets.named(new Combo(Widgets.grid(parent, 1), SWT.READ_ONLY), "File shown");
        GridDataFactory.swtDefaults().indent(6, 0).hint(320, SWT.DEFAULT).applyTo(file);
        file.addListener(SWT.Selection, event -> {
            cells.showTable(file.getSelectionIndex());
            update();
        });
        halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
        grid = new Grid(halves, "Data grid", cells, true);
        plot = new DataPlot(halves, services.charts().get());
        halves.setWeights(60, 40);
        halves.addListener(SWT.Resize, event -> updatePlot());
        remark = Widgets.named(Widgets.paragraph(parent, "", 1, Palette.MUTED), "Remark");
        ((GridData) remark.getLayoutData()).horizontalIndent = 6;
        Widgets.followWhileShown(grid.table, this::updatePlot, fitting.dataRead);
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
        Widgets.item(
                menu,
                "Rename Column\u2026",
                () -> grid.selected().stream()
                        .findFirst()
                        .ifPresent(cell -> FormDialog.askLine(
                                        "Rename Column", "Its header:", cells.headerOf(cell.columnPosition))
                                .filter(name -> !name.isEmpty())
                                .ifPresent(name -> cells.nameColumn(cell.columnPosition, name))));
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

    private void updatePlot() {
        List<Series> series = fitting.data()
                .flatMap(DataView::dataset)
                .map(dataset -> StockData.of(dataset).series())
                .orElse(List.of());
        weight.setEnabled(!series.isEmpty());
        halves.setMaximizedControl(series.isEmpty() || halves.getSize().y < LOWEST_WITH_PLOT ? grid.table : null);
        if (!series.isEmpty()) {
            plot.show(series);
        }
    }

    private void update() {
        cells.update();
        Widgets.offer(file, cells.tableNames(), cells.tableShown());
        if (Widgets.setShown(file.getParent(), cells.tableNames().size() > 1)) {
            halves.getParent().layout(true, true);
        }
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
                        ? Palette.FAILURE
                        : Palette.MUTED);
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
                ? "Your edits are kept in the assessment; " + names + (files.size() == 1 ? " is" : " are")
                        + " unchanged."
                : "From " + names + ", which edits here never change.";
    }

    @Focus
    void focus() {
        grid.table.setFocus();
    }
}
