package org.surplus.classic.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Profiling;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.kit.fit.DeltaMethod;
import org.surplus.kit.fit.ObjectiveSurface;
import org.surplus.kit.fit.Perturbed;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Uncertainty;
import org.surplus.kit.parameters.ParameterSpace;
import org.surplus.kit.search.LeastSquares;

/** Standard errors, Student's intervals and tests for a regression, and for whatever follows from its coefficients. */
record Inference(Ols ols, double level, double reach) {
    Inference(Ols ols, double level) {
        this(ols, level, ols.reach(level));
    }

    /** The delta method for whatever follows from the coefficients. Each coordinate is one's departure from its estimate, in standard errors. */
    <T> Uncertainty<T> uncertainty(Function<double[], T> fromCoefficients) {
        double[] fitted = ols.coefficients();
        if (ols.isExact()) {
            return Uncertainty.none(fromCoefficients.apply(fitted));
        }
        return DeltaMethod.of(information(), level)
                .orElse(DeltaMethod.NONE)
                .reaching(reach)
                .over(new Perturbed<>(
                        x -> fromCoefficients.apply(IntStream.range(0, x.length)
                                .mapToDouble(j -> fitted[j] + x[j] * ols.se(j))
                                .toArray()),
                        new double[fitted.length]));
    }

    private double[][] information() {
        double[] scales = IntStream.range(0, ols.coefficients().length)
                .mapToDouble(j -> ols.se(j) / ols.sigma())
                .toArray();
        RealMatrix design = MatrixUtils.createRealMatrix(IntStream.range(0, ols.size())
                .mapToObj(row -> MathArrays.ebeMultiply(ols.row(row), scales))
                .toArray(double[][]::new));
        return design.transpose().multiply(design).getData();
    }

    /** Adds the coefficients, their tests and the statistics of the fit. */
    void addTo(Report.Builder report, List<String> names, List<String> meanings) {
        var table = ResultTable.builder(
                "coefficients", "Regression coefficients", "coefficient", "meaning", "estimate", "se", "t", "p_value");
        List<String> doubtful = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            double value = ols.coefficients()[j];
            double se = ols.se(j);
            double p = ols.isExact() ? Double.NaN : 2 * ols.student().cumulativeProbability(-Math.abs(value / se));
            String test = ols.isExact() ? "" : "; t = " + Numbers.brief(value / se) + ", p = " + Numbers.brief(p);
            report.add(Quantity.of(
                    names.get(j),
                    Quantity.Group.STATISTIC,
                    meanings.get(j) + test,
                    "",
                    Estimate.symmetric(value, se, reach)));
            table.row(names.get(j), meanings.get(j), value, se, value / se, p);
            // An intercept may be near zero, for nothing but the unit of a logarithm.
            if (j > 0 && p > 0.05) {
                doubtful.add(names.get(j));
            }
        }
        report.add(table.build().withoutEmptyColumns().describing(Field.of("p_value", "p")))
                .repeating(names.toArray(String[]::new));
        if (ols.df() == 0) {
            report.add(
                    Check.serious(
                            "exact-fit",
                            "There are as many coefficients as rows, so the fit is exact and nothing shows how wrong it is. Add years."));
        } else {
            statistic(
                    report,
                    "R2",
                    "R squared: the share of the response's variance explained. It cannot be compared between estimators",
                    ols.r2());
            statistic(
                    report,
                    "R2_adj",
                    "R squared, adjusted for the degrees of freedom",
                    1 - (1 - ols.r2()) * (ols.size() - 1) / ols.df());
        }
        if (!ols.isExact()) {
            statistic(report, "s", "Standard deviation of the response about the regression", ols.sigma());
            report.add(
                    doubtful.isEmpty()
                            ? Check.pass("significance", "Every slope differs from zero at the 5% level.")
                            : Check.warn(
                                    "significance",
                                    "At the 5% level, " + Words.all(doubtful)
                                            + " cannot be told from zero, so even the signs of the estimates are in doubt."));
        }
        report.add(Quantities.statistic("n", "Rows fitted", ols.size()))
                .add(Quantities.statistic("df", "Degrees of freedom", ols.df()));
    }

    /** Adds a statistic if these data define it. */
    static void statistic(Report.Builder report, String name, String definition, double value) {
        if (Double.isFinite(value)) {
            report.add(Quantities.statistic(name, definition, value));
        }
    }

    /**
     * The normal likelihood, over the logarithms of parameters that must be positive, so that a profile stays
     * admissible.
     */
    static Profiling profiling(
            Ols ols,
            double[] positive,
            UnaryOperator<double[]> toCoefficients,
            Function<double[], Map<String, Double>> quantities,
            Supplier<Fit> fit) {
        List<Parameter> factors = IntStream.range(0, positive.length)
                .mapToObj(j -> Parameter.number("factor" + j, "", 1e-9, 1e9, 1))
                .toList();
        var space = ParameterSpace.of(factors, Settings.defaults(), 1);
        UnaryOperator<double[]> coefficients =
                x -> toCoefficients.apply(MathArrays.ebeMultiply(positive, space.values(x)));
        LeastSquares.Predictor predictor = (x, predicted, slopes) -> {
            var around = new Perturbed<>(coefficients, x);
            for (int row = 0; row < predicted.length; row++) {
                int at = row;
                predicted[row] = ols.predict(around.fitted(), row);
                slopes[row] = around.slopes(c -> ols.predict(c, at));
            }
        };
        // The regression is the one exact optimum, wherever a search starts.
        return () -> new ObjectiveSurface(
                new LeastSquares(ols.response(), positive.length, predictor),
                space,
                new double[positive.length],
                x -> quantities.apply(coefficients.apply(x)),
                (x, progress) -> fit.get());
    }
}
