package org.surplus.estimator.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surplus.api.Bounds;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.SeriesTable;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Problem;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Definition;
import org.surplus.kit.curve.Curve;
import org.surplus.numerics.Differences;

class LaplaceTest {
    private static final Descriptor CURVE = Descriptor.of("curve", "Curve", "");
    private static final Definition TYPED = Definition.of(
            CURVE,
            "r / p * B * (1 - (B / K)^p)",
            Parameter.rate("r", ""),
            Parameter.biomass("K", ""),
            Parameter.number("p", "", -0.9, 9, 1).mustExceed(-1));

    /** Quarterly catches, two indices off the grid, and yearly effort. */
    private static Dataset data(Random random) {
        var catches = new SeriesTable("", Series.Kind.CATCH, "c", "");
        var first = new SeriesTable("", Series.Kind.INDEX, "a", "");
        var second = new SeriesTable("", Series.Kind.INDEX, "b", "");
        var effort = new SeriesTable("", Series.Kind.EFFORT, "e", "");
        for (int year = 2000; year < 2008; year++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                catches.add(
                        1, year + quarter / 4.0, 0.25, 5 + random.nextDouble(), 1 + random.nextDouble(), Double.NaN);
            }
            first.add(1, year + 0.3, 3 + random.nextDouble());
            second.add(1, year + 0.81, 30 + 9 * random.nextDouble());
            effort.add(1, year, 7 + 3 * random.nextDouble());
        }
        return Dataset.of("", catches.build(), first.build(), second.build(), effort.build());
    }

    @ParameterizedTest
    @CsvSource({
        "true, none, 0.0625, no, exact",
        "false, none, 0.0625, no, exact",
        "true, all, 0.125, no, exact",
        "false, index, 0.25, no, exact",
        "true, none, 0.125, yes, exact",
        "false, catch, 0.25, yes, exact",
        "true, none, 0.125, no, gauss-newton",
        "false, none, 0.25, yes, gauss-newton"
    })
    void theGradientAgreesWithDifferences(boolean family, String robust, String step, String drift, String curvature) {
        var random = new Random(5);
        Settings settings = Settings.defaults()
                .withOption("robust", robust)
                .withOption("step", step)
                .withOption("regimes", "2004")
                .withFixed("alpha.b", 1.5)
                .withOption("drift", drift)
                .withOption("curvature", curvature)
                .withPrior(drift.equals("yes") ? "F.2003" : "F_Fmsy.2003", "lognormal(1,0.3)")
                .withPrior("MSY", "normal(20,9)");
        Dataset dataset = data(random);
        Setup setup = Setup.of(
                Curve.of(family ? TYPED.inPellaTomlinsonFamily("p") : TYPED),
                new Observations(StockData.of(dataset).series(), dataset, settings),
                settings);
        assertGradientAgreesWithDifferences(setup, random);
    }

    private static Dataset withFlow(Dataset series, Random random) {
        return series.withTables(Stream.concat(
                        series.tables().stream(),
                        Stream.of(Covariate.of(
                                        "flow", 2000, random.doubles(8, -50, 50).toArray())
                                .table()))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"0.0625, no, exact", "0.25, yes, exact", "0.125, yes, gauss-newton"})
    void theGradientAgreesWithDifferencesUnderAutoregressiveSeasonsASpinUpAndACovariateOfProductivity(
            String step, String drift, String curvature) {
        var random = new Random(7);
        Settings settings = Settings.defaults()
                .withOption("seasons", "autoregressive")
                .withOption("spin-up", "1.4")
                .withOption("covariate", "flow")
                .withOption("step", step)
                .withOption("drift", drift)
                .withOption("curvature", curvature)
                .withPrior("b1", "lognormal(0.6,0.3)")
                .withPrior(drift.equals("yes") ? "F.2003" : "F_Fmsy.2003", "lognormal(1,0.3)");
        Dataset dataset = withFlow(data(random), random);
        assertGradientAgreesWithDifferences(
                Setup.of(
                        Curve.of(TYPED.inPellaTomlinsonFamily("p")),
                        new Observations(StockData.of(dataset).series(), dataset, settings),
                        settings),
                random);
    }

    @Test
    void theGradientAgreesWithDifferencesUnderACovariate() {
        var random = new Random(6);
        Dataset dataset = withFlow(data(random), random);
        var model = new CovariateCurve(
                Definition.of(
                        CURVE,
                        "r * exp(beta * flow) * B * (1 - B / K)",
                        Parameter.rate("r", ""),
                        Parameter.biomass("K", ""),
                        Parameter.number("beta", "", -0.1, 0.1, 0)),
                List.of(new CovariateCurve.Input("flow", "flow", CovariateCurve.Assumption.MEAN)),
                Map.of("beta", Bounds.of(-0.03, 0.03)));
        Settings settings = Settings.defaults().withPrior("MSY", "normal(20,9)");
        var data = new Observations(StockData.of(dataset).series(), dataset, settings);

        assertGradientAgreesWithDifferences(
                Setup.of(Curve.of(Problem.of(dataset, model, settings), 2000, 2007), data, settings), random);
    }

    private static void assertGradientAgreesWithDifferences(Setup setup, Random random) {
        var laplace = new Laplace(setup);
        for (int trial = 0; trial < 5; trial++) {
            double[] x = Arrays.stream(setup.parameters.space.start())
                    .map(value -> value + 0.1 * random.nextGaussian())
                    .toArray();
            double[] gradient = new double[x.length];
            laplace.reset(x);

            assertThat(laplace.evaluate(x, gradient)).isFinite();
            for (int c = 0; c < x.length; c++) {
                assertThat(gradient[c])
                        .as("coordinate " + c)
                        .isCloseTo(
                                (laplace.value(Differences.moved(x, c, 1e-4))
                                                - laplace.value(Differences.moved(x, c, -1e-4)))
                                        / 2e-4,
                                within(2e-4));
            }
        }
    }
}
