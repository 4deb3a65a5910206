package org.surplus.analysis.management;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Forecasting;
import org.surplus.api.fit.RivalOptima;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.StockQuantities;

/** The advice at each of a fit's rival optima. */
final class RivalAdvice {

    private RivalAdvice() {}

    /** Takes the fit's own catch, and the rule that gave it. */
    static void addTo(Report.Builder report, RivalOptima rivals, double tac, ToDoubleFunction<Forecasting> advise) {
        List<String> terms = List.of(Term.B_BMSY.key(), Term.F_FMSY.key(), Term.MSY.key());
        var table = ResultTable.builder(
                "rivals",
                "The advice at the fit's other optima; one at a bound has none",
                Stream.concat(Stream.of("objective", "status", "TAC"), terms.stream())
                        .toArray(String[]::new));
        boolean warned = false;
        for (RivalOptima.Optimum rival : rivals.optima()) {
            Fit fit = rival.fit();
            double objective = fit.objective().orElseThrow();
            double other = tacOf(fit, advise);
            table.row(Stream.concat(
                            Stream.of(objective, Wording.status(fit.outcome().status()), other),
                            terms.stream().map(term -> fit.estimates().getOrDefault(term, Double.NaN)))
                    .toArray());
            if (!warned && rival.close() && StockQuantities.differ(other, tac)) {
                warned = true;
                report.add(Check.warn(
                        "rival-advice",
                        "A rival optimum that the data allow nearly as well, with the objective "
                                + Numbers.brief(objective)
                                + ", would advise " + Numbers.brief(other) + " instead of " + Numbers.brief(tac)
                                + ". Say which is plausible with priors, or choose it with ",
                        rival.choice(),
                        "."));
            }
        }
        report.add(table.build()
                .showing(Field.of("objective"), Field.of("TAC", "Advice").as(Format.AMOUNT))
                .under(Topic.OPTIMA));
    }

    /** NaN if it has no forecast, or cannot give the intermediate catch. */
    private static double tacOf(Fit fit, ToDoubleFunction<Forecasting> advise) {
        try {
            return fit.capability(Forecasting.class).map(advise::applyAsDouble).orElse(Double.NaN);
        } catch (InputException tooSmall) {
            return Double.NaN;
        }
    }
}
