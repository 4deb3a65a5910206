package org.surplus.ui.workbench.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Format;
import org.surplus.kit.parameters.Prior;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** A prior's density and its 95% range, with the posterior's density over it once there is one. */
final class Sketch {
    private static final int STEPS = 60;
    private static final int WIDTH = 110;
    private static final String MISTAKE =
            "These make no distribution. Give two numbers,\nwith any spread above 0, and From below To.";

    final Canvas canvas;
    private Optional<Prior> prior = Optional.empty();
    private Optional<Estimate> posterior = Optional.empty();

    private List<Double> draws = List.of();

    Sketch(Composite parent, String name) {
        canvas = Widgets.named(new Canvas(parent, SWT.NO_FOCUS), name);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .hint(50, 30)
                .applyTo(canvas);
        canvas.addPaintListener(event -> prior.ifPresentOrElse(one -> paint(event.gc, one), () -> {
            event.gc.setFont(Palette.font(0.8, false));
            event.gc.setForeground(Palette.FAILURE);
            event.gc.drawText(MISTAKE, 0, 0, true);
        }));
        Widgets.describe(canvas, () -> priorRange() + " " + posteriorRange());
    }

    void show(Optional<Prior> distribution, Optional<Estimate> estimate, List<Double> sampled) {
        draws = sampled;
        Optional<Estimate> spread = estimate.filter(one -> one.hasInterval() && one.upper() > one.lower());
        if (!distribution.equals(prior) || !spread.equals(posterior)) {
            prior = distribution;
            posterior = spread;
            canvas.redraw();
        }
    }

    private static String range(double low, double high) {
        return Format.FIGURES.text(low) + " to " + Format.FIGURES.text(high);
    }

    private String priorRange() {
        return prior.map(one -> "Prior, 95%: " + range(one.quantile(0.025), one.quantile(0.975)))
                .orElse(MISTAKE);
    }

    private String posteriorRange() {
        return posterior
                .map(one -> "Fitted: " + range(one.lower(), one.upper()))
                .orElse("");
    }

    private double shareOfDrawsBelow(double value) {
        return draws.stream().filter(draw -> draw < value).count() / (double) draws.size();
    }

    private void paint(GC gc, Prior one) {
        // Without draws, the posterior is taken as lognormal or normal between the ends of its interval.
        Optional<Prior> fitted = posterior.map(estimate -> estimate.lower() > 0
                ? new Prior(
                        Prior.Form.LOGNORMAL,
                        Math.sqrt(estimate.lower() * estimate.upper()),
                        Math.log(estimate.upper() / estimate.lower()) / 3.92)
                : new Prior(Prior.Form.NORMAL, estimate.value(), (estimate.upper() - estimate.lower()) / 3.92));
        List<Prior> both = Stream.concat(Stream.of(one), fitted.stream()).toList();
        double low =
                both.stream().mapToDouble(each -> each.quantile(0.002)).min().orElseThrow();
        double high =
                both.stream().mapToDouble(each -> each.quantile(0.998)).max().orElseThrow();
        boolean logarithmic = low > 0 && high > 30 * low;
        DoubleUnaryOperator at =
                step -> logarithmic ? low * Math.pow(high / low, step / STEPS) : low + (high - low) * step / STEPS;
        gc.setAntialias(SWT.ON);
        gc.setFont(Palette.font(0.8, false));
        int foot = canvas.getSize().y - 2;
        for (int i = 0; i < both.size(); i++) {
            DoubleUnaryOperator shareBelow =
                    i > 0 && !draws.isEmpty() ? this::shareOfDrawsBelow : both.get(i)::shareBelow;
            // Each bar takes in its neighbours, which smooths the draws.
            double[] mass = IntStream.range(0, STEPS)
                    .mapToDouble(step -> shareBelow.applyAsDouble(at.applyAsDouble(step + 2))
                            - shareBelow.applyAsDouble(at.applyAsDouble(step - 1)))
                    .toArray();
            double most = Math.max(Arrays.stream(mass).max().orElseThrow(), Double.MIN_NORMAL);
            int[] outline = IntStream.rangeClosed(-1, STEPS)
                    .flatMap(step -> IntStream.of(
                            Math.clamp(step, 0, STEPS - 1) * WIDTH / STEPS,
                            step < 0 || step == STEPS ? foot : foot - (int) Math.round((foot - 2) * mass[step] / most)))
                    .toArray();
            Color colour = i == 0 ? Palette.MUTED : Palette.ACCENT;
            gc.setBackground(colour);
            gc.setForeground(colour);
            gc.setAlpha(60);
            gc.fillPolygon(outline);
            gc.setAlpha(255);
            gc.drawPolyline(outline);
            gc.drawString(i == 0 ? priorRange() : posteriorRange(), WIDTH + 8, i * (foot / 2 + 1), true);
        }
    }
}
