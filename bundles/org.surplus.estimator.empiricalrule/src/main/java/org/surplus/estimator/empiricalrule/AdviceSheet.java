package org.surplus.estimator.empiricalrule;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.report.Card;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Presentation;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.Quantities;

/** The advice with ICES's table of its steps. */
final class AdviceSheet {
    private static final Topic TOPIC = new Topic(Topic.Part.ADVICE, 100, "Catch advice");
    /** Those that describe the stock or freeze a reference value, and so depart from nothing. */
    private static final List<Option<?>> FACTS = List.of(
            RuleOptions.K,
            RuleOptions.LINF,
            RuleOptions.LREF,
            RuleOptions.LC,
            RuleOptions.LC_YEARS,
            RuleOptions.LOSS_YEAR,
            RuleOptions.TRIGGER_YEARS,
            RuleOptions.BUFFER);

    private final Calculation rule;
    private final YearlyRecords records;
    private final Settings settings;
    private final YearlyRecords.Previous previous;
    private final Calculation.Steps steps;
    private final Report.Builder report = Report.builder();
    private final ResultTable.Builder table =
            ResultTable.builder("steps", "The basis for the advice", "part", "step", "value");

    AdviceSheet(Calculation rule, YearlyRecords records, Settings settings) {
        this.rule = rule;
        this.records = records;
        this.settings = settings;
        previous = records.previous();
        steps = rule.apply(
                records.fishery, previous.dead(), settings.get(RuleOptions.BUFFER) == RuleOptions.Buffer.YES);
    }

    /** Takes the options that the user changed. */
    Report report(List<Option<?>> changed) {
        int first = settings.get(EmpiricalRule.YEAR)
                .orElse(steps.recent().last() + (rule.kind == Kind.ONE_OVER_TWO ? 1 : 2));
        String years = Words.all(IntStream.range(
                        first, first + settings.get(EmpiricalRule.INTERVAL).orElse(rule.kind.interval))
                .mapToObj(Integer::toString)
                .toList());
        double advice = steps.advice() / (1 - records.discardRate * records.survival);
        double change = previous.total() > 0 ? 100 * (advice / previous.total() - 1) : Double.NaN;
        addSteps();
        amount("Advice", "TAC", "The catch advised for " + years, advice);
        if (records.discardRate > 0) {
            step("", "discard_rate", "Discard rate", records.discardRate, Wording.chance(records.discardRate));
            step(
                    "",
                    "discard_survival",
                    "Discard survival",
                    records.survival > 0 ? records.survival : Double.NaN,
                    Wording.chance(records.survival));
            amount("", "landings", "The landings implied", advice * (1 - records.discardRate));
            amount("", "discards", "The discards implied", advice * records.discardRate);
        }
        step("", "change", "Change in advice, in per cent", change, Format.CHANGE.text(change));
        report.summary("By the " + rule.kind.id + " rule, the advice for " + years + " is a catch of no more than "
                        + Wording.amount(advice, records.unit) + (years.length() > 4 ? " in each." : "."))
                .add(new Card(
                        Card.Subject.ADVICE,
                        "Advice for " + years,
                        Format.AMOUNT.text(advice),
                        Wording.unit(records.unit),
                        Double.isNaN(change) ? "" : Format.CHANGE.text(change) + " on the last",
                        "By the " + rule.kind.id + " rule",
                        Tone.PLAIN))
                .add(table.build().describing(Field.of("part", "")).under(TOPIC))
                .featuring("steps");
        report.repeating(Presentation.SUMMARY).repeatingQuantities();
        addCards();
        addChecks();
        addNotes(changed);
        new RuleFigures(rule, records, steps, settings).addTo(report, TOPIC);
        return report.build();
    }

    private void addSteps() {
        String dead = records.survival > 0 ? ", as dead catch" : "";
        if (rule.kind == Kind.CHR) {
            ratio("Biomass index", "I", "Index (" + steps.recent() + ")", steps.index());
            ratio("Harvest rate", "HR", "Target catch per unit of index" + dead, rule.rate);
        } else {
            amount("", "A", previous.words() + dead, previous.dead());
            ratio("Biomass trend", "index_A", "Index A (" + steps.recent() + ")", steps.indexA());
            ratio("", "index_B", "Index B (" + steps.earlier() + ")", steps.indexB());
            ratio("", "r", "r: index A over index B", steps.r());
        }
        rule.lengths.ifPresent(lengths -> {
            length("Fishing pressure", "Lc", "Lc: length at first capture", lengths.firstCapture());
            length("", "Lmean", "Lmean: mean length (" + steps.lengthYear() + ")", steps.meanLength());
            length("", "Lref", "Lref: mean length expected at F = M", lengths.reference());
            ratio("", "pressure", "Proxy of fishing pressure: Lref over Lmean", 1 / steps.f());
            ratio("", "f", "f: Lmean over Lref", steps.f());
        });
        ratio("Biomass safeguard", "Itrigger", "Itrigger", rule.trigger);
        ratio(
                "",
                "I",
                "Last index (" + steps.recent().last() + ")",
                rule.kind == Kind.CHR || Double.isNaN(rule.trigger) ? Double.NaN : steps.index());
        ratio("", "b", "b: index over Itrigger, at most 1", steps.b());
        ratio(
                "Precaution",
                "m",
                "m: multiplier, " + (settings.get(RuleOptions.M).isPresent() ? "tuned" : "generic"),
                rule.multiplier);
        amount("", "uncapped", "The rule's result" + dead, steps.uncapped());
        amount("", "A", previous.words() + dead, rule.kind == Kind.CHR ? previous.dead() : Double.NaN);
        step(
                "",
                "capped",
                "Stability clause (+" + Numbers.percent(rule.up) + ", -" + Numbers.percent(rule.down) + ")",
                steps.capped() ? 1 : 0,
                steps.capped()
                        ? "applied, "
                                + Numbers.figures(steps.uncapped() > previous.dead() ? 1 + rule.up : 1 - rule.down, 3)
                        : "not applied");
        step(
                "",
                "buffer",
                "Precautionary buffer",
                settings.get(RuleOptions.BUFFER) == RuleOptions.Buffer.YES ? 1 : Double.NaN,
                "applied, 0.8");
    }

