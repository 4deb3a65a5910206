package org.surplus.estimator.statespace;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.report.Term;
import org.surplus.kit.parameters.IndexNames;
import org.surplus.kit.parameters.ParameterSpace;

/** The user's starting values as a point, and an optimum as the starting values that lead back to it. */
final class GivenStart {
    private static final int DIGITS = 5;
    /** How far past a limit the rounding to those digits may put a coordinate. */
    private static final double ROUNDING = 1e-3;

    static final Parameter B1 = Parameter.unlimited("b1", "Biomass over K at the start");
    static final Parameter DEPLETION = Parameter.unlimited(Term.DEPLETION.key(), "Biomass over K at the end");

    private final Setup setup;
    private final ParameterVector parameters;
    private final ParameterSpace space;
    private final Map<String, Double> given;
    private final Set<String> unused;
    private final double[] values;
    /** By position, the name under which its value was given. */
    private final Map<Integer, String> sources = new HashMap<>();

    private final double[] point;

    /** What was not given starts as usual, but r and q keep the usual MSY and fit to the index under a given K and n. */
    GivenStart(Setup setup) {
        this.setup = setup;
        parameters = setup.parameters;
        space = parameters.space;
        given = setup.settings.starts();
        unused = new LinkedHashSet<>(given.keySet());
        unused.removeAll(List.of(B1.name(), DEPLETION.name()));
        values = space.values(space.start());
        point = read();
    }

    double[] point() {
        return point.clone();
    }

    boolean gives(int coordinate) {
        return sources.containsKey(space.position(coordinate));
    }

    boolean isWhole() {
        return IntStream.range(0, point.length).allMatch(this::gives);
    }

    /** The value of each parameter that is searched, and the ends of the biomass's path, by name. The shape is n, in which every digit counts. */
    static Map<String, String> at(Search optimum) {
        State state = optimum.state.orElseThrow();
        ParameterSpace space = optimum.setup.parameters.space;
        Map<String, String> start = new LinkedHashMap<>();
        IntStream.range(0, space.size()).map(space::position).forEach(i -> {
            boolean shape = i == optimum.setup.shapePosition();
            double value = shape ? optimum.setup.n(state.theta) : state.value(i);
            start.put(shape ? ParameterVector.N.name() : space.name(i), rounded(value));
        });
        double k = state.value(optimum.setup.curve.unfished());
        start.putIfAbsent(B1.name(), rounded(state.biomass(0) / k));
        start.putIfAbsent(DEPLETION.name(), rounded(state.biomass(optimum.setup.data.lastObserved) / k));
        return start;
    }

    private static String rounded(double value) {
        return Numbers.exact(Numbers.rounded(value, DIGITS));
    }

