package org.surplus.estimator.catchcurve;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Listing;
import org.surplus.api.fit.Resampling;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.RandomCounts;
import org.surplus.kit.samples.SampleEstimator;

/** The unbiased estimate of survival from the mean age (Chapman's equations 2.33 and 2.34). */
@Component(service = Estimator.class)
public final class ChapmanRobson extends SampleEstimator {
    private enum Method {
        SMITH,
        HOENIG,
        ORIGINAL
    }

    private enum Classes {
        USED,
        ALL
    }

    private static final Option<Method> METHOD = Option.choice(
                    "z-method",
                    "How Z follows from S: hoenig corrects its bias, and smith also widens its error for overdispersion",
                    Method.SMITH)
            .labelled("Estimate of Z");
    private static final Option<Classes> CLASSES = Option.choice(
                    "dispersion-df",
                    "The rows that count in the overdispersion's degrees of freedom; all matches FSA",
                    Classes.USED)
            .labelled("Degrees of freedom")
            .advanced();

    public ChapmanRobson() {
        super(
                Descriptor.of(
                                "chapman-robson",
                                "Chapman-Robson",
                                "Survival and Z from the mean age of the fully caught fish.")
                        .withOptions(AgeSample.FIRST, AgeSample.LAST, METHOD, CLASSES),
                "S = T / (n + T - 1), for n fish whose ages above the first add up to T\nZ = -ln S, less (n - 1) * (n - 2) / (n * (T + 1) * (n + T - 1)) unless the method is original",
                AgeSample.TABLE);
    }

    @Override
    protected Findings estimate(Dataset dataset, Settings settings) {
        var sample = new AgeSample(dataset, settings);
        return estimate(sample, sample.catches, settings);
    }

    private static Findings estimate(AgeSample sample, double[] catches, Settings settings) {
        double[] x = sample.coded();
        double n = StatUtils.sum(catches);
        double total = MathArrays.linearCombination(x, catches);
        sample.rows.requireEnough((long) n, 3, "fish of the ages used");
        if (total == 0) {
            throw AgeSample.noDecline();
        }
        double s = total / (n + total - 1);
        double error = Math.sqrt(s * (s - (total - 1) / (n + total - 2)));
        Method method = settings.get(METHOD);
        double z = -Math.log(s)
                - (method == Method.ORIGINAL ? 0 : (n - 1) * (n - 2) / (n * (total + 1) * (n + total - 1)));
        double chiSquared = IntStream.range(0, x.length)
                .mapToDouble(i ->
                        Math.pow(catches[i] - catches[0] * Math.pow(s, x[i]), 2) / (catches[0] * Math.pow(s, x[i])))
                .sum();
        double dispersion = chiSquared / ((settings.get(CLASSES) == Classes.ALL ? sample.rows.size() : x.length) - 1);
        double zError = method == Method.ORIGINAL
                ? error / s
                : -Math.expm1(-z) / Math.sqrt(n * Math.exp(-z)) * (method == Method.SMITH ? Math.sqrt(dispersion) : 1);
        Findings findings = new Findings(settings)
                .add("Z", "Instantaneous total mortality", sample.per(), z / sample.width, zError / sample.width)
                .add("S", "The share that survives an age class", "", s, error)
                .statistic("n", "Fish of the ages used", n)
                .statistic("dispersion", "Chi-squared over its degrees of freedom", dispersion)
                .warnIf(
                        sample.last < sample.oldestCaught(),
                        "truncated",
                        "Fish older than the last age were left out, which biases Z upward. Use chapman-robson-truncated.")
                .resampled(
                        List.of(Resampling.Kind.RESIDUAL),
                        (kind, random) -> estimate(sample, RandomCounts.multinomial(n, catches, random), settings));
        return sample.describe(findings, Math.log(n * (1 - s)), -Math.log(s) / sample.width);
    }

    @Override
    public Listing listing() {
        return Listing.SAMPLES.asFirstChoice();
    }
}
