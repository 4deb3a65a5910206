package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.surplus.api.report.Wording;

/** The system's clipboard. */
public final class Clipboards {

    private Clipboards() {}

    public static void copy(String text) {
        if (!text.isEmpty()) {
            copy(text, TextTransfer.getInstance());
        }
    }

    /** As a spreadsheet takes them. */
    public static void copyCells(List<List<String>> rows) {
        copy(rows.stream()
                .map(row -> row.stream().map(Wording::printable).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator())));
    }

    public static void copy(Object content, Transfer transfer) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        clipboard.dispose();
    }

    public static String text() {
        var clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }
}