    /**
     * A workspace at this start. The states may have several modes there, so they are sought from a level path and from one that
     * follows the index, each bent to any ends that were given. A whole set of parameters is an optimum of one mode, so that with the
     * least slope is taken. Otherwise the likeliest is.
     */
    Laplace workspace(Setup model) {
        Observations data = model.data;
        IntSummaryStatistics seen =
                data.of(1).mapToInt(Observations.Datum::first).summaryStatistics();
        List<Consumer<Laplace>> guesses = List.of(
                laplace -> {
                    laplace.reset(point);
                    bend(laplace, data.nodes - 1, 0);
                },
                laplace -> {
                    laplace.follow(point);
                    bend(laplace, seen.getMin(), seen.getMax());
                });
        Map<Laplace, Double> scores = new LinkedHashMap<>();
        for (Consumer<Laplace> guess : guesses) {
            var laplace = new Laplace(model);
            guess.accept(laplace);
            double[] gradient = new double[point.length];
            double value = laplace.evaluate(point, gradient);
            scores.put(laplace, isWhole() && Double.isFinite(value) ? StatUtils.sumSq(gradient) : value);
        }
        return Collections.min(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Takes the nodes up to which the first biomass has an effect, and from which the last has. */
    private void bend(Laplace laplace, int until, int since) {
        double k = space.values(point)[setup.curve.unfished()];
        ofPath(B1).ifPresent(b1 -> laplace.bend(0, Math.log(b1 * k), until));
        ofPath(DEPLETION).ifPresent(last -> laplace.bend(setup.data.nodes - 1, Math.log(last * k), since));
    }

    /** A formula's own parameter keeps its name. */
    private Optional<Double> ofPath(Parameter end) {
        return Optional.ofNullable(given.get(end.name())).filter(any -> setup.curve.position(end.name()) < 0);
    }

    private double[] read() {
        double[] usual = values.clone();
        IntStream.range(0, values.length).forEach(i -> take(i, space.name(i), value -> value));
        if (setup.shapePosition() >= 0) {
            take(setup.shapePosition(), ParameterVector.N.name(), n -> n - 1);
        }
        if (setup.data.deviates) {
            take(parameters.seasonOdds, ParameterVector.SEASON_CORRELATION.name(), ParameterVector::odds);
        }
        take(parameters.noises[0], parameters.beta.name(), beta -> beta * values[parameters.sdf]);
        for (int s = 1; s <= setup.data.indices; s++) {
            String index = setup.data.series.get(s).name();
            takeFor(index, parameters.scales[s], ParameterVector.Q, value -> value);
            takeFor(index, parameters.noises[s], parameters.alpha, alpha -> alpha * values[parameters.sdb]);
            takeFor(index, parameters.noises[s], ParameterVector.SDI, value -> value);
        }
        requireAllUsed();

        double size = values[setup.curve.unfished()] / usual[setup.curve.unfished()];
        Arrays.stream(parameters.scales).skip(1).forEach(q -> scale(q, 1 / size));
        if (setup.family.isPresent()) {
            int p = setup.shapePosition();
            scale(
                    setup.curve.position("r"),
                    (p < 0 ? 1 : Starts.rOverYield(1 + values[p]) / Starts.rOverYield(1 + usual[p])) / size);
        }
        return withinLimits(space.coordinates(values));
    }

    private void scale(int position, double factor) {
        values[position] *= sources.containsKey(position) ? 1 : factor;
    }

    /** A value for one index outranks that for all. */
    private void takeFor(String index, int position, Parameter parameter, DoubleUnaryOperator toOwn) {
        String own = parameter.name() + "." + index;
        if (given.containsKey(own)) {
            take(position, own, toOwn);
        } else if (setup.data.indices == 1 || (space.coordinateAt(position) >= 0 && !sources.containsKey(position))) {
            take(position, parameter.name(), toOwn);
        }
    }

    private void take(int position, String name, DoubleUnaryOperator toOwn) {
        Double value = given.get(name);
        if (value == null) {
            return;
        }
        if (parameters.vanished.contains(space.parameters().get(position))) {
            unused.remove(name);
            return;
        }
        if (space.coordinateAt(position) < 0) {
            throw refusal(name, " would have no effect, because that parameter is held. Remove one of the two.");
        }
        String earlier = sources.put(position, name);
        if (earlier != null && !earlier.equals(name)) {
            throw refusal(name, " and that of " + earlier + " set the same parameter. Remove one.");
        }
        values[position] = toOwn.applyAsDouble(value);
        unused.remove(name);
    }

    /** An index that an analysis has left out may keep its values. */
    private void requireAllUsed() {
        for (String name : unused) {
            String index = name.substring(name.indexOf('.') + 1);
            if (index.equals(name) || !IndexNames.isIndex(index, setup.data.dataset, List.of())) {
                throw refusal(
                        name,
                        " has nothing to act on. This fit searches "
                                + Words.all(IntStream.range(0, space.size())
                                        .map(space::position)
                                        .mapToObj(space::name)
                                        .toList())
                                + ".");
            }
        }
    }

    private double[] withinLimits(double[] x) {
        double[] inside = new double[x.length];
        Arrays.setAll(inside, c -> Math.clamp(x[c], space.lower()[c], space.upper()[c]));
        sources.forEach((position, name) -> {
            int c = space.coordinateAt(position);
            if (!(Math.abs(x[c] - inside[c]) < ROUNDING)) {
                throw refusal(
                        name,
                        Message.of(
                                " is outside the search, where " + space.name(position) + " runs from "
                                        + Numbers.brief(space.values(space.lower())[position]) + " to "
                                        + Numbers.brief(space.values(space.upper())[position])
                                        + ". Correct it, or change ",
                                Setting.BOUNDS,
                                "."));
            }
        });
        return inside;
    }

    private static InputException refusal(String name, Object reason) {
        return InputException.of("The start of " + name, reason);
    }
}
