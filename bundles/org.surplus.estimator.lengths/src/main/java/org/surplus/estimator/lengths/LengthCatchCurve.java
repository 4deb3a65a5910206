package org.surplus.estimator.lengths;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.LengthSample;
import org.surplus.api.fit.Estimator;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.samples.Failure;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.LengthFrequencies;
import org.surplus.kit.samples.Squares;

/** Pauly's length-converted catch curve, with selectivity from the classes before its range. */
@Component(service = Estimator.class)
public final class LengthCatchCurve extends SteadyState {
    private static final Option<Double> T0 = Option.number(
                    "t0", "The age at no length, which moves the ages and no estimate", 0, -100, 100)
            .measuredIn("years")
            .under(LifeHistory.GROUP)
            .advanced();
    private static final Option<OptionalDouble> FROM = Option.numberOr(
                    "from",
                    "The midpoint of the first class in the regression; auto is the one after the peak",
                    "auto",
                    0,
                    1e6)
            .labelled("First class");
    private static final Option<OptionalDouble> TO = Option.numberOr(
                    "to", "That of the last; auto is the last with more than a few fish", "auto", 0, 1e6)
            .labelled("Last class");
    private static final double FEW = 0.2;

    public LengthCatchCurve() {
        super(
                Descriptor.of(
                                "length-catch-curve",
                                "Length-converted catch curve",
                                "Total mortality and selectivity, from pooled lengths and a growth curve.")
                        .citing(
                                "Pauly, D. 1983. Length-converted catch curves: a powerful tool for fisheries research in the tropics (Part I). Fishbyte 1(2): 9-13."),
                "age = t0 - ln(1 - L / Linf) / K\nln(number / years in the class) = intercept - Z * age",
                LifeHistory.K,
                LifeHistory.M,
                FROM,
                TO,
                T0,
                SampleSize.OPTION);
    }

    @Override
    Findings estimate(LengthFrequencies lengths, double linf, Settings settings) {
        var growth = new ConvertedCurve.Growth(linf, required(LifeHistory.K, settings), settings.get(T0));
        LengthSample sample = lengths.pooled();
        var curve = new ConvertedCurve(sample, growth);
        double from = settings.get(FROM).orElse(sample.midpoint(curve.peak() + 1));
        double to = settings.get(TO)
                .orElse(sample.midpoint(Arrays.stream(curve.known)
                        .filter(j -> curve.logRates[j] > FEW)
                        .max()
                        .orElse(0)));
        int[] used = curve.between(from, to);
        if (used.length < 3) {
            throw new InputException(
                    "TOO_FEW_POINTS",
                    Message.of(
                            "From " + Numbers.brief(from) + " to " + Numbers.brief(to) + " there are " + used.length
                                    + " classes that have fish and end below Linf, and the line needs three. Set ",
                            FROM,
                            " and ",
                            TO,
                            "."));
        }
        Squares line = curve.line(used);
        if (line.value(1) >= 0) {
            throw Failure.inadmissible(
                    "NEGATIVE_PARAMETER",
                    Message.of(
                            "The numbers do not fall with age, so there is no mortality to read. Start later with ",
                            FROM,
                            ", or check the growth curve."),
                    line.solution.objective());
        }

        Findings findings = Findings.of(
                line,
                fit -> new Findings(fit.solution, settings)
                        .add("Z", "Total mortality", "per year", at -> -at[1])
                        .under(Quantity.Group.STATISTIC)
                        .add("intercept", "The line's value at age 0", "", at -> at[0])
                        .under(Quantity.Group.PARAMETER));
        Estimate total = Estimate.symmetric(
                -line.value(1), line.solution.standardError(at -> at[1]), line.solution.reach(settings.level()));
        LifeHistory.addFishing(findings, total, settings);
        var random = new SplittableRandom(settings.seed());
        addSelection(
                findings,
                curve.selection(used),
                () -> {
                    var other = new ConvertedCurve(
                            lengths.samples().stream()
                                    .map(one -> SampleSize.resampled(one.numbers(), settings, random))
                                    .reduce(LengthSample::plus)
                                    .orElseThrow(),
                            growth);
                    return other.selection(other.between(from, to));
                },
                lengths,
                settings);
        if (lengths.samples().size() > 1) {
            findings.note(
                    "The " + lengths.samples().size() + " samples were pooled. They should cover whole years evenly.");
        }

        return findings.with(report -> report.summary("Total mortality Z is " + Wording.ratio(total)
                        + " a year, from the " + used.length + " classes of " + Numbers.exact(sample.midpoint(used[0]))
                        + " to " + Wording.amount(sample.midpoint(used[used.length - 1]), lengths.unit()) + ".")
                .add(curve.figure(used).under(Topic.OVERVIEW))
                .add(curve.table(used).under(Topic.DATA)));
    }

    /** Takes the length at which each share is selected, and what gives the same for a resample. */
    private static void addSelection(
            Findings findings,
            DoubleUnaryOperator found,
            Supplier<DoubleUnaryOperator> resampled,
            LengthFrequencies lengths,
            Settings settings) {
        if (Double.isNaN(found.applyAsDouble(0.5))) {
            findings.note("Too few classes lie below the line to give the selectivity.");
            return;
        }
        List<DoubleUnaryOperator> replicates =
                Stream.generate(resampled).limit(SampleSize.REPLICATES).toList();
        for (int percent : List.of(50, 75, 95)) {
            double share = percent / 100.0;
            findings.add(
                    "L" + percent,
                    "Length at which " + percent + "% are selected",
                    lengths.unit(),
                    SampleSize.interval(
                            found.applyAsDouble(share),
                            replicates.stream().mapToDouble(one -> one.applyAsDouble(share)),
                            settings.level()));
        }
        SampleSize.warnIfRaised(findings, lengths.samples(), settings);
        findings.note("The selectivity's intervals are from " + SampleSize.REPLICATES
                + " resamples of the fish, with the line through the same classes.");
    }
}
