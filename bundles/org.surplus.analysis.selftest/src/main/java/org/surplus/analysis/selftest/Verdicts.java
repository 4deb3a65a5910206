package org.surplus.analysis.selftest;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;
import org.surplus.simulation.statistics.BoxPlot;

/** What the trials say: their tables, their box plots, and which estimator does best at its worst. */
record Verdicts(List<Trial> trials, List<String> names, double level) {
    /** A typical error in MSY beyond which no estimator deserves trust. */
    private static final double TOLERABLE = 0.3;

    void addTo(Report.Builder report) {
        if (trials.isEmpty()) {
            throw new InputException("The fitted stock cannot supply the catches on record in any simulation.");
        }
        Map<String, Double> worst = new LinkedHashMap<>();
        trials.forEach(trial -> worst.merge(trial.estimator, trial.typicalError(), Math::max));
        List<String> ranked = worst.keySet().stream()
                .sorted(Comparator.comparing(name -> worst.getOrDefault(name, 0.0)))
                .toList();
        addVerdict(ranked, worst, report);
        var scores = ResultTable.builder(
                "scores",
                "Errors in MSY, as estimate / truth - 1, and how often the " + Numbers.percent(level)
                        + " interval held the truth",
                "noise",
                "estimator",
                "bias",
                "p05",
                "p95",
                "coverage",
                "failed",
                "at_bound");
        var all = ResultTable.builder(
                "errors",
                "Errors in each quantity, with Monte Carlo errors (se)",
                "noise",
                "estimator",
                "quantity",
                "n",
                "bias",
                "bias_se",
                "p05",
                "p25",
                "p75",
                "p95",
                "coverage",
                "coverage_se",
                "failures");
        Map<Noise, BoxPlot> plots = new EnumMap<>(Noise.class);
        for (Noise noise : Noise.values()) {
            trials.stream()
                    .filter(trial -> trial.noise == noise)
                    .sorted(Comparator.comparingInt(trial -> ranked.indexOf(trial.estimator)))
                    .forEach(trial -> {
                        Sample msy = trial.errors(0);
                        scores.row(
                                noise.id,
                                trial.estimator,
                                msy.median(),
                                msy.quantile(0.05),
                                msy.quantile(0.95),
                                trial.covered(0).mean(),
                                trial.failedShare(),
                                (double) trial.tally.count(Status.AT_BOUND) / trial.fitted());
                        plots.computeIfAbsent(noise, unused -> new BoxPlot())
                                .add(trial.estimator, BoxPlot.spreadOf(msy));
                        for (int k = 0; k < names.size(); k++) {
                            Sample errors = trial.errors(k);
                            all.row(
                                    noise.id,
                                    trial.estimator,
                                    names.get(k),
                                    errors.size(),
                                    errors.median(),
                                    errors.medianError(),
                                    errors.quantile(0.05),
                                    errors.quantile(0.25),
                                    errors.quantile(0.75),
                                    errors.quantile(0.95),
                                    trial.covered(k).mean(),
                                    trial.covered(k).meanError(),
                                    trial.tally.reasons());
                        }
                    });
        }
        report.add(scores.build()
                        .describing(
                                Field.of("p05", "5th percentile"),
                                Field.of("p95", "95th percentile"),
                                Field.of("coverage").as(Format.CHANCE),
                                Field.of("failed").as(Format.CHANCE),
                                Field.of("at_bound").as(Format.CHANCE)))
                .add(all.build().forExport())
                .note(
                        "Bias is the median error. Failed fits are left out of the errors, and count as the worst in the verdict.");
        plots.forEach((noise, plot) -> plot.figure(
                        noise.figureId(), "Self-test under " + noise.words + " noise", Term.MSY.label())
                .ifPresent(report::add));
    }

    private void addVerdict(List<String> ranked, Map<String, Double> worst, Report.Builder report) {
        String best = ranked.getFirst();
        double error = worst.getOrDefault(best, Double.MAX_VALUE);
        if (error > Double.MAX_VALUE / 4) {
            String finding =
                    "No estimator can be trusted for this stock: each fails on at least half the datasets under some kind of noise.";
            report.summary(finding).add(Check.warn("trust", finding).measured(Double.NaN, TOLERABLE));
            return;
        }
        String evidence = "its typical error in MSY is at most " + Math.round(100 * error)
                + "% under any of the kinds of noise tried";
        Noise hardest = trials.stream()
                .filter(trial -> trial.estimator.equals(best))
                .max(Comparator.comparingDouble(Trial::typicalError))
                .orElseThrow()
                .noise;
        String runnerUp = ranked.stream()
                .skip(1)
                .limit(1)
                .filter(next -> worst.getOrDefault(next, Double.MAX_VALUE) < Double.MAX_VALUE / 4)
                .map(next ->
                        ", against " + Math.round(100 * worst.getOrDefault(next, 0.0)) + "% for the next best, " + next)
                .findFirst()
                .orElse("");
        String finding = error <= TOLERABLE
                ? "For this stock, trust " + best + " most: " + evidence + runnerUp + "."
                : "No estimator is reliable for this stock. The best is " + best + ": " + evidence + runnerUp + ".";
        report.summary(finding)
                .add(Quantities.statistic(
                        "typical_error",
                        "Median size of the best estimator's relative error in MSY, under its worst noise",
                        error))
                .add((error <= TOLERABLE
                                ? Check.pass(
                                        "trust",
                                        "The best estimator's typical error is within " + Numbers.percent(TOLERABLE)
                                                + ".")
                                : Check.warn(
                                        "trust",
                                        "Even the best estimator is typically out by more than "
                                                + Numbers.percent(TOLERABLE)
                                                + ". More contrast in the data would help more than another method."))
                        .measured(error, TOLERABLE)
                        .labelled("Typical relative error in MSY of the best estimator")
                        .shownBy(hardest.figureId()));
    }
}
