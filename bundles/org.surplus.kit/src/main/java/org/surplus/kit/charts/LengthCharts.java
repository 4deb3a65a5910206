package org.surplus.kit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.data.LengthSample;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;

/** The customary figure of a sample of lengths. */
public final class LengthCharts {

    private LengthCharts() {}

    /** Bars of the share in each class, in per cent, under any further layers and a line at each of some named lengths. */
    public static Figure histogram(
            String id,
            String title,
            LengthSample sample,
            String unit,
            List<Layer> further,
            List<Map.Entry<String, Double>> marks) {
        List<Layer> layers = new ArrayList<>(
                List.of(shares("Catch", Layer.Mark.BARS, Style.PALE, sample).withoutLegend()));
        layers.addAll(further);
        Axis y = Axis.withZero("Share of the fish (%)", Layer.ys(layers));
        for (int i = 0; i < marks.size(); i++) {
            layers.add(Layer.of(
                    marks.get(i).getKey(),
                    Layer.Mark.LINE,
                    Style.series(i + 1),
                    Stream.of(
                            Layer.Point.at(marks.get(i).getValue(), 0),
                            Layer.Point.at(marks.get(i).getValue(), y.upper()))));
        }
        return new Figure(id, title, "", Axis.around(Axis.label("Length", unit), Layer.xs(layers)), y, layers);
    }

    /** The share in each class, in per cent. */
    public static Layer shares(String name, Layer.Mark mark, Style style, LengthSample sample) {
        double total = sample.total();
        return Layer.of(
                name,
                mark,
                style,
                IntStream.range(0, sample.classes())
                        .mapToObj(j -> Layer.Point.at(sample.midpoint(j), 100 * sample.count(j) / total)));
    }
}
