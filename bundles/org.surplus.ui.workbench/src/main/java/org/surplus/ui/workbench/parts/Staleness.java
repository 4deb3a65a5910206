package org.surplus.ui.workbench.parts;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.ui.workbench.session.Fitting;

/** A strip that says when a part's contents no longer match the inputs. A quick refit is over before it shows. */
final class Staleness {
    private static final int PATIENCE_MILLIS = 200;

    private Staleness() {}

    /** Adds the strip as the next row of a one-column grid. */
    static void addTo(Composite parent, Fitting fitting) {
        Label strip = Widgets.named(
                Widgets.paragraph(
                        parent,
                        " Out of date: the data or settings have changed since this was fitted. If you cancelled, press F5.",
                        1,
                        Widgets.INK),
                "Stale");
        strip.setBackground(new Color(0xfd, 0xe9, 0xb8));
        Widgets.setShown(strip, false);
        Runnable update = () -> {
            if (!strip.isDisposed() && Widgets.setShown(strip, fitting.isStale())) {
                parent.layout();
            }
        };
        Widgets.follow(
                strip,
                () -> {
                    if (fitting.isStale()) {
                        strip.getDisplay().timerExec(PATIENCE_MILLIS, update);
                    } else {
                        strip.getDisplay().timerExec(-1, update);
                        update.run();
                    }
                },
                fitting.freshness);
    }
}
