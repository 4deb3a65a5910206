package org.surplus.analysis.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Innovations;
import org.surplus.api.fit.Restarts;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Card;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Presentation;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.DeltaMethod;

/** The seven checks by which ICES groups accept an assessment, with the diagnostics that they rest on. */
@Component
public final class Checklist implements Analysis {
    private static final Option<Integer> TRIALS = Option.integer(
                    "trials", "Fits from random starting values", 10, 1, 1000)
            .labelled("Random starts");

    /** Trials whose objectives are this near the fit's have found the same optimum. */
    private static final double SAME = 0.01;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "checklist",
                        "Acceptance checklist",
                        "The seven checks of an ICES assessment, with the residuals, retrospective and hindcast.")
                .withOptions(TRIALS);
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(Innovations.class, Restarts.class);
    }

    @Override
    public List<String> uses() {
        return List.of(ResidualTests.ID, Retrospective.ID, Hindcast.ID);
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        List<Fit> trials = trials(fit, context);
        trials.stream()
                .filter(trial -> gap(trial, fit) <= -SAME)
                .min(Comparator.comparingDouble(trial -> gap(trial, fit)))
                .ifPresent(context::replaceFit);
        Report.Builder report = Report.builder();
        Report residuals = context.resultOf(ResidualTests.ID);
        Report peels = context.resultOf(Retrospective.ID);
        Report hindcast = context.resultOf(Hindcast.ID);

        List<Check> checks = List.of(
                verdict(
                                "convergence",
                                fit.outcome().status() == Status.CONVERGED,
                                fit.outcome().status() == Status.CONVERGED
                                        ? "The gradient is zero and the Hessian positive definite."
                                        : fit.outcome().message())
                        .labelled("Convergence"),
                variances(fit.report()).labelled("Standard errors that are not finite"),
                residuals(fit, residuals).labelled("Least p of the one-step-ahead residual tests"),
                summarise(Retrospective.ID, Retrospective.checksOfRho(peels), peels.finding())
                        .labelled("Retrospective: the larger Mohn's rho"),
                curve(fit).labelled("Peak of the production curve, Bmsy/K"),
                uncertainty(fit.report()).labelled("Orders of magnitude in the status's intervals"),
                starts(fit, trials).labelled("Random starts that end at another optimum"));
        report.under(Topic.CHECKS)
                .summingUp(ResidualTests.testIds())
                .summingUp(
                        Retrospective.checksOfRho(peels).stream().map(Check::id).toArray(String[]::new));
        var table = ResultTable.builder("checklist", "The acceptance checks", "check", "verdict");
        checks.forEach(check -> {
            table.row(check.id(), check.passed() ? "passed" : "FAILED");
            report.add(check);
            if (check.passed()) {
                report.note(Message.of(check.id() + ": ", check.finding()).coded(Presentation.SUMMARY));
            }
        });
        List<String> failed =
                checks.stream().filter(check -> !check.passed()).map(Check::id).toList();
        report.summary((checks.size() - failed.size()) + " of " + checks.size() + " checks passed"
                        + (failed.isEmpty()
                                ? "."
                                : "; " + Words.all(failed)
                                        + " failed. A slight failure may be argued, and does not block advice."))
                .add(table.build().forExport())
                .add(trialTable(trials).under(Topic.OPTIMA))
                .add(new Card(
                        Card.Subject.CHECKS,
                        "ICES's checklist",
                        (checks.size() - failed.size()) + " of " + checks.size(),
                        "",
                        "",
                        "",
                        Tone.PLAIN));
        if (!failed.isEmpty()) {
            report.note(Message.of(
                    "Where the failures cannot be argued, ICES falls back on a rule that needs no model: ",
                    Setting.ESTIMATOR.to("empirical-rule"),
                    "."));
        }
        Stream.of(Term.B_BMSY, Term.F_FMSY)
                .flatMap(term -> Retrospective.rhoOf(term, peels).stream())
                .forEach(report::add);
        Hindcast.mases(fit, hindcast).forEach(report::add);
        // The document has all of these in its table of checks, or under the analyses that they come from.
        return report.note(Message.of(Hindcast.ID + ": ", hindcast.finding()).coded(Presentation.SUMMARY))
                .repeatingQuantities()
                .repeating(Presentation.SUMMARY)
                .build();
    }

    private static Check verdict(String id, boolean passed, Object... evidence) {
        return passed ? Check.pass(id, evidence) : Check.warn(id, evidence);
    }

    /** Its statistic and figure are those of the part that is furthest beyond its threshold, or else nearest to it. */
    private static Check summarise(String id, List<Check> parts, Object ifAllPass) {
        if (parts.isEmpty()) {
            return Check.warn(id, "Nothing could be tested.");
        }
        long failures = parts.stream().filter(check -> !check.passed()).count();
        Check worst = Collections.max(
                parts,
                Comparator.comparing((Check check) -> !check.passed())
                        .thenComparingDouble(
                                check -> (check.passed() ? -1 : 1) * Math.abs(check.value() - check.threshold())));
        return verdict(
                        id,
                        failures == 0,
                        failures == 0 ? ifAllPass : worst.finding(),
                        failures > 1
                                ? " In all, " + failures + " of the " + parts.size() + " tests of the " + id + " fail."
                                : "")
                .measured(worst.value(), worst.threshold())
                .shownBy(worst.figure());
    }

    /** Process residuals rest on one random draw, and so decide nothing. */
    private static Check residuals(Fit fit, Report tests) {
        return summarise(
                ResidualTests.ID,
                ResidualTests.ofOneStepAhead(fit.capability(Innovations.class).orElseThrow(), tests),
                "No test of the one-step-ahead residuals has p below 0.05.");
    }

    private static Check variances(Report fit) {
        List<String> lacking = fit.quantities().stream()
                .filter(one ->
                        List.of(Term.MSY.key(), Term.BMSY.key(), Term.FMSY.key(), Term.B_BMSY.key(), Term.F_FMSY.key())
                                        .contains(one.name())
                                && !Double.isFinite(one.estimate().se())
                                && !one.held())
                .map(one -> Wording.symbol(one.name()))
                .toList();
        return verdict(
                        "variances",
                        lacking.isEmpty(),
                        lacking.isEmpty()
                                ? "Every standard error is finite."
                                : "There is no finite standard error for " + Words.all(lacking) + ".")
                .measured(lacking.size(), 0);
    }

    private static Check curve(Fit fit) {
        double share = fit.estimates().getOrDefault("Bmsy_K", Double.NaN);
        return verdict(
                        "production-curve",
                        share >= 0.1 && share <= 0.9,
                        "Bmsy/K is " + Numbers.brief(share) + ", and should be between 0.1 and 0.9.")
                .measured(share, share < 0.5 ? 0.1 : 0.9)
                .shownBy("production");
    }

    /** Orders of magnitude are counted as SPiCT counts them: the powers of ten that the interval crosses. */
    private static Check uncertainty(Report fit) {
        List<String> evidence = new ArrayList<>();
        double widest = 0;
        for (String name : List.of(Term.B_BMSY.key(), Term.F_FMSY.key())) {
            Estimate estimate = fit.quantity(name).map(Quantity::estimate).orElse(Estimate.of(Double.NaN));
            double reach = Math.exp(DeltaMethod.normalQuantile(0.95) * estimate.se() / estimate.value());
            double orders =
                    Math.floor(Math.log10(estimate.value() * reach)) - Math.floor(Math.log10(estimate.value() / reach));
            widest = Math.max(widest, orders);
            evidence.add(Wording.symbol(name) + " from " + Numbers.brief(estimate.value() / reach) + " to "
                    + Numbers.brief(estimate.value() * reach) + " (" + Numbers.brief(orders) + ")");
        }
        return verdict(
                        "uncertainty",
                        widest <= 1,
                        "The 95% intervals may span one order of magnitude, and run " + Words.all(evidence) + ".")
                .measured(widest, 1);
    }

    private static List<Fit> trials(Fit fit, Context context) {
        Restarts restarts = fit.capability(Restarts.class).orElseThrow();
        Fit[] trials = new Fit[context.settings().get(TRIALS)];
        context.inParallel(
                "Starting values",
                trials.length,
                i -> trials[i] = restarts.fromRandomStart(
                        context.random(i), () -> context.progress().cancelled()));
        return List.of(trials);
    }

    /** How far a trial's objective is above the fit's, or NaN if it did not converge. */
    private static double gap(Fit trial, Fit fit) {
        return trial.outcome().status() == Status.CONVERGED
                ? trial.objective().orElseThrow() - fit.objective().orElseThrow()
                : Double.NaN;
    }

    /** A better optimum replaces the fit, so one remains only where the user chose the start. */
    private static Check starts(Fit fit, List<Fit> trials) {
        double[] gaps = trials.stream()
                .mapToDouble(trial -> gap(trial, fit))
                .filter(Double::isFinite)
                .toArray();
        long same = Arrays.stream(gaps).filter(gap -> Math.abs(gap) < SAME).count();
        long better = Arrays.stream(gaps).filter(gap -> gap <= -SAME).count();
        return verdict(
                        "starting-values",
                        same > 0 && same == gaps.length,
                        gaps.length + " of " + trials.size() + " trials converged, and " + same
                                + " of those to the fit's optimum.",
                        same == gaps.length
                                ? ""
                                : better > 0
                                        ? Message.of(
                                                " " + better + " found a better one. To use it, remove ",
                                                Setting.START,
                                                ".")
                                        : " The others found worse ones.")
                .measured((double) (gaps.length - same), 0);
    }

    private static ResultTable trialTable(List<Fit> trials) {
        List<String> names = List.of(Term.MSY.key(), "K", Term.B_BMSY.key(), Term.F_FMSY.key());
        var table = ResultTable.builder(
                "trials",
                "Fits from random starting values",
                Stream.concat(Stream.of("trial", "status", "objective"), names.stream())
                        .toArray(String[]::new));
        for (int i = 0; i < trials.size(); i++) {
            Fit trial = trials.get(i);
            table.row(Stream.concat(
                            Stream.of(
                                    i + 1,
                                    Wording.status(trial.outcome().status()),
                                    trial.objective().orElse(Double.NaN)),
                            names.stream().map(name -> trial.estimates().getOrDefault(name, Double.NaN)))
                    .toArray());
        }
        return table.build();
    }
}
