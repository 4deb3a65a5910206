package org.surplus.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.surplus.api.InputException;
import org.surplus.api.fit.Resampling;
import org.surplus.numerics.Noise;
import org.surplus.numerics.Regression;

/** A least-squares fit, linear or not, to which new noise can be added. */
public final class Squares {
    private static final double COLLINEAR = 1e-9;
    private static final double STEP = 1e-6;
    private static final int MOST_STEPS = 400;

    /** Predicts one row from the parameters. */
    public interface Predictor {
        double at(double[] parameters, int row);
    }

    public final Solution solution;

    private final double[] observed;
    private final Predictor predictor;
    private final boolean knownVariance;
    private final int estimated;
    private final Function<double[], Squares> refit;

    private Squares(
            double[] observed,
            Predictor predictor,
            double[] values,
            int[] free,
            RealMatrix unscaled,
            boolean knownVariance,
            Function<double[], Squares> refit) {
        this.observed = observed;
        this.predictor = predictor;
        this.knownVariance = knownVariance;
        this.refit = refit;
        estimated = free.length;
        double sum = sumAt(values);
        solution = new Solution(
                values,
                free,
                knownVariance ? unscaled : unscaled.scalarMultiply(sum / freedom()),
                knownVariance ? Double.POSITIVE_INFINITY : freedom(),
                sum,
                parameters ->
                        knownVariance ? sumAt(parameters) / 2 : observed.length * Math.log(sumAt(parameters)) / 2);
    }

    /** Regresses on an intercept and some columns. Empty if they are collinear. */
    public static Optional<Squares> line(double[] response, double[]... columns) {
        return weighted(response, Rows.each(response.length, row -> 1), false, columns);
    }

    /** The same with a positive weight for each row. If they are known to be inverse variances, the scatter does not enter the errors. */
    public static Optional<Squares> weighted(
            double[] response, double[] weights, boolean knownVariance, double[]... columns) {
        double[][] design = Stream.concat(Stream.of(Rows.each(response.length, row -> 1)), Stream.of(columns))
                .map(column -> Rows.each(response.length, row -> column[row] * Math.sqrt(weights[row])))
                .toArray(double[][]::new);
        return linear(
                Rows.each(response.length, row -> response[row] * Math.sqrt(weights[row])), knownVariance, design);
    }

    /** Regresses on exactly the columns given. */
    public static Optional<Squares> linear(double[] response, boolean knownVariance, double[]... columns) {
        Predictor predictor = (coefficients, row) -> {
            double sum = 0;
            for (int j = 0; j < columns.length; j++) {
                sum += coefficients[j] * columns[j][row];
            }
            return sum;
        };
        return Regression.of(response, columns)
                .flatMap(line -> unscaledCovariance(columns)
                        .map(unscaled -> new Squares(
                                response,
                                predictor,
                                Rows.each(columns.length, line::coefficient),
                                IntStream.range(0, columns.length).toArray(),
                                unscaled,
                                knownVariance,
                                other -> linear(other, knownVariance, columns).orElseThrow())));
    }

    /** The inverse of X'X, from the QR decomposition of columns scaled to one length. */
    private static Optional<RealMatrix> unscaledCovariance(double[][] columns) {
        double[] shrink = Rows.each(columns.length, j -> 1 / Math.sqrt(StatUtils.sumSq(columns[j])));
        if (!Arrays.stream(shrink).allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            return Optional.empty();
        }
        RealMatrix scales = MatrixUtils.createRealDiagonalMatrix(shrink);
        var qr = new QRDecomposition(
                scales.multiply(new Array2DRowRealMatrix(columns, false)).transpose(), COLLINEAR);
        if (!qr.getSolver().isNonSingular()) {
            return Optional.empty();
        }
        RealMatrix root = scales.multiply(
                MatrixUtils.inverse(qr.getR().getSubMatrix(0, columns.length - 1, 0, columns.length - 1)));
        return Optional.of(root.multiply(root.transpose()));
    }

