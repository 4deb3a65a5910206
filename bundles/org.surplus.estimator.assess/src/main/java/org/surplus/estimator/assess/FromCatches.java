package org.surplus.estimator.assess;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Progress;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Assessor;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Status;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.kit.parameters.PriorChecks;
import org.surplus.kit.parameters.Resilience;
import org.surplus.kit.posterior.Sampled;
import org.surplus.kit.posterior.Sampler;

/** The answer for a stock with no index: one fit of its catches, with intervals as wide as that method's errors have been. */
record FromCatches(Estimator estimator) {
    /**
     * The scales of Student's t, from the root mean square errors of the log on the stocks with full assessments, less their indices. Nothing is shifted, although those stocks
     * were better off than their catches implied: they are managed, and one with no index seldom is.
     */
    private static final Map<Term, Double> SCALES = Map.of(Term.MSY, 0.66, Term.B_BMSY, 1.03, Term.F_FMSY, 1.33);

    /** The first that needs nothing but catches and a resilience. */
    static Optional<FromCatches> among(Assessor.Installed installed) {
        return installed.all(Estimator.class).stream()
                .filter(one -> one.withCatchesAlone().isPresent()
                        && !one.takesModel()
                        && one.descriptor().options().contains(Resilience.OPTION))
                .findFirst()
                .map(FromCatches::new);
    }

    Fit fit(Dataset dataset, Catches catches, WeakPriors priors, Progress progress) {
        Settings asked = priors.settings;
        Setting direct = Setting.ESTIMATOR.to(estimator.descriptor().id());
        asked.priors().keySet().stream().filter(priors::isGiven).findFirst().ifPresent(name -> {
            throw InputException.of(
                    "With no index, an assessment takes only ",
                    Resilience.OPTION,
                    ". Remove the prior on " + name + ", or give your own priors to ",
                    direct,
                    ".");
        });
        Settings own = Settings.defaults()
                .withSeed(asked.seed())
                .withLevel(asked.level())
                .withOption(Sampler.ESS.name(), Integer.toString(Sampled.FEWEST))
                .withOption(Resilience.OPTION.name(), Words.of(asked.get(Resilience.OPTION)));
        Fit fit = estimator.fit(new Problem(dataset, Optional.empty(), own), progress);
        if (fit.outcome().status() != Status.CONVERGED) {
            return Fit.failed(new Outcome(
                    fit.outcome().status(),
                    fit.outcome().code(),
                    Message.of(
                            "With no index, the assessment uses ",
                            direct,
                            ", whose settings are its own. ",
                            fit.outcome().message())));
        }
        return widened(fit, catches, direct, asked.level());
    }

    private Fit widened(Fit fit, Catches catches, Setting direct, double level) {
        StatusBasis basis = fit.capability(StatusBasis.class).orElseThrow();
        Map<Integer, StockHistory.Year> past = new TreeMap<>();
        fit.capability(StockHistory.class).orElseThrow().years().forEach(year -> past.put((int) year.time(), year));
        Function<Term, Estimate> found =
                term -> fit.report().quantity(term.key()).orElseThrow().estimate();
        int last = catches.lastYear();
        var verdict = new Verdict(
                catches,
                basis,
                last,
                (term, year) -> belief(
                                term, year == last ? found.apply(term) : ratio(term, requireNonNull(past.get(year))))
                        .estimate(level),
                belief(Term.B_BMSY, found.apply(Term.B_BMSY)).chanceBelowOne(),
                1 - belief(Term.F_FMSY, found.apply(Term.F_FMSY)).chanceBelowOne());
        Report.Builder report = verdict.headlines();
        verdict.addFits(report, Map.of(estimator.descriptor().name(), found), "its priors are right", level);
        report.add(Check.serious(
                        PriorChecks.UNCHANGED,
                        "There is no index of abundance and no effort, so the status is a guess from the shape of the catches. On stocks with full assessments, such a guess was hardly better than none. Any index, even a short one, would tell more. If the file has one, name it with ",
                        Setting.COLUMN.about(StockData.INDEX.id()),
                        "."))
                .note(
                        "The fit is by " + estimator.descriptor().name()
                                + ". Its intervals are widened to its errors on stocks that have full assessments. To give priors from what you know of this stock, use ",
                        direct,
                        ".");
        fit.report().figures().stream()
                .filter(figure -> figure.placement().topic().equals(Optional.of(Topic.PRIORS)))
                .forEach(report::add);
        fit.report().checks().stream()
                .filter(check -> check.finding().remedies().contains(Setting.of(Resilience.OPTION)))
                .forEach(report::add);

        StockHistory history = verdict.history(past.keySet());
        return Fit.of(Outcome.CONVERGED, Double.NaN, report.add(history.table()).build(), List.of(basis, history));
    }

    private static Estimate ratio(Term term, StockHistory.Year year) {
        return term == Term.B_BMSY ? year.relativeBiomass() : year.relativeFishing();
    }

    private static Correction.Belief belief(Term term, Estimate own) {
        return new Correction.Belief(Math.log(own.value()), requireNonNull(SCALES.get(term)));
    }
}
