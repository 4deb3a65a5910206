package org.surplus.ui.workbench;

import java.nio.file.Path;
import org.surplus.api.InputException;
import org.surplus.api.fit.Estimator;
import org.surplus.assessment.RunEntry;
import org.surplus.core.data.TableKinds;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Subset;
import org.surplus.laboratory.Templates;
import org.surplus.ui.workbench.parts.StudyWindow;
import org.surplus.ui.workbench.session.Session;

/** Starts a study from the selected run. */
record StudyCommands(Session session, StudyWindow.Services studies, FileChooser chooser, Saver saver) {

    void newStudy() {
        Path file = chooser.folder().resolve("study.toml");
        String text = session.entry()
                .filter(entry -> Plan.estimatorOf(entry.run(), session.catalog())
                        .service()
                        .tables()
                        .equals(TableKinds.SERIES))
                .map(entry ->
                        Templates.ofRun(entry.run(), session.draft().source(entry.dataName()), file, session.catalog()))
                .orElseGet(() -> Templates.blank(session.catalog()));
        new StudyWindow(studies, text, file, false).open();
    }

    void testRule() {
        Path file = chooser.folder().resolve("harvest-rules.toml");
        RunEntry entry = session.entry()
                .orElseThrow(() ->
                        new InputException("Choose a run first. Its fit is the stock that the rules are tested on."));
        Estimator estimator = Plan.estimatorOf(entry.run(), session.catalog()).service();
        if (!estimator.tables().equals(TableKinds.SERIES)) {
            throw new InputException(
                    "Rules are tested on a fit to a stock's catches and indices, and this run is of other data. Choose another run.");
        }
        // A run that stands on others, or on a part of its data, can be had only from its file.
        boolean alone = estimator.fitsData()
                && Subset.optionsOf(estimator).stream()
                        .allMatch(option -> entry.run().get(option.name()).isEmpty());
        if (alone) {
            new StudyWindow(
                            studies,
                            Templates.evaluationOf(
                                    entry.run(), session.draft().source(entry.dataName()), file, session.catalog()),
                            file,
                            false)
                    .open();
        } else if (session.isSaved() || saver.save()) {
            new StudyWindow(
                            studies,
                            Templates.evaluationOf(session.assessment().file(), entry.name(), file, session.catalog()),
                            file,
                            false)
                    .open();
        }
    }
}
