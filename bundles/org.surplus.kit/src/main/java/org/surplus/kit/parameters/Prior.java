package org.surplus.kit.parameters;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Words;

/** A prior as users write it, such as {@code lognormal(0.2,0.5)}. A range is the lognormal that has it for two standard deviations each way. */
public record Prior(Form form, double first, double second) {
    private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** The accuracy of a quantile near zero, where a vague gamma has most of its own. */
    private static final double FINEST = 1e-100;

    /** A distribution, with its two numbers. */
    public enum Form {
        /** Median and log standard deviation. */
        LOGNORMAL,
        /** Mean and standard deviation. */
        NORMAL,
        /** Lowest and highest. */
        UNIFORM,
        /** The two shapes. */
        BETA,
        /** Shape and rate. */
        GAMMA,
        /** The shape and rate of a gamma distribution of the logarithm, so the value is above 1. */
        LOG_GAMMA
    }

    /** A prior's word and its two numbers as they were typed, whether or not they make sense. */
    public record Parts(String word, String first, String second) {
        private static final Pattern WRITTEN = Pattern.compile("([a-z-]+)\\s*\\(([^,]*),([^,]*)\\)");

        /** Empty for other text, such as {@code none}. */
        public static Optional<Parts> of(String text) {
            return Optional.of(WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT)))
                    .filter(Matcher::matches)
                    .map(parts -> new Parts(
                            parts.group(1),
                            parts.group(2).strip(),
                            parts.group(3).strip()));
        }
    }

    /** Empty for {@code none}. */
    public static Optional<Prior> parse(String name, String text) {
        String tidy = text.strip().toLowerCase(Locale.ROOT);
        if (tidy.equals("none")) {
            return Optional.empty();
        }
        Parts written = Parts.of(tidy).orElse(new Parts("", "", ""));
        double a = Numbers.parse(written.first).orElse(Double.NaN);
        double b = Numbers.parse(written.second).orElse(Double.NaN);
        Prior prior =
                switch (written.word) {
                    case "normal" -> b > 0 && !Double.isNaN(a) ? new Prior(Form.NORMAL, a, b) : null;
                    case "uniform" -> a < b ? new Prior(Form.UNIFORM, a, b) : null;
                    case "range" ->
                        a > 0 && a < b ? new Prior(Form.LOGNORMAL, Math.sqrt(a * b), Math.log(b / a) / 4) : null;
                    case "lognormal", "beta", "gamma" ->
                        a > 0 && b > 0 ? new Prior(Form.valueOf(written.word.toUpperCase(Locale.ROOT)), a, b) : null;
                    case "log-gamma" -> a > 0 && b > 0 ? new Prior(Form.LOG_GAMMA, a, b) : null;
                    default -> null;
                };
        if (prior == null) {
            throw new InputException(
                    "The prior on " + name + " cannot be '" + text
                            + "'. Write none, lognormal(MEDIAN,SD), normal(MEAN,SD), range(LOW,HIGH), "
                            + "uniform(LOW,HIGH), beta(A,B), gamma(SHAPE,RATE) or log-gamma(SHAPE,RATE), with positive spreads and LOW below HIGH.");
        }
        return Optional.of(prior);
    }

    static boolean isRange(String text) {
        return Parts.of(text).filter(written -> written.word.equals("range")).isPresent();
    }

    /** Minus the log density. That of a lognormal or a log-gamma is the density of the value's logarithm. */
    public double penalty(double value) {
        double penalty =
                switch (form) {
                    case LOGNORMAL -> normal(Math.log(value / first), second);
                    case NORMAL -> normal(value - first, second);
                    case UNIFORM -> value >= first && value <= second ? Math.log(second - first) : Double.NaN;
                    case BETA ->
                        Beta.logBeta(first, second) - (first - 1) * Math.log(value) - (second - 1) * Math.log1p(-value);
                    case GAMMA ->
                        Gamma.logGamma(first)
                                - first * Math.log(second)
                                - (first - 1) * Math.log(value)
                                + second * value;
                    case LOG_GAMMA -> ofLogarithm().penalty(Math.log(value));
                };
        return Double.isFinite(penalty) ? penalty : Double.POSITIVE_INFINITY;
    }

    /** Minus the log density of the value itself, up to a constant. It is cheap, and does not check the support. */
    public double negativeLogDensity(double value) {
        return switch (form) {
            case LOGNORMAL -> {
                double log = Math.log(value / first);
                yield log + log * log / (2 * second * second);
            }
            case NORMAL -> (value - first) * (value - first) / (2 * second * second);
            case UNIFORM -> 0;
            case BETA -> (1 - first) * Math.log(value) + (1 - second) * Math.log1p(-value);
            case GAMMA -> (1 - first) * Math.log(value) + second * value;
            case LOG_GAMMA -> Math.log(value) + ofLogarithm().negativeLogDensity(Math.log(value));
        };
    }

    public double negativeLogDensitySlope(double value) {
        return switch (form) {
            case LOGNORMAL -> (1 + Math.log(value / first) / (second * second)) / value;
            case NORMAL -> (value - first) / (second * second);
            case UNIFORM -> 0;
            case BETA -> (1 - first) / value - (1 - second) / (1 - value);
            case GAMMA -> (1 - first) / value + second;
            case LOG_GAMMA -> (1 + ofLogarithm().negativeLogDensitySlope(Math.log(value))) / value;
        };
    }

    /** The distribution function. An unbounded uniform has none, and gives NaN. */
    public double shareBelow(double value) {
        double within = Math.clamp(value, support().lower(), support().upper());
        return switch (form) {
            case LOGNORMAL -> Erf.erfc(-Math.log(within / first) / second / Math.sqrt(2)) / 2;
            case NORMAL -> Erf.erfc((first - within) / second / Math.sqrt(2)) / 2;
            case UNIFORM -> Double.isFinite(second - first) ? (within - first) / (second - first) : Double.NaN;
            case BETA -> Beta.regularizedBeta(within, first, second);
            case GAMMA -> Double.isFinite(within) ? Gamma.regularizedGammaP(first, second * within) : 1;
            case LOG_GAMMA -> ofLogarithm().shareBelow(Math.log(within));
        };
    }

    /** The value with this share of the distribution below it. NaN for an unbounded uniform. */
    public double quantile(double share) {
        return switch (form) {
            case LOGNORMAL -> Math.exp(new Prior(Form.NORMAL, Math.log(first), second).quantile(share));
            case NORMAL -> new NormalDistribution(null, first, second).inverseCumulativeProbability(share);
            case UNIFORM -> Double.isFinite(second - first) ? first + share * (second - first) : Double.NaN;
            case BETA -> new BetaDistribution(null, first, second, FINEST).inverseCumulativeProbability(share);
            case GAMMA -> new GammaDistribution(null, first, 1, FINEST).inverseCumulativeProbability(share) / second;
            case LOG_GAMMA -> Math.exp(ofLogarithm().quantile(share));
        };
    }

    public Bounds support() {
        return switch (form) {
            case LOGNORMAL, GAMMA -> Bounds.of(0, Double.POSITIVE_INFINITY);
            case NORMAL -> Bounds.NONE;
            case UNIFORM -> Bounds.of(first, second);
            case BETA -> Bounds.of(0, 1);
            case LOG_GAMMA -> Bounds.of(1, Double.POSITIVE_INFINITY);
        };
    }

    /** The median or the mean, which for a log-gamma is geometric. */
    public double centre() {
        return switch (form) {
            case LOGNORMAL, NORMAL -> first;
            case UNIFORM -> (first + second) / 2;
            case BETA -> first / (first + second);
            case GAMMA -> first / second;
            case LOG_GAMMA -> Math.exp(first / second);
        };
    }

    private Prior ofLogarithm() {
        return new Prior(Form.GAMMA, first, second);
    }

    private static double normal(double error, double sd) {
        return HALF_LOG_TWO_PI + Math.log(sd) + error * error / (2 * sd * sd);
    }

    @Override
    public String toString() {
        return Words.of(form) + "(" + Numbers.brief(first) + "," + Numbers.brief(second) + ")";
    }
}
