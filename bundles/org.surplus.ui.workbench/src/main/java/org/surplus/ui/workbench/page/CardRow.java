package org.surplus.ui.workbench.page;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.GC;
import org.surplus.api.report.Card;
import org.surplus.ui.workbench.page.Pen.Face;
import org.surplus.ui.workbench.page.Pen.Run;
import org.surplus.ui.workbench.parts.Palette;

/** Headlines side by side, or two to a row where the page is narrow. */
final class CardRow implements Piece {
    private static final int GAP = 8;
    private static final int PAD = 8;
    private static final int NARROWEST = 135;

    private final List<Card> cards;
    private int across;
    private int each;
    private int height;

    CardRow(List<Card> cards) {
        this.cards = cards;
    }

    private static List<Run> linesOf(Card card) {
        return List.of(
                Run.of(card.title(), Face.SMALL_BOLD),
                Run.led(
                        card.value(),
                        new Face(Palette.font(1.6, true), Palette.INK),
                        " " + card.beside().replace(' ', '\u00a0'),
                        Face.SMALL),
                Run.of(card.verdict(), Face.SMALL_BOLD.in(Palette.ink(card.tone()))),
                Run.of(card.meaning(), new Face(Palette.font(0.8, false), Palette.INK)));
    }

    @Override
    public int measure(Pen pen, int width) {
        across = width / cards.size() >= NARROWEST ? cards.size() : Math.ceilDiv(cards.size(), 2);
        each = (width + GAP) / across - GAP;
        height = 2 * PAD
                + cards.stream()
                        .mapToInt(card -> linesOf(card).stream()
                                .mapToInt(line -> pen.height(line, each - 2 * PAD))
                                .sum())
                        .max()
                        .orElse(0);
        return Math.ceilDiv(cards.size(), across) * (height + GAP);
    }

    @Override
    public void paint(GC gc, Pen pen, int x, int y, int width) {
        for (int i = 0; i < cards.size(); i++) {
            Card card = cards.get(i);
            int left = x + i % across * (each + GAP);
            int top = y + i / across * (height + GAP);
            gc.setBackground(Palette.tint(card.tone().tint()));
            gc.fillRectangle(left, top, each, height);
            gc.setBackground(Palette.ink(card.tone()));
            gc.fillRectangle(left, top, each, 3);
            top += PAD;
            for (Run line : linesOf(card)) {
                top += pen.draw(gc, line, left + PAD, top, each - 2 * PAD);
            }
        }
    }

    @Override
    public String text() {
        return cards.stream()
                .map(card ->
                        String.join("|", card.title(), card.value(), card.beside(), card.verdict(), card.meaning()))
                .collect(Collectors.joining("\n"));
    }
}
