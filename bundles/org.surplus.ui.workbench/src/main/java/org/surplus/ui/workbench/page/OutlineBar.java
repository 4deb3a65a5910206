package org.surplus.ui.workbench.page;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.surplus.ui.workbench.page.Pen.Face;
import org.surplus.ui.workbench.page.Pen.Run;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** A page's chapters, with the headings of the one in view. A click or an arrow key goes to one. */
public final class OutlineBar {
    public static final int WIDTH = 122;
    private static final int INDENT = 8;

    public final Canvas canvas;
    private final Page page;
    private final Pen pen;

    /** Each heading that is listed, by the foot of its place. */
    private final NavigableMap<Integer, Prose> places = new TreeMap<>();

    public OutlineBar(Composite parent, String name, Page page) {
        this.page = page;
        canvas = Widgets.named(new Canvas(parent, SWT.DOUBLE_BUFFERED), name);
        canvas.setBackground(Palette.SHADE);
        pen = new Pen(canvas);
        Widgets.describe(canvas, () -> page.current().map(Prose::text).orElse(""));
        Widgets.passTabs(canvas);
        Widgets.follow(canvas, canvas::redraw, page.moved);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(
                SWT.MouseDown,
                event -> Optional.ofNullable(places.higherEntry(event.y))
                        .ifPresent(place -> page.scrollTo(place.getValue())));
        canvas.addListener(SWT.KeyDown, event -> {
            List<Prose> all = page.headings();
            int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
            page.current()
                    .filter(unused -> step != 0)
                    .ifPresent(now ->
                            page.scrollTo(all.get(Math.clamp(all.indexOf(now) + (long) step, 0, all.size() - 1))));
        });
    }

    private void paint(GC gc) {
        places.clear();
        List<Prose> all = page.headings();
        int current = page.current().map(all::indexOf).orElse(0);
        int y = 8;
        boolean open = false;
        for (int i = 0; i < all.size(); i++) {
            Prose heading = all.get(i);
            if (heading.level == 1) {
                open = current >= i && all.subList(i + 1, current + 1).stream().noneMatch(later -> later.level == 1);
            }
            if (heading.level == 1 || (open && heading.level == 2)) {
                int left = INDENT * heading.level;
                Face face = heading.level == 1 ? Face.SMALL_BOLD : new Face(Palette.font(0.8, false), Palette.INK);
                int height = pen.draw(
                                gc,
                                Run.of(heading.text(), i == current ? face.in(Palette.ACCENT) : face),
                                left,
                                y + 3,
                                WIDTH - left - 2)
                        + 6;
                if (i == current) {
                    gc.setBackground(Palette.ACCENT);
                    gc.fillRectangle(0, y, 3, height);
                    if (canvas.isFocusControl()) {
                        gc.drawFocus(3, y, WIDTH - 4, height);
                    }
                }
                y += height;
                places.put(y, heading);
            }
        }
    }
}
