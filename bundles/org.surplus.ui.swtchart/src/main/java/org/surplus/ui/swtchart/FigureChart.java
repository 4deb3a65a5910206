package org.surplus.ui.swtchart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Layer.Mark;
import org.surplus.api.report.Tone;
import org.surplus.ui.api.ChartRenderer;

/** A figure in an SWTChart chart. Lines and points are its series; it has none for areas, so those are painted behind. */
final class FigureChart implements ChartRenderer.ChartView {
    static final Color PAPER = new Color(0xff, 0xff, 0xff);
    static final Color TEXT = new Color(0x33, 0x33, 0x33);
    static final int BAND_ALPHA = 55;
    private static final Color GRID = new Color(0xe8, 0xe8, 0xe8);

    private final Chart chart;
    private final IAxis x;
    private final IAxis y;
    private final Legend key;
    private final MouseTracker pointer;
    private Optional<Figure> figure = Optional.empty();

    FigureChart(Composite parent) {
        var frame = new Composite(parent, SWT.NONE);
        frame.setBackground(PAPER);
        var layout = new GridLayout();
        layout.marginWidth = 0;
        layout.marginHeight = 0;
        layout.verticalSpacing = 0;
        frame.setLayout(layout);
        chart = new Chart(frame, SWT.NONE);
        chart.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        chart.setBackground(PAPER);
        chart.getPlotArea().setBackground(PAPER);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        key = new Legend(frame);
        chart.getTitle().setFont(key.font());
        chart.getTitle().setForeground(colour(Tone.BAD.ink()));
        x = chart.getAxisSet().getXAxis(0);
        y = chart.getAxisSet().getYAxis(0);
        for (IAxis axis : List.of(x, y)) {
            axis.getTitle().setForeground(TEXT);
            axis.getTitle().setFont(key.font());
            axis.getTick().setFont(key.font());
            axis.getTick().setForeground(TEXT);
            axis.getGrid().setForeground(GRID);
        }
        // SWTChart's tick marks replace the clip, and so under GTK are drawn outside a page that has scrolled.
        chart.getTypedListeners(SWT.Paint, PaintListener.class)
                .filter(listener -> listener.getClass().getSimpleName().equals("AxisTickMarks"))
                .toList()
                .forEach(chart::removePaintListener);
        var painter = new Painter(chart, x, y, key.font());
        chart.addPaintListener(event -> painter.paintAxes(event.gc));
        x.getGrid().setStyle(LineStyle.NONE);
        y.getGrid().setStyle(LineStyle.SOLID);

        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                figure.ifPresent(shown -> shown.layers().forEach(layer -> painter.paintArea(event.gc, layer)));
            }

