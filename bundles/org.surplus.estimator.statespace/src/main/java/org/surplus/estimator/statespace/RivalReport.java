package org.surplus.estimator.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.RivalOptima;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.StockQuantities;

/** Describes the optima that a fit passed over, and how to choose each. */
final class RivalReport {

    private static final List<String> SHOWN = List.of(Term.B_BMSY.key(), Term.F_FMSY.key(), Term.MSY.key());

    private final Optima optima;
    private final Search best;
    private final List<Search> rivals;

    RivalReport(Optima optima) {
        this.optima = optima;
        best = optima.best();
        rivals = optima.rivals().stream().filter(one -> !optima.isArtefact(one)).toList();
    }

    boolean hasRivals() {
        return !rivals.isEmpty();
    }

    RivalOptima optima() {
        return new RivalOptima(rivals.stream()
                .map(one -> new RivalOptima.Optimum(fitOf(one), excess(one) < Optima.CLOSE, choice(one)))
                .toList());
    }

    private static Fit fitOf(Search optimum) {
        return new StateSpaceFit(optimum).fit();
    }

    private double excess(Search rival) {
        return rival.objective() - best.objective();
    }

    /** Gauss-Newton's optimum is not the exact Hessian's, so the choice says which it is. */
    private static Message choice(Search optimum) {
        Stream<Setting> starts = GivenStart.at(optimum).entrySet().stream()
                .map(start -> Setting.START.about(start.getKey()).to(start.getValue()));
        return Message.of(Stream.concat(
                        starts,
                        optimum.setup.gaussNewton ? Stream.of(StateSpace.CURVATURE.to("gauss-newton")) : Stream.empty())
                .flatMap(setting -> Stream.of(" ", setting))
                .skip(1)
                .toArray());
    }

    void addTo(Report.Builder report) {
        if (!best.setup.settings.starts().isEmpty()) {
            report.note("The search was from ", Setting.START, " alone, so there may be a better optimum elsewhere.");
        }
        optima.rivals().stream()
                .filter(one -> optima.isArtefact(one) && excess(one) < 0)
                .findFirst()
                .ifPresent(
                        one -> report.note(
                                "A lower objective, " + Numbers.brief(one.objective())
                                        + ", was passed over. The stock there, or its productivity, is so fast that each time step overshoots, which the model in continuous time cannot do."));
        if (!hasRivals()) {
            return;
        }
        report.add(table().describing(Field.of("excess", "Above the fit's"), Field.of("start", "Starting values"))
                .under(Topic.OPTIMA));
        Map<String, Double> own = fitOf(best).estimates();
        rivals.stream()
                .filter(one -> excess(one) < 0
                        || (excess(one) < Optima.CLOSE && differ(own, fitOf(one).estimates())))
                .findFirst()
                .ifPresent(one -> report.add(warning(one)));
        report.note(
                "The table of rivals has the search's other " + (rivals.size() == 1 ? "optimum, at " : "optima, at ")
                        + Words.all(rivals.stream()
                                .map(one -> Numbers.brief(one.objective()))
                                .toList())
                        + ". To keep the fit's own when the data change, use ",
                choice(best),
                ".");
    }

    private static boolean differ(Map<String, Double> one, Map<String, Double> other) {
        return SHOWN.stream()
                .anyMatch(name -> StockQuantities.differ(
                        one.getOrDefault(name, Double.NaN), other.getOrDefault(name, Double.NaN)));
    }

    private Check warning(Search rival) {
        Map<String, Double> estimates = fitOf(rival).estimates();
        String where = Words.all(Stream.concat(
                        rival.limitsReached().stream(),
                        Stream.of(Term.MSY, Term.B_BMSY, Term.F_FMSY)
                                .filter(term -> estimates.containsKey(term.key()))
                                .map(term -> term.label() + " is "
                                        + Numbers.brief(estimates.getOrDefault(term.key(), Double.NaN))))
                .toList());
        return Check.warn(
                        "rival-optimum",
                        excess(rival) < 0
                                ? "The objective is lower, at " + Numbers.brief(rival.objective()) + ", where " + where
                                        + ". This fit is the best inside the limits."
                                : "A rival optimum fits nearly as well, with the objective "
                                        + Numbers.brief(rival.objective()) + ". There " + where
                                        + ", and the intervals do not allow for it.",
                        " Say which is plausible with priors, or choose it with ",
                        choice(rival),
                        ".")
                .measured(excess(rival), Optima.CLOSE)
                .labelled("A rival optimum's objective, above the fit's");
    }

    private ResultTable table() {
        List<String> names = Stream.concat(
                        SHOWN.stream(), Stream.of(ParameterVector.N.name()).filter(n -> best.setup.family.isPresent()))
                .toList();
        var table = ResultTable.builder(
                "rivals",
                "Other optima, with the starting values that lead to each"
                        + (best.setup.gaussNewton ? " under Gauss-Newton's Hessian" : ""),
                Stream.of(List.of("objective", "excess", "status"), names, List.of("start"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (Search rival : rivals) {
            Fit fit = fitOf(rival);
            List<Object> row = new ArrayList<>(List.of(
                    rival.objective(),
                    excess(rival),
                    Wording.status(fit.outcome().status())));
            names.forEach(name -> row.add(fit.estimates().getOrDefault(name, Double.NaN)));
            row.add(GivenStart.at(rival).entrySet().stream()
                    .map(start -> start.getKey() + "=" + start.getValue())
                    .collect(Collectors.joining(" ")));
            table.row(row.toArray());
        }
        return table.build();
    }
}
