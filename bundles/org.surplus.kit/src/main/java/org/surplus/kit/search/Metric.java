package org.surplus.kit.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/** A covariance L L', by which a sampler makes its target round. Immutable. */
final class Metric {
    /** L twice over, so that both products run along rows, which the compiler can vectorise. */
    private final double[][] rows;

    private final double[][] columns;

    private Metric(RealMatrix factor) {
        rows = factor.getData();
        columns = factor.transpose().getData();
    }

    /** The inverse of a curvature, row after row, damped as much as it takes to be positive. */
    static Metric ofCurvature(double[] curvature, int size) {
        for (double damping = 1e-2; ; damping *= 4) {
            // The factor of the matrix in reverse order, reversed and inverted, is lower triangular.
            double[][] reversed = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double entry = (curvature[i * size + j] + curvature[j * size + i]) / 2;
                    reversed[size - 1 - i][size - 1 - j] =
                            (Double.isFinite(entry) ? entry : 0) + (i == j ? damping : 0);
                }
            }
            Optional<RealMatrix> factor = factorOf(reversed);
            if (factor.isPresent()) {
                double[][] lower = new double[size][size];
                for (int j = 0; j < size; j++) {
                    RealVector unit = new ArrayRealVector(size);
                    unit.setEntry(j, 1);
                    MatrixUtils.solveLowerTriangularSystem(factor.get(), unit);
                    for (int i = j; i < size; i++) {
                        lower[size - 1 - j][size - 1 - i] = unit.getEntry(i);
                    }
                }
                return new Metric(new Array2DRowRealMatrix(lower, false));
            }
        }
    }

    private static Optional<RealMatrix> factorOf(double[][] matrix) {
        try {
            return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-6, 1e-300).getL());
        } catch (MathIllegalArgumentException notPositive) {
            return Optional.empty();
        }
    }

    /** The covariance of some draws, with this one counted as so many more. */
    Metric updated(List<double[]> draws, double weight) {
        int size = rows.length;
        double[] mean = new double[size];
        draws.forEach(draw -> addTo(mean, 1.0 / draws.size(), draw, 0, size));
        double[][] covariance = new double[size][size];
        double total = draws.size() + weight;
        for (double[] draw : draws) {
            addSquare(covariance, 1 / total, MathArrays.ebeSubtract(draw, mean));
        }
        for (double[] column : columns) {
            addSquare(covariance, weight / total, column);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                covariance[j][i] = covariance[i][j];
            }
        }
        return factorOf(covariance).map(Metric::new).orElse(this);
    }

    private static void addSquare(double[][] matrix, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            addTo(matrix[i], weight * vector[i], vector, 0, i + 1);
        }
    }

    /** Adds step times L z to x. */
    void move(double[] x, double step, double[] z) {
        int j = 0;
        for (; j + 4 <= z.length; j += 4) {
            addFour(x, step, z, columns, j, j, z.length);
        }
        for (; j < z.length; j++) {
            addTo(x, step * z[j], columns[j], j, z.length);
        }
    }

    /** Fills L' g. */
    void whiten(double[] gradient, double[] out) {
        Arrays.fill(out, 0);
        int i = 0;
        for (; i + 4 <= out.length; i += 4) {
            addFour(out, 1, gradient, rows, i, 0, i + 4);
        }
        for (; i < out.length; i++) {
            addTo(out, gradient[i], rows[i], 0, i + 1);
        }
    }

    /** Four lines of L in one pass, since they are so short that starting a loop costs as much as running it. */
    private static void addFour(
            double[] sum, double scale, double[] weights, double[][] lines, int first, int from, int to) {
        double a = scale * weights[first];
        double b = scale * weights[first + 1];
        double c = scale * weights[first + 2];
        double d = scale * weights[first + 3];
        double[] ofA = lines[first];
        double[] ofB = lines[first + 1];
        double[] ofC = lines[first + 2];
        double[] ofD = lines[first + 3];
        for (int i = from; i < to; i++) {
            sum[i] = sum[i] + a * ofA[i] + b * ofB[i] + c * ofC[i] + d * ofD[i];
        }
    }

    static void addTo(double[] sum, double weight, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * values[i];
        }
    }
}
