package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.api.data.TableSpec;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.DataSummary;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;
import org.surplus.core.data.ReadingOptions;
import org.surplus.core.data.TableKinds;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Syntax;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** Shows how data will be read, and lets the user correct the roles, the units and the rest of the reading. */
public final class ImportDialog extends Dialog {

    private static final int MOST_ANSWERS = 3;

    /** The dialog closed so that it can open again with other columns. */
    private static final int READ_AGAIN = 2;

    private final Catalog catalog;
    private final Tasks tasks;
    private final List<TableSpec> specs;

    private ImportPreview preview;
    private Reading reading;

    /** Whether OK was pressed while something just typed was still being read. */
    private boolean accepting;

    private Runnable showPreview = () -> {};
    private Tasks.@Nullable Task reread;

    private ImportDialog(ImportPreview first, List<TableSpec> specs, Catalog catalog, Tasks tasks) {
        super(Dialogs.activeShell());
        this.catalog = catalog;
        this.tasks = tasks;
        this.specs = specs;
        preview = first;
        Reading given = first.data().source().reading();
        // Named, the layout outlasts the user's own choices of columns. One that is in question is left open.
        reading = first.data()
                .layout()
                .filter(layout -> first.usable())
                .map(layout -> given.withOption(ReadingOptions.LAYOUT, layout.id()))
                .orElse(given);
    }

    /** Reads the data in the background, shows them, and if the user agrees hands them on with their roles pinned. */
    public static void ask(
            String name, DataSource source, Catalog catalog, Tasks tasks, Consumer<LoadedData> onAccept) {
        tasks.start(
                "Reading " + name,
                task -> {
                    var data = LoadedData.shared(name, source, catalog);
                    List<TableSpec> specs = TableKinds.likeliest(data, catalog);
                    return Map.entry(ImportPreview.of(data, specs), specs);
                },
                read -> {
                    var dialog = new ImportDialog(read.getKey(), read.getValue(), catalog, tasks);
                    int answer = dialog.open();
                    if (answer == READ_AGAIN) {
                        ask(name, source.with(dialog.reading), catalog, tasks, onAccept);
                    } else if (answer == OK) {
                        DataSource pinned = dialog.preview.data().pinned(read.getValue());
                        tasks.start("Reading " + name, task -> LoadedData.shared(name, pinned, catalog), onAccept);
                    }
                });
    }

    /** The same for the selected dataset, whose reading then changes. */
    public static void revise(Session session, Tasks tasks) {
        String name = session.selection().data();
        ask(
                name,
                session.draft().source(name),
                session.catalog(),
                tasks,
                data -> new Edits(session)
                        .changeReading(reading -> data.source().reading()));
    }

    @Override
    protected void okPressed() {
        Field.commitFocused();
        accepting = !getButton(OK).getEnabled();
        if (!accepting) {
            super.okPressed();
        }
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Data: " + preview.data().name());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        ((GridData) area.getLayoutData()).widthHint = 760;
        Widgets.paragraph(
                area,
                "Check each column's role. Several columns of catch, or of effort, are added up. Units only label the results.",
                1,
                Palette.INK);
        new ColumnFields(area, preview.data(), specs, edit -> change(edit.apply(reading)));
        new ReadingFields(area, preview.data(), catalog, edit -> change(edit.apply(reading)), this::readAgain);
        Widgets.heading(area, "What will be read", 1);
        var summary = new ResultGrid(area, "Series", DataSummary::text);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 110).applyTo(summary.control());
        var remarks = new Paragraphs(area, "Remarks");
        GridDataFactory.fillDefaults().hint(100, 84).applyTo(remarks.text);
        var answers = new Composite(area, SWT.NONE);
        answers.setLayout(new RowLayout());
        GridDataFactory.fillDefaults().hint(100, 42).applyTo(answers);
        showPreview = () -> {
            Widgets.clear(answers);
            preview.answers().stream()
                    .limit(MOST_ANSWERS)
                    .forEach(answer -> Widgets.button(
                            answers,
                            "Use " + Wording.shortened(Labels.field(answer), 50),
                            () -> readAgain(old -> Syntax.with(old, answer))));
            area.layout(true, true);
            summary.show(
                    preview.summary().stream()
                            .flatMap(table -> table.columns().stream())
                            .map(Wording::label)
                            .toList(),
                    preview.summary().map(ResultTable::rows).orElse(List.of()));
            remarks.clear();
            remarks.add(preview.problem().worded(Labels::field).toString(), Palette.FAILURE, false);
            preview.warnings()
                    .forEach(
                            warning -> remarks.add(warning.worded(Labels::field).toString(), Palette.CAUTION, false));
            (preview.notes().isEmpty() && preview.summary().isPresent()
                            ? List.of("Nothing is skipped.")
                            : preview.notes())
                    .forEach(note -> remarks.add(note, Palette.INK, false));
            remarks.show();
            getButton(OK).setEnabled(preview.usable());
        };
        return area;
    }

    /** For a change that brings other columns or roles. */
    private void readAgain(UnaryOperator<Reading> edit) {
        reading = edit.apply(reading);
        setReturnCode(READ_AGAIN);
        getShell().getDisplay().asyncExec(this::close);
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        showPreview.run();
        return contents;
    }

    private void change(Reading changed) {
        reading = changed;
        getButton(OK).setEnabled(false);
        if (reread != null) {
            reread.cancel();
        }
        ImportPreview old = preview;
        reread = tasks.start(
                "Reading " + old.data().name(),
                task -> {
                    try {
                        return ImportPreview.of(
                                LoadedData.shared(
                                        old.data().name(), old.data().source().with(changed), catalog),
                                specs);
                    } catch (InputException halfTyped) {
                        return old.refusing(halfTyped.message());
                    }
                },
                read -> {
                    if (getShell() != null) {
                        preview = read;
                        showPreview.run();
                        if (accepting && preview.usable()) {
                            okPressed();
                        }
                        accepting = false;
                    }
                });
    }
}
