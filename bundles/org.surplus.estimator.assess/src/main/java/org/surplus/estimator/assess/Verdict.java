package org.surplus.estimator.assess;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.surplus.api.Numbers;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.StatusCards;

/**
 * What every answer has, with or without an index.
 *
 * @param year that of the status
 * @param calibrated a quantity in a year
 * @param below the chance of being below Bmsy
 */
record Verdict(
        Catches catches,
        StatusBasis basis,
        int year,
        BiFunction<Term, Integer, Estimate> calibrated,
        double below,
        double overfishing) {
    static final String BELOW = "P_below_Bmsy";
    static final String OVERFISHING = "P_overfishing";
    static final Topic FITS = new Topic(Topic.Part.TRUST, 120, "The fits behind the answer");

    private Estimate now(Term term) {
        return calibrated.apply(term, year);
    }

    /** The summary, the estimates, the chances and their cards. */
    Report.Builder headlines() {
        Report.Builder report = Report.builder().summary(summary());
        for (Term term : Calibration.TERMS) {
            report.add(term.quantity(
                    basis.definition(term) + "; calibrated", term == Term.MSY ? catches.unit() : "", now(term)));
        }
        return report.add(chance(
                        BELOW,
                        "Chance that biomass was below Bmsy" + basis.ofBiomass().suffix(),
                        below))
                .add(chance(
                        OVERFISHING,
                        "Chance that F was above Fmsy" + basis.ofFishing().suffix(),
                        overfishing))
                .add(StatusCards.ofBiomass(now(Term.B_BMSY), Optional.of(basis.ofBiomass()), below))
                .add(StatusCards.ofFishing(now(Term.F_FMSY), Optional.of(basis.ofFishing()), overfishing))
                .repeating(BELOW, OVERFISHING);
    }

    private static Quantity chance(String name, String definition, double chance) {
        return Quantity.of(name, Quantity.Group.STOCK_STATUS, definition, "", Estimate.of(chance));
    }

    private String summary() {
        Estimate msy = now(Term.MSY);
        return "The chance that in " + year + " the stock was below Bmsy, the size that gives MSY, is "
                + Wording.chance(below)
                + ". The chance that there was overfishing is " + Wording.chance(overfishing) + ". MSY is about "
                + rounded(msy.value()) + " (" + rounded(msy.lower()) + " to " + rounded(msy.upper()) + ") "
                + Wording.unit(catches.unit()) + " a year, and the catch of " + catches.lastYear() + " was "
                + Format.AMOUNT.text(catches.byYear().lastEntry().getValue())
                + ". These chances and intervals allow for the model being wrong.";
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? Numbers.figures(value, 2) : "open";
    }

    /**
     * Sets each fit's own estimates, by its label, beside the answer.
     *
     * @param proviso what a fit's own interval rests on
     */
    void addFits(Report.Builder report, Map<String, Function<Term, Estimate>> fits, String proviso, double level) {
        var table = ResultTable.builder(
                "fits",
                "The " + (fits.size() == 1 ? "fit" : "fits") + " behind the answer, with " + Numbers.percent(level)
                        + " intervals",
                "quantity",
                "fit",
                "estimate",
                "lower",
                "upper",
                "interval");
        for (Term term : Calibration.TERMS) {
            fits.forEach((label, fit) -> addRow(table, term, label, fit.apply(term), "its own, if " + proviso));
            addRow(table, term, "The answer", now(term), "calibrated on full assessments");
        }
        report.add(table.build()
                        .describing(Field.of("interval", "Kind of interval"))
                        .under(FITS))
                .featuring("fits");
    }

    private static void addRow(ResultTable.Builder table, Term term, String fit, Estimate estimate, String kind) {
        table.row(term.key(), fit, estimate.value(), estimate.lower(), estimate.upper(), kind);
    }

    /** It has only the ratios, since absolute biomass is not calibrated. */
    StockHistory history(Collection<Integer> years) {
        Estimate unknown = Estimate.of(Double.NaN);
        return new StockHistory(
                catches.unit(),
                basis.measure().phrase(),
                years.stream()
                        .map(time -> new StockHistory.Year(
                                time,
                                catches.byYear().getOrDefault(time, Double.NaN),
                                unknown,
                                calibrated.apply(Term.B_BMSY, time),
                                unknown,
                                calibrated.apply(Term.F_FMSY, time)))
                        .toList());
    }
}
