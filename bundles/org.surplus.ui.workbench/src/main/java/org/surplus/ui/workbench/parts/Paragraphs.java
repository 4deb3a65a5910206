package org.surplus.ui.workbench.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** Read-only paragraphs with coloured headings, which the user can select and copy. */
final class Paragraphs {
    final StyledText text;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Paragraphs(Composite parent, String name) {
        text = Widgets.named(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), name);
        text.setMargins(10, 8, 10, 8);
        text.setBackground(Palette.PAPER);

        text.setCaret(null);
    }

    void clear() {
        content.setLength(0);
        styles.clear();
    }

    void add(String paragraph, Color colour, boolean heading) {
        if (!paragraph.isEmpty()) {
            content.append(content.isEmpty() ? "" : heading ? "\n\n" : "\n");
            // Further lines of a message point at a place in a formula, which takes a fixed-width font.
            for (String part : paragraph.split("(?=\n)", 2)) {
                var style =
                        new StyleRange(content.length(), part.length(), colour, null, heading ? SWT.BOLD : SWT.NORMAL);
                style.font = part.startsWith("\n") ? JFaceResources.getTextFont() : null;
                styles.add(style);
                content.append(part);
            }
        }
    }

    void list(String heading, Color colour, List<String> items) {
        add(items.isEmpty() ? "" : heading, colour, true);
        items.forEach(item -> add("\u2022 " + item, Palette.INK, false));
    }

    void show() {
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }
}
