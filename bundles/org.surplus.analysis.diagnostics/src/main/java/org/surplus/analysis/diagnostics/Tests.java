package org.surplus.analysis.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.TTest;

/** Tests of a series of residuals. Commons Math has none of the three. Each gives a p-value, or NaN if it cannot apply. */
final class Tests {
    /** Royston's approximation to the distribution of W holds up to this many values. */
    private static final int MOST_FOR_SHAPIRO = 5000;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private Tests() {}

    static int runs(double[] residuals) {
        double[] signs = signs(residuals);
        return (int) IntStream.range(0, signs.length)
                .filter(i -> i == 0 || signs[i] != signs[i - 1])
                .count();
    }

    private static double[] signs(double[] residuals) {
        return Arrays.stream(residuals)
                .map(Math::signum)
                .filter(sign -> sign != 0)
                .toArray();
    }

    /** The exact chance of so few runs of one sign, given how many have each (Swed and Eisenhart 1943). */
    static double fewRuns(double[] residuals) {
        double[] signs = signs(residuals);
        int up = (int) Arrays.stream(signs).filter(sign -> sign > 0).count();
        int down = signs.length - up;
        if (up == 0 || down == 0) {
            return Double.NaN;
        }
        double all = logChoose(signs.length, up);
        // The runs alternate, so the two signs share them as evenly as can be, and either may have the odd one.
        return Math.min(
                1,
                IntStream.rangeClosed(2, runs(residuals))
                        .mapToDouble(runs -> Math.exp(
                                        logChoose(up - 1, runs / 2 - 1) + logChoose(down - 1, (runs - 1) / 2) - all)
                                + Math.exp(logChoose(down - 1, runs / 2 - 1) + logChoose(up - 1, (runs - 1) / 2) - all))
                        .sum());
    }

    private static double logChoose(int n, int k) {
        return k > n
                ? Double.NEGATIVE_INFINITY
                : Gamma.logGamma(n + 1.0) - Gamma.logGamma(k + 1.0) - Gamma.logGamma(n - k + 1.0);
    }

    static double autocorrelation(double[] values, int lag) {
        double mean = StatUtils.mean(values);
        return IntStream.range(lag, values.length)
                        .mapToDouble(i -> (values[i] - mean) * (values[i - lag] - mean))
                        .sum()
                / (values.length * StatUtils.populationVariance(values));
    }

    /** Ljung and Box's (1978) test of the first autocorrelations together. */
    static double ljungBox(double[] values, int lags) {
        double n = values.length;
        double q = n
                * (n + 2)
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> Math.pow(autocorrelation(values, lag), 2) / (n - lag))
                        .sum();
        return Gamma.regularizedGammaQ(lags / 2.0, q / 2);
    }

    /** Box and Pierce's (1970) test, with the one degree of freedom fewer that SPiCT gives it. */
    static double boxPierce(double[] values, int lags) {
        double q = values.length
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> Math.pow(autocorrelation(values, lag), 2))
                        .sum();
        return Gamma.regularizedGammaQ(Math.max(lags - 1, 1) / 2.0, q / 2);
    }

    /** Student's two-sided test that the mean is zero. */
    static double unbiased(double[] values) {
        return new TTest().tTest(0, values);
    }

    /** Where the i-th smallest of n standard normal values is expected, counting from 0 (Blom). */
    static double normalScore(int i, int n) {
        return NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25));
    }

    /** Shapiro and Wilk's test or, for very long series, Jarque and Bera's. */
    static double normality(double[] values) {
        if (values.length <= MOST_FOR_SHAPIRO) {
            return shapiroWilk(values);
        }
        var moments = new DescriptiveStatistics(values);
        return Math.exp(
                -values.length * (Math.pow(moments.getSkewness(), 2) + Math.pow(moments.getKurtosis(), 2) / 4) / 12);
    }

    /** By Royston's (1992) approximations to the weights and to the distribution of W, for at least six values. */
    private static double shapiroWilk(double[] values) {
        int n = values.length;
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] scores =
                IntStream.range(0, n).mapToDouble(i -> normalScore(i, n)).toArray();
        double length = StatUtils.sumSq(scores);
        double u = 1 / Math.sqrt(n);
        double last = scores[n - 1] / Math.sqrt(length)
                + polynomial(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double next = scores[n - 2] / Math.sqrt(length)
                + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double rest = Math.sqrt((length - 2 * (Math.pow(scores[n - 1], 2) + Math.pow(scores[n - 2], 2)))
                / (1 - 2 * (last * last + next * next)));
        double sum = last * (sorted[n - 1] - sorted[0])
                + next * (sorted[n - 2] - sorted[1])
                + IntStream.range(2, n - 2)
                        .mapToDouble(i -> scores[i] / rest * sorted[i])
                        .sum();
        double y = Math.log(Math.max(1 - sum * sum / (n * StatUtils.populationVariance(values)), Double.MIN_NORMAL));
        double z = n <= 11
                ? (-Math.log(0.459 * n - 2.273 - y) - polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
                : (y - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                        / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
        return NORMAL.cumulativeProbability(-z);
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
