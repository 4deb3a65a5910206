package org.surplus.estimator.lengths;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.LengthSample;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Listing;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.kit.data.YearSpan;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.LengthFrequencies;

/** ICES's length-based indicators, by year. */
@Component(service = Estimator.class)
public final class LengthIndicators extends SteadyState {
    private static final Option<OptionalDouble> MATURITY =
            LifeHistory.length("Lmat", "The length at which half are mature");
    private static final Option<Indicators.Mode> MODE = Option.choice(
                    "mode",
                    "Lc is half-way up to this mode; ICES's older code takes the first, which trips on noise",
                    Indicators.Mode.HIGHEST)
            .advanced();
    private static final Option<OptionalDouble> CAPTURE = Option.numberOr(
                    "Lc", "One length at first capture for every year", "auto", 0, 1e6)
            .advanced();
    private static final Option<Optional<YearSpan>> POOLED = YearSpan.option(
                    "Lc-years", "Years that are pooled for one Lc; auto gives each year its own")
            .advanced();
    static final List<Indicators.Ratio> JUDGED = Stream.of(Indicators.Ratio.values())
            .filter(ratio -> !Double.isNaN(ratio.good))
            .toList();

    record Length(String name, String definition, ToDoubleFunction<Indicators> value) {}

    static final List<Length> LENGTHS = List.of(
            new Length("Lc", "Length at first capture", Indicators::capture),
            new Length("L25", "A quarter of the fish are no longer", Indicators::quartile),
            new Length("L95", "95% of the fish are no longer", Indicators::upper),
            new Length("Lmax5", "Mean length of the largest 5%", Indicators::largest),
            new Length("Lmean", "Mean length from Lc up", Indicators::mean),
            new Length("Lopt", "Length at which a cohort weighs most", Indicators::optimal),
            new Length("LFeM", "Mean length expected when F equals M", Indicators::atFEqualsM));

    /** One year's indicators, and the same for its resamples. */
    record Year(LengthFrequencies.Sample sample, Indicators found, List<Indicators> replicates, double level) {
        Estimate estimate(ToDoubleFunction<Indicators> value) {
            return SampleSize.interval(
                    value.applyAsDouble(found), replicates.stream().mapToDouble(value), level);
        }

        double heaviest() {
            return sample.biomass()
                    .map(weights -> weights.midpoint(weights.mode()))
                    .orElse(Double.NaN);
        }
    }

    public LengthIndicators() {
        super(
                Descriptor.of(
                                "length-indicators",
                                "Length-based indicators",
                                "ICES's screening of each year's lengths: are large and immature fish spared, and is F at most M?")
                        .citing(
                                "ICES. 2018. ICES reference points for stocks in categories 3 and 4. ICES Technical Guidelines."),
                "Lopt = 3 * Linf / (3 + M/K)\nLF=M = (Linf + 2 * (M/K) * Lc) / (1 + 2 * M/K)",
                MATURITY,
                LifeHistory.M_OVER_K,
                MODE,
                CAPTURE,
                POOLED,
                SampleSize.OPTION);
    }

    @Override
    Findings estimate(LengthFrequencies lengths, double linf, Settings settings) {
        double maturity = required(MATURITY, settings);
        LifeHistory.requireBelow(MATURITY, maturity, LifeHistory.LINF, linf);
        List<LengthFrequencies.Sample> samples = lengths.yearly();
        OptionalDouble shared = sharedCapture(samples, settings);
        Function<LengthSample, Indicators> measure = sample -> Indicators.of(
                sample,
                shared.orElseGet(() -> settings.get(MODE).firstCapture(sample)),
                linf,
                maturity,
                settings.get(LifeHistory.M_OVER_K));
        var random = new SplittableRandom(settings.seed());
        List<Year> years = samples.stream()
                .map(sample -> new Year(
                        sample,
                        usable(measure.apply(sample.numbers()), sample),
                        Stream.generate(() -> measure.apply(SampleSize.resampled(sample.numbers(), settings, random)))
                                .limit(SampleSize.REPLICATES)
                                .toList(),
                        settings.level()))
                .toList();

        Year last = years.getLast();
        var findings = new Findings(settings).under(Quantity.Group.STOCK_STATUS);
        for (Indicators.Ratio ratio : Indicators.Ratio.values()) {
            findings.add(
                    ratio.key,
                    ratio.property
                            + (JUDGED.contains(ratio)
                                    ? " if this is above " + Numbers.exact(ratio.good)
                                    : " beside Linf"),
                    "",
                    last.estimate(ratio::of));
        }
        findings.add(
                        "Lmaxy_Lopt",
                        "The class with the most weight, over Lopt",
                        "",
                        last.heaviest() / last.found.optimal(),
                        Double.NaN)
                .under(Quantity.Group.PARAMETER);
        LENGTHS.forEach(length -> findings.add(
                length.name,
                length.definition,
                lengths.unit(),
                length.name.equals("Lopt") ? Estimate.of(last.found.optimal()) : last.estimate(length.value)));
        findings.add("Lmaxy", "The class with the most weight", lengths.unit(), last.heaviest(), Double.NaN);
        SampleSize.warnIfRaised(findings, samples, settings);
        return findings.with(report -> IndicatorsReport.describe(report, years, lengths.unit()))
                .note("The intervals are from " + SampleSize.REPLICATES + " resamples of the fish.");
    }

    private static OptionalDouble sharedCapture(List<LengthFrequencies.Sample> samples, Settings settings) {
        if (settings.get(POOLED).isEmpty()) {
            return settings.get(CAPTURE);
        }
        if (settings.get(CAPTURE).isPresent()) {
            throw InputException.about(POOLED, "Give ", CAPTURE, " or ", POOLED, ", not both.");
        }
        YearSpan span = settings.get(POOLED).get();
        return OptionalDouble.of(settings.get(MODE)
                .firstCapture(samples.stream()
                        .filter(one -> one.isIn(span))
                        .map(LengthFrequencies.Sample::numbers)
                        .reduce(LengthSample::plus)
                        .orElseThrow(() -> InputException.about(
                                POOLED, "There is no sample in " + span + ". Change ", POOLED, "."))));
    }

    private static Indicators usable(Indicators found, LengthFrequencies.Sample sample) {
        if (Double.isNaN(found.capture())) {
            throw InputException.about(
                    MODE, "The lengths" + when(sample) + " have no first mode. Use ", MODE.to("highest"), ".");
        }
        if (found.capture() >= found.linf() || Double.isNaN(found.mean())) {
            throw InputException.about(
                    LifeHistory.LINF,
                    "The length at first capture" + when(sample) + ", " + Numbers.brief(found.capture())
                            + ", must be below ",
                    LifeHistory.LINF,
                    " and the largest fish. Check that all are in one unit.");
        }
        return found;
    }

    @Override
    public Listing listing() {
        return LISTING.as("ICES's LBI").asFirstChoice();
    }
}
