package org.surplus.laboratory.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Placement;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Format;
import org.surplus.kit.charts.Quadrants;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.statistics.BoxPlot;
import org.surplus.simulation.strategy.Statistic;

/** The figures that set the procedures side by side. The id and the title are added to each figure's own, if these are not the main outcomes. */
record Comparisons(Outcomes outcomes, Scheme scheme, String id, String title) {
    private static final int HIGHEST_CROSS = 3;
    private static final List<Statistic> BOXED = List.of(
            Statistic.GREEN,
            Statistic.BIOMASS,
            Statistic.FISHING,
            Statistic.LOWEST,
            Statistic.FINAL,
            Statistic.CATCH,
            Statistic.FIRST_TAC,
            Statistic.AAV,
            Statistic.LARGEST_CHANGE);

    private IntStream procedures() {
        return IntStream.range(0, scheme.procedures().size());
    }

    private static double scale(Statistic statistic) {
        return statistic.format == Format.CHANCE ? 100 : 1;
    }

    private String label(Statistic statistic) {
        return Axis.label(
                statistic.label,
                statistic.format == Format.CHANCE ? "%" : statistic.format == Format.AMOUNT ? scheme.unit() : "");
    }

    /** The catch against its own variation, against risk, and against two objectives or else the usual ones. */
    List<Figure> tradeOffs() {
        List<Scheme.Objective> axes = new ArrayList<>(scheme.objectives().stream()
                .filter(one -> one.statistic() != Statistic.CATCH)
                .limit(2)
                .toList());
        for (Statistic usual : List.of(Statistic.PROB3, Statistic.AAV, Statistic.GREEN, Statistic.PROB2)) {
            if (axes.size() < 4 && axes.stream().noneMatch(one -> one.statistic() == usual)) {
                axes.add(new Scheme.Objective(usual, scheme.all(), Double.NaN));
            }
        }
        return axes.stream()
                .map(against -> {
                    double scale = scale(against.statistic());
                    List<Layer> layers = new ArrayList<>(procedures()
                            .mapToObj(p -> Layer.of(
                                    scheme.nameOf(p),
                                    Layer.Mark.DISC,
                                    Style.series(p),
                                    Stream.of(Layer.Point.at(
                                            scale * outcomes.score(p, against).value(),
                                            outcomes.value(p, Statistic.CATCH)))))
                            .toList());
                    Axis y = Axis.around(
                            label(Statistic.CATCH),
                            Layer.ys(layers).flatMap(value -> DoubleStream.of(0.95 * value, 1.05 * value)));
                    Axis x = Axis.withZero(
                            label(against.statistic()),
                            DoubleStream.concat(Layer.xs(layers), DoubleStream.of(scale * against.target(), scale / 20))
                                    .map(value -> 1.05 * value));
                    layers.add(Layer.upright("Objective", scale * against.target(), y)
                            .withoutLegend());
                    String words = against.statistic().label
                            + (against.period().equals(scheme.all()) ? "" : ", " + scheme.span(against.period()));
                    return new Figure(
                                    "trade-off" + id + "-" + (axes.indexOf(against) + 1),
                                    "Catch against " + words + title,
                                    "Each point is a procedure, and a dashed line is an objective.",
                                    x,
                                    y,
                                    layers)
                            .among(new Placement.Family(
                                    "trade-off" + id, "What each procedure trades for its catch" + title, words));
                })
                .toList();
    }

    Figure kobe() {
        int last = scheme.years() - 1;
        List<Layer> layers = new ArrayList<>();
        procedures().forEach(p -> {
            Pooled biomass = outcomes.pooled(scheme.column(p, Scheme.Yearly.BIOMASS, 0, last));
            Pooled fishing = outcomes.pooled(scheme.column(p, Scheme.Yearly.FISHING, 0, last));
            double x = biomass.quantile(0.5);
            double y = fishing.quantile(0.5);
            layers.add(Layer.of(
                            scheme.nameOf(p) + ", biomass",
                            Layer.Mark.LINE,
                            Style.series(p),
                            Stream.of(0.05, 0.95).map(share -> Layer.Point.at(biomass.quantile(share), y)))
                    .withoutLegend());
            layers.add(Layer.of(
                            scheme.nameOf(p) + ", fishing",
                            Layer.Mark.LINE,
                            Style.series(p),
                            Stream.of(0.05, 0.95)
                                    .map(share -> Layer.Point.at(
                                            x, Math.min(fishing.quantile(share), Math.max(HIGHEST_CROSS, y)))))
                    .withoutLegend());
            layers.add(Layer.of(scheme.nameOf(p), Layer.Mark.DISC, Style.series(p), Stream.of(Layer.Point.at(x, y))));
        });
        return Quadrants.behind(
                layers,
                "kobe" + id,
                "Where each procedure leaves the stock in " + scheme.calendar(last) + title,
                "A point is the median, and its cross holds 90% of the replicates. No cross is drawn above an F/Fmsy of "
                        + HIGHEST_CROSS + ".");
    }

    List<Figure> boxes() {
        return BOXED.stream()
                .flatMap(statistic -> {
                    var plot = new BoxPlot();
                    procedures()
                            .forEach(p -> plot.add(
                                    scheme.nameOf(p),
                                    outcomes.score(p, statistic, scheme.all()).spread().stream()
                                            .filter(Double::isFinite)
                                            .map(value -> scale(statistic) * value)
                                            .toList()));
                    return plot
                            .ofValues(
                                    "spread" + id + "-"
                                            + statistic
                                                    .id
                                                    .toLowerCase(Locale.ROOT)
                                                    .replace('_', '-'),
                                    statistic.label + title,
                                    label(statistic))
                            .map(figure -> figure.among(new Placement.Family(
                                    "spread" + id, "How the replicates differ" + title, statistic.label)))
                            .stream();
                })
                .toList();
    }

    static Figure curve(Scheme.Curve curve, String id, String name) {
        List<Layer> layers = List.of(Layer.of(
                        name,
                        Layer.Mark.LINE,
                        Style.series(0),
                        IntStream.range(0, curve.x().size())
                                .mapToObj(i -> Layer.Point.at(
                                        curve.x().get(i), curve.y().get(i))))
                .withoutLegend());
        return new Figure(
                        id,
                        "The rule of " + name,
                        "Limits on the TAC act afterwards.",
                        new Axis(curve.signal(), curve.x().getFirst(), curve.x().getLast(), false),
                        Axis.withZero(curve.result(), Layer.ys(layers)),
                        layers)
                .among(new Placement.Family("rules", "Each rule's own curve", name));
    }
}
