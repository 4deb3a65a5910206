package org.surplus.analysis.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Numbers;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Placement;
import org.surplus.api.figure.Style;
import org.surplus.api.fit.Residuals;
import org.surplus.kit.fit.DeltaMethod;

/** The figures of one series' residuals. */
final class ResidualFigures {
    private static final int MOST_DRAWN = 400;
    private static final int LAGS_DRAWN = 10;

    private ResidualFigures() {}

    private static Placement.Family panel(String series, String what) {
        return new Placement.Family("residual-tests", "Tests of the residuals", series + ": " + what);
    }

    static Figure overTime(Residuals.Fitted series) {
        Layer bars = Layer.of(
                        "Residual",
                        Layer.Mark.BARS,
                        Style.series(0),
                        series.points().stream().map(point -> Layer.Point.at(point.time(), point.residual())))
                .withoutLegend();
        return new Figure(
                        ResidualTests.Test.BIAS.figureId(series.name()),
                        "Residuals through time: " + series.name(),
                        "Residuals should be independent standard normal numbers.",
                        Axis.ofYears(Layer.xs(List.of(bars))),
                        Axis.withZero("Residual", Layer.ys(List.of(bars))),
                        List.of(bars))
                .among(panel(series.name(), "by year"))
                .replacing(ResidualTests.Test.RUNS.figureId(series.name()));
    }

    static Figure quantiles(String series, double[] residuals) {
        int n = residuals.length;
        double[] sorted = Arrays.stream(StatUtils.normalize(residuals)).sorted().toArray();
        int drawn = Math.min(n, MOST_DRAWN);
        double reach = Tests.normalScore(n - 1, n);
        List<Layer> layers = List.of(
                Layer.of(
                                "Normal",
                                Layer.Mark.GUIDE,
                                Style.INK,
                                Stream.of(Layer.Point.at(-reach, -reach), Layer.Point.at(reach, reach)))
                        .withoutLegend(),
                Layer.of(
                                "Residuals",
                                Layer.Mark.POINTS,
                                Style.series(0),
                                IntStream.range(0, drawn)
                                        .map(i -> (int) ((long) i * (n - 1) / (drawn - 1)))
                                        .mapToObj(i -> Layer.Point.at(Tests.normalScore(i, n), sorted[i])))
                        .withoutLegend());
        return new Figure(
                        ResidualTests.Test.NORMALITY.figureId(series),
                        "Normal quantiles of the residuals: " + series,
                        "Normal residuals lie along the dashed line.",
                        Axis.around("Normal quantile", Layer.xs(layers)),
                        Axis.around("Standardised residual", Layer.ys(layers)),
                        layers)
                .among(panel(series, "normality"));
    }

    static Figure correlogram(String series, double[] residuals, double level) {
        int lags = Math.min(LAGS_DRAWN, residuals.length / 2);
        double limit = DeltaMethod.normalQuantile(level) / Math.sqrt(residuals.length);
        var x = new Axis("Lag, in observations", 0, lags + 1, true);
        return new Figure(
                        ResidualTests.Test.AUTOCORRELATION.figureId(series),
                        "Autocorrelation of the residuals: " + series,
                        "Independent residuals keep " + Numbers.percent(level)
                                + " of the bars between the dashed lines.",
                        x,
                        new Axis("Autocorrelation", -1, 1, false),
                        List.of(
                                Layer.of(
                                                "Autocorrelation",
                                                Layer.Mark.BARS,
                                                Style.series(0),
                                                IntStream.rangeClosed(1, lags)
                                                        .mapToObj(lag -> Layer.Point.at(
                                                                lag, Tests.autocorrelation(residuals, lag))))
                                        .withoutLegend(),
                                Layer.level(Numbers.percent(level) + " limits", x, limit)
                                        .withoutLegend(),
                                Layer.level("Lower limit", x, -limit).withoutLegend()))
                .among(panel(series, "correlation"));
    }
}
