package org.surplus.estimator.ludwigwalters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Resampling;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.kit.fit.Capabilities;
import org.surplus.kit.fit.DeltaMethod;
import org.surplus.kit.fit.LazyFit;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.fit.Tally;
import org.surplus.kit.fit.Warnings;

/** Describes a solution. */
final class LudwigReport {
    private static final int AMPLE_YEARS = 15;
    private static final double AMPLE_CONTRAST = 2;

    private final Solution solution;
    private final Method method;
    private final Fishery fishery;
    private final Supplier<QSearch> search;
    private final Report.Builder report = Report.builder();
    private final Map<String, Sample> replicates = new HashMap<>();

    LudwigReport(Solution solution, Supplier<QSearch> search) {
        this.solution = solution;
        this.search = search;
        method = solution.method;
        fishery = solution.fishery;
    }

    /** A fit with no estimates, which still shows its profile. */
    static Fit failure(Method method, Fishery fishery, Supplier<QSearch> search, Outcome outcome) {
        return new LazyFit(
                outcome,
                Double.NaN,
                Map.of(),
                () -> {
                    Report.Builder report = Report.builder();
                    addDataChecks(method, fishery, report);
                    LudwigFigures.addProfile(search.get(), Optional.empty(), report);
                    return report.build();
                },
                new Capabilities());
    }

    Report build(Progress progress) {
        if (solution.outcome.status().usable()) {
            bootstrap(progress);
            addAdvice();
            report.add(new FittedStock(solution).stockHistory().table());
        }
        addParameters();
        addDataChecks(method, fishery, report);
        report.add(new FittedStock(solution).residuals().table());
        new LudwigFigures(solution).addTo(report);
        LudwigFigures.addProfile(search.get(), Optional.of(solution), report);
        return report.build();
    }

