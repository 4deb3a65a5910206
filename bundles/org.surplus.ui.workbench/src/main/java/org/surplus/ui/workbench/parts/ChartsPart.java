package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.figure.Figure;
import org.surplus.ui.workbench.chart.ChartRenderer;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** Two charts side by side, each of whichever figure the user picks. */
public final class ChartsPart {
    private final Composite slots;

    @Inject
    public ChartsPart(
            Composite parent,
            Session session,
            Fitting fitting,
            Tasks tasks,
            StatusLine status,
            ChartRenderer renderer) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        parent.setBackground(Widgets.PAPER);
        Staleness.addTo(parent, fitting);
        Label empty = Widgets.label(parent, "There is nothing to chart until the run can be fitted. Results says why.");
        empty.setForeground(Widgets.MUTED);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(empty);
        slots = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(slots);
        var export = new FigureExport(session.catalog(), tasks, status);
        // At first: the first figure that shows more than bare data, and the last word on status.
        var left = new ChartSlot(
                slots,
                "Left chart",
                renderer,
                export,
                figures -> figures.stream()
                        .filter(figure -> figure.layers().size() > 1)
                        .findFirst()
                        .orElse(figures.getFirst()));
        var right = new ChartSlot(slots, "Right chart", renderer, export, List::getLast);
        Widgets.follow(
                slots,
                () -> {
                    List<Figure> figures = fitting.outputs().figures();
                    Widgets.setShown(empty, figures.isEmpty());
                    if (Widgets.setShown(slots, !figures.isEmpty())) {
                        parent.layout();
                    }
                    if (!figures.isEmpty()) {
                        left.show(figures);
                        right.show(figures);
                    }
                },
                fitting.finished);
    }

    @Focus
    void focus() {
        slots.setFocus();
    }
}
