package org.surplus.estimator.lengths;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.LengthSample;
import org.surplus.api.report.Estimate;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.LengthFrequencies;
import org.surplus.kit.samples.RandomCounts;

/** How many independent fish a sample stands for, and the intervals that follow by resampling them. */
final class SampleSize {
    static final Option<OptionalDouble> OPTION = Option.numberOr(
                    "sample-size",
                    "The effective number of fish measured in each sample; counts takes the numbers as they are",
                    "counts",
                    5,
                    1e9)
            .labelled("Effective sample size")
            .under("Samples");
    static final int REPLICATES = 200;

    /** Fish that are caught together are alike, so few samples are worth more. */
    private static final double PLAUSIBLE = 5000;

    private SampleSize() {}

    static double of(LengthSample sample, Settings settings) {
        return settings.get(OPTION).orElse(sample.total());
    }

    static LengthSample resampled(LengthSample sample, Settings settings, RandomGenerator random) {
        double[] counts = RandomCounts.reweighted(sample.counts(), of(sample, settings), random);
        // A sample that counts far less than one fish can vanish.
        double total = StatUtils.sum(counts);
        return total > 0 ? sample.with(MathArrays.scale(sample.total() / total, counts)) : sample;
    }

    static void warnIfRaised(Findings findings, List<LengthFrequencies.Sample> samples, Settings settings) {
        findings.warnIf(
                settings.get(OPTION).isEmpty()
                        && samples.stream()
                                .map(LengthFrequencies.Sample::numbers)
                                .anyMatch(one -> one.total() > PLAUSIBLE
                                        || Arrays.stream(one.counts()).anyMatch(count -> count != Math.rint(count))),
                "raised-numbers",
                "The numbers are raised, or very large, and the intervals count each as a fish measured independently. For honest intervals give ",
                OPTION,
                ", which is seldom over a few hundred.");
    }

    /** The percentile interval of some replicates, widened if need be to hold the estimate. */
    static Estimate interval(double value, DoubleStream replicates, double level) {
        Estimate spread = Sample.of(replicates.filter(Double::isFinite)).central(level);
        return Double.isNaN(spread.se()) || !Double.isFinite(value)
                ? Estimate.of(value)
                : new Estimate(value, spread.se(), Math.min(value, spread.lower()), Math.max(value, spread.upper()));
    }
}