            @Override
            public boolean drawBehindSeries() {
                return true;
            }
        });
        chart.getPlotArea()
                .addCustomPaintListener(event -> figure.ifPresent(shown -> painter.paintNotes(event.gc, shown)));
        chart.addListener(SWT.Resize, event -> {
            spaceTicks();
            figure.ifPresent(shown -> y.getTitle().setText(fitted(shown.y().label())));
        });
        pointer = new MouseTracker(chart, () -> figure, this::resetZoom);
    }

    @Override
    public void show(Figure next) {
        // A zoom lasts through refits of the same figure, so that the user can watch one corner respond.
        boolean keepZoom = pointer.isZoomed()
                && figure.filter(old -> old.id().equals(next.id())).isPresent();
        figure = Optional.of(next);
        chart.getTitle().setText(next.placement().stamp());
        chart.getTitle().setVisible(!next.placement().stamp().isEmpty());
        chart.suspendUpdate(true);
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
        IntStream.range(0, next.layers().size())
                .forEach(i -> addSeries("layer " + i, next.layers().get(i)));
        label(x, next.x(), next.x().label());
        spaceTicks();
        label(y, next.y(), fitted(next.y().label()));
        if (!keepZoom) {
            resetZoom();
        }
        chart.suspendUpdate(false);
        key.show(next.layers().stream().filter(Layer::inLegend).toList());
        chart.redraw();
    }

    /** A label that is longer than the axis is broken in two near its middle, and if that is not enough loses its unit. */
    private String fitted(String label) {
        var gc = new GC(chart);
        gc.setFont(key.font());
        int room = chart.getSize().y - 3 * gc.getFontMetrics().getHeight();
        String bare = label.replaceFirst(" \\(.*", "");
        String text = Stream.of(label, inTwo(label), bare)
                .filter(one -> gc.textExtent(one).x <= room)
                .findFirst()
                .orElse(inTwo(bare));
        gc.dispose();
        return text;
    }

    private static String inTwo(String label) {
        return IntStream.range(0, label.length())
                .filter(i -> label.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - label.length())))
                .map(i -> label.substring(0, i) + "\n" + label.substring(i + 1))
                .orElse(label);
    }

    /** SWTChart takes only a hint, in pixels. For named positions it must come to one tick each. */
    private void spaceTicks() {
        y.getTick()
                .setTickMarkStepHint(figure.map(Figure::y)
                        .filter(axis -> !axis.categories().isEmpty())
                        .map(axis -> Math.max((int) ((chart.getSize().y - 50) / (axis.upper() - axis.lower())), 16))
                        .orElse(36));
    }

    @Override
    public void resetZoom() {
        pointer.forgetZoom();
        figure.ifPresent(shown -> {
            x.setRange(new Range(shown.x().lower(), shown.x().upper()));
            y.setRange(new Range(shown.y().lower(), shown.y().upper()));
            chart.redraw();
        });
    }

    @Override
    public void setMenu(Menu menu) {
        chart.getPlotArea().getControl().setMenu(menu);
    }

    private void addSeries(String id, Layer layer) {
        Mark mark = layer.mark();
        if (layer.points().isEmpty() || (mark.lineWidth() == 0 && mark.symbolRadius() == 0)) {
            return;
        }
        var series = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
        series.setXSeries(layer.points().stream().mapToDouble(Layer.Point::x).toArray());
        series.setYSeries(layer.points().stream().mapToDouble(Layer.Point::y).toArray());
        series.setAntialias(SWT.ON);
        series.setLineColor(colour(layer));
        series.setLineWidth(Math.max(mark.lineWidth(), 1));
        series.setLineStyle(
                mark.lineWidth() == 0
                        ? LineStyle.NONE
                        : switch (layer.dash()) {
                            case SOLID -> LineStyle.SOLID;
                            case DASHED -> LineStyle.DASH;
                            case DOTTED -> LineStyle.DOT;
                            case DASH_DOT -> LineStyle.DASHDOT;
                        });
        series.setSymbolColor(colour(layer));
        series.setSymbolType(
                mark.symbolRadius() == 0
                        ? PlotSymbolType.NONE
                        : mark == Mark.SQUARE ? PlotSymbolType.SQUARE : PlotSymbolType.CIRCLE);
        series.setSymbolSize(Math.max(mark.symbolRadius(), 1));
    }

    private static void label(IAxis drawn, Axis axis, String title) {
        drawn.getTitle().setText(title);
        drawn.getTick().setFormat(new Format() {
            private static final long serialVersionUID = 1;

            @Override
            public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
                return text.append(axis.tickLabel(((Number) value).doubleValue()));
            }

            @Override
            public Object parseObject(String text, ParsePosition position) {
                // SWTChart shows a label only if it reads back as its tick's value.
                position.setIndex(Math.max(text.length(), 1));
                return axis.categories().isEmpty()
                        ? Double.parseDouble(text.replace(",", ""))
                        : IntStream.range(0, axis.categories().size())
                                .filter(i -> axis.tickLabel(i).equals(text))
                                .asDoubleStream()
                                .findFirst()
                                .orElse(-1);
            }
        });
    }

    static Color colour(Layer layer) {
        return colour(layer.style().rgb());
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
