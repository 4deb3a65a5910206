package org.surplus.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Numbers;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Layer.Mark;
import org.surplus.api.figure.Layer.Point;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Estimate;

/** Biomass and fishing pressure through time, against their MSY levels. */
@Component
public final class HistoryFigures implements Visualization {
    /** How many times the largest estimate an axis will stretch to show a band. */
    private static final double BAND_REACH = 2;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("history", "Stock history", "Biomass and fishing pressure against their MSY levels.");
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public List<Figure> figures(List<Result> results) {
        List<Trace<StockHistory>> traces = Trace.of(results, StockHistory.class);
        if (traces.isEmpty()) {
            return List.of();
        }
        String band = results.size() == 1
                ? Numbers.percent(results.getFirst().provenance().level()) + " interval"
                : "";
        String measures = Words.either(traces.stream()
                .map(trace -> trace.data().fishingMeasure())
                .distinct()
                .toList());
        return List.of(
                figure(
                        "biomass",
                        "Biomass",
                        "B",
                        "Below the dashed line, the stock is smaller than the size that gives MSY.",
                        traces,
                        StockHistory.Year::relativeBiomass,
                        band),
                figure(
                        "fishing",
                        "Fishing pressure",
                        "F",
                        "Above the dashed line, fishing is harder than the level that gives MSY. F is the " + measures
                                + ".",
                        traces,
                        StockHistory.Year::relativeFishing,
                        band));
    }

    private static Figure figure(
            String id,
            String title,
            String symbol,
            String caption,
            List<Trace<StockHistory>> traces,
            Function<StockHistory.Year, Estimate> ratio,
            String bandName) {
        List<Layer> layers = new ArrayList<>();
        for (Trace<StockHistory> trace : traces) {
            layers.add(Layer.of(
                    trace.name(),
                    Mark.LINE,
                    trace.style(),
                    trace.data().years().stream()
                            .map(year -> Point.at(year.time(), ratio.apply(year).value()))));
        }
        double highest = Math.max(Layer.ys(layers).max().orElse(1), 1);
        List<Point> band = bandName.isEmpty()
                ? List.of()
                : traces.getFirst().data().years().stream()
                        .filter(year -> ratio.apply(year).hasInterval())
                        .map(year -> new Point(
                                year.time(),
                                ratio.apply(year).lower(),
                                ratio.apply(year).upper(),
                                ""))
                        .toList();
        double top =
                Math.clamp(band.stream().mapToDouble(Point::top).max().orElse(highest), highest, BAND_REACH * highest);
        if (!band.isEmpty()) {
            layers.addFirst(Layer.of(bandName, Mark.BAND, traces.getFirst().style(), band.stream()));
        }
        Axis years = Axis.ofYears(Layer.xs(layers));
        layers.add(Layer.level(symbol + "msy", years, 1));
        return new Figure(
                id,
                title + " against its MSY level",
                caption,
                years,
                Axis.withZero(symbol + " / " + symbol + "msy", DoubleStream.of(top)),
                layers);
    }
}
