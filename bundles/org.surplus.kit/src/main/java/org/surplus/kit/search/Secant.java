package org.surplus.kit.search;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.numerics.Differences;

/** Gives a function that has only a gradient a curvature, by damped BFGS updates from each point tried. A workspace. */
public final class Secant implements Objective {
    /** A function with its gradient. */
    public interface Differentiable {
        /** The value at x, or infinity where x is not allowed. */
        double evaluate(double[] x, double[] gradient);

        /** The same, and fills the Hessian by forward differences of the gradient, made symmetric. It is zero where x is not allowed. */
        default double evaluate(double[] x, double[] gradient, double[] curvature, double step) {
            double value = evaluate(x, gradient);
            int size = x.length;
            Arrays.fill(curvature, 0);
            for (int c = 0; c < size && Double.isFinite(value); c++) {
                double[] moved = gradient.clone();
                evaluate(Differences.moved(x, c, step), moved);
                for (int d = 0; d < size; d++) {
                    double half = (moved[d] - gradient[d]) / (2 * step);
                    curvature[c * size + d] += half;
                    curvature[d * size + c] += half;
                }
            }
            return value;
        }
    }

    private final Differentiable function;
    private final int size;
    private final double flat;
    private final double[] matrix;
    private final double[] bestX;
    private final double[] bestGradient;
    private double best = Double.POSITIVE_INFINITY;

    /**
     * Starts from a positive definite curvature, row after row.
     *
     * @param flat the slope that counts as none, which ends a search before rounding does
     */
    public Secant(Differentiable function, double[] curvature, double flat) {
        this.function = function;
        this.flat = flat;
        matrix = curvature.clone();
        size = (int) Math.round(Math.sqrt(curvature.length));
        bestX = new double[size];
        bestGradient = new double[size];
    }

    @Override
    public double evaluate(double[] x, double[] gradient, double[] curvature) {
        double value = function.evaluate(x, gradient);
        // A point that is far worse says little about the ground near the best.
        if (Double.isFinite(best) && value < best + 10) {
            update(MathArrays.ebeSubtract(x, bestX), MathArrays.ebeSubtract(gradient, bestGradient));
        }
        if (value < best) {
            best = value;
            System.arraycopy(x, 0, bestX, 0, size);
            System.arraycopy(gradient, 0, bestGradient, 0, size);
        }
        System.arraycopy(matrix, 0, curvature, 0, matrix.length);
        if (Arrays.stream(gradient).allMatch(slope -> Math.abs(slope) < flat)) {
            Arrays.fill(gradient, 0);
        }
        return value;
    }

    private void update(double[] step, double[] change) {
        double[] expected = new double[size];
        double curvature = 0;
        double seen = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                expected[i] += matrix[i * size + j] * step[j];
            }
            curvature += step[i] * expected[i];
            seen += step[i] * change[i];
        }
        if (!(curvature > 0) || !Double.isFinite(seen)) {
            return;
        }
        // Powell's damping keeps the matrix positive where the function is not convex.
        double share = seen >= 0.2 * curvature ? 1 : 0.8 * curvature / (curvature - seen);
        Arrays.setAll(change, i -> share * change[i] + (1 - share) * expected[i]);
        seen = share * seen + (1 - share) * curvature;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] += change[i] * change[j] / seen - expected[i] * expected[j] / curvature;
            }
        }
    }
}
