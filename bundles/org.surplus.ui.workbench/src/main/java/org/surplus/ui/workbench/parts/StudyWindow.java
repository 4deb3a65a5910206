package org.surplus.ui.workbench.parts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.ReportFolder;
import org.surplus.core.files.Staging;
import org.surplus.core.run.Workers;
import org.surplus.core.services.Catalog;
import org.surplus.laboratory.Study;
import org.surplus.laboratory.Templates;
import org.surplus.laboratory.file.StudyForm;
import org.surplus.laboratory.report.StudyReport;
import org.surplus.plugins.Plugins;
import org.surplus.ui.api.ChartRenderer;
import org.surplus.ui.workbench.session.Tasks;

/** The editor of one simulation study. It has a form and the text, checks them as they change, and runs it in the background. */
public final class StudyWindow {
    private static final int PAUSE_MILLIS = 300;

    /** What the workbench lends to each such window. */
    public record Services(
            Catalog catalog,
            Tasks tasks,
            StatusLine status,
            Path home,
            Supplier<ChartRenderer> renderer,
            Plugins plugins) {}

    private final Services services;
    private final Shell shell;
    private final StudyText editor;
    private final StudyFields fields;
    private final Label verdict;
    private final StudyResults results;
    private final Button run;
    private final Button export;
    private final ProgressBar progress;
    private final Runnable check = this::check;
    private Path file;
    private boolean titled;
    private String saved;
    private Optional<StudyReport> report = Optional.empty();
    private List<Path> inputs = List.of();
    private Tasks.@Nullable Task checking;
    private Tasks.@Nullable Task running;

