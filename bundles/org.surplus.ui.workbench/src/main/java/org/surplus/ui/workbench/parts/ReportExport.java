package org.surplus.ui.workbench.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.surplus.api.Progress;
import org.surplus.api.report.Wording;
import org.surplus.core.files.ReportFolder;
import org.surplus.core.output.Reports;

/** Exports a report into a folder that the user has chosen, asking before it replaces another. */
public record ReportExport(StudyWindow.Services services) {
    /** Takes the work, which writes the report off the UI thread and gives its remarks on other files. */
    public void start(ReportFolder folder, Function<Progress, List<String>> work) {
        services.tasks()
                .start(
                        "Looking at the folder",
                        task -> {
                            services.plugins().requireWriters();
                            Reports.requirePossible(folder, services.catalog());
                            return folder.earlierReport();
                        },
                        earlier -> {
                            if (earlier.isEmpty() || mayReplace(folder.folder(), earlier.get())) {
                                services.tasks()
                                        .start(
                                                "Exporting the report",
                                                work::apply,
                                                remarks -> announce(folder.folder(), remarks));
                            }
                        });
    }

    private static boolean mayReplace(Path folder, String title) {
        String question = folder + " already holds a report:\n\n" + Wording.printable(title)
                + "\n\nReplace it, with its tables and figures? Your own files there will stay.";
        return Dialogs.choose(MessageDialog.QUESTION, "Replace Report", question, 1, "Replace", "Cancel") == 0;
    }

    private void announce(Path folder, List<String> remarks) {
        Path page = folder.resolve("report.html");
        services.status().say("The report is ready: " + page, page);
        if (!remarks.isEmpty()) {
            Dialogs.inform("Surplus", String.join("\n", remarks));
        }
    }
}
