package org.surplus.ui.workbench.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** A study's text, with its headings and comments picked out, a mistake's line tinted, and undo. */
final class StudyText implements Editing {
    private static final Pattern LINE = Pattern.compile(", line (\\d{1,9})\\b");
    private static final Color MISTAKEN = new Color(0xfb, 0xd5, 0xc0);
    private static final int UNDO_STEPS = 500;

    final StyledText text;

    private final Deque<Map.Entry<String, Integer>> past = new ArrayDeque<>();
    private boolean undoing;
    private int mistaken = -1;

    StudyText(Composite parent, String content) {
        text = Widgets.named(new StyledText(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER), "Study text");
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 6, 8, 6);
        text.setText(content);
        text.addLineStyleListener(event -> {
            boolean heading = event.lineText.startsWith("[");
            if (heading || event.lineText.startsWith("#")) {
                event.styles = new StyleRange[] {
                    new StyleRange(
                            event.lineOffset,
                            event.lineText.length(),
                            heading ? Palette.ACCENT : Palette.MUTED,
                            null,
                            heading ? SWT.BOLD : SWT.NORMAL)
                };
            }
        });
        text.addLineBackgroundListener(
                event -> event.lineBackground = text.getLineAtOffset(event.lineOffset) == mistaken ? MISTAKEN : null);
        text.addListener(SWT.Verify, event -> {
            if (!undoing) {
                past.push(Map.entry(text.getText(), event.start));
                if (past.size() > UNDO_STEPS) {
                    past.removeLast();
                }
            }
        });
        attachTo(text);
    }

    void undo() {
        if (!past.isEmpty()) {
            Map.Entry<String, Integer> before = past.pop();
            undoing = true;
            text.setText(before.getKey());
            text.setSelection(before.getValue());
            undoing = false;
        }
    }

    /** Tints the line that a message names, or none. */
    void mark(String message) {
        Matcher line = LINE.matcher(message);
        mistaken = line.find() ? Integer.parseInt(line.group(1)) - 1 : -1;
        text.redraw();
    }

    /** As one step that can be undone. */
    void replace(String content) {
        if (!content.equals(text.getText())) {
            text.replaceTextRange(0, text.getCharCount(), content);
        }
    }

    @Override
    public void copy() {
        text.copy();
    }

    @Override
    public void cut() {
        text.cut();
    }

    @Override
    public void paste(Runnable otherwise) {
        text.paste();
    }

    @Override
    public void selectAll() {
        text.selectAll();
    }
}
