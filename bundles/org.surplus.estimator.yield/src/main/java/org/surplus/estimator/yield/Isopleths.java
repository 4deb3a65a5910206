package org.surplus.estimator.yield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.surplus.api.Numbers;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.kit.samples.Rows;
import org.surplus.numerics.Peak;

/** Lines of equal yield over F and the age at capture. At each F the yield has one peak in age, so a line has two branches. */
record Isopleths(DoubleBinaryOperator landed, double widest, double firstAge, double lastAge) {
    private static final int STEPS = 120;

    private double bestAge(double fishing) {
        return Peak.between(firstAge, (firstAge + lastAge) / 2, lastAge, age -> landed.applyAsDouble(fishing, age));
    }

    private double best(double fishing) {
        return landed.applyAsDouble(fishing, bestAge(fishing));
    }

    /** The point marks the fishery as it is, if its F is known. */
    Figure figure(double fishing, double age) {
        List<Layer> layers = new ArrayList<>();
        DoubleStream.of(0.3, 0.5, 0.65, 0.8, 0.9, 0.97)
                .map(share -> Numbers.rounded(share * best(widest), 3))
                .forEach(level -> layers.add(
                        Layer.of(Numbers.exact(level), Layer.Mark.LINE, Style.series(layers.size()), line(level))));
        layers.add(Layer.of(
                "Best age for each F",
                Layer.Mark.GUIDE,
                Style.INK,
                IntStream.rangeClosed(1, STEPS)
                        .mapToDouble(i -> widest * i / STEPS)
                        .mapToObj(at -> Layer.Point.at(at, bestAge(at)))));
        if (!Double.isNaN(fishing)) {
            layers.add(Layer.of("As given", Layer.Mark.DISC, Style.INK, Stream.of(Layer.Point.at(fishing, age))));
        }
        return new Figure(
                "isopleths",
                "Yield isopleths",
                "Each line joins the choices of F and of age at first capture that give one yield per recruit.",
                new Axis("F", 0, widest, false),
                new Axis("Age at first capture", firstAge, lastAge, false),
                layers);
    }

    private Stream<Layer.Point> line(double level) {
        double nose =
                new BrentSolver(1e-9 * widest).solve(1000, fishing -> best(fishing) - level, 1e-9 * widest, widest);
        double[] steps = Rows.each(STEPS + 1, i -> nose + (widest - nose) * Math.pow((double) i / STEPS, 2));
        List<Layer.Point> below = Arrays.stream(steps)
                .mapToObj(fishing -> crossing(fishing, level, firstAge))
                .toList();
        return Stream.concat(
                below.reversed().stream(), Arrays.stream(steps).mapToObj(fishing -> crossing(fishing, level, lastAge)));
    }

    /** Between the best age and one edge. A line that leaves the figure runs along that edge. */
    private Layer.Point crossing(double fishing, double level, double edge) {
        double best = bestAge(fishing);
        UnivariateFunction excess = age -> landed.applyAsDouble(fishing, age) - level;
        return Layer.Point.at(
                fishing,
                excess.value(best) <= 0
                        ? best
                        : excess.value(edge) >= 0
                                ? edge
                                : new BrentSolver(1e-12, 1e-9 * (lastAge - firstAge), 0)
                                        .solve(1000, excess, Math.min(best, edge), Math.max(best, edge)));
    }
}
