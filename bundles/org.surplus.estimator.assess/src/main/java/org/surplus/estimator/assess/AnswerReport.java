package org.surplus.estimator.assess;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.api.report.Term;
import org.surplus.api.report.Wording;
import org.surplus.kit.charts.Ribbon;
import org.surplus.kit.parameters.PriorChecks;

/** The answer in words, with the fits behind it. */
record AnswerReport(Answer answer) {
    /** The factor between the fits' estimates beyond which they disagree. */
    private static final double APART = 1.5;

    Report build() {
        Verdict verdict = answer.verdict();
        Report.Builder report = verdict.headlines();
        Map<String, Function<Term, Estimate>> fits = new LinkedHashMap<>();
        answer.members.forEach(member -> fits.put(member.shape().label, term -> answer.own(member, term, answer.year)));
        verdict.addFits(report, fits, "its model is right", answer.level);
        report.add(agreement());
        FurtherInformation.addTo(report, answer);
        report.add(answer.history().table()).add(overlay(Term.B_BMSY)).add(overlay(Term.F_FMSY));
        addCautions(report);
        addNotes(report);
        return report.build();
    }

    private Check agreement() {
        List<String> disputes = new ArrayList<>();
        double widest = 1;
        for (Term term : Calibration.TERMS) {
            DoubleSummaryStatistics range = answer.members.stream()
                    .mapToDouble(member -> answer.own(member, term, answer.year).value())
                    .summaryStatistics();
            boolean straddles = term != Term.MSY && range.getMin() < 1 && range.getMax() > 1;
            widest = Math.max(widest, range.getMax() / range.getMin());
            if (straddles || range.getMax() > APART * range.getMin()) {
                disputes.add(term.label() + " (" + Wording.ratio(Estimate.of(range.getMin())) + " to "
                        + Wording.ratio(Estimate.of(range.getMax())) + (straddles ? ", on both sides of 1)" : ")"));
            }
        }
        return (disputes.isEmpty()
                        ? Check.pass(
                                "agreement",
                                "The fits agree on the status, and on every estimate within a factor of " + APART + ".")
                        : Check.warn(
                                "agreement",
                                "The fits disagree on " + Words.all(disputes)
                                        + ". They differ only in the shape of the production curve, and the answer allows for that."))
                .measured(widest, APART)
                .labelled("Widest factor between the fits' estimates")
                .shownBy(figureId(Term.B_BMSY));
    }

    private static String figureId(Term term) {
        return "fits-" + term.key();
    }

    private Figure overlay(Term term) {
        Map<Double, Estimate> calibrated = new LinkedHashMap<>();
        answer.history()
                .years()
                .forEach(one -> calibrated.put(
                        one.time(), term == Term.B_BMSY ? one.relativeBiomass() : one.relativeFishing()));
        List<Layer> layers = new ArrayList<>(Ribbon.of("The answer", Style.series(0), calibrated, answer.level));
        for (Panel.Member member : answer.members) {
            layers.add(Layer.of(
                    member.shape().label,
                    Layer.Mark.PATH,
                    Style.series(1 + answer.fits.all().indexOf(member)),
                    calibrated.keySet().stream()
                            .map(time -> Layer.Point.at(
                                    time,
                                    answer.own(member, term, time.intValue()).value()))));
        }
        Axis years = Axis.ofYears(Layer.xs(layers));
        layers.add(Layer.level("MSY level", years, 1).withoutLegend());
        return new Figure(
                        figureId(term),
                        "The fits behind " + term.label(),
                        "The band allows for the model being wrong. It is calibrated on the last year, and the same correction is applied to the others.",
                        years,
                        Axis.withZero(term.label(), Ribbon.reach(layers)),
                        layers)
                .under(Verdict.FITS);
    }

    private void addCautions(Report.Builder report) {
        List<String> lost = answer.fits.all().stream()
                .filter(member -> !member.isUsable())
                .map(member -> member.shape().label)
                .toList();
        if (!lost.isEmpty()) {
            report.add(Check.warn(
                    "fits-lost",
                    "The answer rests on fewer fits than it was calibrated with, so it may be too sure. Not converged: "
                            + Words.all(lost) + "."));
        }
        if (!answer.fits.estimator().id().equals(answer.calibration.estimator())) {
            report.add(Check.warn(
                    "calibration",
                    "The calibration was made on fits by " + answer.calibration.estimator()
                            + ", which gave none here, so it is only a guide."));
        }
        // The priors are meant to give way to data, so a conflict with them does not void the answer.
        answer.members.getFirst().fit().report().checks().stream()
                .filter(check ->
                        List.of(PriorChecks.CONFLICT, PriorChecks.UNCHANGED).contains(check.id()))
                .map(check -> check.id().equals(PriorChecks.CONFLICT) && !check.passed()
                        ? check.restated(Check.Verdict.WARNING, check.finding()).shownBy("")
                        : check)
                .forEach(report::add);
    }

    private void addNotes(Report.Builder report) {
        report.note("The fits are by the " + answer.fits.estimator().name()
                + " estimator. Their joint result is moved and widened by how far such fits have been from the full assessments of "
                + answer.calibration.stocks()
                + " stocks. Those stocks had good indices, so with a doubtful index, doubt this more.");
        answer.catches.noteOnZeros().ifPresent(report::note);
        // A member's own options cannot be set from here.
        answer.members.getFirst().fit().report().remarks().stream()
                .filter(note -> note.remedies().stream().allMatch(setting -> setting.scope() == Setting.Scope.DATA))
                .forEach(report::note);
        report.note(
                "For catch advice or projections, go on with ",
                Setting.ESTIMATOR.to(answer.fits.estimator().id()),
                " and priors like these.");
    }
}
