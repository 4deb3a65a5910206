package org.surplus.ui.workbench.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The questions that the window asks. Users' text in them stays text. */
public final class Dialogs {

    private Dialogs() {}

    public static boolean confirm(String title, String question) {
        return MessageDialog.openConfirm(activeShell(), title, Widgets.literal(question));
    }

    public static void inform(String title, String text) {
        MessageDialog.openInformation(activeShell(), title, Widgets.literal(text));
    }

    /** Gives the position of the answer, or -1 for none. Takes a kind of {@link MessageDialog}, and the answer that Enter gives. */
    public static int choose(int kind, String title, String question, int usual, String... answers) {
        return new MessageDialog(activeShell(), title, null, Widgets.literal(question), kind, usual, answers).open();
    }

    /** Asks about unsaved changes to a file, and says whether to go on. */
    public static boolean mayDiscard(String file, BooleanSupplier save) {
        int answer = choose(
                MessageDialog.QUESTION,
                "Unsaved Changes",
                "Save the changes to " + file + "?",
                0,
                "Save",
                "Don't Save",
                "Cancel");
        return answer == 0 ? save.getAsBoolean() : answer == 1;
    }

    /** It asks before it gives the name of a file that exists. */
    public static FileDialog forSaving(String title, String name) {
        var dialog = new FileDialog(activeShell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return dialog;
    }

    /**
     * The file that the user names, given an extension so that a data file picked by mistake is not replaced.
     * Empty if they cancel, or if that makes it another file's name and they will not replace that one.
     */
    public static Optional<Path> fileFrom(FileDialog dialog, String extension) {
        return Optional.ofNullable(dialog.open()).flatMap(name -> withExtension(name, extension));
    }

    private static Optional<Path> withExtension(String name, String extension) {
        if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(Path.of(name));
        }
        return Optional.of(Path.of(name + extension))
                .filter(file -> !Files.exists(file) || confirm("Surplus", file + " exists. Replace it?"));
    }

    public static Shell activeShell() {
        Display display = Display.getCurrent();
        return Optional.ofNullable(display.getActiveShell())
                .orElseGet(() -> Stream.of(display.getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .orElseThrow());
    }

    /** Shows long text in a window of its own. */
    public static void showText(String title, String content) {
        var shell = new Shell(activeShell(), SWT.SHELL_TRIM);
        shell.setText(title);
        shell.setLayout(new FillLayout());
        var text = Widgets.named(new StyledText(shell, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), title);
        text.setMargins(10, 10, 10, 10);
        text.setText(content);
        shell.setSize(760, 480);
        shell.open();
    }
}
