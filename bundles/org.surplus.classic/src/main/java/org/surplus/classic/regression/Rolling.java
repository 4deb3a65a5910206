package org.surplus.classic.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.classic.effort.Fishery;
import org.surplus.kit.fit.Quantities;

/** Yoshimoto and Clarke's test: fit the first years alone, forecast the next, add that year, and go on. */
final class Rolling {
    static final Option<Integer> FIRST = Option.integer(
                    "first", "Years in the first of the rolling fits that test the forecasts", 6, 4, 9999)
            .labelled("First rolling fit")
            .measuredIn("years")
            .advanced();

    /** A path's figure leaves out estimates this many times the size of the typical one. */
    private static final double WILD = 10;

    /** The fit to some first years, and its forecast of the next. NaN marks what is undefined. */
    private record Window(int years, Rates rates, Estimate forecast) {}

    private final Steps steps;
    private final Fishery fishery;
    private final double level;
    private final List<Window> windows = new ArrayList<>();

    Rolling(Steps steps, Settings settings) {
        this.steps = steps;
        fishery = steps.fishery;
        level = settings.level();
        for (int years = settings.get(FIRST); years <= steps.years(); years++) {
            Optional<Ols> ols = steps.over(years);
            windows.add(new Window(
                    years,
                    ols.map(fit -> steps.form.rates(fit.coefficients()))
                            .orElse(new Rates(Double.NaN, Double.NaN, Double.NaN)),
                    ols.isPresent() && years < steps.years()
                            ? steps.forecast(ols.get(), years, steps.effort[years], level)
                            : Estimate.of(Double.NaN)));
        }
    }

    void addTo(Report.Builder report) {
        if (windows.size() < 2) {
            report.note("There are no rolling forecasts, because no year comes after the ", FIRST, " ones.");
            return;
        }
        List<Window> tested = windows.subList(0, windows.size() - 1);
        List<Window> defined = tested.stream()
                .filter(window -> !Double.isNaN(window.forecast.value()))
                .toList();
        addScores(report, defined);
        long negative =
                defined.stream().filter(window -> window.forecast.value() < 0).count();
        report.add(Quantities.statistic(
                "undefined",
                "Rolling forecasts that do not exist, of " + tested.size() + ", and are not scored",
                tested.size() - defined.size()));
        if (negative > 0) {
            report.add(Check.warn(
                            "negative-forecast",
                            negative + " of the " + defined.size()
                                    + " rolling forecasts of catch per effort came out negative, and were scored as they are.")
                    .measured((double) negative, 0)
                    .shownBy("forecasts"));
        }
        var table = ResultTable.builder(
                "rolling",
                "Each year forecast from the years before it",
                "time",
                "effort",
                "observed",
                "forecast",
                "lower",
                "upper",
                "percent_error",
                "flag");
        for (Window window : tested) {
            Estimate forecast = window.forecast;
            table.row(
                    fishery.year(window.years),
                    steps.effort[window.years],
                    steps.cpue[window.years],
                    forecast.value(),
                    forecast.lower(),
                    forecast.upper(),
                    percentError(window),
                    Double.isNaN(forecast.value()) ? "undefined" : forecast.value() < 0 ? "negative" : "");
        }
        report.add(table.build().withoutEmptyColumns());
        if (!defined.isEmpty()) {
            report.add(forecastFigure(defined));
        }
        addPath(report);
    }

    private double percentError(Window window) {
        return 100 * Math.abs(window.forecast.value() / steps.cpue[window.years] - 1);
    }

    private void addScores(Report.Builder report, List<Window> defined) {
        double[] errors = defined.stream()
                .mapToDouble(window -> steps.cpue[window.years] - window.forecast.value())
                .toArray();
        double[] changes = defined.stream()
                .mapToDouble(window -> steps.cpue[window.years] - steps.cpue[window.years - 1])
                .toArray();
        double theil = MathArrays.safeNorm(errors) / MathArrays.safeNorm(changes);
        Inference.statistic(
                report,
                "mape",
                "Mean absolute error of the rolling forecasts, in per cent",
                defined.stream().mapToDouble(this::percentError).average().orElse(Double.NaN));
        Inference.statistic(report, "theil_u", "Theil's U: their error over that of forecasting no change", theil);
        if (!Double.isFinite(theil)) {
            report.note(
                    "Theil's U is undefined, because there is no forecast of a year in which catch per effort changed.");
            return;
        }
        Check skill = theil > 1
                ? Check.warn(
                        "forecast-skill",
                        "The rolling forecasts are worse than assuming no change (Theil's U is "
                                + Numbers.brief(theil)
                                + "), so the model is of no use for forecasting. The earliest fits can dominate this: see whether a larger ",
                        FIRST,
                        " changes it.")
                : Check.pass(
                        "forecast-skill",
                        "The rolling forecasts beat assuming no change (Theil's U is " + Numbers.brief(theil) + ").");
        report.add(skill.measured(theil, 1)
                .labelled("Theil's U of the rolling forecasts")
                .shownBy("forecasts"));
    }

