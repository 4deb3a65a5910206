package org.surplus.kit.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Erf;
import org.surplus.api.report.Estimate;

/**
 * Standard errors and intervals from the information I about the fitted coordinates. A quantity whose gradient is g has the
 * variance g' inverse(I) g (Seber 1982).
 */
public final class DeltaMethod {
    /** Gives estimates with no uncertainty. */
    public static final DeltaMethod NONE = new DeltaMethod(new double[0][], Double.NaN);

    /** On the scale of correlations, a pivot below this is rounding: the data say nothing in that direction. */
    private static final double SINGULAR = 1e-13;

    /** L, where I = L L'. */
    private final double[][] cholesky;

    private final double reach;

    private DeltaMethod(double[][] cholesky, double reach) {
        this.cholesky = cholesky;

        this.reach = reach;
    }

    /** For normal intervals at the level given. Empty if the information is not positive definite. */
    public static Optional<DeltaMethod> of(double[][] information, double level) {
        int size = information.length;
        if (size == 0) {
            return Optional.of(standardised(0, level));
        }
        RealMatrix scaled = new Array2DRowRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = information[i][j] / (Math.sqrt(information[i][i]) * Math.sqrt(information[j][j]));
                if (!Double.isFinite(entry)) {
                    return Optional.empty();
                }
                scaled.setEntry(i, j, entry);
                scaled.setEntry(j, i, entry);
            }
        }
        try {
            double[][] factor =
                    new CholeskyDecomposition(scaled, 0, SINGULAR).getL().getData();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    factor[i][j] *= Math.sqrt(information[i][i]);
                }
            }
            return Optional.of(new DeltaMethod(factor, normalQuantile(level)));
        } catch (NonPositiveDefiniteMatrixException singular) {
            return Optional.empty();
        }
    }

    /** For coordinates that are independent, each with a standard error of 1. */
    public static DeltaMethod standardised(int size, double level) {
        double[][] identity = new double[size][size];
        IntStream.range(0, size).forEach(i -> identity[i][i] = 1);
        return new DeltaMethod(identity, normalQuantile(level));
    }

    /** With intervals that reach so many standard errors, such as a {@link #studentQuantile}. */
    public DeltaMethod reaching(double standardErrors) {
        return new DeltaMethod(cholesky, standardErrors);
    }

    /** How many standard errors an interval reaches when their variance was estimated. The degrees of freedom may be infinite. */
    public static double studentQuantile(double level, double freedom) {
        return Double.isInfinite(freedom)
                ? normalQuantile(level)
                : new TDistribution(null, freedom).inverseCumulativeProbability((1 + level) / 2);
    }

    /** How many standard errors a two-sided interval at this level reaches. */
    public static double normalQuantile(double level) {
        return Math.sqrt(2) * Erf.erfInv(level);
    }

    /** How far the negative log-likelihood rises at the ends of an interval at this level. */
    public static double likelihoodDrop(double level) {
        return Math.pow(normalQuantile(level), 2) / 2;
    }

    /** The least information about any coordinate, when those before it are free and those after it are held. */
    public double leastPivot() {
        return IntStream.range(0, cholesky.length)
                .mapToDouble(i -> cholesky[i][i] * cholesky[i][i])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * A quantity with its interval, if it has any variance. The interval is symmetric in the logarithm of its distance above a least
     * value, or in the quantity itself if that is minus infinity.
     *
     * @param otherVariance what is independent of the coordinates, such as that of hidden states
     */
    public Estimate estimate(Linearised quantity, double above, double otherVariance) {
        double value = quantity.value();
        double se = Math.sqrt(covariance(quantity, quantity) + otherVariance);
        if (!(se > 0) || Double.isInfinite(se) || Double.isNaN(reach)) {
            return Estimate.of(value);
        }
        double factor = Math.exp(reach * se / (value - above));
        return Double.isFinite(above)
                ? new Estimate(value, se, above + (value - above) / factor, above + (value - above) * factor)
                : Estimate.symmetric(value, se, reach);
    }

    /** The intervals of whatever follows from something fitted: on the log scale for what must be positive, and else symmetric. */
    public <T> Uncertainty<T> over(Perturbed<T> fitted) {
        return (quantity, above) -> estimate(fitted.of(quantity), above == 0 ? 0 : Double.NEGATIVE_INFINITY, 0);
    }

    /** The product of inverse(L) g for each. Forming inverse(I) first would cancel away the digits of a narrow valley. */
    public double covariance(Linearised one, Linearised other) {
        double[] first = solve(one);
        double[] second = one.equals(other) ? first : solve(other);
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** That of two coordinates. */
    public double covariance(int one, int other) {
        return covariance(Linearised.along(one, 0, 1), Linearised.along(other, 0, 1));
    }

    private double[] solve(Linearised quantity) {
        double[] solved = new double[cholesky.length];
        for (int i = 0; i < solved.length; i++) {
            double rest = quantity.slope(i);
            for (int j = 0; j < i; j++) {
                rest -= cholesky[i][j] * solved[j];
            }
            solved[i] = rest / cholesky[i][i];
        }
        return solved;
    }
}
