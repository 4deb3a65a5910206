package org.surplus.estimator.effortaveraging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.numerics.DeltaMethod;
import org.surplus.numerics.LeastSquares;
import org.surplus.numerics.Linearised;
import org.surplus.numerics.Minimum;
import org.surplus.numerics.Regression;
import org.surplus.numerics.SearchSpace;
import org.surplus.production.CurveChecks;
import org.surplus.production.Quantities;
import org.surplus.production.Warnings;

/** Fits an equilibrium to averaged data by unweighted least squares, and describes the result. */
final class AveragingFit {
    private static final int POLISHED = 6;
    /** A fall across the whole range of effort that is smaller than this share of the index is rounding. */
    private static final double NO_FALL = 1e-9;

    private final AveragedData data;
    private final Equilibrium equilibrium;
    private final Settings settings;
    private final SearchSpace space;
    private final Report.Builder report = Report.builder();

    AveragingFit(AveragedData data, Equilibrium equilibrium, Settings settings) {
        this.data = data;
        this.equilibrium = equilibrium;
        this.settings = settings;
        space = equilibrium.space();
    }

    Fit fit(Progress progress) {
        Regression line = data.line();
        boolean falls = line.coefficient(1) * data.largestEffort() > NO_FALL * data.largestIndex();
        if (equilibrium.isStraight() || !falls) {
            report.add(Quantities.statistic(
                            "a", "Intercept of the line of index on averaged effort", line.coefficient(0)))
                    .add(Quantities.statistic("b", "Fall of that line per unit of effort", line.coefficient(1)));
        }
        if (!falls) {
            return finish(
                    Outcome.inadmissible(
                            "NO_DECLINE",
                            "The index does not fall as averaged effort rises, so there is no MSY. Try another --k, or a dynamic estimator."),
                    line.sumOfSquares(),
                    List.of());
        }
        var leastSquares = new LeastSquares(data.observed, space.size(), this::predict);
        Minimum best =
                leastSquares.minimize(equilibrium.starts(line), POLISHED, space.lower(), space.upper(), progress);
        if (!Double.isFinite(best.value())) {
            return Fit.failed(Warnings.searchFailed(best));
        }
        double[] x = best.point();
        double[] values = space.values(x);
        Outcome outcome = !best.converged()
                ? Warnings.searchFailed(best)
                : equilibrium.optimalEffort(values) > 0
                        ? Warnings.outcomeAtLimits(space.limitsReached(x))
                        : CurveChecks.noPeak();
        Residuals residuals = residuals(leastSquares.predictions(x));
        report.add(residuals.table());
        List<Capability> capabilities = new ArrayList<>(List.of(residuals));
        if (outcome.status().usable()) {
            addEstimates(values, Warnings.intervals(outcome, () -> leastSquares.information(x), settings, report));
            capabilities.add(data.effort.beside(data.stock, effort -> Math.max(yieldAt(values, effort), 0)));
        }
        return finish(outcome, leastSquares.sumOfSquares(x), capabilities);
    }

    private void predict(double[] x, double[] predicted, double[][] slopes) {
        double[] values = space.values(x);
        double[] derivatives = new double[values.length];
        for (int row = 0; row < predicted.length; row++) {
            predicted[row] = equilibrium.index(values, data.averaged[row], derivatives);
            for (int c = 0; c < x.length; c++) {
                slopes[row][c] = derivatives[space.position(c)] * space.slope(c, values[space.position(c)]);
            }
        }
    }

    private double yieldAt(double[] values, double effort) {
        return effort * equilibrium.index(values, effort, new double[values.length]);
    }

    private void addEstimates(double[] values, DeltaMethod delta) {
        List<Linearised> parameters = space.linearise(values);
        Estimate emsy = delta.positive(Linearised.of(equilibrium::optimalEffort, parameters));
        Estimate msy = delta.positive(Linearised.of(x -> yieldAt(x, equilibrium.optimalEffort(x)), parameters));
        report.add(Quantities.msy(data.stock, msy));
        if (equilibrium.isAsymptotic(values)) {
            report.note("At this shape, yield rises towards MSY for ever without a peak, so there is no Emsy.");
        } else {
            report.add(Quantities.emsy(data.stock, data.index, emsy));
        }
        Warnings.precision(msy).ifPresent(report::add);
        for (Parameter shape : equilibrium.shapes()) {
            report.add(Quantities.parameter(
                    shape,
                    shape.name(),
                    data.stock,
                    parameters.get(space.parameters().indexOf(shape)),
                    delta));
        }
        if (emsy.value() > data.largestEffort()) {
            report.add(
                    Check.warn(
                            "extrapolation",
                            "The yield curve is still rising at the highest averaged effort in the data, so MSY is an extrapolation."));
        }
        equilibrium.note().ifPresent(report::note);
    }

    private Fit finish(Outcome outcome, double sumOfSquares, List<Capability> capabilities) {
        int n = data.years.length;
        report.add(Quantities.sigma(
                        "Standard deviation of the index about the curve",
                        data.index.unit(),
                        sumOfSquares,
                        n,
                        settings.level()))
                .add(Quantities.statistic(
                        "r2",
                        "Share of the index's variance explained",
                        1 - sumOfSquares / (n * StatUtils.populationVariance(data.observed))))
                .add(Quantities.statistic("n", "Years fitted", n))
                .add(
                        Check.warn(
                                "equilibrium",
                                "This estimator assumes equilibrium, so it counts the biomass mined from a declining stock as sustainable yield. It overstates "
                                        + "MSY and Emsy, while a high r2 and a narrow interval make it look reliable. Do not base an assessment on it alone."));
        Warnings.addDataChecks(data.stock, report);
        Warnings.noteUnusedFactors(data.index, report);
        if (!data.yearsLeftOut().isEmpty()) {
            report.note("Left out for want of " + data.window + " years of effort to average: "
                    + Words.all(data.yearsLeftOut()) + ".");
        }
        return Fit.of(outcome, sumOfSquares, report.build(), capabilities);
    }

    private Residuals residuals(double[] predicted) {
        List<Residuals.Point> points = IntStream.range(0, predicted.length)
                .mapToObj(row -> new Residuals.Point(
                        data.stock.calendarYear(data.years[row]),
                        data.observed[row],
                        predicted[row],
                        data.observed[row] - predicted[row]))
                .toList();
        return new Residuals(
                List.of(new Residuals.Fitted(data.index.name(), data.index.unit(), "observed - fitted", points)));
    }
}
