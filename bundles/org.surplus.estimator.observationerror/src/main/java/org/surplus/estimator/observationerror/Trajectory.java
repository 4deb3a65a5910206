package org.surplus.estimator.observationerror;

import java.util.Arrays;
import org.surplus.formula.Kernel;
import org.surplus.numerics.SearchSpace;
import org.surplus.production.AnnualStock;
import org.surplus.production.Curve;

/** Biomass through the catches, B[t+1] = B[t] + g(B[t]) - C[t], and its slopes in the search's coordinates. A workspace. */
final class Trajectory {
    /** As a share of K, the biomass below which the stock has collapsed. */
    static final double FLOOR = 1e-9;

    /** The start of each year, and then what the last catch leaves. */
    final double[] biomass;
    /** The derivative of ln B[t] by coordinate c is at [c][t]. */
    final double[][] logSlopes;
    /** The curve's parameters, then b1. */
    final double[] values;

    private final SearchSpace space;
    private final Kernel valueKernel;
    private final Kernel gradientKernel;
    private final double[] catches;
    private final int curveSize;
    private final int unfished;
    private final double[] inputs;
    private final double[][] derivatives;

    Trajectory(Curve curve, AnnualStock stock, SearchSpace space) {
        this.space = space;
        valueKernel = curve.valueKernel();
        gradientKernel = curve.gradientKernel();
        curveSize = curve.size();
        unfished = curve.unfished();
        catches = new double[stock.years()];
        derivatives = new double[catches.length][];
        for (int t = 0; t < catches.length; t++) {
            catches[t] = stock.catchIn(t);
            derivatives[t] = new double[curveSize + 2];
        }
        biomass = new double[catches.length + 1];
        logSlopes = new double[space.size()][];
        Arrays.setAll(logSlopes, c -> new double[catches.length]);
        values = new double[curveSize + 1];
        inputs = new double[curveSize + 1];
    }

    int years() {
        return catches.length;
    }

    /** The coordinate of K, or a negative number if K is held. */
    int sizeCoordinate() {
        return space.coordinateAt(unfished);
    }

    double unfishedBiomass() {
        return values[unfished];
    }

    /** Projects the biomass, and says whether the stock lives to the start of the last year. */
    boolean project(double[] x) {
        double floor = begin(x);
        double[] production = derivatives[0];
        double level = biomass[0];
        for (int t = 0; t < catches.length; t++) {
            if (!(level > floor && level < Double.POSITIVE_INFINITY)) {
                return false;
            }
            inputs[curveSize] = level;
            valueKernel.evaluate(inputs, production);
            level += production[0] - catches[t];
            biomass[t + 1] = level;
        }
        return true;
    }

    /** Projects biomass and slopes, and gives the number of years at whose start the stock was alive. */
    int projectWithSlopes(double[] x) {
        double floor = begin(x);
        double level = biomass[0];
        int alive = 0;
        for (; alive < catches.length && level > floor && level < Double.POSITIVE_INFINITY; alive++) {
            inputs[curveSize] = level;
            gradientKernel.evaluate(inputs, derivatives[alive]);
            level += derivatives[alive][curveSize + 1] - catches[alive];
            biomass[alive + 1] = level;
        }
        for (int c = 0; c < logSlopes.length; c++) {
            int position = space.position(c);
            double scale = space.slope(c, values[position]);
            double direct = position < curveSize ? scale : 0;
            double slope = position == unfished || position == curveSize ? biomass[0] * scale / values[position] : 0;
            for (int t = 0; t < alive; t++) {
                logSlopes[c][t] = slope / biomass[t];
                slope += derivatives[t][curveSize] * slope + derivatives[t][position] * direct;
            }
        }
        return alive;
    }

    /** Projects a stock that may collapse, holding it at the floor so that the likelihood stays finite. */
    void projectOnFloor(double[] x) {
        double floor = begin(x);
        for (int t = 0; t < catches.length; t++) {
            inputs[curveSize] = biomass[t];
            valueKernel.evaluate(inputs, derivatives[0]);
            double next = biomass[t] + (derivatives[0][0] - catches[t]);
            biomass[t + 1] = next > floor && Double.isFinite(next) ? next : floor;
        }
    }

    /** The first year whose catch leaves the stock on the floor, or -1. */
    int fatalYear() {
        for (int t = 0; t < catches.length; t++) {
            // A search that is pressed against the floor stops just above it.
            if (!(biomass[t + 1] > 1.01 * FLOOR * unfishedBiomass())) {
                return t;
            }
        }
        return -1;
    }

    private double begin(double[] x) {
        space.fillValues(x, values);
        System.arraycopy(values, 0, inputs, 0, curveSize);
        biomass[0] = values[curveSize] * values[unfished];
        return FLOOR * values[unfished];
    }
}
