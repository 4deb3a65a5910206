package org.surplus.ui.workbench.page;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.surplus.api.output.Block;
import org.surplus.ui.workbench.page.Pen.Face;
import org.surplus.ui.workbench.page.Pen.Run;
import org.surplus.ui.workbench.page.Piece.Spot;
import org.surplus.ui.workbench.parts.Palette;

/** A heading or a paragraph. */
final class Prose implements Piece {
    private static final Run NOTE = Run.of("Note\u2026", Face.NOTE).aligned(SWT.RIGHT);
    private static final int NOTE_WIDTH = 56;

    private final Run run;

    /** 1 for a chapter's title, and 0 for a paragraph. */
    final int level;

    private final boolean noted;
    private int height;
    private int width;

    private Prose(Run run, int level, boolean noted) {
        this.run = run;
        this.level = level;
        this.noted = noted;
    }

    /** Takes whether the user may write under it. */
    static Prose heading(String text, int level, boolean noted) {
        return new Prose(
                Run.of(text, new Face(Palette.font(level == 1 ? 1.4 : level == 2 ? 1.1 : 1, true), Palette.ACCENT)),
                level,
                noted);
    }

    static Prose of(Block.Paragraph paragraph) {
        Face face =
                switch (paragraph.voice()) {
                    case PLAIN -> Face.BODY;
                    case NOTE -> Face.NOTE;
                    case FORMULA -> new Face(JFaceResources.getTextFont(), Palette.INK);
                };
        return new Prose(Run.of(paragraph.text(), face), 0, false);
    }

    private int above() {
        return level == 0 ? 0 : 6;
    }

    @Override
    public int measure(Pen pen, int room) {
        width = room;
        height = pen.height(run, room - (noted ? NOTE_WIDTH : 0));
        return above() + height + (level == 1 ? 10 : 7);
    }

    @Override
    public void paint(GC gc, Pen pen, int x, int y, int room) {
        pen.draw(gc, run, x, y + above(), room - (noted ? NOTE_WIDTH : 0));
        if (noted) {
            pen.draw(gc, NOTE, x + room - NOTE_WIDTH, y + above() + 3, NOTE_WIDTH);
        }
        if (level == 1) {
            gc.setBackground(Palette.ACCENT);
            gc.fillRectangle(x, y + above() + height + 2, room, 1);
        }
    }

    @Override
    public String text() {
        return run.text();
    }

    @Override
    public List<Spot> spots() {
        return noted
                ? List.of(new Spot(new Rectangle(width - NOTE_WIDTH, above(), NOTE_WIDTH, height), new Noted(text())))
                : List.of();
    }
}
