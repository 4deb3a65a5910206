package org.surplus.core.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Bounds;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Parameter.Dimension;
import org.surplus.api.model.Definition;
import org.surplus.formula.Expression;
import org.surplus.formula.Kernel;

/**
 * Finds the parameters that say how much a covariate matters, as beta does in r exp(beta temp): those at whose zero it has no
 * effect. They may have either sign, and their limits follow from the covariate's spread, so that its unit does not matter.
 */
final class Coefficients {
    /** At a limit, one standard deviation of the covariate changes ln g by this much. */
    private static final double STRONGEST = 3;

    /** The most that a first look changes ln g by, through a covariate's distance from zero. */
    private static final double FIRST_SHIFT = 1.5;

    /** In standard deviations, how far from zero a covariate must be for the other parameters to lose their usual meaning. */
    private static final double OFF_CENTRE = 2;

    /** The most powers of ten by which a rate's limits are widened. */
    private static final int WIDEST = 12;

    private final List<Parameter> parameters;
    private final Kernel kernel;

    /** The covariates of one year. */
    private final double[] someYear;

    /** By a coefficient's position. */
    private final Map<Integer, Effect> effects = new TreeMap<>();

    /**
     * Of d ln g / d coefficient over the years. Of several stocks it has what suits them all.
     *
     * @param spread its standard deviation
     * @param distance its mean, in standard deviations from zero
     * @param modest a size of the coefficient that leaves production plausible
     */
    private record Effect(double spread, double distance, double modest) {
        Effect and(Effect other) {
            return new Effect(
                    Math.min(spread, other.spread), Math.max(distance, other.distance), Math.min(modest, other.modest));
        }
    }

    /** Takes the covariates' values by stock, then by year. */
    Coefficients(Definition curve, List<String> covariates, List<List<double[]>> stocks) {
        parameters = curve.parameters();
        someYear = stocks.getFirst().getFirst();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Expression g = Expression.parse(curve.formula());
        kernel = Kernel.compile(
                Stream.of(names, List.of(Definition.BIOMASS), covariates)
                        .flatMap(List::stream)
                        .toList(),
                Stream.concat(names.stream().map(g::derivative), Stream.of(g)).toList());
        int found = silencing(covariate -> true);
        for (int j = 0; j < covariates.size(); j++) {
            int only = j;
            found |= silencing(covariate -> covariate == only);
        }
        int all = found;
        IntStream.range(0, names.size())
                .filter(i -> (all >> i & 1) == 1)
                .forEach(i -> stocks.forEach(years -> effects.merge(i, effect(i, all, years), Effect::and)));
    }

