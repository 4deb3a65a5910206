package org.surplus.estimator.cmsy;

import java.util.Arrays;
import org.surplus.api.Bounds;
import org.surplus.kit.samples.Rows;
import org.surplus.kit.search.Secant;

/**
 * Minus the log posterior, with its gradient. A workspace.
 *
 * <pre>
 * ln P[t+1] ~ N(ln max(P + D(P) r P (1 - P) - C* / K, 0.01), sigma),   ln C* ~ N(ln C, 0.15),   ln I ~ N(ln q K P, sqrt(0.2^2 + tau^2))
 * </pre>
 *
 * The coordinates are the logs of r, K and q about their priors' centres, the logs of the two precisions, ln P by year, and each catch's error.
 * Its data are rounded to floats, so that the unit of the catch cannot change a draw.
 */
final class Density implements Secant.Differentiable {
    private static final int RATE = 0;
    private static final int UNFISHED = 1;
    private static final int CATCHABILITY = 2;
    static final int PROCESS = 3;
    static final int OBSERVATION = 4;
    static final int LEVELS = 5;

    private static final double CATCH_SD = 0.15;
    private static final double INDEX_VARIANCE = 0.04;
    private static final double FLOOR = 0.01;
    private static final double LOW = Math.log(0.011);

    /** The script's penalty above 1.1 is a wall. The coordinate bends away from it over this distance in ln P, which leaves the posterior as it is. */
    private static final double WALL = Math.log(1.1);

    private static final double BEND = 0.04;

    /** On ln(C / 0.9 K P), squared. The script's penalty is in thousands of tonnes, and so depends on the stock's size and unit. */
    private static final double OVERCATCH = 200;

    final int size;

    private final Setup setup;
    private final int years;
    private final double usualRate;
    /** Over K's prior centre. */
    final double[] catches;

    private final double[] logCatches;
    private final int[] observedYears;
    private final double[] observed;
    private final int[] rangeYears;
    private final BlurredBeta[] ranges;

    /** The entries of the inverse covariance of ln r and ln K. */
    private final double rr;

    private final double rk;
    private final double kk;
    private final double catchabilityPrecision;
    private final double firstMean;
    private final double firstVariance;

    private final double[] logs;
    private final double[] bends;
    private final double[] levels;

    Density(Setup setup) {
        this.setup = setup;
        years = setup.catches.years;
        size = LEVELS + 2 * years;
        usualRate = Setup.centre(setup.rate);
        catches = Rows.each(years, t -> (float) (setup.catches.smoothed[t] / setup.usualUnfished()));
        logCatches = Rows.each(years, t -> Math.log(catches[t] / 0.9));
        observedYears =
                setup.observations.stream().mapToInt(Setup.Observation::year).toArray();
        observed = setup.observations.stream()
                .mapToDouble(one ->
                        Math.log((float) (one.value() / Setup.centre(setup.catchability) / setup.usualUnfished())))
                .toArray();
        rangeYears = setup.depletions.keySet().stream()
                .mapToInt(DepletionRanges.Range::year)
                .toArray();
        ranges = setup.depletions.values().toArray(BlurredBeta[]::new);

        // The script shrinks the two standard deviations by 0.98, and not their covariance.
        double shared = Math.pow(setup.rateSpread(), 2);
        double ofRate = 0.98 * 0.98 * shared;
        double ofUnfished = 0.98 * 0.98 * (shared + Setup.YIELD_SPREAD * Setup.YIELD_SPREAD);
        double determinant = ofRate * ofUnfished - shared * shared;
        rr = ofUnfished / determinant;
        rk = shared / determinant;
        kk = ofRate / determinant;
        catchabilityPrecision =
                (float) Math.pow(4 / Math.log(setup.catchability.upper() / setup.catchability.lower()), 2);
        Bounds first = setup.ranges.first.bounds();
        double middle = (first.lower() + first.upper()) / 2;
        firstMean = (float) Math.log(middle);
        firstVariance = (float) Math.pow(Math.log(middle / first.lower()) / 4, 2);
        logs = new double[years];
        bends = new double[years];
        levels = new double[years];
    }

