package org.surplus.simulation.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.kit.fit.Sample;

/** The spread of some samples, one above the other. */
public final class BoxPlot {
    private static final double HALF_HEIGHT = 0.28;

    /** An error of this many times the truth is off any useful scale. */
    private static final double WIDEST = 4;

    private static final String CAPTION =
            "A box holds the middle half of the replicates, with a line at the median, and its whiskers reach the 5th and 95th percentiles.";

    private final List<String> names = new ArrayList<>();
    private final List<List<Double>> quantiles = new ArrayList<>();

    /** What a box shows of some relative errors, in per cent. Empty if there are none. */
    public static List<Double> spreadOf(Sample errors) {
        return errors.size() == 0
                ? List.of()
                : DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                        .mapToObj(share -> 100 * errors.quantile(share))
                        .toList();
    }

    /** Adds the {@link #spreadOf spread} of one estimator's errors, unless it has none. */
    public void add(String name, List<Double> spread) {
        if (!spread.isEmpty()) {
            names.addFirst(name);
            quantiles.addFirst(spread);
        }
    }

    /** Of any values, and not of errors. */
    public Optional<Figure> ofValues(String id, String title, String label) {
        List<Layer> layers = boxes();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        id, title, CAPTION, Axis.withZero(label, Layer.xs(layers)), Axis.ofCategories(names), layers));
    }

    private List<Layer> boxes() {
        List<Layer> layers = new ArrayList<>();
        for (int row = 0; row < names.size(); row++) {
            List<Double> at = quantiles.get(row);
            String name = names.get(row);
            layers.add(part(
                    name + ", quartiles",
                    Layer.Mark.REGION,
                    Style.PALE,
                    at.get(1),
                    row - HALF_HEIGHT,
                    at.get(3),
                    row + HALF_HEIGHT));
            layers.add(part(name + ", 5% to 25%", Layer.Mark.LINE, Style.series(0), at.get(0), row, at.get(1), row));
            layers.add(part(name + ", 75% to 95%", Layer.Mark.LINE, Style.series(0), at.get(3), row, at.get(4), row));
            layers.add(part(
                    name + ", median",
                    Layer.Mark.LINE,
                    Style.series(0),
                    at.get(2),
                    row - HALF_HEIGHT,
                    at.get(2),
                    row + HALF_HEIGHT));
        }
        return layers;
    }

    public Optional<Figure> figure(String id, String title, String quantity) {
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<Layer> layers = boxes();
        double reach = Math.max(
                100 * WIDEST,
                quantiles.stream().mapToDouble(at -> Math.abs(at.get(2))).min().orElse(0) * 2);
        boolean cut = Layer.xs(layers).anyMatch(x -> Math.abs(x) > reach);
        Axis x = Axis.around(
                "Error in " + quantity + " (% of the truth)",
                DoubleStream.concat(
                        DoubleStream.of(-1, 1), Layer.xs(layers).map(value -> Math.clamp(value, -reach, reach))));
        Axis y = Axis.ofCategories(names);
        layers.add(Layer.upright("No error", 0, y).withoutLegend());
        return Optional.of(new Figure(
                id,
                title,
                CAPTION + " Failed fits are left out." + (cut ? " Some run off the scale." : ""),
                x,
                y,
                layers));
    }

    private static Layer part(String name, Layer.Mark mark, Style style, double x1, double y1, double x2, double y2) {
        return Layer.of(name, mark, style, Stream.of(Layer.Point.at(x1, y1), Layer.Point.at(x2, y2)))
                .withoutLegend();
    }
}
