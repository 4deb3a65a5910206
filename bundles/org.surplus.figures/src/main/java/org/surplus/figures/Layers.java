package org.surplus.figures;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Layer.Mark;
import org.surplus.api.figure.Layer.Point;
import org.surplus.api.figure.Style;

/** What several figures do with their layers. */
final class Layers {
    private Layers() {}

    static DoubleStream xs(List<Layer> layers) {
        return layers.stream().flatMap(layer -> layer.points().stream()).mapToDouble(Point::x);
    }

    static DoubleStream ys(List<Layer> layers) {
        return layers.stream().flatMap(layer -> layer.points().stream()).mapToDouble(Point::y);
    }

    static Point inYear(double x, double y, double time) {
        return new Point(x, y, Double.NaN, Numbers.exact(time));
    }

    /** The years joined in order. The first and last are named in the legend, where labels cannot collide. */
    static List<Layer> track(String name, List<Point> years) {
        return List.of(
                Layer.of(name, Mark.PATH, Style.INK, years.stream()),
                Layer.of(years.getFirst().note(), Mark.SQUARE, Style.INK, Stream.of(years.getFirst())),
                Layer.of(years.getLast().note(), Mark.DISC, Style.INK, Stream.of(years.getLast())));
    }
}