    /** Fills ln P, P, and the slope of ln P in its coordinate. Gives minus the log of those slopes' product. */
    private double unbend(double[] x) {
        double jacobian = 0;
        for (int t = 0; t < years; t++) {
            double beyond = (x[LEVELS + t] - WALL) / BEND;
            logs[t] = x[LEVELS + t];
            bends[t] = 1;
            if (t > 0 && beyond > -12) {
                double odds = Math.exp(beyond);
                double softened = Math.log(1 + odds);
                logs[t] -= BEND * softened;
                bends[t] = 1 / (1 + odds);
                jacobian += softened;
            }
            levels[t] = Math.exp(logs[t]);
        }
        return jacobian;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double sum =
                unbend(x) + priors(x, gradient) + process(x, gradient) + index(x, gradient) + penalties(x, gradient);
        for (int t = 0; t < years; t++) {
            gradient[LEVELS + t] = gradient[LEVELS + t] * bends[t] + (1 - bends[t]) / BEND;
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** The precisions have Gamma(4, 0.01) and Gamma(2, 0.01). The first year's mean is integrated out. */
    private double priors(double[] x, double[] gradient) {
        gradient[RATE] = rr * x[RATE] + rk * x[UNFISHED];
        gradient[UNFISHED] = rk * x[RATE] + kk * x[UNFISHED];
        gradient[CATCHABILITY] = catchabilityPrecision * x[CATCHABILITY];
        double sum =
                (gradient[RATE] * x[RATE] + gradient[UNFISHED] * x[UNFISHED] + gradient[CATCHABILITY] * x[CATCHABILITY])
                        / 2;

        double process = Math.exp(x[PROCESS]);
        double observation = Math.exp(x[OBSERVATION]);
        sum += 0.01 * (process + observation) - 4 * x[PROCESS] - 2 * x[OBSERVATION];
        gradient[OBSERVATION] = 0.01 * observation - 2;

        double variance = firstVariance + 1 / process;
        double gap = logs[0] - firstMean;
        sum += (gap * gap / variance + Math.log(variance)) / 2;
        gradient[LEVELS] = gap / variance;
        gradient[PROCESS] = 0.01 * process - 4 + (gap * gap / variance - 1) / (2 * variance * process);
        for (int i = 0; i < ranges.length; i++) {
            sum += ranges[i].penalty(levels[rangeYears[i]], gradient, LEVELS + rangeYears[i]);
        }
        return sum;
    }

    private double process(double[] x, double[] gradient) {
        double rate = usualRate * Math.exp(x[RATE]);
        double precision = Math.exp(x[PROCESS]);
        double squares = 0;
        for (int t = 0; t < years - 1; t++) {
            double level = levels[t];
            double growth = rate * level * (level < 0.25 ? 4 * level : 1);
            double taken = taken(x, t);
            double expected = level + growth * (1 - level) - taken;
            double noise = logs[t + 1] - Math.log(expected > FLOOR ? expected : FLOOR);
            squares += noise * noise;
            gradient[LEVELS + t + 1] += precision * noise;
            if (expected > FLOOR) {
                double pull = precision * noise / expected;
                gradient[LEVELS + t] -= pull * (level + growth * (level < 0.25 ? 2 - 3 * level : 1 - 2 * level));
                gradient[RATE] -= pull * growth * (1 - level);
                gradient[UNFISHED] -= pull * taken;
                gradient[LEVELS + years + t] += pull * taken * CATCH_SD;
            }
        }
        gradient[PROCESS] += (precision * squares - (years - 1)) / 2;
        return (precision * squares - (years - 1) * x[PROCESS]) / 2;
    }

    private double taken(double[] x, int t) {
        return catches[t] * Math.exp(CATCH_SD * x[LEVELS + years + t] - x[UNFISHED]);
    }

    private double index(double[] x, double[] gradient) {
        double own = Math.exp(-x[OBSERVATION]);
        double variance = INDEX_VARIANCE + own;
        double squares = 0;
        for (int i = 0; i < observed.length; i++) {
            double residual = observed[i] - x[CATCHABILITY] - x[UNFISHED] - logs[observedYears[i]];
            double pull = residual / variance;
            squares += residual * pull;
            gradient[CATCHABILITY] -= pull;
            gradient[UNFISHED] -= pull;
            gradient[LEVELS + observedYears[i]] -= pull;
        }
        gradient[OBSERVATION] += own * (squares - observed.length) / (2 * variance);
        return (squares + observed.length * Math.log(variance)) / 2;
    }

    /** On each catch's error, on a stock near its floor, and on a catch of over 90% of the stock. */
    private double penalties(double[] x, double[] gradient) {
        double sum = 0;
        for (int t = 0; t < years; t++) {
            double error = x[LEVELS + years + t];
            double under = t > 0 && logs[t] < LOW ? logs[t] - LOW : 0;
            double ratio = logCatches[t] - x[UNFISHED] - logs[t];
            double over = ratio > 0 ? ratio : 0;
            sum += error * error / 2 + 5000 * under * under + OVERCATCH * over * over;
            gradient[LEVELS + years + t] += error;
            gradient[LEVELS + t] += 10_000 * under - 2 * OVERCATCH * over;
            gradient[UNFISHED] -= 2 * OVERCATCH * over;
        }
        return sum;
    }

    Draw draw(double[] x) {
        unbend(x);
        float[] ownLevels = new float[years];
        float[] taken = new float[years];
        for (int t = 0; t < years; t++) {
            ownLevels[t] = (float) levels[t];
            taken[t] = (float) taken(x, t);
        }
        return new Draw(
                usualRate * Math.exp(x[RATE]),
                setup.usualUnfished() * Math.exp(x[UNFISHED]),
                setup.index.isEmpty() ? 1 : Setup.centre(setup.catchability) * Math.exp(x[CATCHABILITY]),
                Math.exp(-x[PROCESS] / 2),
                Math.exp(-x[OBSERVATION] / 2),
                ownLevels,
                taken);
    }
}