    /** As bits by position, every parameter in any smallest set at whose zeros some covariates have no effect. */
    private int silencing(IntPredicate covariates) {
        double[] here = someYear;
        double[] there = here.clone();
        Arrays.setAll(there, j -> covariates.test(j) ? here[j] + 0.1 * Math.abs(here[j]) + 0.3 : here[j]);
        int fixed = IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).dimension() == Dimension.RATE
                        || parameters.get(i).name().equals(Definition.UNFISHED))
                .map(i -> 1 << i)
                .sum();
        List<Integer> smallest = new ArrayList<>();
        for (int set = 0; set < 1 << parameters.size(); set++) {
            int zeros = set;
            if ((zeros & fixed) == 0
                    && smallest.stream().noneMatch(known -> (known & zeros) == known)
                    && productive(zeros)
                            .filter(point -> Math.abs(production(point, there) / production(point, here) - 1) < 1e-12)
                            .isPresent()) {
                smallest.add(zeros);
            }
        }
        return smallest.stream().reduce(0, (a, b) -> a | b);
    }

    /** Typical parameters and a biomass at which the stock grows, with some of the parameters at zero. */
    private Optional<double[]> productive(int zeros) {
        double unfished = parameters.stream()
                .filter(one -> one.name().equals(Definition.UNFISHED))
                .mapToDouble(Parameter::start)
                .findFirst()
                .orElse(1);
        return DoubleStream.of(0.9, 0.3, 0.03)
                .boxed()
                .flatMap(share -> DoubleStream.of(0.47, 0.03)
                        .mapToObj(depletion -> IntStream.rangeClosed(0, parameters.size())
                                .mapToDouble(i -> i == parameters.size()
                                        ? depletion * unfished
                                        : (zeros >> i & 1) == 1 ? 0 : typical(parameters.get(i), share))
                                .toArray()))
                .filter(point -> production(point, someYear) > 0 && Double.isFinite(production(point, someYear)))
                .findFirst();
    }

    /** Never zero, at which any coefficient would hide its covariate. */
    private static double typical(Parameter parameter, double share) {
        return (parameter.start() == 0 ? 1 : parameter.start())
                * (parameter.dimension() == Dimension.NUMBER ? share : 1);
    }

    private double[] evaluate(double[] point, double[] covariates) {
        double[] outputs = new double[parameters.size() + 1];
        kernel.evaluate(
                DoubleStream.concat(Arrays.stream(point), Arrays.stream(covariates))
                        .toArray(),
                outputs);
        return outputs;
    }

    private double production(double[] point, double[] covariates) {
        return evaluate(point, covariates)[parameters.size()];
    }

    /** With no spread, as for a constant covariate, its size gives the scale. */
    private Effect effect(int position, int coefficients, List<double[]> years) {
        double[] slopes = productive(coefficients).stream()
                .flatMapToDouble(point ->
                        years.stream().mapToDouble(year -> evaluate(point, year)[position] / production(point, year)))
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(slopes).average().orElse(0);
        double spread = Math.sqrt(Arrays.stream(slopes)
                .map(slope -> (slope - mean) * (slope - mean))
                .average()
                .orElse(0));
        double size = Math.abs(mean);
        if (spread > 1e-9 * size) {
            return new Effect(spread, size / spread, Math.min(1 / spread, FIRST_SHIFT / size));
        }
        return size == 0 ? new Effect(1, 0, 1) : new Effect(size, 0, 1 / size);
    }

    /**
     * A parameter as it should be declared. Where a covariate is far from zero, a rate is that at a value never seen, and may be
     * of almost any size.
     */
    Parameter declared(Parameter usual) {
        Effect effect = effects.get(parameters.indexOf(usual));
        if (effect != null) {
            return new Parameter(
                    usual.name(),
                    "A covariate's effect in the formula",
                    usual.dimension(),
                    either(STRONGEST / effect.spread, usual),
                    0,
                    Double.NEGATIVE_INFINITY,
                    false,
                    false);
        }
        double shift = effects.values().stream()
                        .mapToDouble(Effect::distance)
                        .filter(distance -> distance > 1)
                        .sum()
                * STRONGEST;
        int powers = (int) Math.min(Math.round(shift / Math.log(10)), WIDEST);
        return usual.dimension() != Dimension.RATE
                ? usual
                : usual.within(Bounds.of(
                        BigDecimal.valueOf(usual.bounds().lower())
                                .scaleByPowerOfTen(-powers)
                                .doubleValue(),
                        BigDecimal.valueOf(usual.bounds().upper())
                                .scaleByPowerOfTen(powers)
                                .doubleValue()));
    }

    /** By name: for a coefficient a modest effect, and for a rate whose limits were widened the usual ones. */
    Map<String, Bounds> likely(List<Parameter> declared) {
        Map<String, Bounds> likely = new HashMap<>();
        for (int i = 0; i < declared.size(); i++) {
            Parameter one = declared.get(i);
            Effect effect = effects.get(i);
            if (effect != null && one.above() < 0) {
                likely.put(one.name(), either(effect.modest, one));
            } else if (!one.equals(parameters.get(i))) {
                likely.put(one.name(), parameters.get(i).bounds());
            }
        }
        return likely;
    }

    /** Whether some coefficient changes production in every year far more than between years. */
    boolean areOffCentre() {
        return effects.values().stream().anyMatch(one -> one.distance > OFF_CENTRE);
    }

    private static Bounds either(double size, Parameter parameter) {
        double limit = Numbers.rounded(size, 1);
        return new Bounds(-limit, limit, parameter.dimension() != Dimension.NUMBER);
    }
}
