package org.surplus.estimator.lengths;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.charts.LengthCharts;
import org.surplus.kit.fit.DeltaMethod;
import org.surplus.kit.samples.Failure;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.LengthFrequencies;

/** Beverton and Holt's total mortality from the mean length, by year. */
@Component(service = Estimator.class)
public final class MeanLengthZ extends SteadyState {
    private static final Option<OptionalDouble> FIRST = Option.numberOr(
                    "L-prime",
                    "The lower edge of the first fully selected class; auto is that of the class after the mode",
                    "auto",
                    0,
                    1e6)
            .labelled("Fully selected from");

    public MeanLengthZ() {
        super(
                Descriptor.of(
                                "mean-length-z",
                                "Z from mean length",
                                "Total mortality in each year, from the mean length of the fully selected fish.")
                        .citing(
                                "Beverton, R.J.H. and Holt, S.J. 1956. A review of methods for estimating mortality rates in exploited fish populations. Rapports et Procès-verbaux des Réunions, CIEM 140: 67-83."),
                "Z = K * (Linf - Lmean) / (Lmean - L')",
                LifeHistory.K,
                LifeHistory.M,
                FIRST,
                SampleSize.OPTION);
    }

    @Override
    Findings estimate(LengthFrequencies lengths, double linf, Settings settings) {
        double k = required(LifeHistory.K, settings);
        LengthSample all = lengths.pooled();
        double first = settings.get(FIRST).orElse(all.midpoint(all.mode()) + all.width() / 2);
        double place = (first - all.midpoint(0)) / all.width() + 0.5;
        if (Math.abs(place - Math.rint(place)) > 1e-3 || place < -1e-3) {
            throw InputException.about(
                    FIRST,
                    FIRST,
                    " must be the lower edge of a class, such as "
                            + Numbers.brief(all.midpoint(Math.max(0, (int) place)) - all.width() / 2)
                            + ". Correct it.");
        }
        List<LengthFrequencies.Sample> samples = lengths.yearly();
        List<Estimate> means = samples.stream()
                .map(sample -> mean(sample, first, linf, settings))
                .toList();
        DoubleUnaryOperator mortality =
                mean -> mean > first ? Math.max(0, k * (linf - mean) / (mean - first)) : Double.POSITIVE_INFINITY;
        List<Estimate> totals = means.stream()
                .map(mean -> new Estimate(
                        mortality.applyAsDouble(mean.value()),
                        mean.se() * k * (linf - first) / Math.pow(mean.value() - first, 2),
                        mortality.applyAsDouble(mean.upper()),
                        mortality.applyAsDouble(mean.lower())))
                .toList();

        String when = when(samples.getLast());
        var findings = new Findings(settings).add("Z", "Total mortality" + when, "per year", totals.getLast());
        LifeHistory.addFishing(findings, totals.getLast(), settings);
        findings.add("Lmean", "Mean length from L' up" + when, lengths.unit(), means.getLast())
                .add("L_prime", "L', from which the fish are fully selected", lengths.unit(), first, Double.NaN);
        SampleSize.warnIfRaised(findings, samples, settings);
        var table = ResultTable.builder("years", "Each year's mortality", "year", "Lmean", "Z", "Z_lower", "Z_upper");
        IntStream.range(0, samples.size())
                .forEach(i -> table.row(
                        year(samples.get(i)),
                        means.get(i).value(),
                        totals.get(i).value(),
                        totals.get(i).lower(),
                        totals.get(i).upper()));
        return findings.with(report -> {
            report.summary("Total mortality Z" + when + " is " + Wording.ratio(totals.getLast())
                            + " a year, from the fish of " + Wording.amount(first, lengths.unit()) + " and over.")
                    .add(table.build().under(Topic.HISTORY));
            trend(
                            "mortality",
                            "Z (per year)",
                            samples,
                            totals::get,
                            settings.get(LifeHistory.M).stream()
                                    .boxed()
                                    .collect(Collectors.toMap(unused -> "M", natural -> natural)),
                            settings.level())
                    .ifPresent(report::add);
            addPanels(
                    report,
                    samples,
                    "Lengths and their mean",
                    "",
                    i -> LengthCharts.histogram(
                            "lengths",
                            "",
                            samples.get(i).numbers(),
                            lengths.unit(),
                            List.of(),
                            List.of(
                                    Map.entry("L'", first),
                                    Map.entry("Lmean", means.get(i).value()),
                                    Map.entry("Linf", linf))));
        });
    }

    private static Estimate mean(LengthFrequencies.Sample sample, double first, double linf, Settings settings) {
        LengthSample numbers = sample.numbers();
        double mean = numbers.meanFrom(first);
        if (!(mean < linf)) {
            throw Failure.inadmissible(
                    "NEGATIVE_PARAMETER",
                    Message.of(
                            Double.isNaN(mean)
                                    ? "No fish" + when(sample) + " is as long as " + Numbers.brief(first)
                                    : "The mean length" + when(sample) + ", " + Numbers.brief(mean)
                                            + ", is not below Linf",
                            ". Lower ",
                            FIRST,
                            ", or check ",
                            LifeHistory.LINF,
                            "."),
                    Double.NaN);
        }
        int[] selected = IntStream.range(0, numbers.classes())
                .filter(j -> numbers.midpoint(j) > first)
                .toArray();
        double number = Arrays.stream(selected).mapToDouble(numbers::count).sum();
        double variance = Arrays.stream(selected)
                        .mapToDouble(j -> numbers.count(j) * Math.pow(numbers.midpoint(j) - mean, 2))
                        .sum()
                / number;
        double se = Math.sqrt(variance / (SampleSize.of(numbers, settings) * number / numbers.total()));
        return Estimate.symmetric(mean, se, DeltaMethod.normalQuantile(settings.level()));
    }
}
