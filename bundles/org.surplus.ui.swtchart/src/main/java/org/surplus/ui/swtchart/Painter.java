package org.surplus.ui.swtchart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Layer.Mark;

/** Paints what SWTChart has no series for. */
record Painter(Chart chart, IAxis x, IAxis y, Font font) {

    private static final int TICK = 4;

    void paintAxes(GC gc) {
        Rectangle plot = chart.getPlotArea().getControl().getBounds();
        int left = plot.x - 1;
        int foot = plot.y + plot.height;
        gc.setForeground(FigureChart.TEXT);
        gc.drawPolyline(new int[] {left, plot.y, left, foot, left + plot.width, foot});
        Arrays.stream(x.getTick().getTickLabelValues())
                .mapToInt(value -> plot.x + pixel(x, value))
                .forEach(at -> gc.drawLine(at, foot, at, foot + TICK));
        Arrays.stream(y.getTick().getTickLabelValues())
                .mapToInt(value -> plot.y + pixel(y, value))
                .forEach(at -> gc.drawLine(left - TICK, at, left, at));
    }

    void paintArea(GC gc, Layer layer) {
        List<Layer.Point> points = layer.points();
        gc.setBackground(FigureChart.colour(layer));
        if (layer.mark() == Mark.REGION) {
            fill(
                    gc,
                    points.getFirst().x(),
                    points.getFirst().y(),
                    points.getLast().x(),
                    points.getLast().y());
        } else if (layer.mark() == Mark.BARS) {
            double half = layer.barWidth() / 2;
            points.forEach(point -> fill(gc, point.x() - half, 0, point.x() + half, point.y()));
        } else if (layer.finish() == Layer.Finish.FILLED) {
            gc.setAlpha(FigureChart.BAND_ALPHA);
            gc.fillPolygon(points.stream()
                    .flatMapToInt(point -> IntStream.of(pixel(x, point.x()), pixel(y, point.y())))
                    .toArray());
            gc.setAlpha(255);
        } else if (layer.mark() == Mark.BAND) {
            gc.setAlpha(FigureChart.BAND_ALPHA);
            gc.setAntialias(SWT.ON);
            gc.fillPolygon(IntStream.concat(
                            points.stream()
                                    .flatMapToInt(point -> IntStream.of(pixel(x, point.x()), pixel(y, point.y()))),
                            points.reversed().stream()
                                    .flatMapToInt(point -> IntStream.of(pixel(x, point.x()), pixel(y, point.top()))))
                    .toArray());
            gc.setAlpha(255);
        }
    }

    /** Each point's note where there is room, and a triangle wherever a band or a line runs off the top. */
    void paintNotes(GC gc, Figure shown) {
        gc.setFont(font);
        gc.setForeground(FigureChart.TEXT);
        gc.setBackground(FigureChart.TEXT);
        List<Rectangle> taken = new ArrayList<>();
        shown.layers().stream()
                .filter(layer -> layer.finish() == Layer.Finish.LABELLED)
                .flatMap(layer -> layer.points().stream())
                .forEach(point -> {
                    var size = gc.stringExtent(point.note());
                    var box = new Rectangle(pixel(x, point.x()) + 5, pixel(y, point.y()) - size.y, size.x, size.y);
                    if (taken.stream().noneMatch(box::intersects)) {
                        taken.add(box);
                        gc.drawString(point.note(), box.x, box.y, true);
                    }
                });
        shown.clipped().stream()
                .mapToInt(point -> pixel(x, point.x()))
                .forEach(at -> gc.fillPolygon(new int[] {at, 0, at - 4, 6, at + 4, 6}));
    }

    private void fill(GC gc, double x1, double y1, double x2, double y2) {
        gc.fillRectangle(pixel(x, x1), pixel(y, y1), pixel(x, x2) - pixel(x, x1), pixel(y, y2) - pixel(y, y1));
    }

    /** Far outside the plot, a value is brought nearer so that its pixel does not overflow. */
    private static int pixel(IAxis axis, double value) {
        Range range = axis.getRange();
        double reach = 20 * (range.upper - range.lower);
        return axis.getPixelCoordinate(Math.clamp(value, range.lower - reach, range.upper + reach));
    }
}
