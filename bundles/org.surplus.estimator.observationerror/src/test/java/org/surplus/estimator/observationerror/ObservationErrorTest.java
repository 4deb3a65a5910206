package org.surplus.estimator.observationerror;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Refit;
import org.surplus.api.model.Model;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.kit.curve.Curve;
import org.surplus.kit.data.AnnualStock;
import org.surplus.kit.search.LevenbergMarquardt;
import org.surplus.kit.search.Minimum;
import org.surplus.model.pellatomlinson.PellaTomlinson;
import org.surplus.model.schaefer.Schaefer;

class ObservationErrorTest {
    private static final int YEARS = 40;
    private static final double R = 0.4;
    private static final double K = 1000;

    /** A Schaefer stock fished down and let recover, seen by indices with q of 0.01, 0.02 and so on. */
    private static Dataset simulate(Random random, double... sigmas) {
        double[] catches = new double[YEARS];
        double[] biomass = new double[YEARS];
        double level = K;
        for (int t = 0; t < YEARS; t++) {
            biomass[t] = level;
            catches[t] = level * 0.34 * Math.pow(Math.sin(Math.PI * (t + 1) / (YEARS + 5)), 2);
            level += R * level * (1 - level / K) - catches[t];
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofNumbers(
                        StockData.YEAR,
                        "year",
                        "",
                        IntStream.range(1980, 1980 + YEARS).asDoubleStream().toArray()),
                Column.ofNumbers(StockData.CATCH, "catch", "", catches)));
        for (int j = 0; j < sigmas.length; j++) {
            double[] index = new double[YEARS];
            for (int t = 0; t < YEARS; t++) {
                index[t] = j > 0 && t % 3 == 0
                        ? Double.NaN
                        : 0.01 * (j + 1) * biomass[t] * Math.exp(sigmas[j] * random.nextGaussian());
            }
            columns.add(Column.ofNumbers(StockData.INDEX, "i" + j, "", index));
        }
        return Dataset.of("simulated", DataTable.of(StockData.TABLE, columns.toArray(Column[]::new)));
    }

    private static Fit fit(Dataset data, Model model, Settings settings) {
        return new ObservationError().fit(Problem.of(data, model, settings), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lognormal", "normal", "cv"})
    void noiseFreeDataGiveBackTheTruth(String error) {
        Fit fit = fit(
                simulate(new Random(1), 0, 0),
                new PellaTomlinson(),
                Settings.defaults().withOption("error", error).withFreed("b1"));

        assertThat(fit.outcome()).isEqualTo(Outcome.CONVERGED);
        Map.of("r", R, "K", K, "p", 1.0, "b1", 1.0, "q.i0", 0.01, "q.i1", 0.02, "MSY", R * K / 4)
                .forEach((name, truth) ->
                        assertThat(fit.estimates().get(name)).as(name).isCloseTo(truth, withinPercentage(1e-4)));
    }

    @Test
    void intervalsCoverTheTruthAboutAsOftenAsTheySay() {
        var random = new Random(2);
        Refit refit = fit(
                        simulate(random, 0.1, 0.3),
                        new Schaefer(),
                        Settings.defaults().withLevel(0.8))
                .capability(Refit.class)
                .orElseThrow();
        Map<String, Double> truths = Map.of("MSY", R * K / 4, "K", K, "Emsy.i1", R / 2 / 0.02, "sigma.i1", 0.3);
        Map<String, Integer> covered = new HashMap<>();
        for (int replicate = 0; replicate < 1000; replicate++) {
            Report report =
                    refit.refit(simulate(random, 0.1, 0.3), Progress.NONE).report();
            truths.forEach((name, truth) -> {
                Estimate estimate = report.quantity(name).orElseThrow().estimate();
                covered.merge(name, estimate.lower() < truth && truth < estimate.upper() ? 1 : 0, Integer::sum);
            });
        }
        // Sampling error is 13 in 1,000, and maximum likelihood intervals run a little short with 26 and 40 points.
        assertThat(covered)
                .allSatisfy((name, count) -> assertThat(count).as(name).isBetween(730, 840));
    }

    /** The curvature of the profile is the reciprocal variance, and the profile uses none of the Hessian's code. */
    @ParameterizedTest
    @ValueSource(strings = {"lognormal", "normal", "cv"})
    @Tag("slow")
    void standardErrorsMatchTheCurvatureOfTheProfile(String error) {
        Dataset data = simulate(new Random(3), 0.1, 0.2);
        Settings settings = Settings.defaults().withOption("error", error).withFreed("b1");
        Fit best = fit(data, new PellaTomlinson(), settings);
        for (String name : List.of("r", "K", "p", "b1", "q.i1", "sigma.i0")) {
            Estimate estimate = best.report().quantity(name).orElseThrow().estimate();
            double rise = 0;
            for (double step : new double[] {-0.02, 0.02}) {
                rise += fit(
                                        data,
                                        new PellaTomlinson(),
                                        settings.withFixed(name, estimate.value() + step * estimate.se()))
                                .objective()
                                .orElseThrow()
                        - best.objective().orElseThrow();
            }
            assertThat(rise).as(name).isCloseTo(0.02 * 0.02, withinPercentage(0.5));
        }
    }

    @Test
    void aWarmRefitEqualsAFreshFitAndItsQuickEstimatesEqualItsReport() {
        var random = new Random(4);
        Fit first = fit(simulate(random, 0.2), new Schaefer(), Settings.defaults());
        Dataset other = simulate(random, 0.2);
        Map<String, Double> warm = first.capability(Refit.class)
                .orElseThrow()
                .refit(other, Progress.NONE)
                .estimates();
        List<Quantity> fresh =
                fit(other, new Schaefer(), Settings.defaults()).report().quantities();

        assertThat(warm).hasSameSizeAs(fresh);
        fresh.forEach(quantity -> assertThat(warm.get(quantity.name()))
                .as(quantity.name())
                .isCloseTo(quantity.estimate().value(), withinPercentage(1e-3)));
    }

    @Test
    void iterationsAllocateNothing() {
        var likelihood = new IndexLikelihood(
                Curve.of(new PellaTomlinson().definition()),
                new AnnualStock(simulate(new Random(5), 0.2)),
                Settings.defaults());
        var optimiser = new LevenbergMarquardt(likelihood.space.lower(), likelihood.space.upper());
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] start = {-3, 6, 5};
        long[] bytes = new long[3];
        int[] steps = {2, 2, 8};
        for (int i = 0; i < steps.length; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            Minimum minimum = optimiser.minimize(likelihood, start, steps[i]);
            bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(minimum.stop()).isEqualTo(Minimum.Stop.OUT_OF_STEPS);
        }
        // The first run loads classes.
        assertThat(bytes[2]).isLessThanOrEqualTo(bytes[1]);
    }

    @Test
    void honoursCancellation() {
        Problem problem = Problem.of(simulate(new Random(6), 0.1), new Schaefer(), Settings.defaults());

        assertThatThrownBy(() -> new ObservationError().fit(problem, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
