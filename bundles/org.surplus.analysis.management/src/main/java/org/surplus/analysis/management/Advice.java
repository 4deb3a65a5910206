package org.surplus.analysis.management;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.AssumedCovariates;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Forecasting;
import org.surplus.api.fit.RivalOptima;
import org.surplus.api.report.Card;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.Term;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.Quantities;
import org.surplus.simulation.procedure.HockeyStick;

/** The catch that the ICES rule advises, with the tables and figures of an advice sheet. */
@Component
public final class Advice implements Analysis {
    static final String ID = "advice";
    private static final String TAC = "TAC";
    private static final Topic TOPIC = new Topic(Topic.Part.ADVICE, 100, "Catch advice");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(ID, "Catch advice", "Catch options and the ICES rule, with their timeline.")
                .withOptions(Stream.concat(
                                Stream.of(
                                        AdviceYears.FIRST,
                                        AdviceYears.COUNT,
                                        IntermediateCatch.AMOUNT,
                                        IntermediateCatch.MEANING,
                                        HockeyStick.TRIGGER,
                                        HockeyStick.LIMIT,
                                        HockeyStick.ZERO_AT,
                                        IcesRule.PERCENTILE,
                                        IcesRule.OF_BIOMASS,
                                        IcesRule.OF_FISHING,
                                        CatchOptions.PREVIOUS,
                                        CatchParts.DISCARD_RATE,
                                        CatchOptions.CATCHES,
                                        CatchOptions.PERCENTILES,
                                        CatchOptions.LADDER,
                                        CatchOptions.STEP,
                                        CatchOptions.LADDER_PERCENTILE),
                                SagFields.OPTIONS.stream())
                        .toArray(Option<?>[]::new));
    }

    @Override
    public Optional<String> objectionTo(Fit fit, Dataset dataset) {
        return fit.capability(Forecasting.class).isPresent()
                ? Optional.empty()
                : Optional.of(
                        "it needs forecasts with their uncertainty, which only a converged fit with a randomly moving F gives");
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(Forecasting.class);
    }

    @Override
    public List<Class<? extends Capability>> gainsFrom() {
        return List.of(RivalOptima.class);
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        Settings settings = context.settings();
        Dataset dataset = context.problem().dataset();
        Forecasting forecasting = fit.capability(Forecasting.class).orElseThrow();
        int year = AdviceYears.firstYear(settings, forecasting.firstOpenYear(), dataset);
        IcesRule rule = IcesRule.of(settings);
        IntermediateCatch intermediate = IntermediateCatch.of(settings);
        AdviceYears advice =
                AdviceYears.of(rule, intermediate.outlook(forecasting, year), settings.get(AdviceYears.COUNT));
        Ruling ruling = advice.rulings().getFirst();
        Optional<Series> catches =
                StockData.of(dataset).series(Series.Kind.CATCH).stream().findFirst();
        String unit = catches.map(Series::unit).orElse("");
        CatchParts parts = CatchParts.of(settings, dataset);
        var options = new CatchOptions(settings, rule, ruling, parts);
        YearlySummary summary = YearlySummary.of(fit, dataset, advice);

        Report.Builder report = Report.builder().under(TOPIC);
        addFinding(report, advice, options, unit);
        addQuantities(
                report,
                advice,
                options,
                fit.report().quantity(Term.MSY.key()).map(Quantity::unit).orElse(""));
        options.addTo(report, forecasting.lastCatch(), unit);
        report.add(advice.timeline(intermediate.assumption(), unit))
                .add(summary.table(unit))
                .add(SagFields.table(settings, dataset.name(), unit, year, rule.stick()))
                .note(advice.reason(settings, forecasting.firstOpenYear(), dataset, intermediate.assumption()))
                .note(rule.inWords()
                        + (advice.rulings().size() > 1
                                ? " Each later year's advice assumes that the years before it were followed."
                                : ""));
        AssumedCovariates.noteOn(report, fit);
        intermediate.noteOn(report);
        parts.addTo(report, ruling.tac());
        SagFields.reminder(settings).ifPresent(report::note);
        fit.capability(RivalOptima.class)
                .ifPresent(rivals -> RivalAdvice.addTo(
                        report,
                        rivals,
                        ruling.tac(),
                        one -> Ruling.of(rule, intermediate.outlook(one, year)).tac()));
        var graphs = new StandardGraphs(summary, advice, rule, settings.level());
        report.add(graphs.controlRule());
        catches.map(graphs::catches).ifPresent(report::add);
        return report.add(graphs.fishing()).add(graphs.biomass()).build();
    }

    @Override
    public Map<String, String> nextYear(Settings settings, Report report) {
        Map<String, String> changed = new LinkedHashMap<>();
        settings.get(AdviceYears.FIRST).ifPresent(old -> changed.put(AdviceYears.FIRST.name(), Numbers.exact(old + 1)));
        settings.get(SagFields.YEAR).ifPresent(old -> changed.put(SagFields.YEAR.name(), Integer.toString(old + 1)));
        changed.put(
                CatchOptions.PREVIOUS.name(),
                report.quantity(TAC)
                        .map(tac -> Numbers.brief(tac.estimate().value()))
                        .orElse(CatchOptions.PREVIOUS.defaultText()));
        changed.put(IntermediateCatch.AMOUNT.name(), IntermediateCatch.AMOUNT.defaultText());
        return changed;
    }

    static Setting setting(Option<?> option) {
        return Setting.of(ID, option);
    }

    private static void addFinding(Report.Builder report, AdviceYears advice, CatchOptions options, String unit) {
        Ruling first = advice.rulings().getFirst();
        List<String> later = advice.rulings().stream()
                .skip(1)
                .map(one -> Wording.amount(one.tac(), unit) + " in "
                        + one.unchanged().time())
                .toList();
        double change = options.changeTo(first.tac());
        report.summary("The advice for " + advice.first() + " is a catch of " + Wording.amount(first.tac(), unit)
                        + (later.isEmpty() ? "" : ", and then " + Words.all(later)) + ". At the start of "
                        + advice.first()
                        + " the stock is expected at "
                        + Wording.ratio(first.unchanged().relativeBiomass()) + " times Bmsy.")
                .add(new Card(
                        Card.Subject.ADVICE,
                        "Advice for " + advice.first(),
                        Format.AMOUNT.text(first.tac()),
                        Wording.unit(unit),
                        Stream.of(
                                        Double.isNaN(change)
                                                ? ""
                                                : Format.CHANGE.text(change) + " on last year's advice",
                                        later.isEmpty() ? "" : "Then " + Words.all(later))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(". ")),
                        first.tac() > 0 ? "The most that should be caught" : "No catch: the stock is too low",
                        first.tac() > 0 ? Tone.PLAIN : Tone.BAD));
    }

    private static void addQuantities(Report.Builder report, AdviceYears advice, CatchOptions options, String unit) {
        Ruling ruling = advice.rulings().getFirst();
        int year = advice.first();
        report.add(Quantity.of(
                        TAC,
                        Quantity.Group.REFERENCE_POINT,
                        "The catch advised for " + year,
                        unit,
                        Estimate.of(ruling.tac())))
                .add(Quantity.of(
                        Term.B_BMSY.key() + "_start",
                        Quantity.Group.STOCK_STATUS,
                        "Biomass over Bmsy, start of " + year,
                        "",
                        ruling.unchanged().relativeBiomass()))
                .add(Quantity.of(
                        Term.F_FMSY.key() + "_start",
                        Quantity.Group.STOCK_STATUS,
                        "F over Fmsy going into " + year,
                        "",
                        ruling.unchanged().relativeFishing()))
                .add(Quantities.statistic(
                        "f_multiplier", "The rule's factor on F, before the percentile of catch", ruling.multiplier()));
        if (ruling.multiplier() > 0) {
            report.add(Quantity.of(
                    "catch_at_target_F",
                    Quantity.Group.REFERENCE_POINT,
                    "The catch predicted at the rule's F",
                    unit,
                    ruling.target()));
        }
        for (Ruling one : advice.rulings().size() > 1 ? advice.rulings() : List.<Ruling>of()) {
            int time = one.unchanged().time();
            report.add(Quantity.of(
                    TAC + "." + time,
                    Quantity.Group.REFERENCE_POINT,
                    "The catch advised for " + time,
                    unit,
                    Estimate.of(one.tac())));
        }
        if (!Double.isNaN(options.changeTo(ruling.tac()))) {
            report.add(Quantities.statistic(
                    "advice_change",
                    "The change from last year's advice, in per cent",
                    options.changeTo(ruling.tac())));
        }
        report.repeatingQuantities();
    }

    @Override
    public Topic.Part part() {
        return Topic.Part.ADVICE;
    }
}