    /**
     * Fits a curve from a good start. Throws a {@link Failure} if the search does not settle on a clear minimum.
     *
     * @param scales each parameter's typical size, or 0 for one that is held
     */
    public static Squares curve(double[] observed, Predictor predictor, double[] start, double[] scales) {
        int[] free = IntStream.range(0, start.length).filter(i -> scales[i] > 0).toArray();
        if (free.length == 0) {
            throw new InputException("Every parameter is held, so there is nothing to estimate. Free one.");
        }
        Function<RealVector, double[]> valuesAt = x -> {
            double[] values = start.clone();
            IntStream.range(0, free.length).forEach(c -> values[free[c]] += scales[free[c]] * x.getEntry(c));
            return values;
        };
        // A point where the curve is undefined gets a huge misfit, from which the search backs away.
        double huge = 1e6 * Math.sqrt(StatUtils.sumSq(observed));
        MultivariateJacobianFunction model = x -> {
            double[] values = valuesAt.apply(x);
            double[] predicted = Arrays.stream(predict(predictor, values, observed.length))
                    .map(value -> Double.isFinite(value) ? value : huge)
                    .toArray();
            double[][] slopes = slopes(predictor, values, free, scales, observed.length);
            Arrays.setAll(slopes, c -> MathArrays.scale(scales[free[c]], slopes[c]));
            return new Pair<>(
                    new ArrayRealVector(predicted, false), new Array2DRowRealMatrix(slopes, false).transpose());
        };
        Supplier<Failure> unsettled = () -> Failure.notConverged(
                "NOT_CONVERGED",
                "The search did not settle: these data do not determine every parameter of the curve. Hold one with --fix, or use a simpler curve.");
        try {
            double[] values = valuesAt.apply(new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-14)
                    .withParameterRelativeTolerance(1e-12)
                    .withOrthoTolerance(1e-9)
                    .optimize(new LeastSquaresBuilder()
                            .model(model)
                            .target(observed)
                            .start(new double[free.length])
                            .maxIterations(MOST_STEPS)
                            .maxEvaluations(2 * MOST_STEPS)
                            .build())
                    .getPoint());
            var fit = new Squares(
                    observed,
                    predictor,
                    values,
                    free,
                    unscaledCovariance(slopes(predictor, values, free, scales, observed.length))
                            .orElseThrow(unsettled),
                    false,
                    other -> curve(other, predictor, values, scales));
            if (!Double.isFinite(fit.solution.objective)) {
                throw unsettled.get();
            }
            return fit;
        } catch (MathIllegalStateException | SingularMatrixException stopped) {
            throw unsettled.get();
        }
    }

    private static double[] predict(Predictor predictor, double[] values, int size) {
        double[] predicted = new double[size];
        for (int row = 0; row < size; row++) {
            predicted[row] = predictor.at(values, row);
        }
        return predicted;
    }

    private static double[][] slopes(Predictor predictor, double[] values, int[] free, double[] scales, int size) {
        return Arrays.stream(free)
                .mapToObj(i -> {
                    double[] moved = values.clone();
                    moved[i] = values[i] + STEP * scales[i];
                    double[] slopes = predict(predictor, moved, size);
                    moved[i] = values[i] - STEP * scales[i];
                    for (int row = 0; row < size; row++) {
                        double slope = (slopes[row] - predictor.at(moved, row)) / (2 * STEP * scales[i]);
                        slopes[row] = Double.isFinite(slope) ? slope : 0;
                    }
                    return slopes;
                })
                .toArray(double[][]::new);
    }

    private double sumAt(double[] parameters) {
        double sum = 0;
        for (int row = 0; row < observed.length; row++) {
            double residual = observed[row] - predictor.at(parameters, row);
            sum += residual * residual;
        }
        return sum;
    }

    public int size() {
        return observed.length;
    }

    public int freedom() {
        return observed.length - estimated;
    }

    public double value(int parameter) {
        return solution.value(parameter);
    }

    public double[] fitted() {
        return predict(predictor, solution.values, observed.length);
    }

    public double[] residuals() {
        return MathArrays.ebeSubtract(observed, fitted());
    }

    List<Resampling.Kind> kinds() {
        return knownVariance ? List.of(Resampling.Kind.PARAMETRIC) : List.of(Resampling.Kind.values());
    }

    Squares resampled(Resampling.Kind kind, RandomGenerator random) {
        double sd = knownVariance ? 1 : Math.sqrt(solution.objective / freedom());
        return refit.apply(
                MathArrays.ebeAdd(fitted(), Noise.draw(kind, Noise.unshrunk(residuals(), estimated), sd, random)));
    }
}
