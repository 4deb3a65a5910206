package org.surplus.ui.workbench.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.surplus.api.Setting;
import org.surplus.api.figure.Figure;
import org.surplus.ui.api.ChartRenderer;
import org.surplus.ui.workbench.page.Piece.Spot;
import org.surplus.ui.workbench.parts.Widgets;

/** The charts and buttons of the part of a page that is in view. They are used again as it scrolls, so a long page needs no more than a short one. */
final class Lent {
    private final Composite canvas;
    private final Page.Services services;
    private final Consumer<Figure> onMenu;
    private final List<Chart> charts = new ArrayList<>();
    private final List<Button> buttons = new ArrayList<>();

    private final class Chart {
        final Composite holder = new Composite(canvas, SWT.NONE);
        final ChartRenderer.ChartView view;

        @Nullable
        Figure figure;

        Chart() {
            holder.setLayout(new FillLayout());
            view = services.charts().get().create(holder);
            view.setMenu(Widgets.menu(holder, menu -> {
                onMenu.accept(requireNonNull(figure));
                Widgets.item(menu, "Reset Zoom", view::resetZoom);
                services.copies().addTo(menu, figure);
            }));
            Widgets.describe(Widgets.named(holder, "Chart"), () -> figure == null ? "" : figure.title());
        }

        boolean showsOneOf(List<Spot> wanted) {
            return wanted.stream().anyMatch(spot -> has((Figure) spot.subject()));
        }

        boolean has(Figure other) {
            return figure != null && figure.id().equals(other.id());
        }
    }

    /** Takes what to tell when a chart's menu opens. */
    Lent(Composite canvas, Page.Services services, Consumer<Figure> onMenu) {
        this.canvas = canvas;
        this.services = services;
        this.onMenu = onMenu;
    }

    void place(List<Spot> spots) {
        placeCharts(
                spots.stream().filter(spot -> spot.subject() instanceof Figure).toList());
        placeButtons(
                spots.stream().filter(spot -> spot.subject() instanceof Setting).toList());
    }

    /** A figure keeps its chart through a refit, and so its zoom. */
    private void placeCharts(List<Spot> wanted) {
        Deque<Chart> free = charts.stream()
                .filter(chart -> !chart.showsOneOf(wanted))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Spot spot : wanted) {
            var figure = (Figure) spot.subject();
            Chart chart =
                    charts.stream().filter(one -> one.has(figure)).findFirst().orElseGet(free::poll);
            if (chart == null) {
                chart = new Chart();
                charts.add(chart);
            }
            chart.holder.setBounds(spot.bounds());
            if (!figure.equals(chart.figure)) {
                chart.figure = figure;
                chart.view.show(figure);
            }
            chart.holder.setVisible(true);
        }
        free.forEach(chart -> chart.holder.setVisible(false));
    }

    private void placeButtons(List<Spot> wanted) {
        while (buttons.size() < wanted.size()) {
            var button = new Button(canvas, SWT.PUSH);
            button.setFont(Pen.Face.SMALL.font());
            button.addListener(SWT.Selection, event -> services.remedies().apply((Setting) button.getData()));
            buttons.add(button);
        }
        for (int i = 0; i < buttons.size(); i++) {
            Button button = buttons.get(i);
            button.setVisible(i < wanted.size());
            if (i < wanted.size()) {
                var remedy = (Setting) wanted.get(i).subject();
                if (!remedy.equals(button.getData())) {
                    button.setData(remedy);
                    button.setText(
                            Widgets.literal(services.remedies().wordsFor(remedy).orElseThrow()));
                }
                button.setBounds(wanted.get(i).bounds());
            }
        }
    }
}