    private void bootstrap(Progress progress) {
        int count = method.settings.get(LudwigWalters.REPLICATES);
        if (count == 0) {
            return;
        }
        Resampling resampling = solution.resampling();
        var random = new SplittableRandom(method.settings.seed());
        var tally = new Tally();
        List<Map<String, Double>> usable = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Fit replicate = resampling.replicate(Resampling.Kind.PARAMETRIC, random, progress);
            tally.add(replicate.outcome());
            if (replicate.outcome().status().usable()) {
                usable.add(replicate.estimates());
            }
        }
        solution.estimates
                .keySet()
                .forEach(name -> replicates.put(
                        name, Sample.of(usable.stream().mapToDouble(one -> one.getOrDefault(name, Double.NaN)))));
        String finding =
                "The intervals of the advice are from " + count + " simulated refits under the same efforts, of which "
                        + tally.failed() + " failed" + (tally.failed() == 0 ? "." : " (" + tally.reasons() + ").");
        int tolerated = count / 20;
        Check check = tally.failed() <= tolerated
                ? Check.pass("refits", finding)
                : Check.warn("refits", finding + " The intervals leave those out, and are too narrow.");
        report.add(check.measured((double) tally.failed(), tolerated).labelled("Refits that failed"));
    }

    private void addAdvice() {
        int year = fishery.stock.calendarYear(fishery.years() - 1);
        DelayStock.quantities(method, fishery)
                .all()
                .forEach(one -> report.add(one.describe().apply(estimate(one.name()))));
        double optimum = estimate("E_opt").value();
        report.summary("The optimal effort is " + Numbers.brief(optimum) + DelayStock.discounted(method)
                + ". The effort of " + year + " was " + Numbers.brief(fishery.efforts[fishery.years() - 1] / optimum)
                + " times that.");
    }

    private Estimate estimate(String name) {
        Estimate spread =
                replicates.getOrDefault(name, Sample.sorting(new double[0])).central(method.settings.level());
        return new Estimate(
                solution.estimates.getOrDefault(name, Double.NaN), spread.se(), spread.lower(), spread.upper());
    }

    private void addParameters() {
        Reconstruction history = solution.history;
        report.add(new Quantity(
                "q",
                Quantity.Group.PARAMETER,
                LudwigWalters.Q.description(),
                "",
                catchability(),
                !Double.isNaN(method.q)));
        for (Parameter parameter : method.model.parameters()) {
            String name = parameter.name();
            OptionalDouble held = method.settings.heldValue(parameter);
            report.add(new Quantity(
                    name,
                    Quantity.Group.PARAMETER,
                    parameter.description(),
                    name.equals("beta") ? "per " + fishery.stock.unit() : "",
                    held.isPresent()
                            ? Estimate.of(held.getAsDouble())
                            : name.equals("alpha")
                                    ? regressed(history.alpha, history.leverage(0))
                                    : regressed(history.beta, history.slopeLeverage()),
                    held.isPresent()));
        }
        report.add(new Quantity(
                        "sigma",
                        Quantity.Group.PARAMETER,
                        LudwigWalters.SIGMA.description(),
                        "",
                        Estimate.of(history.sigma),
                        !Double.isNaN(method.sigma)))
                .add(Quantities.statistic("n", "Years of recruitment fitted", history.growth.length))
                .add(Quantities.statistic(
                        "nll", "n ln sigma, plus any Jacobian term; not comparable between models", solution.nll));
        if (method.jacobian) {
            report.add(Quantities.statistic(
                    "log_jacobian", "Sum of ln(harvest fraction x recruitment)", history.logJacobian));
        } else if (history.table.length > 2) {
            report.add(Check.warn(
                    "jacobian", "The Jacobian term is left out, so this is not a likelihood, and q is biased upward."));
        }
        if (Double.isNaN(method.q)) {
            report.note(
                    "The errors of alpha and beta are the regression's at the fitted q, and leave out the uncertainty in q.");
        }
    }

    private Estimate regressed(double value, double leverage) {
        int freedom = solution.history.growth.length - method.coefficients();
        return Estimate.symmetric(
                value,
                solution.history.sigma * Math.sqrt(leverage),
                DeltaMethod.studentQuantile(method.settings.level(), freedom));
    }

    private Estimate catchability() {
        if (!Double.isNaN(method.q)) {
            return Estimate.of(solution.q);
        }
        QSearch profile = search.get();
        double level = solution.nll + DeltaMethod.likelihoodDrop(method.settings.level());
        var range = new Estimate(
                solution.q,
                Double.NaN,
                profile.crossing(solution.q, level, -1),
                profile.crossing(solution.q, level, 1));
        if (!Double.isFinite(range.upper() - range.lower())) {
            report.add(Check.warn(
                            "identified",
                            "The likelihood range of q is open-ended, so the data hardly determine the stock's size.")
                    .shownBy("q-profile"));
        }
        if (StatUtils.min(profile.nll) < solution.nll) {
            report.add(Check.warn(
                            "edge",
                            "The likelihood is higher at an edge of the range of q than at the estimate, which is its best interior peak. "
                                    + "See the profile of q.")
                    .shownBy("q-profile"));
        }
        return range;
    }

    private static void addDataChecks(Method method, Fishery fishery, Report.Builder report) {
        report.add(
                Check.warn(
                        "exact-data",
                        "This estimator takes catch and effort to be exact. Its authors warn that errors of observation soon spoil it, and real data have them."));
        double[] rates = MathArrays.ebeDivide(fishery.catches, fishery.efforts);
        double contrast = Math.min(
                StatUtils.max(fishery.efforts) / StatUtils.min(fishery.efforts),
                StatUtils.max(rates) / StatUtils.min(rates));
        if (contrast < AMPLE_CONTRAST) {
            report.add(Check.warn(
                            "range",
                            "Effort or catch per effort varies less than twofold. In simulations the advice is then poor.")
                    .measured(contrast, AMPLE_CONTRAST)
                    .shownBy("effort-and-cpue"));
        }
        if (fishery.years() - method.first < AMPLE_YEARS) {
            report.add(Check.warn(
                            "short",
                            "Only " + (fishery.years() - method.first) + " years of recruitment are fitted; "
                                    + AMPLE_YEARS + " or more are advisable.")
                    .measured(fishery.years() - method.first, AMPLE_YEARS));
        }
        Warnings.addDataChecks(fishery.stock, report);
        Warnings.noteUnusedFactors(fishery.index, report);
    }
}
