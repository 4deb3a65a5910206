package org.surplus.api.figure;

import java.util.List;
import org.surplus.api.report.ResultTable;

/**
 * A chart, free of any toolkit.
 *
 * @param id unique among the figures of a result
 * @param caption how to read it, in a sentence or two
 * @param layers drawn in order, so later ones are on top
 */
public record Figure(String id, String title, String caption, Axis x, Axis y, List<Layer> layers) {
    public Figure {
        layers = List.copyOf(layers);
    }

    /** The numbers behind the figure. Regions and guides are decoration, and are left out. */
    public ResultTable table() {
        var table = ResultTable.builder("figure-" + id, title, "series", "x", "y", "lower", "upper");
        for (Layer layer : layers) {
            for (Layer.Point point : layer.mark().isData() ? layer.points() : List.<Layer.Point>of()) {
                boolean band = layer.mark() == Layer.Mark.BAND;
                table.row(
                        layer.name(),
                        point.x(),
                        band ? Double.NaN : point.y(),
                        band ? point.y() : Double.NaN,
                        point.top());
            }
        }
        return table.build().withoutEmptyColumns();
    }
}
