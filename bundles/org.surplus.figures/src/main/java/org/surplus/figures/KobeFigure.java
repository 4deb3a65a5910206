package org.surplus.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Layer.Mark;
import org.surplus.api.figure.Layer.Point;
import org.surplus.api.figure.Style;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.StockHistory;

/** Fishing pressure against biomass, both relative to their MSY levels. */
@Component
public final class KobeFigure implements Visualization {
    // The customary quadrants, as tints of the colour-blind-safe palette.
    private static final int GREEN = 0xbfe7dc;
    private static final int YELLOW = 0xfbf8d0;
    private static final int ORANGE = 0xfae4b3;
    private static final int RED = 0xf0c0a6;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("kobe-plot", "Kobe plot", "The stock's path through biomass and fishing pressure.");
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public List<Figure> figures(List<Result> results) {
        List<Layer> layers = new ArrayList<>();
        for (Trace<StockHistory> trace : Trace.of(results, StockHistory.class)) {
            List<Point> years = trace.data().years().stream()
                    .map(year -> Layer.Point.inYear(
                            year.relativeBiomass().value(),
                            year.relativeFishing().value(),
                            year.time()))
                    .toList();
            layers.addAll(
                    results.size() == 1
                            ? Layers.track("Years, in order", years)
                            : List.of(
                                    Layer.of(trace.name(), Mark.LINE, trace.style(), years.stream()),
                                    Layer.of(
                                                    trace.name() + ", last year",
                                                    Mark.DISC,
                                                    trace.style(),
                                                    Stream.of(years.getLast()))
                                            .withoutLegend()));
        }
        if (layers.isEmpty()) {
            return List.of();
        }
        Axis x = Axis.withZero("B / Bmsy", DoubleStream.concat(Layer.xs(layers), DoubleStream.of(2)));
        Axis y = Axis.withZero("F / Fmsy", DoubleStream.concat(Layer.ys(layers), DoubleStream.of(2)));
        layers.addAll(
                0,
                List.of(
                        quadrant(GREEN, x.upper(), 0),
                        quadrant(YELLOW, 0, 0),
                        quadrant(ORANGE, x.upper(), y.upper()),
                        quadrant(RED, 0, y.upper()),
                        Layer.level("Fmsy", x, 1).withoutLegend(),
                        Layer.upright("Bmsy", 1, y).withoutLegend()));
        return List.of(new Figure(
                "kobe",
                "Kobe plot",
                "At the lower right the stock is healthy. At the upper left it is overfished, and overfishing goes on. A disc marks the last year.",
                x,
                y,
                layers));
    }

    private static Layer quadrant(int rgb, double x, double y) {
        return Layer.of(
                        "Quadrant",
                        Mark.REGION,
                        new Style(rgb, Style.Dash.SOLID),
                        Stream.of(Point.at(1, 1), Point.at(x, y)))
                .withoutLegend();
    }
}
