package org.surplus.estimator.lengths;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.LengthSample;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.LengthFrequencies;
import org.surplus.kit.samples.Rows;

/** The best curve through some samples, its rivals, and its intervals. */
final class ElefanFit {
    /** How many of the search's curves a resample chooses from. */
    private static final int CANDIDATES = 300;

    /** A rival differs by one of these factors in Linf or K. */
    private static final double OTHER_LINF = 1.1;

    private static final double OTHER_K = 1.3;
    private static final double RIVAL = 0.8;
    private static final double CLOSE = 0.95;
    private static final int MOST_RIVALS = 5;

    /** The cohorts for each peak beyond which most of them cannot be seen in the samples. */
    private static final double CROWDED = 1.25;

    /** A curve and its Rn. */
    record Scored(SeasonalGrowth curve, double score) {}

    private final LengthFrequencies lengths;
    private final Settings settings;
    private final Restructured[] samples;
    private final CurveSpace space;
    private final double available;
    private final List<CurveSurvey.Found> found;

    ElefanFit(LengthFrequencies lengths, Settings settings, Progress progress) {
        this.lengths = lengths;
        this.settings = settings;
        samples = restructured(UnaryOperator.identity());
        available = Stream.of(samples).mapToDouble(one -> one.available).sum();
        if (!(available > 0)) {
            throw InputException.about(
                    Elefan.WINDOW, "The samples have no peaks. Use narrower classes, or change ", Elefan.WINDOW, ".");
        }
        space = new CurveSpace(SteadyState.largestFish(lengths), settings);
        double[] even = Rows.each(samples.length, unused -> 1);
        OptionalDouble oldest = settings.get(Elefan.OLDEST);
        found = CurveSurvey.search(
                place -> space.curve(place).explained(samples, even, oldest),
                space.circular(),
                settings.get(Elefan.RUNS),
                settings.seed(),
                progress);
    }

    private Restructured[] restructured(UnaryOperator<LengthSample> change) {
        int window = settings.get(Elefan.WINDOW);
        return lengths.samples().stream()
                .map(sample -> new Restructured(sample, change.apply(sample.numbers()), window))
                .toArray(Restructured[]::new);
    }

    private Scored scored(CurveSurvey.Found one) {
        return new Scored(space.curve(one.place()), Math.pow(10, one.score() / available) / 10);
    }

    /** The best curve, and then those nearly as good that differ from every better one. */
    private List<Scored> rivals() {
        List<Scored> kept = new ArrayList<>();
        double least = RIVAL * scored(found.getFirst()).score;
        found.stream()
                .map(this::scored)
                .takeWhile(one -> one.score >= least && kept.size() <= MOST_RIVALS)
                .forEachOrdered(one -> {
                    if (kept.stream()
                            .allMatch(better -> Math.abs(Math.log(one.curve.linf() / better.curve.linf()))
                                            > Math.log(OTHER_LINF)
                                    || Math.abs(Math.log(one.curve.k() / better.curve.k())) > Math.log(OTHER_K))) {
                        kept.add(one);
                    }
                });
        return kept;
    }

    /** For each resample of the dates and of their fish, the best of the search's leading curves. */
    private List<SeasonalGrowth> replicates() {
        var random = new SplittableRandom(settings.seed());
        SeasonalGrowth[] candidates = found.stream()
                .limit(CANDIDATES)
                .map(one -> space.curve(one.place()))
                .toArray(SeasonalGrowth[]::new);
        OptionalDouble oldest = settings.get(Elefan.OLDEST);
        return Stream.generate(() -> {
                    Restructured[] others = restructured(sample -> SampleSize.resampled(sample, settings, random));
                    double[] weights = Rows.each(samples.length, unused -> random.nextExponential());
                    double[] scores =
                            Rows.each(candidates.length, i -> candidates[i].explained(others, weights, oldest));
                    return candidates[
                            IntStream.range(0, scores.length)
                                    .reduce((best, i) -> scores[i] > scores[best] ? i : best)
                                    .orElseThrow()];
                })
                .limit(SampleSize.REPLICATES)
                .toList();
    }