    /** Opens text as if it were in a file. Unless it is titled, saving asks for a place. */
    public StudyWindow(Services services, String text, Path file, boolean titled) {
        this.services = services;
        this.file = file;
        this.titled = titled;
        saved = text;
        shell = new Shell(Dialogs.activeShell(), SWT.SHELL_TRIM);
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.swtDefaults().applyTo(shell);
        var bar = new Composite(shell, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(7).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        var halves = new SashForm(shell, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        var left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(left);
        var tabs = Widgets.named(new CTabFolder(left, SWT.TOP), "Study view");
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(tabs);
        editor = new StudyText(tabs, text);
        fields = new StudyFields(tabs, services.renderer.get(), this::form, editor::replace);
        for (var tab : List.of(Map.entry("Form", fields.control), Map.entry("Text", editor.text))) {
            var item = new CTabItem(tabs, SWT.NONE);
            item.setText(tab.getKey());
            item.setControl(tab.getValue());
        }
        tabs.setSelection(0);
        verdict = Widgets.named(Widgets.paragraph(left, "", 1, Palette.MUTED), "Study check");
        results = new StudyResults(halves, services);
        halves.setWeights(42, 58);
        var add = new Chooser(bar, "Add", this::additions);
        add.show("Add");
        GridDataFactory.swtDefaults().applyTo(add.button);
        Widgets.button(bar, "Undo", editor::undo);
        Widgets.button(bar, "Save study", this::save);
        run = Widgets.button(bar, "Run study", this::runOrStop);
        Widgets.button(bar, "Submit to Slurm\u2026", this::submit);
        export = Widgets.button(bar, "Export report\u2026", this::export);
        export.setEnabled(false);
        progress = new ProgressBar(bar, SWT.SMOOTH);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(progress);
        progress.setVisible(false);
    }

    public void open() {
        editor.text.addListener(SWT.Modify, event -> {
            results.markStale();
            showTitle();
            shell.getDisplay().timerExec(PAUSE_MILLIS, check);
            // The change may have come from a control that the form is about to replace.
            shell.getDisplay().asyncExec(() -> {
                if (!shell.isDisposed()) {
                    fields.refresh();
                }
            });
        });
        editor.text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1) {
                switch (event.keyCode) {
                    case 'z' -> editor.undo();
                    case 's' -> save();
                    case 'a' -> editor.selectAll();
                    default -> {}
                }
            }
        });
        shell.addListener(SWT.Close, event -> event.doit = mayClose());
        shell.addDisposeListener(
                event -> Stream.of(checking, running).filter(Objects::nonNull).forEach(Tasks.Task::cancel));
        shell.setData(this);
        showTitle();
        shell.setBounds(shell.getParent().getBounds());
        fields.refresh();
        shell.open();
        fields.control.setFocus();
        check();
    }

    /** Closes every study's window, and says whether the user let them all go. */
    public static boolean closeAll() {
        for (Shell open : Display.getCurrent().getShells()) {
            if (!open.isDisposed() && open.getData() instanceof StudyWindow) {
                open.close();
                if (!open.isDisposed()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isDirty() {
        return !saved.equals(editor.text.getText());
    }

    private void showTitle() {
        shell.setText((isDirty() ? "*" : "") + file.getFileName() + " - Study");
    }

    private StudyForm form() {
        return new StudyForm(editor.text.getText(), file, services.catalog);
    }

    private List<Chooser.Choice> additions() {
        try {
            StudyForm form = form();
            return (form.isEvaluation()
                            ? Templates.ofEvaluation(services.catalog, form.data())
                            : Templates.tables(services.catalog))
                    .stream()
                            .map(table -> new Chooser.Choice(
                                    table.title(),
                                    Optional.empty(),
                                    () -> editor.replace(editor.text.getText() + table.addedTo(editor.text.getText()))))
                            .toList();
        } catch (InputException unreadable) {
            return List.of(new Chooser.Choice("A table", Optional.of("mend the mistake in the text first"), () -> {}));
        }
    }

    private void check() {
        if (shell.isDisposed()) {
            return;
        }
        if (checking != null) {
            checking.cancel();
        }
        String text = editor.text.getText();
        Path place = file;
        checking = services.tasks.start(
                "Checking the study",
                task -> {
                    try {
                        return Map.entry(
                                true,
                                Study.parse(text, place)
                                        .prepare(services.catalog, task)
                                        .size());
                    } catch (InputException mistake) {
                        return Map.entry(false, mistake.getMessage());
                    }
                },
                found -> {
                    verdict.setText(Widgets.literal(found.getValue().replace(place + ", line", "Line")));
                    verdict.setForeground(found.getKey() ? Palette.MUTED : Palette.FAILURE);
                    editor.mark(found.getValue());
                    verdict.getParent().layout();
                });
    }

    private void runOrStop() {
        Field.commitFocused();
        if (running != null) {
            running.cancel();
            services.status.say("The study was stopped. Running it again goes on from there.");
            return;
        }
        String text = editor.text.getText();
        Path place = file;
        running = services.tasks.start(
                "Simulating",
                task -> Study.parse(text, place)
                        .prepare(services.catalog, task)
                        .run(services.home, Workers.of(task), done -> {}, found -> found),
                found -> {
                    report = Optional.of(found);
                    inputs = Study.parse(text, place).inputs();
                    export.setEnabled(true);
                    results.show(found);
                    if (!text.equals(editor.text.getText())) {
                        results.markStale();
                    }
                });
        follow();
    }

    /** The task may also be cancelled from the main window, or fail, so the buttons watch it. */
    private void follow() {
        if (shell.isDisposed()) {
            return;
        }
        if (running != null && running.isOver()) {
            running = null;
        }
        run.setText(running == null ? "Run study" : "Stop");
        progress.setVisible(running != null);
        if (running != null) {
            progress.setSelection((int) (100 * running.share()));
            shell.getDisplay().timerExec(100, this::follow);
        }
    }

    /** The nodes read the study from its file, so it is saved first. */
    private void submit() {
        if ((titled && !isDirty()) || save()) {
            Path place = file;
            new SlurmDialog(shell, place.toAbsolutePath().resolveSibling(InputFiles.stem(place) + "-slurm"))
                    .ask()
                    .ifPresent(cluster -> services.tasks.start(
                            "Submitting the study",
                            task -> {
                                Study study = Study.parse(Study.textOf(place), place);
                                return cluster.submit(
                                        study, place, study.prepare(services.catalog, task), services.plugins.files());
                            },
                            done -> Dialogs.inform("Submitted", done.inWords())));
        }
    }

    private void export() {
        var dialog = new DirectoryDialog(shell);
        dialog.setText("Export Report into a Folder");
        StudyReport shown = report.orElseThrow();
        Optional.ofNullable(dialog.open())
                .map(name -> new ReportFolder(Path.of(name), inputs))
                .ifPresent(folder -> new ReportExport(services)
                        .start(folder, progress -> shown.write(folder, services.catalog, progress)));
    }

    private boolean mayClose() {
        return !isDirty() || Dialogs.mayDiscard(String.valueOf(file.getFileName()), this::save);
    }

    private boolean save() {
        Field.commitFocused();
        Optional<Path> target = titled ? Optional.of(file) : askForFile();
        try {
            if (target.isPresent()) {
                // Only its paths need the text to be valid, so a study with none can be saved half written.
                String text = titled || Stream.of("files", "assessment").noneMatch(editor.text.getText()::contains)
                        ? editor.text.getText()
                        : Study.parse(editor.text.getText(), file).movedTo(target.get());
                Staging.write(target.get(), text.getBytes(StandardCharsets.UTF_8));
                file = target.get();
                titled = true;
                saved = text;
                if (isDirty()) {
                    editor.text.setText(text);
                }
                showTitle();
            }
            return target.isPresent();
        } catch (InputException failure) {
            MessageDialog.openWarning(
                    shell, "Surplus", Widgets.literal("The study was not saved. " + failure.getMessage()));
            return false;
        }
    }

    private Optional<Path> askForFile() {
        return Dialogs.fileFrom(
                Dialogs.forSaving("Save Study", String.valueOf(file.getFileName())), TomlFile.EXTENSION);
    }
}
