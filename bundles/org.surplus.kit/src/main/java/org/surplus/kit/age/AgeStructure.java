package org.surplus.kit.age;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.model.AgeModel;
import org.surplus.api.report.Check;
import org.surplus.api.report.FishingMeasure;

/** A life history as schedules by age, from the first age to a plus group, with its equilibria. Immutable. */
public final class AgeStructure {
    /** When in the year the catch is taken. */
    public enum Timing {
        /** All through it, by Baranov's equation. */
        CONTINUOUS,
        /** As a harvest fraction, between two halves of natural mortality. */
        PULSE
    }

    /** The biomass that an index follows. */
    public enum Followed {
        EXPLOITABLE,
        SPAWNING,
        TOTAL
    }

    public static final Option<Integer> FIRST_AGE = Option.integer("first-age", "The age of recruits", 1, 0, 50)
            .under("Ages")
            .advanced();
    public static final Option<OptionalInt> PLUS_GROUP = Option.integerOr(
                    "plus-group", "The last age, which holds all older fish; auto is 4.6 / M", "auto", 1, 500)
            .under("Ages")
            .advanced();
    public static final Option<Double> MAX_F = Option.number(
                    "max-f", "The highest F; a catch that needs more falls short", 3, 0.01, 20)
            .labelled("Highest F")
            .under("Fishing")
            .advanced();
    public static final Option<Timing> TIMING = Option.choice(
                    "catch-timing", "Whether the catch is taken all year, or in a pulse at mid-year", Timing.CONTINUOUS)
            .under("Fishing")
            .advanced();
    public static final Option<Followed> FOLLOWS = Option.choice(
                    "follows", "The biomass that an index follows", Followed.EXPLOITABLE)
            .labelled("Index follows")
            .under("Indices")
            .advanced();
    public static final Option<Double> INDEX_TIME = Option.number(
                    "time-of-index", "The time of year of the biomass that an index follows", 0.5, 0, 1)
            .under("Indices")
            .advanced();

    private static final Option<List<Double>> WEIGHTS = byAge("weight");
    private static final Option<List<Double>> MATURITIES = byAge("maturity");
    private static final Option<List<Double>> SELECTIVITIES = byAge("selectivity");

    /** Those that its constructor reads. */
    public static final List<Option<?>> OPTIONS =
            List.of(FIRST_AGE, PLUS_GROUP, MAX_F, TIMING, WEIGHTS, MATURITIES, SELECTIVITIES);

    private static final double MOST_HARVESTED = 0.85;
    private static final int GRID = 200;

    final AgeModel.Biology biology;
    final int firstAge;
    final double mortality;
    final boolean pulse;
    final double cap;
    final double[] weight;
    final double[] spawning;
    final double[] selectivity;
    private final double unfishedPerRecruit;
    private final Equilibrium msy;

    /** A stock at a constant F, for each unfished recruit. */
    public record Equilibrium(double fishing, double yield, double spawners, double exploitable) {}

    private static Option<List<Double>> byAge(String name) {
        return Option.numbersOr(
                        name + "-at-age",
                        "The " + name
                                + " at each age from the first, in place of the model's curve; the last holds for older fish",
                        "model",
                        0,
                        1e12)
                .asList()
                .under("Ages")
                .advanced();
    }

    /** Throws an {@link InputException} for a life history that is incomplete or makes no sense. */
    public AgeStructure(AgeModel model, Settings settings) {
        Map<String, Double> values = new HashMap<>();
        model.parameters().forEach(one -> settings.heldValue(one).ifPresent(value -> values.put(one.name(), value)));
        biology = model.at(values);
        firstAge = settings.get(FIRST_AGE);
        mortality = biology.mortality();
        pulse = settings.get(TIMING) == Timing.PULSE;
        cap = pulse ? MOST_HARVESTED : settings.get(MAX_F);
        int ages = settings.get(PLUS_GROUP).orElse((int) Math.clamp(Math.ceil(4.6 / mortality), firstAge + 1, 500))
                - firstAge
                + 1;
        if (ages < 2) {
            throw InputException.about(PLUS_GROUP, PLUS_GROUP, " must be above ", FIRST_AGE, ". Raise it.");
        }
        weight = schedule(WEIGHTS, settings, ages, biology::weight);
        double[] maturity = schedule(MATURITIES, settings, ages, biology::maturity);
        spawning = IntStream.range(0, ages)
                .mapToDouble(a -> maturity[a] * weight[a])
                .toArray();
        double[] selected = schedule(SELECTIVITIES, settings, ages, biology::selectivity);
        double most = Arrays.stream(selected).max().orElseThrow();
        selectivity = Arrays.stream(selected).map(one -> one / most).toArray();
        unfishedPerRecruit = sum(survivorship(0), spawning);
        msy = peak();
        if (!(msy.yield > 0)) {
            throw new InputException(
                    "With this life history the stock has no sustainable yield. Check that some ages are mature, and some selected.");
        }
    }

