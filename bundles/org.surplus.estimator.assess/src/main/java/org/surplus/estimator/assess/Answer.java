package org.surplus.estimator.assess;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Innovations;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Residuals;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.fit.YearlyMeans;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.FishingMeasure;
import org.surplus.api.report.Term;
import org.surplus.kit.fit.Capabilities;
import org.surplus.kit.fit.LazyFit;

/** The fits joined and calibrated, in every year. The status is that of the last year with a catch. */
final class Answer implements Capability {

    final Panel.Fits fits;
    final List<Panel.Member> members;
    final Catches catches;
    final WeakPriors priors;
    final Calibration calibration;
    final double level;
    final int year;
    final StatusBasis basis;

    /** Each member's years, with fishing as the year's mean. */
    private final IdentityHashMap<Panel.Member, NavigableMap<Integer, StockHistory.Year>> histories =
            new IdentityHashMap<>();

    Answer(Panel.Fits fits, Catches catches, WeakPriors priors, Calibration calibration) {
        this.fits = fits;
        this.catches = catches;
        this.priors = priors;
        this.calibration = calibration;
        members = fits.usable();
        level = priors.settings.level();
        members.forEach(member -> histories.put(member, yearsOf(member.fit())));
        year = Math.min(catches.lastYear(), historyOf(members.getFirst()).lastKey());
        basis = StatusBasis.inYear(
                members.getFirst()
                        .fit()
                        .capability(StatusBasis.class)
                        .map(StatusBasis::measure)
                        .orElse(FishingMeasure.HARVEST_FRACTION),
                year);
    }

    private static NavigableMap<Integer, StockHistory.Year> yearsOf(Fit fit) {
        NavigableMap<Integer, StockHistory.Year> years = new TreeMap<>();
        fit.capability(StockHistory.class).orElseThrow().years().forEach(one -> years.put((int) one.time(), one));
        fit.capability(YearlyMeans.class)
                .ifPresent(means -> means.history()
                        .years()
                        .forEach(mean -> years.computeIfPresent(
                                (int) mean.time(),
                                (time, start) -> new StockHistory.Year(
                                        start.time(),
                                        start.landed(),
                                        start.biomass(),
                                        start.relativeBiomass(),
                                        mean.fishing(),
                                        mean.relativeFishing()))));
        return years;
    }

    private NavigableMap<Integer, StockHistory.Year> historyOf(Panel.Member member) {
        return Objects.requireNonNull(histories.get(member));
    }

    /** One fit's estimate, with its own interval. */
    Estimate own(Panel.Member member, Term term, int time) {
        StockHistory.Year stock = Objects.requireNonNull(historyOf(member).get(time));
        return switch (term) {
            case B_BMSY -> stock.relativeBiomass();
            case F_FMSY -> stock.relativeFishing();
            default -> member.fit().report().quantity(term.key()).orElseThrow().estimate();
        };
    }

    Pooled pooled(Term term, int time) {
        return Pooled.of(members.stream().map(member -> own(member, term, time)).toList(), level);
    }

    private Correction.Belief belief(Term term, int time) {
        return calibration
                .of(term)
                .of(
                        pooled(term, time),
                        priors.isGiven(WeakPriors.START)
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(catches.logEarlyShare()));
    }

    Estimate calibrated(Term term, int time) {
        return term == Term.F_FMSY && catches.isClosedIn(time)
                ? new Estimate(0, Double.NaN, 0, 0)
                : belief(term, time).estimate(level);
    }

    double chanceBelowBmsy() {
        return belief(Term.B_BMSY, year).chanceBelowOne();
    }

    double chanceOfOverfishing() {
        return catches.isClosedIn(year) ? 0 : 1 - belief(Term.F_FMSY, year).chanceBelowOne();
    }

    Verdict verdict() {
        return new Verdict(catches, basis, year, this::calibrated, chanceBelowBmsy(), chanceOfOverfishing());
    }

    StockHistory history() {
        return verdict()
                .history(historyOf(members.getFirst()).headMap(year, true).keySet());
    }

    /** It offers no dynamics or draws: a projection from those would have only the fits' own uncertainty. */
    Fit fit() {
        Map<String, Double> estimates = new LinkedHashMap<>();
        Calibration.TERMS.forEach(
                term -> estimates.put(term.key(), calibrated(term, year).value()));
        estimates.put(Verdict.BELOW, chanceBelowBmsy());
        estimates.put(Verdict.OVERFISHING, chanceOfOverfishing());
        Capabilities capabilities = new Capabilities()
                .offer(Answer.class, () -> this)
                .offer(StatusBasis.class, () -> basis)
                .offer(StockHistory.class, this::history);
        Fit middle = members.getFirst().fit();
        capabilities.offerThatOf(middle, Residuals.class);
        capabilities.offerThatOf(middle, Innovations.class);
        return new LazyFit(Outcome.CONVERGED, Double.NaN, estimates, new AnswerReport(this)::build, capabilities);
    }
}
