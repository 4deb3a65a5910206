package org.surplus.ui.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.surplus.api.InputException;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.TomlFile;
import org.surplus.assessment.UsedPlugins;
import org.surplus.ui.workbench.parts.Dialogs;
import org.surplus.ui.workbench.parts.StatusLine;
import org.surplus.ui.workbench.session.RecentFiles;
import org.surplus.ui.workbench.session.Session;

/** Saves the open assessment, and asks before unsaved work is lost. */
record Saver(Session session, FileChooser chooser, RecentFiles recent, StatusLine status) {

    /** What the open assessment is called. */
    String name() {
        return session.isTitled()
                ? String.valueOf(session.assessment().file().getFileName())
                : session.assessment().data().keySet().stream().findFirst().orElse("untitled");
    }

    void close() {
        if (mayDiscard()) {
            session.open(Session.blank(), false, false);
            status.say("");
        }
    }

    /** Asks about any unsaved work, and says whether to go on. */
    boolean mayDiscard() {
        return !session.isDirty() || Dialogs.mayDiscard(name(), this::save);
    }

    /** Says whether the work was saved. */
    boolean save() {
        if (!session.isTitled()) {
            return saveAs();
        }
        Path file = session.assessment().file();
        return (!changedOnDisk(file)
                        || Dialogs.confirm(
                                "Surplus",
                                file
                                        + " has been changed by another program since you opened it. Replace it with your version?"))
                && saveTo(file);
    }

    private boolean changedOnDisk(Path file) {
        try {
            return Files.exists(file)
                    && session.savedText()
                            .filter(text -> !text.equals(Assessment.read(file).text()))
                            .isPresent();
        } catch (InputException noLongerReadable) {
            return true;
        }
    }

    boolean saveAs() {
        return chooser.newAssessment(session.isTitled() ? name() : name() + TomlFile.EXTENSION)
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            // An example's data go into the file, which would otherwise depend on where Surplus is installed.
            Assessment assessment = UsedPlugins.recordedIn(
                            session.draft().whole().holding(FileCommands.EXAMPLES), session.catalog())
                    .movedTo(file);
            assessment.save();
            recent.add(file);
            chooser.used(file);
            session.savedAs(assessment);
            status.say("Saved " + file);
            return true;
        } catch (InputException failure) {
            Problems.show(failure);
            return false;
        }
    }
}
