package org.example;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.special.Gamma;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Residuals;
import org.surplus.formula.Expression;
import org.surplus.formula.Kernel;

/** The likelihood of one index under exact dynamics. Coordinate x maps onto a parameter's limits by sin(x)^2. */
final class TLikelihood {
    private static final double COLLAPSED = 1e30;

    final Series index;
    /** The curve's parameters, then B. */
    final double[] inputs;

    double sigma;

    private final Problem problem;
    private final List<Parameter> parameters;
    private final List<Series.Point> catches;
    private final Kernel kernel;
    private final double nu;
    private final double largestCatch;
    private final int unfished;
    private final double[] biomass;
    private final double[] errors;

    TLikelihood(Problem problem, double nu) {
        this.problem = problem;
        this.nu = nu;
        StockData data = StockData.of(problem.dataset());
        if (data.series(Series.Kind.CATCH).size() != 1
                || data.series(Series.Kind.INDEX).size() != 1) {
            throw new InputException("This method needs one catch series and one index.");
        }
        catches = data.series(Series.Kind.CATCH).getFirst().points();
        index = data.series(Series.Kind.INDEX).getFirst();
        parameters = problem.productionFunction().parameters();
        largestCatch = catches.stream().mapToDouble(Series.Point::value).max().orElseThrow();
        if (largestCatch == 0
                || IntStream.range(0, catches.size()).anyMatch(t -> year(catches.get(t)) != t)
                || index.points().stream().anyMatch(p -> p.value() == 0 || year(p) < 0 || year(p) >= catches.size())) {
            throw new InputException("This method needs a catch for every year, and a positive index within them.");
        }
        if (index.points().size() < 2 * (parameters.size() + 2)) {
            throw new InputException(
                    "TOO_FEW_POINTS", "There are too few index values to tell outliers from the rest.");
        }
        List<String> names = parameters.stream().map(Parameter::name).toList();
        unfished = names.indexOf("K");
        if (unfished < 0) {
            throw new InputException("The production function has no K.");
        }
        kernel = Kernel.compile(
                Stream.concat(names.stream(), Stream.of("B")).toList(),
                List.of(Expression.parse(problem.productionFunction().formula())));
        inputs = new double[names.size() + 1];
        biomass = new double[catches.size()];
        errors = new double[index.points().size()];
    }

    private int year(Series.Point point) {
        return (int) Math.floor(point.time() - catches.getFirst().time());
    }

    /** Polishes the best few of many starts. Empty if every start collapses. */
    Optional<double[]> search(Progress progress) {
        var spread = new HaltonSequenceGenerator(parameters.size());
        return Stream.generate(() -> Arrays.stream(spread.nextVector())
                        .map(u -> Math.asin(Math.sqrt(u)))
                        .toArray())
                .limit(300)
                .map(x -> new Trial(x, value(x)))
                .filter(trial -> trial.value() < COLLAPSED)
                .sorted(Comparator.comparingDouble(Trial::value))
                .limit(3)
                .map(trial -> polish(polish(trial, progress), progress))
                .min(Comparator.comparingDouble(Trial::value))
                .map(Trial::x);
    }

    private record Trial(double[] x, double value) {}

    private Trial polish(Trial start, Progress progress) {
        progress.checkCancelled();
        var best = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-11, 5000))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::value),
                        GoalType.MINIMIZE,
                        new InitialGuess(start.x()),
                        new NelderMeadSimplex(parameters.size(), 0.01));
        return new Trial(best.getPoint(), best.getValue());
    }

    /** The negative log-likelihood. It leaves the parameters, biomass and residuals as they are at x. */
    double value(double[] x) {
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = parameters.get(i);
            boolean perBiomass = parameter.dimension() == Parameter.Dimension.PER_BIOMASS;
            Bounds limits =
                    problem.settings().boundsOf(parameter).absolute(perBiomass ? 1 / largestCatch : largestCatch);
            double u = Math.pow(Math.sin(x[i]), 2);
            inputs[i] = problem.settings()
                    .heldValue(parameter)
                    .orElse(
                            limits.lower() > 0
                                    ? limits.lower() * Math.pow(limits.upper() / limits.lower(), u)
                                    : limits.lower() + u * (limits.upper() - limits.lower()));
        }
        double level = inputs[unfished];
        for (int t = 0; t < biomass.length; t++) {
            biomass[t] = level;
            level += production(level) - catches.get(t).value();
            if (!(level > 0)) {
                return COLLAPSED;
            }
        }
        Arrays.setAll(
                errors,
                i -> Math.log(index.points().get(i).value()
                        / biomass[year(index.points().get(i))]));
        centreAndScale();
        double constant = Gamma.logGamma(nu / 2) - Gamma.logGamma((nu + 1) / 2) + Math.log(nu * Math.PI) / 2;
        double sum = errors.length * (constant + Math.log(sigma));
        for (double error : errors) {
            sum += (nu + 1) / 2 * Math.log1p(error * error / (sigma * sigma * nu));
        }
        return Double.isFinite(sum) ? sum : COLLAPSED;
    }

    /** Finds ln q and sigma by iteratively reweighted least squares, and takes ln q out of the errors. */
    private void centreAndScale() {
        sigma = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 200; pass++) {
            double weights = 0;
            double sum = 0;
            double squares = 0;
            for (double error : errors) {
                double weight = weight(error);
                weights += weight;
                sum += weight * error;
                squares += weight * error * error;
            }
            double shift = sum / weights;
            Arrays.setAll(errors, i -> errors[i] - shift);
            double before = sigma;
            sigma = Math.sqrt(Math.max(squares / weights - shift * shift, 1e-16));
            if (Math.abs(before - sigma) + Math.abs(shift) < 1e-8 * sigma) {
                return;
            }
        }
    }

    double weight(double error) {
        return (nu + 1) / (nu + error * error / (sigma * sigma));
    }

    double production(double level) {
        double[] output = new double[1];
        inputs[inputs.length - 1] = level;
        kernel.evaluate(inputs, output);
        return output[0];
    }

    /** To a ten-thousandth of K. */
    double bmsy() {
        return IntStream.range(1, 10_000)
                .mapToObj(i -> i * inputs[unfished] / 10_000)
                .max(Comparator.comparingDouble(this::production))
                .orElseThrow();
    }

    double last() {
        return biomass[biomass.length - 1];
    }

    boolean onBound(double[] x) {
        return IntStream.range(0, x.length)
                .anyMatch(i -> problem.settings().heldValue(parameters.get(i)).isEmpty()
                        && Math.abs(Math.sin(2 * x[i])) < 0.02);
    }

    List<Residuals.Point> residuals() {
        return IntStream.range(0, errors.length)
                .mapToObj(i -> {
                    Series.Point point = index.points().get(i);
                    return new Residuals.Point(
                            point.time(), point.value(), point.value() / Math.exp(errors[i]), errors[i]);
                })
                .toList();
    }
}
