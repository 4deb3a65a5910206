package org.surplus.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.surplus.assessment.TomlFile;
import org.surplus.ui.workbench.parts.Dialogs;

/** Asks for files, starting in the folder that was used last. */
final class FileChooser {
    private String folder = Path.of("").toAbsolutePath().toString();

    Path folder() {
        return Path.of(folder);
    }

    void used(Path file) {
        folder = String.valueOf(file.getParent());
    }

    /** None if the user cancels. */
    List<Path> dataFiles(String title) {
        FileDialog dialog = forOpening(title, SWT.MULTI);
        if (dialog.open() == null) {
            return List.of();
        }
        folder = dialog.getFilterPath();
        return Stream.of(dialog.getFileNames())
                .map(folder().toAbsolutePath()::resolve)
                .toList();
    }

    Optional<Path> assessment() {
        FileDialog dialog = forOpening("Open Assessment", SWT.NONE);
        String pattern = "*" + TomlFile.EXTENSION;
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        dialog.setFilterNames(new String[] {"Assessments and studies (" + pattern + ")", "All files"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    Optional<Path> newAssessment(String name) {
        FileDialog dialog = Dialogs.forSaving("Save Assessment", name);
        dialog.setFilterPath(folder);
        return Dialogs.fileFrom(dialog, TomlFile.EXTENSION);
    }

    private FileDialog forOpening(String title, int style) {
        var dialog = new FileDialog(Dialogs.activeShell(), SWT.OPEN | style);
        dialog.setText(title);
        dialog.setFilterPath(folder);
        return dialog;
    }
}
