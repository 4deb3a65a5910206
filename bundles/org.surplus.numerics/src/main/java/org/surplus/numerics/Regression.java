package org.surplus.numerics;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Ordinary least squares, on columns scaled to one length so that their units cannot cost digits. */
public final class Regression {
    private static final double COLLINEAR = 1e-9;

    private final double[] coefficients;
    private final double sumOfSquares;

    private Regression(double[] coefficients, double sumOfSquares) {
        this.coefficients = coefficients;
        this.sumOfSquares = sumOfSquares;
    }

    /** Regresses on exactly the columns given, with no intercept. Empty if they are collinear. */
    public static Optional<Regression> of(double[] response, double[]... columns) {
        RealMatrix design = new Array2DRowRealMatrix(response.length, columns.length);
        double[] lengths = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            RealVector column = new ArrayRealVector(columns[j]);
            lengths[j] = column.getNorm();
            if (!(lengths[j] > 0 && Double.isFinite(lengths[j]))) {
                return Optional.empty();
            }
            design.setColumnVector(j, column.mapDivide(lengths[j]));
        }
        var solver = new QRDecomposition(design, COLLINEAR).getSolver();
        if (response.length < columns.length || !solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector observed = new ArrayRealVector(response);
        RealVector scaled = solver.solve(observed);
        RealVector residuals = observed.subtract(design.operate(scaled));
        return Optional.of(new Regression(
                scaled.ebeDivide(new ArrayRealVector(lengths)).toArray(), residuals.dotProduct(residuals)));
    }

    public double coefficient(int column) {
        return coefficients[column];
    }

    public double sumOfSquares() {
        return sumOfSquares;
    }
}
