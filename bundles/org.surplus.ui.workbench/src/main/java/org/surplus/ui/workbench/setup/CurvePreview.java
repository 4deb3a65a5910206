package org.surplus.ui.workbench.setup;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.surplus.api.Parameter;
import org.surplus.api.model.Definition;
import org.surplus.formula.Expression;
import org.surplus.formula.Kernel;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** A sketch of a typed production function, from no biomass to K, redrawn at each keystroke. */
final class CurvePreview {
    private static final int STEPS = 80;

    final Canvas canvas;
    private double[] heights = new double[0];
    private String caption = "";

    CurvePreview(Composite form) {
        canvas = Widgets.named(new Canvas(form, SWT.BORDER | SWT.NO_FOCUS), "Curve");
        canvas.setBackground(Palette.PAPER);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, 96).applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
    }

    /** Uses the fitted parameters if there are all of them, and typical values until then. */
    void show(Optional<Definition> definition, Map<String, Double> fitted) {
        heights = new double[0];
        definition.ifPresent(curve -> {
            List<String> names =
                    curve.parameters().stream().map(Parameter::name).toList();
            boolean known = fitted.keySet().containsAll(names);
            double[] inputs = DoubleStream.concat(
                            curve.parameters().stream()
                                    .mapToDouble(one -> known ? requireNonNull(fitted.get(one.name())) : one.start()),
                            DoubleStream.of(0))
                    .toArray();
            double unfished = names.contains(Definition.UNFISHED) ? inputs[names.indexOf(Definition.UNFISHED)] : 1;
            Kernel kernel = Kernel.compile(
                    Stream.concat(names.stream(), Stream.of(Definition.BIOMASS)).toList(),
                    List.of(Expression.parse(curve.formula())));
            double[] output = new double[1];
            heights = IntStream.rangeClosed(0, STEPS)
                    .mapToDouble(i -> {
                        inputs[names.size()] = unfished * Math.max(i, 1e-9) / STEPS;
                        kernel.evaluate(inputs, output);
                        return Double.isFinite(output[0]) ? output[0] : 0;
                    })
                    .toArray();
            caption = known ? "production, as fitted" : "production, at typical values";
        });
        canvas.redraw();
    }

    private void paint(GC gc) {
        if (heights.length == 0) {
            return;
        }
        Rectangle area = canvas.getClientArea();
        int line = gc.getFontMetrics().getHeight();
        double top = Math.max(Arrays.stream(heights).max().orElseThrow(), Double.MIN_NORMAL);
        double bottom = Math.min(Arrays.stream(heights).min().orElseThrow(), 0);
        DoubleUnaryOperator y = height -> 6 + (area.height - line - 8) * (top - height) / (top - bottom);
        int[] points = IntStream.rangeClosed(0, STEPS)
                .flatMap(i ->
                        IntStream.of(8 + (area.width - 16) * i / STEPS, (int) Math.round(y.applyAsDouble(heights[i]))))
                .toArray();
        gc.setAntialias(SWT.ON);
        gc.setForeground(Palette.MUTED);
        gc.drawLine(8, (int) y.applyAsDouble(0), area.width - 8, (int) y.applyAsDouble(0));
        gc.drawString("B = 0", 6, area.height - line - 1, true);
        gc.drawString(caption, (area.width - gc.stringExtent(caption).x) / 2, area.height - line - 1, true);
        gc.drawString("K", area.width - 6 - gc.stringExtent("K").x, area.height - line - 1, true);
        gc.setForeground(Palette.ACCENT);
        gc.setLineWidth(2);
        gc.drawPolyline(points);
    }
}
