package org.surplus.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.surplus.api.InputException;
import org.surplus.api.Progress;
import org.surplus.api.Setting;
import org.surplus.api.engine.Request;
import org.surplus.assessment.Assessment;
import org.surplus.core.document.Contents;
import org.surplus.core.document.Titles;
import org.surplus.core.files.FileNames;
import org.surplus.core.files.ReportFolder;
import org.surplus.core.output.Reports;
import org.surplus.core.output.ResultCheck;
import org.surplus.core.results.ResultStore;
import org.surplus.engine.Work;
import org.surplus.ui.workbench.parts.Dialogs;
import org.surplus.ui.workbench.parts.ExportDialog;
import org.surplus.ui.workbench.parts.ReportExport;
import org.surplus.ui.workbench.parts.StudyWindow;
import org.surplus.ui.workbench.session.Draft;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Outputs;
import org.surplus.ui.workbench.session.Session;

/** Exporting a report, and checking against one. Both fit every run on every stock, exactly as {@code surplus run} would. */
record ReportCommands(Session session, StudyWindow.Services services, Path folder) {
    /** Takes the results that are shown, after whose stock the folder is named. */
    void export(Outputs shown) {
        Draft draft = session.draft();
        String stock = shown.results().stream()
                .map(result -> Titles.stock(result.dataset()))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(
                        session.selection().data().isEmpty()
                                ? "stock"
                                : session.selection().data());
        ExportDialog.ask(session, folder.resolve(FileNames.safe(stock) + "-report"))
                .ifPresent(choice -> {
                    var target = new ReportFolder(
                            folder.resolve(choice.folder()), draft.assessment().inputs());
                    Contents contents = Contents.of(
                                    draft.assessment().title(),
                                    draft.assessment().notes())
                            .keeping(choice.parts());
                    new ReportExport(services)
                            .start(
                                    target,
                                    progress -> withResults(
                                            draft,
                                            choice.runs(),
                                            progress,
                                            results -> Reports.write(
                                                    target,
                                                    contents,
                                                    choice.writers(),
                                                    results,
                                                    session.catalog(),
                                                    progress)));
                });
    }

    void check() {
        Draft draft = session.draft();
        var dialog = new DirectoryDialog(Dialogs.activeShell());
        dialog.setText("Choose the Folder of an Earlier Report");
        dialog.setFilterPath(folder.toString());
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(earlier -> services.tasks()
                        .start(
                                "Checking the results",
                                task -> {
                                    ResultCheck saved = resultsIn(earlier);
                                    return withResults(
                                            draft,
                                            draft.assessment().sectionNames(),
                                            task,
                                            results -> saved.compare(results.all(), true, session.catalog()));
                                },
                                differences -> Dialogs.showText(
                                        "Changes Since " + earlier.getFileName(),
                                        differences.stream()
                                                .map(ReportCommands::inWords)
                                                .collect(Collectors.joining("\n\n")))));
    }

    private static ResultCheck resultsIn(Path folder) {
        try {
            return ResultCheck.of(folder);
        } catch (InputException refusal) {
            // Here a report's folder is chosen through a command, and has no field.
            throw new InputException(refusal.message()
                    .worded(setting -> setting.equals(Setting.OUT) ? "File > Export Report" : Labels.of(setting))
                    .toString());
        }
    }

    private static String inWords(ResultCheck.Difference one) {
        return one.run() + ": " + (one.moved().isEmpty() ? "unchanged. " : "MOVED. ") + String.join(" ", one.causes())
                + one.moved().stream().map(change -> "\n    " + change).collect(Collectors.joining());
    }

    /** Call it off the UI thread. */
    private <T> T withResults(Draft draft, List<String> runs, Progress progress, Function<ResultStore, T> receiver) {
        Assessment assessment = draft.whole();
        Request request = Request.assessment(assessment.file()).withText(assessment.text());
        for (String run : runs.equals(assessment.sectionNames()) ? List.<String>of() : runs) {
            request = request.with(Setting.RUN.to(run));
        }
        Work work = session.engine().prepare(request);
        try (ResultStore results =
                work.resume(services.home(), services.plugins().software())) {
            results.run(work.threads(), progress, result -> {});
            T received = receiver.apply(results);
            results.discard();
            return received;
        }
    }
}