    Findings findings() {
        List<Scored> rivals = rivals();
        Scored best = rivals.getFirst();
        List<SeasonalGrowth> replicates = replicates();
        Function<ToDoubleFunction<SeasonalGrowth>, Estimate> estimate = quantity -> SampleSize.interval(
                quantity.applyAsDouble(best.curve), replicates.stream().mapToDouble(quantity), settings.level());
        var findings = new Findings(settings);
        double[] values = best.curve.values();
        for (int i = 0; i < (space.isSeasonal() ? 5 : 3); i++) {
            int which = i;
            Parameter parameter = CurveSpace.PARAMETERS.get(i);
            String meaning = i == 0 ? "Asymptotic length" : parameter.description();
            String unit = i == 0 ? lengths.unit() : "";
            boolean circular = space.circular()[i];
            if (space.isFree(i)) {
                findings.add(
                        parameter.name(),
                        meaning,
                        unit,
                        estimate.apply(curve -> curve.values()[which]
                                - (circular ? Math.rint(curve.values()[which] - values[which]) : 0)));
            } else {
                findings.held(parameter.name(), meaning, unit, values[i]);
            }
            findings.warnIf(
                    i < 2 && space.isFree(i) && Math.abs(found.getFirst().place()[i] - 0.5) > 0.48,
                    "bound." + parameter.name(),
                    parameter.name() + " is at the edge of its search. Widen it with ",
                    Setting.BOUNDS,
                    ".");
        }
        if (space.isFree(0) || space.isFree(1)) {
            findings.add(
                    "phi_prime",
                    "Growth performance, log10 K + 2 log10 Linf, which depends on the unit of length",
                    "",
                    estimate.apply(SeasonalGrowth::performance));
        }
        var table = ResultTable.builder(
                "rivals", "The best curve, and its rivals", "Rn", "Linf", "K", "t_anchor", "C", "ts");
        rivals.forEach(one -> table.row(
                one.score,
                one.curve.linf(),
                one.curve.k(),
                one.curve.anchor(),
                space.isSeasonal() ? one.curve.strength() : Double.NaN,
                space.isSeasonal() ? one.curve.summer() : Double.NaN));
        Scored second = rivals.get(Math.min(1, rivals.size() - 1));
        double peaks = Stream.of(samples).mapToInt(one -> one.peaks).sum();
        double cohorts = Stream.of(samples)
                .mapToDouble(one -> best.curve.cohortsIn(one.sample.numbers(), settings.get(Elefan.OLDEST)))
                .sum();
        return findings.statistic("Rn", "The score, from 0 to 1", best.score)
                .statistic(
                        "ESP",
                        "The sum of the peaks that the curve explains",
                        found.getFirst().score())
                .statistic("ASP", "The sum of all the peaks", available)
                .statistic("peaks", "The number of peaks", peaks)
                .warnIf(
                        rivals.size() > 1 && second.score > CLOSE * best.score,
                        "rivals",
                        "A different curve, with Linf " + Numbers.figures(second.curve.linf(), 3) + " and K "
                                + Numbers.figures(second.curve.k(), 2)
                                + ", scores nearly as well. The samples do not choose between them: if you know Linf, hold it with ",
                        Setting.FIX,
                        ".")
                .warnIf(
                        cohorts > CROWDED * peaks,
                        "crowded",
                        "The curve puts about " + Math.round(cohorts / samples.length)
                                + " cohorts in each sample, which has about " + Math.round(peaks / samples.length)
                                + " peaks. So slow a curve can score well by threading peaks that are only chance. Use wider classes, or give K a lower limit with ",
                        Setting.BOUNDS,
                        ".")
                .with(report -> report.scores("Rn"))
                .warnIf(
                        samples.length == 1,
                        "one-date",
                        "There is only one date, so no cohort is seen to grow. The curve rests on the modes being a year apart.")
                .note("There is no likelihood. The intervals are from " + SampleSize.REPLICATES
                        + " resamples of the dates and of their fish, each of which picks the best of the search's "
                        + CANDIDATES
                        + " leading curves. They leave out the method's bias, so the true curve may lie outside them.")
                .with(report -> {
                    report.summary("The best curve has Linf "
                                    + (Numbers.figures(best.curve.linf(), 3) + " " + lengths.unit()).strip() + " and K "
                                    + Numbers.figures(best.curve.k(), 2) + " a year, with a score of "
                                    + Format.HUNDREDTHS.text(best.score) + "."
                                    + (rivals.size() > 1
                                            ? " Its nearest rival scores " + Format.HUNDREDTHS.text(second.score) + "."
                                            : ""))
                            .add(table.build().withoutEmptyColumns().under(Topic.OPTIMA))
                            .add(scores().forExport())
                            .add(ElefanFigures.cohorts(
                                            samples,
                                            best.curve,
                                            best.curve.oldest(settings.get(Elefan.OLDEST)),
                                            lengths.unit())
                                    .under(Topic.OVERVIEW));
                    if (rivals.size() > 1) {
                        report.featuring("rivals");
                    }
                    if (space.isFree(0) && space.isFree(1)) {
                        report.add(ElefanFigures.surface(
                                        found.stream().map(this::scored).toList(), rivals, lengths.unit())
                                .under(Topic.OPTIMA));
                    }
                });
    }

    private ResultTable scores() {
        var table = ResultTable.builder("restructured", "The restructured samples", "date", "length", "score");
        for (Restructured one : samples) {
            IntStream.range(0, one.scores.length)
                    .forEach(j ->
                            table.row(one.sample.label(), one.sample.numbers().midpoint(j), one.scores[j]));
        }
        return table.build();
    }
}
