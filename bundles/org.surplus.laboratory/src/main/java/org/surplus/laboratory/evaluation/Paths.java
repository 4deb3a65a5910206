package org.surplus.laboratory.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Placement;
import org.surplus.api.figure.Style;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Wording;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.statistics.KobeQuadrant;
import org.surplus.simulation.strategy.Statistic;

/** The years of some outcomes: the spread of the stock, the fishing and the catch, and three single replicates that are the same for every procedure. */
final class Paths {
    private static final int WORMS = 3;
    private static final List<Double> SHARES = List.of(0.05, 0.25, 0.5, 0.75, 0.95);
    /** The commissions' colours, in the order of {@link KobeQuadrant}. */
    private static final Map<KobeQuadrant, Integer> COLOURS = new EnumMap<>(Map.of(
            KobeQuadrant.GREEN,
            0x1a9c3c,
            KobeQuadrant.YELLOW,
            0xffe000,
            KobeQuadrant.ORANGE,
            0xff8c00,
            KobeQuadrant.RED,
            0xe01010));

    private final Outcomes outcomes;
    private final Scheme scheme;
    /** By column, the quantiles and then the single replicates. */
    private final Map<Integer, List<Double>> read = new HashMap<>();

    Paths(Outcomes outcomes) {
        this.outcomes = outcomes;
        scheme = outcomes.scheme;
    }

    private List<Double> at(int procedure, Scheme.Yearly what, int year) {
        return read.computeIfAbsent(scheme.column(procedure, what, 0, year), column -> {
            List<double[]> values = outcomes.column(column);
            List<Double> worms = IntStream.range(0, WORMS)
                    .mapToObj(i -> values.get(i % values.size())[Math.min(i, values.getFirst().length - 1)])
                    .toList();
            return Stream.concat(SHARES.stream().map(outcomes.pooled(values)::quantile), worms.stream())
                    .toList();
        });
    }

    private IntStream years() {
        return IntStream.range(-scheme.past(), scheme.years());
    }

    private static String keyOf(Scheme.Yearly what) {
        return what == Scheme.Yearly.BIOMASS
                ? Term.B_BMSY.key()
                : what == Scheme.Yearly.FISHING ? Term.F_FMSY.key() : "catch";
    }

    void addTo(ResultTable.Builder table) {
        for (int p = 0; p < scheme.procedures().size(); p++) {
            for (Scheme.Yearly what : Scheme.OF_PAST) {
                for (int t = 0; t < scheme.years(); t++) {
                    table.row(Stream.concat(
                                    Stream.of(scheme.nameOf(p), outcomes.name, keyOf(what), scheme.calendar(t)),
                                    at(p, what, t).stream().limit(SHARES.size()))
                            .toArray());
                }
            }
        }
    }

    /** Takes what ends each id and title, if these are not the main outcomes. */
    List<Figure> figures(String id, String title) {
        List<Figure> figures = new ArrayList<>();
        for (Scheme.Yearly what : Scheme.OF_PAST) {
            String label =
                    what == Scheme.Yearly.CATCH ? Axis.label("Catch", scheme.unit()) : Wording.label(keyOf(what));
            double medians = all(what, 2).max().orElse(1);
            Axis y = Axis.withZero(
                    label,
                    DoubleStream.of(
                            what == Scheme.Yearly.CATCH ? 0 : 1.2,
                            Math.min(
                                    all(what, 4).max().orElse(1),
                                    what == Scheme.Yearly.FISHING
                                            ? Math.min(2.5 * Math.max(medians, 1), 5)
                                            : 2.5 * medians)));
            for (int p = 0; p < scheme.procedures().size(); p++) {
                String family = what.name().toLowerCase(Locale.ROOT) + id;
                figures.add(series(p, what, family, y, title)
                        .among(new Placement.Family(
                                family, label + " under each procedure" + title, scheme.nameOf(p))));
            }
        }
        IntStream.range(0, scheme.procedures().size()).forEach(p -> figures.add(quadrants(p, id, title)));
        return figures;
    }

    private DoubleStream all(Scheme.Yearly what, int which) {
        return IntStream.range(0, scheme.procedures().size())
                .boxed()
                .flatMapToDouble(p -> years().mapToDouble(t -> at(p, what, t).get(which)))
                .filter(Double::isFinite);
    }

