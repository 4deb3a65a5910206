package org.surplus.estimator.bayesian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Numbers;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;

/** JABBA's runs test: one-sided, by the normal approximation with no continuity correction, and with control limits. */
final class RunsTest {
    private RunsTest() {}

    static void addTo(Report.Builder report, Residuals residuals) {
        var table = ResultTable.builder(
                "runs-test",
                "Runs tests; a p below 0.05 fails, and residuals past the limit are outliers",
                "series",
                "n",
                "p",
                "limit",
                "outliers");
        for (Residuals.Fitted series : residuals.series()) {
            double[] errors = series.points().stream()
                    .mapToDouble(Residuals.Point::residual)
                    .toArray();
            if (errors.length <= 3) {
                report.note("'" + series.name() + "' has too few values for a runs test.");
                continue;
            }
            double p = fewRuns(errors);
            double limit = limit(errors);
            table.row(
                    series.name(),
                    errors.length,
                    p,
                    limit,
                    Arrays.stream(errors)
                            .filter(error -> Math.abs(error) > limit)
                            .count());
            String finding = "The runs test gives p = " + Numbers.figures(p, 2) + " for '" + series.name() + "'.";
            Check check = p >= 0.05
                    ? Check.pass("runs." + series.name(), finding)
                    : Check.warn(
                            "runs." + series.name(),
                            finding
                                    + " Its residuals stay on one side for too long, so the fit misses its trend. See whether a run without that index gives other advice.");
            report.add(check.measured(p, 0.05).labelled("JABBA's runs test, p").shownBy("residuals-" + series.name()));
        }
        report.summingUp("runs")
                .add(table.build().describing(Field.of("p").as(Format.P_VALUE)).under(Topic.RESIDUALS));
    }

    static double fewRuns(double[] errors) {
        double n = errors.length;
        long above = Arrays.stream(errors).filter(error -> error > 0).count();
        double pairs = 2 * above * (n - above);
        long changes = IntStream.range(1, errors.length)
                .filter(i -> (errors[i] > 0) != (errors[i - 1] > 0))
                .count();
        return pairs == 0
                ? 0.001
                : new NormalDistribution(null, 0, 1)
                        .cumulativeProbability(
                                (changes - pairs / n) / Math.sqrt(pairs * (pairs - n) / (n * n * (n - 1))));
    }

    /** Three standard deviations, as a control chart estimates them from moving ranges less the outlying ones. */
    static double limit(double[] errors) {
        double[] ranges = IntStream.range(1, errors.length)
                .mapToDouble(i -> Math.abs(errors[i] - errors[i - 1]))
                .toArray();
        double outlying = 3.267 * StatUtils.mean(ranges);
        return 3
                * Arrays.stream(ranges)
                        .filter(range -> range <= outlying)
                        .average()
                        .orElseThrow()
                / 1.128;
    }
}
