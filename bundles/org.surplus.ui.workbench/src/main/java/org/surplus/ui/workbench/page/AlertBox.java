package org.surplus.ui.workbench.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.surplus.api.Setting;
import org.surplus.api.output.Block;
import org.surplus.ui.workbench.page.Pen.Face;
import org.surplus.ui.workbench.page.Pen.Run;
import org.surplus.ui.workbench.page.Piece.Spot;
import org.surplus.ui.workbench.parts.Palette;

/** Something that should stop the reader, with a button for each remedy. */
final class AlertBox implements Piece {
    private static final int PAD = 6;
    private static final int INDENT = 12;
    private static final int BUTTON = 28;
    private static final int MOST_REMEDIES = 3;

    private final Block.Alert alert;
    private final Run run;
    private final Function<Setting, Optional<String>> wording;
    private final List<Spot> buttons = new ArrayList<>();
    private int height;

    /** Takes each remedy's words, where it has a button. */
    AlertBox(Block.Alert alert, Function<Setting, Optional<String>> wording) {
        this.alert = alert;
        this.wording = wording;
        run = Run.led(alert.word() + ". ", Face.SMALL_BOLD.in(Palette.ink(alert.tone())), alert.text(), Face.SMALL);
    }

    @Override
    public int measure(Pen pen, int width) {
        buttons.clear();
        height = 2 * PAD + pen.height(run, width - INDENT - PAD);
        int left = width;
        for (Setting remedy : alert.remedies().stream()
                .filter(one -> wording.apply(one).isPresent())
                .limit(MOST_REMEDIES)
                .toList()) {
            int wide = Math.min(
                    pen.width(Run.of(wording.apply(remedy).orElseThrow(), Face.SMALL)) + 40, width - INDENT - PAD);
            if (left + wide > width) {
                left = INDENT;
                height += BUTTON + 4;
            }
            buttons.add(new Spot(new Rectangle(left, height - BUTTON - PAD, wide, BUTTON), remedy));
            left += wide + PAD;
        }
        return height + PAD;
    }

    @Override
    public void paint(GC gc, Pen pen, int x, int y, int width) {
        gc.setBackground(Palette.tint(alert.tone().tint()));
        gc.fillRectangle(x, y, width, height);
        gc.setBackground(Palette.ink(alert.tone()));
        gc.fillRectangle(x, y, 3, height);
        pen.draw(gc, run, x + INDENT, y + PAD, width - INDENT - PAD);
    }

    @Override
    public String text() {
        return run.text();
    }

    @Override
    public List<Spot> spots() {
        return buttons;
    }
}