    private double[] schedule(Option<List<Double>> option, Settings settings, int ages, DoubleUnaryOperator curve) {
        List<Double> given = settings.get(option);
        if (given.size() > ages) {
            throw InputException.about(
                    option, option, " has " + given.size() + " values for " + ages + " ages. Raise ", PLUS_GROUP, ".");
        }
        return IntStream.range(0, ages)
                .mapToDouble(a ->
                        given.isEmpty() ? curve.applyAsDouble(firstAge + a) : given.get(Math.min(a, given.size() - 1)))
                .toArray();
    }

    public FishingMeasure measure() {
        return pulse ? FishingMeasure.HARVEST_FRACTION : FishingMeasure.INSTANTANEOUS_RATE;
    }

    /** The highest F that a catch can call up. */
    public double cap() {
        return cap;
    }

    /** The mean length at each age. */
    public double[] lengths() {
        return IntStream.range(0, weight.length)
                .mapToDouble(a -> biology.length(firstAge + a))
                .toArray();
    }

    /** What one fish of each age adds to a biomass. */
    public double[] weights(Followed biomass) {
        return switch (biomass) {
            case EXPLOITABLE ->
                IntStream.range(0, weight.length)
                        .mapToDouble(a -> selectivity[a] * weight[a])
                        .toArray();
            case SPAWNING -> spawning.clone();
            case TOTAL -> weight.clone();
        };
    }

    /** The same for a gear with an ogive of its own. */
    public double[] weights(DoubleUnaryOperator selectivityAtAge) {
        return IntStream.range(0, weight.length)
                .mapToDouble(a -> selectivityAtAge.applyAsDouble(firstAge + a) * weight[a])
                .toArray();
    }

    /** SSB0 / R0. */
    public double unfishedSpawners() {
        return unfishedPerRecruit;
    }

    public Equilibrium atMsy() {
        return msy;
    }

    /** exp(-M - s F), or for a pulse exp(-M) (1 - s U). */
    double survival(int a, double fishing) {
        return pulse
                ? Math.exp(-mortality) * Math.max(1 - selectivity[a] * fishing, 0)
                : Math.exp(-mortality - selectivity[a] * fishing);
    }

    /** The share caught: (s F / Z) (1 - exp(-Z)), or for a pulse exp(-M / 2) s U. */
    double caught(int a, double fishing, double survival) {
        double own = selectivity[a] * fishing;
        return pulse ? Math.exp(-mortality / 2) * Math.min(own, 1) : own / (mortality + own) * (1 - survival);
    }

    /** l[first] = 1, l[a+1] = l[a] S[a], and the plus group is divided by 1 - S. */
    double[] survivorship(double fishing) {
        double[] alive = new double[weight.length];
        Arrays.setAll(alive, a -> a == 0 ? 1 : alive[a - 1] * survival(a - 1, fishing));
        alive[alive.length - 1] /= 1 - survival(alive.length - 1, fishing);
        return alive;
    }

    /** Numbers at age in equilibrium, for each unfished recruit (Sissenwine and Shepherd 1987). */
    double[] numbersAt(double fishing) {
        double[] alive = survivorship(fishing);
        double recruits = biology.equilibriumRecruitment(sum(alive, spawning) / unfishedPerRecruit);
        return Arrays.stream(alive).map(share -> recruits * share).toArray();
    }

    public Equilibrium at(double fishing) {
        double[] numbers = numbersAt(fishing);
        double landed = 0;
        for (int a = 0; a < numbers.length; a++) {
            landed += numbers[a] * weight[a] * caught(a, fishing, survival(a, fishing));
        }
        return new Equilibrium(fishing, landed, sum(numbers, spawning), sum(numbers, weights(Followed.EXPLOITABLE)));
    }

    /** Yield is flat at zero beyond the F that crashes the stock, so a grid comes first. It is finest at low F. */
    private Equilibrium peak() {
        IntToDoubleFunction node = i -> cap * Math.pow((double) Math.clamp(i, 0, GRID) / GRID, 2);
        int best = IntStream.rangeClosed(1, GRID)
                .boxed()
                .max(Comparator.comparingDouble(i -> at(node.applyAsDouble(i)).yield))
                .orElseThrow();
        return best == GRID
                ? at(cap)
                : at(new BrentOptimizer(1e-10, 1e-14)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(fishing -> at(fishing).yield),
                                GoalType.MAXIMIZE,
                                new SearchInterval(node.applyAsDouble(best - 1), node.applyAsDouble(best + 1)))
                        .getPoint());
    }

    /** A warning if yield still rises at the highest F. */
    public Optional<Check> peakAtCap() {
        return msy.fishing < cap
                ? Optional.empty()
                : Optional.of(Check.warn(
                                "fmsy-at-cap",
                                "Yield still rises at the highest F allowed, so that limit sets Fmsy. Check that fish are not selected long after they mature.")
                        .measured(msy.fishing, cap));
    }

    static double sum(double[] numbers, double[] weights) {
        double sum = 0;
        for (int a = 0; a < numbers.length; a++) {
            sum += numbers[a] * weights[a];
        }
        return sum;
    }
}