    private void amount(String part, String name, String words, double value) {
        if (Double.isFinite(value)) {
            report.add(Quantity.of(name, Quantity.Group.REFERENCE_POINT, words, records.unit, Estimate.of(value)));
            table.row(part, words, Wording.amount(value, records.unit));
        }
    }

    private void ratio(String part, String name, String words, double value) {
        step(part, name, words, value, Format.ICES.text(value));
    }

    private void length(String part, String name, String words, double value) {
        step(part, name, words, value, (Format.AMOUNT.text(value) + " " + records.lengthUnit).strip());
    }

    private void step(String part, String name, String words, double value, String text) {
        if (Double.isFinite(value)) {
            report.add(Quantities.statistic(name, words, value));
            table.row(part, words, text);
        }
    }

    private void addCards() {
        if (!Double.isNaN(steps.b())) {
            report.add(new Card(
                    Card.Subject.STOCK_SIZE,
                    "Stock size",
                    Format.ICES.text(steps.index() / rule.trigger),
                    "",
                    "The index over Itrigger, " + steps.recent().last(),
                    steps.b() < 1 ? "Below the trigger" : "Above the trigger",
                    steps.b() < 1 ? Tone.BAD : Tone.GOOD));
        }
        if (!Double.isNaN(steps.f())) {
            report.add(new Card(
                    Card.Subject.FISHING,
                    "Fishing pressure",
                    Format.ICES.text(1 / steps.f()),
                    "",
                    "Lref over the mean length, " + steps.lengthYear(),
                    steps.f() < 1 ? "Above the proxy of Fmsy" : "Below the proxy of Fmsy",
                    steps.f() < 1 ? Tone.BAD : Tone.GOOD));
        }
    }

    private void addChecks() {
        int last = steps.recent().last();
        List<String> gaps = IntStream.rangeClosed(
                        rule.kind == Kind.CHR
                                ? steps.recent().first()
                                : steps.earlier().first(),
                        last)
                .filter(year -> Double.isNaN(records.fishery.index().applyAsDouble(year)))
                .mapToObj(Integer::toString)
                .toList();
        report.add((gaps.isEmpty()
                        ? Check.pass("index-gap", "The index has a value in every year of the windows.")
                        : Check.warn(
                                "index-gap",
                                "The index has no value in " + Words.all(gaps) + ", so a mean rests on fewer years."))
                .measured(gaps.size(), 0)
                .labelled("Years missing from the windows"));
        if (steps.lengthYear() < last) {
            report.add(Check.warn(
                            "old-lengths",
                            "The last lengths are of " + steps.lengthYear() + ", and the index runs to " + last + ".")
                    .measured(last - steps.lengthYear(), 0));
        }
        if (rule.lossYear.equals(OptionalInt.of(last))) {
            report.add(Check.warn(
                    "lowest-index",
                    "The last index is the one that sets the trigger, so the safeguard cuts the advice by construction. If the rule has been used before, keep its ",
                    RuleOptions.LOSS_YEAR,
                    "."));
        }
        rule.lengths
                .map(lengths -> lengths.firstCapture() / lengths.asymptote())
                .filter(share -> share < 0.1)
                .ifPresent(share -> report.add(
                        Check.warn("length-units", "Lc is under a tenth of Linf. Check that they are in one unit.")
                                .measured(share, 0.1)));
        double k = settings.get(RuleOptions.K).orElse(Double.NaN);
        if (rule.kind == Kind.CHR && (k < 0.32 || k >= 0.45)) {
            report.add(Check.warn(
                    "rule-range",
                    "ICES uses chr for a k from 0.32 to 0.45, and this stock's is " + Numbers.exact(k) + "."));
        }
    }

    private void addNotes(List<Option<?>> changed) {
        report.note("This rule follows the data and estimates nothing, so the advice has no interval. "
                + rule.kind.summary);
        List<Object> frozen = new ArrayList<>();
        rule.lossYear.ifPresent(year -> frozen.addAll(List.of(" ", RuleOptions.LOSS_YEAR.to(Integer.toString(year)))));
        rule.lengths.ifPresent(
                lengths -> frozen.addAll(List.of(" ", RuleOptions.LC.to(Numbers.exact(lengths.firstCapture())))));
        if (rule.kind == Kind.CHR) {
            frozen.addAll(List.of(
                    " ", RuleOptions.RATE.to(Numbers.exact(rule.rate / settings.get(RuleOptions.RATE_FACTOR)))));
        }
        if (!frozen.isEmpty()) {
            report.note(
                    "Reference values stay as they were when the rule was first used. To keep these next time, set",
                    Message.of(frozen.toArray()),
                    ".");
        }
        List<String> departures = changed.stream()
                .filter(option -> !FACTS.contains(option))
                .map(Option::name)
                .toList();
        if (!departures.isEmpty()) {
            report.note("These depart from ICES's defaults, and should rest on simulations of this stock: "
                    + Words.all(departures) + ".");
        }
    }
}
