package org.surplus.estimator.lengths;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.surplus.api.data.LengthSample;

/**
 * Somers's (1988) curve for cohorts that are born each year at the anchor.
 *
 * <pre>L(t) = Linf (1 - exp(-K (t - tb) - V(t) + V(tb))),   V(t) = C K / (2 pi) sin(2 pi (t - ts))</pre>
 */
record SeasonalGrowth(double linf, double k, double anchor, double strength, double summer) {
    /** In the order of its components. */
    double[] values() {
        return new double[] {linf, k, anchor, strength, summer};
    }

    private double season(double time) {
        return strength * k / (2 * Math.PI) * Math.sin(2 * Math.PI * (time - summer));
    }

    double length(double born, double time) {
        return -linf * Math.expm1(-k * (time - born) - season(time) + season(born));
    }

    /** By default, the age at 95% of Linf. */
    double oldest(OptionalDouble given) {
        return given.isPresent() ? given.getAsDouble() : Math.ceil(Math.log(20) / k);
    }

    /** The years that a fish takes to grow through a sample's lengths, leaving the seasons aside. */
    double cohortsIn(LengthSample sample, OptionalDouble oldestAge) {
        DoubleSummaryStatistics ages = IntStream.range(0, sample.classes())
                .filter(j -> sample.count(j) > 0)
                .mapToDouble(j -> Math.min(-Math.log1p(-Math.min(sample.midpoint(j) / linf, 1)) / k, oldest(oldestAge)))
                .summaryStatistics();
        return ages.getMax() - ages.getMin();
    }

    /** Pauly and Munro's index of growth performance. */
    double performance() {
        return Math.log10(k) + 2 * Math.log10(linf);
    }

    /** ESP, with a weight for each sample. The searches spend their time here, so each sample costs one exponential. */
    double explained(Restructured[] samples, double[] weights, OptionalDouble oldestAge) {
        double oldest = oldest(oldestAge);
        double factor = Math.exp(-k);
        double amplitude = strength * k / (2 * Math.PI);
        double atBirth = amplitude == 0 ? 0 : season(anchor);
        double sine = amplitude == 0 ? 0 : amplitude * Math.sin(2 * Math.PI * summer);
        double cosine = amplitude == 0 ? 0 : amplitude * Math.cos(2 * Math.PI * summer);
        double sum = 0;
        for (int i = 0; i < samples.length; i++) {
            Restructured one = samples[i];
            double since = one.sample.time() - anchor;
            double youngest = since - Math.ceil(since) + 1;
            double left = Math.exp(atBirth - k * youngest - (one.sine * cosine - one.cosine * sine));
            sum += weights[i] * one.explained(linf, left, factor, (int) Math.floor(oldest - youngest) + 1);
        }
        return sum;
    }
}
