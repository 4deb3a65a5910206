package org.surplus.kit.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Series.Kind;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Profiling;
import org.surplus.api.fit.Resampling;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.kit.fit.Capabilities;
import org.surplus.kit.fit.LazyFit;
import org.surplus.kit.fit.Quantities;

/** What a method found, gathered into a fit. Errors, tables and figures are worked out only if a report is asked for. */
public final class Findings {
    private final Settings settings;
    private final Map<String, Double> estimates = new LinkedHashMap<>();
    private final Map<String, ToDoubleFunction<double[]>> derived = new LinkedHashMap<>();
    private final List<Consumer<Report.Builder>> parts = new ArrayList<>();
    private final Map<String, UnaryOperator<Estimate>> limits = new HashMap<>();
    private final Capabilities capabilities = new Capabilities();
    private final Solution solution;
    private Quantity.Group group = Quantity.Group.PARAMETER;

    public Findings(Solution solution, Settings settings) {
        this.solution = solution;
        this.settings = settings;
    }

    /** For a method that has no one likelihood, and gives each quantity its own interval. */
    public Findings(Settings settings) {
        this(Solution.independent(new double[0], new double[0], Double.NaN, unused -> Double.NaN), settings);
    }

    /** Describes a least-squares fit, and in the same way each of its bootstrap replicates. */
    public static Findings of(Squares fit, Function<Squares, Findings> describe) {
        return describe.apply(fit)
                .statistic("rss", "Residual sum of squares", fit.solution.objective)
                .statistic("n", "Rows fitted", fit.size())
                .statistic("df", "Degrees of freedom", fit.freedom())
                .profiled()
                .resampled(fit.kinds(), (kind, random) -> describe.apply(fit.resampled(kind, random)));
    }

    /** The fit, or the status of a {@link Failure} or an {@link InputException} that was thrown. */
    public static Fit fit(Supplier<Findings> estimation) {
        try {
            return Fit.orRefused(() -> estimation.get().toFit());
        } catch (Failure failure) {
            return failure.toFit();
        }
    }

    /** The group of the quantities added from now on. At first they are parameters. */
    public Findings under(Quantity.Group next) {
        group = next;
        return this;
    }

    /** A function of the parameters, with its error by the delta method. One that is not finite is left out. */
    public Findings add(String name, String definition, String unit, ToDoubleFunction<double[]> quantity) {
        if (Double.isFinite(quantity.applyAsDouble(solution.values))) {
            derived.put(name, quantity);
        }
        return add(
                name,
                definition,
                unit,
                quantity.applyAsDouble(solution.values),
                () -> solution.standardError(quantity),
                false);
    }

    /** A parameter, which may have been held. */
    public Findings parameter(String name, String definition, String unit, int position, boolean held) {
        return held
                ? held(name, definition, unit, solution.value(position))
                : add(name, definition, unit, values -> values[position]);
    }

    /** A value that the user held. */
    public Findings held(String name, String definition, String unit, double value) {
        return add(name, definition, unit, value, () -> Double.NaN, true);
    }

    /** A quantity with a formula of its own for its standard error, which may give NaN. */
    public Findings add(String name, String definition, String unit, double value, double se) {
        return add(name, definition, unit, value, () -> se, false);
    }

    /** A quantity with an interval of its own. */
    public Findings add(String name, String definition, String unit, Estimate estimate) {
        if (!Double.isFinite(estimate.value())) {
            return this;
        }
        Quantity quantity = Quantity.of(name, group, definition, unit, estimate);
        estimates.put(name, estimate.value());
        return with(report -> report.add(quantity));
    }

    private Findings add(
            String name, String definition, String unit, double value, DoubleSupplier error, boolean held) {
        if (!Double.isFinite(value)) {
            return this;
        }
        Quantity.Group own = group;
        estimates.put(name, value);
        return with(report -> {
            double se = error.getAsDouble();
            Estimate estimate =
                    Estimate.symmetric(value, se, Double.isFinite(se) ? solution.reach(settings.level()) : Double.NaN);
            report.add(new Quantity(
                    name,
                    own,
                    definition,
                    unit,
                    limits.getOrDefault(name, UnaryOperator.identity()).apply(estimate),
                    held));
        });
    }

    /** Corrects the symmetric interval of a quantity that cannot take every value, or that the data limit on one side only. */
    public Findings limiting(String name, UnaryOperator<Estimate> correction) {
        limits.put(name, correction);
        return this;
    }

    public Findings statistic(String name, String definition, double value) {
        return !Double.isFinite(value)
                ? this
                : with(report -> report.add(Quantities.statistic(name, definition, value)));
    }

    public Findings warnIf(boolean condition, String id, Object... message) {
        return condition ? with(report -> report.add(Check.warn(id, message))) : this;
    }

    public Findings note(Object... sentence) {
        return with(report -> report.note(sentence));
    }

    public Findings with(Consumer<Report.Builder> part) {
        parts.add(part);
        return this;
    }

    /** Lets the functions of the parameters be profiled. The estimates must be where the likelihood is highest. */
    public Findings profiled() {
        if (Stream.of(solution.axes).anyMatch(axis -> StatUtils.sumSq(axis) > 0)) {
            capabilities.offer(Profiling.class, () -> Surface::new);
        }
        return this;
    }

    public Findings resampled(
            List<Resampling.Kind> kinds, BiFunction<Resampling.Kind, RandomGenerator, Findings> replicate) {
        capabilities.offer(Resampling.class, () -> new Resampling() {
            @Override
            public List<Kind> kinds() {
                return kinds;
            }

            @Override
            public Fit replicate(Kind kind, RandomGenerator random, Progress progress) {
                return fit(() -> replicate.apply(kind, random));
            }
        });
        return this;
    }

    private Fit toFit() {
        return new LazyFit(
                Outcome.CONVERGED,
                solution.objective,
                estimates,
                () -> {
                    Report.Builder report = Report.builder();
                    parts.forEach(part -> part.accept(report));
                    return report.build();
                },
                capabilities);
    }

    /** Its coordinates are standard errors along the solution's axes. */
    private final class Surface implements Profiling.Surface {
        @Override
        public double[] optimum() {
            return new double[solution.axes.length];
        }

        @Override
        public double[] lower() {
            return Rows.each(solution.axes.length, axis -> Double.NEGATIVE_INFINITY);
        }

        @Override
        public double[] upper() {
            return Rows.each(solution.axes.length, axis -> Double.POSITIVE_INFINITY);
        }

        @Override
        public double value(double[] x) {
            double value = solution.negativeLog.applyAsDouble(solution.at(x));
            return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        }

        @Override
        public Map<String, Double> quantities(double[] x) {
            double[] values = solution.at(x);
            Map<String, Double> quantities = new LinkedHashMap<>();
            derived.forEach((name, quantity) -> quantities.put(name, quantity.applyAsDouble(values)));
            return quantities;
        }

        /** These estimates are not constrained, so an interval may cross zero. */
        @Override
        public Set<String> signed() {
            return derived.keySet();
        }

        @Override
        public Fit fitFrom(double[] x, Progress progress) {
            return toFit();
        }
    }
}