    private Figure forecastFigure(List<Window> defined) {
        double highest = StatUtils.max(steps.cpue);
        Layer observed = Layer.of(
                "Observed",
                Layer.Mark.POINTS,
                Style.INK,
                IntStream.range(0, steps.years()).mapToObj(t -> Layer.Point.at(fishery.year(t), steps.cpue[t])));
        List<Window> shown = defined.stream()
                .filter(window -> Math.abs(window.forecast.value()) < WILD * highest)
                .toList();
        Layer forecasts = Layer.of(
                "Forecast",
                Layer.Mark.PATH,
                Style.series(0),
                shown.stream().map(window -> Layer.Point.at(fishery.year(window.years), window.forecast.value())));
        Axis y = Axis.withZero(Axis.label("Index", fishery.index().unit()), Layer.ys(List.of(observed, forecasts)));
        Layer band = Layer.of(
                Numbers.percent(level) + " interval",
                Layer.Mark.BAND,
                Style.series(0),
                shown.stream()
                        .filter(window -> Double.isFinite(window.forecast.upper()))
                        .map(window -> new Layer.Point(
                                fishery.year(window.years),
                                window.forecast.lower(),
                                Math.min(window.forecast.upper(), WILD * highest),
                                "")));
        return new Figure(
                "forecasts",
                "Rolling forecasts",
                "Each year's catch per effort, forecast from the years before it."
                        + offScale(defined.size() - shown.size()),
                Axis.ofYears(Layer.xs(List.of(observed))),
                y,
                Stream.of(band, forecasts, observed)
                        .filter(layer -> !layer.points().isEmpty())
                        .toList());
    }

    private static String offScale(long count) {
        return count == 0 ? "" : " Not shown, being far off the scale: " + count + ".";
    }

    private void addPath(Report.Builder report) {
        var table = ResultTable.builder(
                "path", "The estimates as years are added", "last_year", "r", "q", "K", "admissible");
        for (Window window : windows) {
            Rates rates = window.rates;
            table.row(
                    fishery.year(window.years - 1),
                    finite(rates.r()),
                    finite(rates.q()),
                    finite(rates.k()),
                    rates.faults().isEmpty() ? "yes" : "no");
        }
        report.add(table.build());
        pathFigure("r", "per year", Rates::r).ifPresent(report::add);
        pathFigure("q", "", Rates::q).ifPresent(report::add);
        pathFigure("K", fishery.stock().unit(), Rates::k).ifPresent(report::add);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private Optional<Figure> pathFigure(String name, String unit, ToDoubleFunction<Rates> parameter) {
        List<Layer.Point> all = windows.stream()
                .map(window -> Layer.Point.at(fishery.year(window.years - 1), parameter.applyAsDouble(window.rates)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        double typical = StatUtils.percentile(
                all.stream().mapToDouble(point -> Math.abs(point.y())).toArray(), 50);
        Layer path = Layer.of(
                        name,
                        Layer.Mark.PATH,
                        Style.series(0),
                        all.stream().filter(point -> Math.abs(point.y()) <= Math.min(WILD * typical, 1e300)))
                .withoutLegend();
        if (path.points().isEmpty()) {
            return Optional.empty();
        }
        Axis years = Axis.ofYears(all.stream().mapToDouble(Layer.Point::x));
        return Optional.of(new Figure(
                "path-" + name,
                name + " as years are added",
                "The estimate from the years up to each one. It should settle, and above zero."
                        + offScale(all.size() - path.points().size()),
                years,
                Axis.withZero(Axis.label(name, unit), Layer.ys(List.of(path))),
                List.of(Layer.level("Zero", years, 0).withoutLegend(), path)));
    }
}
