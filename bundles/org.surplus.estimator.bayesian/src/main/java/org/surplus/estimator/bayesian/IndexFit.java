package org.surplus.estimator.bayesian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Numbers;
import org.surplus.api.data.Series;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.fit.FittedBands;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.api.report.Topic;
import org.surplus.kit.data.AnnualIndex;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;

/** How well the posterior predicts the indices, by JABBA's measures. */
final class IndexFit {
    private static final String SCALE = "ln(observed / fitted)";

    private static final int REPLICATED = 2000;
    private static final int PLOTTED = 400;

    /** K, r, b1, sigma and the shape, which JABBA counts whether or not they are held. */
    private static final int ALWAYS_COUNTED = 5;

    final Residuals residuals;
    final FittedBands bands;

    private final Posterior posterior;
    private final Setup setup;
    private final double[] errors;
    private final double[] spreads;

    /** For each of some draws, the misfit of the observed indices and of replicated ones. */
    private final double[] observedMisfit;

    private final double[] replicatedMisfit;

    IndexFit(Posterior posterior) {
        this.posterior = posterior;
        setup = posterior.setup;
        List<PosteriorDraw> draws = posterior.drawn.thinned(REPLICATED);
        var random = new SplittableRandom(setup.settings.seed());
        errors = new double[setup.everyObservation.size()];
        spreads = new double[errors.length];
        observedMisfit = new double[draws.size()];
        replicatedMisfit = new double[draws.size()];
        Map<Integer, List<Residuals.Point>> points = new LinkedHashMap<>();
        Map<String, List<Layer.Point>> ranges = new HashMap<>();
        for (int i = 0; i < errors.length; i++) {
            Setup.Observation one = setup.everyObservation.get(i);
            double[] replicated = new double[draws.size()];
            double[] sds = new double[draws.size()];
            for (int d = 0; d < replicated.length; d++) {
                double fitted = draws.get(d).fitted(one);
                sds[d] = Math.sqrt(setup.variance(one, draws.get(d).values));
                double noise = sds[d] * random.nextGaussian();
                replicated[d] = fitted + noise;
                observedMisfit[d] += (one.log() - fitted) * (one.log() - fitted) / sds[d];
                replicatedMisfit[d] += noise * noise / sds[d];
            }
            double fitted =
                    posterior.drawn.roughSample(draw -> draw.fitted(one)).median();
            errors[i] = one.log() - fitted;
            spreads[i] = Sample.sorting(sds).median();
            AnnualIndex index = setup.series(one.index());
            int year = setup.stock.calendarYear(one.year());
            Estimate range = Sample.sorting(replicated).central(setup.settings.level());
            points.computeIfAbsent(one.index(), unused -> new ArrayList<>())
                    .add(new Residuals.Point(year, Math.exp(one.log()), Math.exp(fitted), errors[i]));
            ranges.computeIfAbsent(index.name(), unused -> new ArrayList<>())
                    .add(new Layer.Point(year, Math.exp(range.lower()), Math.exp(range.upper()), ""));
        }
        residuals = new Residuals(points.entrySet().stream()
                .map(entry -> fitted(setup, entry.getKey(), entry.getValue()))
                .toList());
        bands = new FittedBands(Numbers.percent(setup.settings.level()) + " predictive interval", ranges);
    }

    /** Some points of an index or an auxiliary series. */
    static Residuals.Fitted fitted(Setup setup, int series, List<Residuals.Point> points) {
        Optional<Series> auxiliary = setup.auxiliary(series).map(Auxiliary::series);
        return new Residuals.Fitted(
                        setup.series(series).name(),
                        auxiliary.map(Series::unit).orElse(setup.series(series).unit()),
                        SCALE,
                        points)
                .of(auxiliary.map(Series::kind).orElse(Series.Kind.INDEX));
    }

    void addTo(Report.Builder report) {
        if (errors.length == 0) {
            return;
        }
        long counted = ALWAYS_COUNTED
                + Arrays.stream(
                                setup.parameters.catchability,
                                0,
                                setup.stock.indices().size())
                        .distinct()
                        .count()
                + setup.parameters.taus();
        if (errors.length > counted) {
            report.scores("rmse_percent")
                    .add(Quantities.statistic(
                            "rmse_percent",
                            "Root mean square log residual, in per cent",
                            100 * Math.sqrt(StatUtils.sumSq(errors) / (errors.length - counted))));
            report.add(Quantities.statistic(
                    "sdnr",
                    "Standard deviation of the normalised residuals",
                    Math.sqrt(IntStream.range(0, errors.length)
                                    .mapToDouble(i -> Math.pow(errors[i] / spreads[i] + spreads[i] / 2, 2))
                                    .sum()
                            / (errors.length - 1))));
        }
        Deviance.addTo(report, posterior);
        report.add(residuals.table());
        RunsTest.addTo(report, residuals);
        addPredictiveCheck(report);
    }

    private void addPredictiveCheck(Report.Builder report) {
        int count = observedMisfit.length;
        double p = IntStream.range(0, count)
                        .filter(d -> replicatedMisfit[d] > observedMisfit[d])
                        .count()
                / (double) count;
        String finding = "Indices replicated from the posterior fit worse than the observed ones in "
                + Math.round(100 * p) + "% of draws.";
        Check check = p >= 0.05 && p <= 0.95
                ? Check.pass("predictive", finding)
                : Check.warn(
                        "predictive",
                        finding + " The errors allowed are too " + (p < 0.5 ? "small" : "large")
                                + ": review the standard errors and ",
                        Bayesian.FLOOR,
                        ".");
        report.add(Quantities.statistic("predictive_p", "Share of draws in which replicated indices fit worse", p))
                .repeating("predictive_p")
                .add(check.measured(p, p < 0.5 ? 0.05 : 0.95)
                        .labelled("Posterior predictive p")
                        .shownBy("predictive-check"));
        Layer cloud = Layer.of(
                "Draws",
                Layer.Mark.POINTS,
                Style.series(0),
                IntStream.iterate(0, d -> d < count, d -> d + Math.ceilDiv(count, PLOTTED))
                        .mapToObj(d -> Layer.Point.at(observedMisfit[d], replicatedMisfit[d])));
        double end = DoubleStream.concat(Layer.xs(List.of(cloud)), Layer.ys(List.of(cloud)))
                .max()
                .orElseThrow();
        report.add(new Figure(
                        "predictive-check",
                        "Posterior predictive check",
                        "If the model could have made these data, about half of the draws lie above the dashed line.",
                        Axis.withZero("Misfit of the observed indices", DoubleStream.of(end)),
                        Axis.withZero("Misfit of replicated indices", DoubleStream.of(end)),
                        List.of(
                                cloud,
                                Layer.of(
                                        "Equal",
                                        Layer.Mark.GUIDE,
                                        Style.INK,
                                        Stream.of(Layer.Point.at(0, 0), Layer.Point.at(end, end)))))
                .under(Topic.FIT));
    }
}
