package org.surplus.estimator.effortaveraging;

import java.util.ArrayList;
import java.util.List;
import org.surplus.api.Bounds;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.formula.Expression;
import org.surplus.formula.Kernel;
import org.surplus.numerics.Regression;
import org.surplus.numerics.SearchSpace;
import org.surplus.numerics.UnitCube;
import org.surplus.production.FamilyShape;

/**
 * The Pella-Tomlinson family in closed form: U = Umax (1 - p s E)^(1/p), with Umax = qK and s = q/r. Unlike the paper's
 * (a - b E)^(1/p), this is smooth through p = 0. Umax and s are fitted relative to the largest index and effort.
 */
final class FamilyEquilibrium implements Equilibrium {
    private static final int SHAPE_STARTS = 21;
    private static final Kernel INDEX = compile();

    private final FamilyShape shape;
    private final SearchSpace space;
    private final double indexScale;
    private final double effortScale;

    FamilyEquilibrium(FamilyShape shape, AveragedData data, Settings settings) {
        this.shape = shape;
        indexScale = data.largestIndex();
        effortScale = data.largestEffort();
        List<Parameter> parameters = new ArrayList<>(List.of(
                Parameter.number("the unfished index, over the largest seen,", "", 1e-3, 1e3, 1),
                Parameter.number("the index's fall with effort", "", 1e-9, 1e9, 1)));
        shape.parameter().map(FamilyEquilibrium::widened).ifPresent(parameters::add);
        space = new SearchSpace(parameters, settings, 1);
    }

    /** With no dynamics to become unstable, the shape may go all the way to -1, where yield has only an asymptote. */
    static Parameter widened(Parameter shape) {
        return shape.within(Bounds.of(-1, shape.bounds().upper()));
    }

    private static Kernel compile() {
        // log1p(z)/z is written as 1/exprel(log1p(z)), which has no special case at z = 0.
        Expression index = Expression.parse("u * exp(-s * f / exprel(log1p(-p * s * f)))");
        return Kernel.compile(
                List.of("u", "s", "p", "f"),
                List.of(index.derivative("u"), index.derivative("s"), index.derivative("p"), index));
    }

    private double p(double[] values) {
        return shape.held().orElseGet(() -> values[2]);
    }

    @Override
    public SearchSpace space() {
        return space;
    }

    @Override
    public double index(double[] values, double effort, double[] derivatives) {
        double f = effort / effortScale;
        double[] outputs = new double[4];
        if (isStraight()) {
            outputs = new double[] {1 - values[1] * f, -values[0] * f, 0, values[0] * (1 - values[1] * f)};
        } else if (p(values) * values[1] * f < 1) {
            INDEX.evaluate(new double[] {values[0], values[1], p(values), f}, outputs);
        }
        for (int i = 0; i < derivatives.length; i++) {
            derivatives[i] = indexScale * outputs[i];
        }
        return indexScale * outputs[3];
    }

    @Override
    public double optimalEffort(double[] values) {
        return effortScale / ((1 + p(values)) * values[1]);
    }

    @Override
    public List<double[]> starts(Regression line) {
        double top = line.coefficient(0) / indexScale;
        double fall = line.coefficient(1) * effortScale / line.coefficient(0);
        if (isStraight()) {
            return List.of(space.coordinates(new double[] {top, fall, 1}));
        }
        List<double[]> starts = new ArrayList<>();
        for (double[] unit : UnitCube.points(space.size() - 2, SHAPE_STARTS)) {
            double p = unit.length == 0
                    ? shape.held().orElseThrow()
                    : space.lower()[2] + unit[0] * (space.upper()[2] - space.lower()[2]);
            for (double steepness : new double[] {0.5, 0.95, 1.5, 3}) {
                starts.add(space.coordinates(new double[] {top, steepness * fall / Math.max(p, 1), p}));
            }
        }
        return starts;
    }

    @Override
    public List<Parameter> shapes() {
        return space.parameters().subList(2, space.parameters().size());
    }

    @Override
    public boolean isAsymptotic(double[] values) {
        return p(values) < -1 + 1e-3;
    }

    @Override
    public boolean isStraight() {
        return shape.held().orElse(Double.NaN) == 1;
    }
}