    private Figure series(int p, Scheme.Yearly what, String family, Axis y, String title) {
        Axis x = Axis.ofYears(years().mapToDouble(scheme::calendar));
        List<Layer> layers = new ArrayList<>();
        for (int band = 0; band < 2; band++) {
            int lower = band;
            layers.add(Layer.of(
                            band == 0 ? "90%" : "50%",
                            Layer.Mark.BAND,
                            Style.series(0),
                            years().mapToObj(t -> new Layer.Point(
                                    scheme.calendar(t),
                                    at(p, what, t).get(lower),
                                    at(p, what, t).get(4 - lower),
                                    "")))
                    .withoutLegend());
        }
        for (int worm = 0; worm < WORMS; worm++) {
            int which = SHARES.size() + worm;
            layers.add(Layer.of(
                            "Replicate " + (worm + 1),
                            Layer.Mark.GUIDE,
                            Style.series(1 + worm),
                            IntStream.range(0, scheme.years())
                                    .mapToObj(t -> Layer.Point.at(
                                            scheme.calendar(t), at(p, what, t).get(which))))
                    .withoutLegend());
        }
        layers.add(Layer.of(
                        "Median",
                        Layer.Mark.LINE,
                        Style.series(0),
                        years().mapToObj(t -> Layer.Point.at(
                                scheme.calendar(t), at(p, what, t).get(2))))
                .withoutLegend());
        layers.add(Layer.upright("The procedure starts", scheme.lastYear() + 0.5, y)
                .withoutLegend());
        if (what != Scheme.Yearly.CATCH) {
            layers.add(Layer.level("At MSY", x, 1).withoutLegend());
        }
        return new Figure(
                family + "-" + (p + 1),
                y.label() + " under " + scheme.nameOf(p) + title,
                "The heavy line is the median, and the bands hold 50% and 90% of the replicates. The thin lines are the same three replicates in every panel, since a median hides the swings. The upright line ends the past.",
                x,
                y,
                layers);
    }

    private Figure quadrants(int p, String id, String title) {
        List<KobeQuadrant> order = List.copyOf(COLOURS.keySet());
        double[][] tops = new double[scheme.years()][order.size() + 1];
        for (int t = 0; t < scheme.years(); t++) {
            List<double[]> colours = outcomes.joined(
                    scheme.column(p, Scheme.Yearly.BIOMASS, 0, t),
                    scheme.column(p, Scheme.Yearly.FISHING, 0, t),
                    (biomass, fishing) -> order.indexOf(Statistic.quadrant(biomass, fishing)));
            for (int k = 0; k < order.size(); k++) {
                int last = k;
                tops[t][k + 1] = 100 * outcomes.share(colours, colour -> colour <= last);
            }
        }
        List<Layer> layers = new ArrayList<>();
        for (int k = 0; k < order.size(); k++) {
            int band = k;
            layers.add(Layer.of(
                            order.get(k).inWords(),
                            Layer.Mark.BAND,
                            new Style(requireNonNull(COLOURS.get(order.get(k))), Style.Dash.SOLID),
                            IntStream.range(0, scheme.years())
                                    .boxed()
                                    .flatMap(t -> Stream.of(-0.5, 0.5)
                                            .map(side -> new Layer.Point(
                                                    scheme.calendar(t) + 0.999 * side,
                                                    tops[t][band],
                                                    tops[t][band + 1],
                                                    ""))))
                    .withoutLegend());
        }
        String name = scheme.nameOf(p);
        return new Figure(
                        "quadrants" + id + "-" + (p + 1),
                        "Kobe quadrants under " + name + title,
                        "Green is a stock at or above Bmsy and F at or below Fmsy. In yellow the stock is too low, in orange F is too high, and in red both.",
                        new Axis("Year", scheme.calendar(0) - 0.5, scheme.calendar(scheme.years()) - 0.5, true),
                        new Axis("Share of replicates (%)", 0, 100.001, false),
                        layers)
                .among(new Placement.Family(
                        "quadrants" + id, "The chance of each Kobe quadrant, by year" + title, name));
    }
}
