package org.surplus.ui.workbench.page;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.surplus.api.report.Wording;
import org.surplus.ui.workbench.parts.Palette;

/** Wrapped text, measured and drawn. */
final class Pen {
    private final TextLayout layout;

    /** How some text is set. */
    record Face(Font font, Color colour) {
        static final Face BODY = new Face(Palette.font(1, false), Palette.INK);
        static final Face SMALL = new Face(Palette.font(0.9, false), Palette.INK);
        static final Face SMALL_BOLD = new Face(Palette.font(0.9, true), Palette.INK);
        static final Face NOTE = new Face(Palette.font(0.9, false), Palette.MUTED);

        Face in(Color other) {
            return new Face(font, other);
        }
    }

    /** Text in one face, whose first so many characters are in another. */
    record Run(String text, Face face, int lead, Face leadFace, int alignment) {
        static Run of(String text, Face face) {
            return new Run(text, face, 0, face, SWT.LEFT);
        }

        static Run led(String lead, Face leadFace, String rest, Face face) {
            return new Run(lead + rest, face, lead.length(), leadFace, SWT.LEFT);
        }

        Run aligned(int side) {
            return new Run(text, face, lead, leadFace, side);
        }
    }

    Pen(Control owner) {
        layout = new TextLayout(owner.getDisplay());
        owner.addDisposeListener(event -> layout.dispose());
    }

    int height(Run run, int width) {
        return run.text.isEmpty() ? 0 : set(run, width).getBounds().height;
    }

    /** On one line. */
    int width(Run run) {
        return set(run, -1).getBounds().width + 1;
    }

    /** Gives the height that it took. */
    int draw(GC gc, Run run, int x, int y, int width) {
        if (run.text.isEmpty()) {
            return 0;
        }
        gc.setForeground(run.face.colour);
        set(run, width).draw(gc, x, y);
        return layout.getBounds().height;
    }

    private TextLayout set(Run run, int width) {
        layout.setText("");
        layout.setFont(run.face.font);
        layout.setText(Wording.printable(run.text));
        layout.setWidth(width < 0 ? -1 : Math.max(width, 10));
        layout.setAlignment(run.alignment);
        if (run.lead > 0) {
            layout.setStyle(new TextStyle(run.leadFace.font, run.leadFace.colour, null), 0, run.lead - 1);
        }
        return layout;
    }
}
