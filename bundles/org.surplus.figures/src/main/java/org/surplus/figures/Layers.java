package org.surplus.figures;

import java.util.List;
import java.util.stream.Stream;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;

/** What several figures do with their layers. */
final class Layers {
    private Layers() {}

    /** The years joined in order. The first and last are named in the legend, where labels cannot collide. */
    static List<Layer> track(String name, List<Layer.Point> years) {
        return List.of(
                Layer.of(name, Layer.Mark.PATH, Style.INK, years.stream()),
                Layer.of(years.getFirst().note(), Layer.Mark.SQUARE, Style.INK, Stream.of(years.getFirst())),
                Layer.of(years.getLast().note(), Layer.Mark.DISC, Style.INK, Stream.of(years.getLast())));
    }
}
