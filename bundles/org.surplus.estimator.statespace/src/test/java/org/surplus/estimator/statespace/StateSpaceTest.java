package org.surplus.estimator.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.harness.Surplus;

/** Expected values for albacore are SPiCT 1.3.9's. */
class StateSpaceTest {
    private static JsonNode fit(String flags) {
        return Surplus.fit(Surplus.ALBACORE, ("--estimator state-space " + flags).strip());
    }

    @Test
    void theWorkUpFlagsAlbacoreAndStillAdvises() {
        JsonNode fit = fit("--with checklist,advice");
        JsonNode checklist = fit.requiredAt("/analyses/checklist");

        assertThat(fit.get("objective").asDouble()).isCloseTo(2.06549383, within(1e-4));
        assertThat(Surplus.estimate(checklist, "rho_B_Bmsy")).isCloseTo(-0.339657, within(0.005));
        assertThat(Surplus.estimate(checklist, "rho_F_Fmsy")).isCloseTo(0.648353, within(0.005));
        assertThat(Surplus.estimate(checklist, "MASE")).isCloseTo(1.63957, within(0.01));
        assertThat(checklist.get("checks")).hasSize(7);
        assertThat(Surplus.warnings(checklist))
                .contains("retrospective")
                .doesNotContain("residuals", "uncertainty", "production-curve");
        assertThat(Surplus.estimate(fit.requiredAt("/analyses/advice"), "TAC"))
                .isCloseTo(19.2844, withinPercentage(0.5));
    }

    /** A typed curve has no prior on n, whose constant at n = 2 is ln(2 sqrt(2 pi)). */
    @Test
    void aTypedCurveGivesTheBuiltInOnesFit() {
        JsonNode typed = fit("--formula r*B*(1-B/K)");

        assertThat(typed.get("objective").asDouble() + Math.log(2 * Math.sqrt(2 * Math.PI)))
                .isCloseTo(2.62760359, within(1e-4));
        assertThat(Surplus.estimate(typed, "MSY"))
                .isCloseTo(Surplus.estimate(fit("--model schaefer"), "MSY_d"), withinPercentage(0.01));
    }

    @Test
    void anIntermediateCatchIsTakenAndLowersTheAdvice() {
        JsonNode small = fit("--model schaefer --with advice --advice.year 1991 --advice.intermediate-catch 15")
                .requiredAt("/analyses/advice");
        JsonNode large = fit("--model schaefer --with advice --advice.year 1991 --advice.intermediate-catch 30")
                .requiredAt("/analyses/advice");

        assertThat(small.requiredAt("/tables/timeline/rows")
                        .valueStream()
                        .map(row -> row.get(0).asInt()))
                .containsExactly(1990, 1991, 1992);
        assertThat(small.requiredAt("/tables/timeline/rows/0/2").asDouble()).isCloseTo(15, withinPercentage(5));
        assertThat(Surplus.estimate(small, "TAC")).isCloseTo(11.99312, withinPercentage(0.5));
        assertThat(Surplus.estimate(large, "TAC")).isLessThan(Surplus.estimate(small, "TAC"));
    }

    /** As a removal, the catch cannot revise the stock that gives it. */
    @ParameterizedTest
    @ValueSource(
            strings = {"--advice.year 1991", "--advice.year 1993 --drift yes", "--advice.year 1990 --until catch=1988"})
    void aRemovalIsTakenExactlyAndMoreOfItLeavesLess(String timeline) {
        String flags = "--model schaefer --with advice " + timeline
                + " --advice.intermediate removal --advice.intermediate-catch ";
        JsonNode small = fit(flags + 10).requiredAt("/analyses/advice");
        JsonNode large = fit(flags + 15).requiredAt("/analyses/advice");
        ToDoubleBiFunction<JsonNode, String> cell =
                (advice, at) -> advice.requiredAt("/tables/timeline/rows/" + at).asDouble();

        assertThat(cell.applyAsDouble(small, "0/2")).isCloseTo(10, within(1e-6));
        assertThat(cell.applyAsDouble(large, "0/2")).isCloseTo(15, within(1e-6));
        assertThat(cell.applyAsDouble(large, "0/3")).isEqualTo(cell.applyAsDouble(small, "0/3"));
        // Five more are gone, with the little that they would have grown.
        assertThat(cell.applyAsDouble(small, "1/3") - cell.applyAsDouble(large, "1/3"))
                .isBetween(4.5, 6.0);
        assertThat(Surplus.estimate(large, "TAC")).isLessThan(Surplus.estimate(small, "TAC"));
    }

    @Test
    void anIntermediateCatchThatIsObservedSaysSoAndNamesTheOtherWay() {
        assertThat(fit("--model schaefer --with advice --advice.year 1991 --advice.intermediate-catch 15")
                        .requiredAt("/analyses/advice/notes")
                        .toString())
                .contains("counts as an observation", "--advice.intermediate removal");
    }

    /** With Schaefer's curve, a year moves an error in B by about exp(r (1 - 2 B/K)) if the catch is known, and adds sdb B. */
    @Test
    void aKnownRemovalCarriesTheBiomassErrorForwardWhole() {
        String flags =
                "--model schaefer --fix r=0.3 --fix K=250 --fix q=0.3 --fix sdb=0.05 --fix sdf=0.3 --fix sdi=0.1 --fix sdc=0.05 --with advice";
        JsonNode fit = fit(flags);
        JsonNode before = fit.requiredAt("/analyses/advice/quantities/B_Bmsy_start");
        JsonNode after = fit(flags + " --advice.year 1991 --advice.intermediate removal --advice.intermediate-catch 20")
                .requiredAt("/analyses/advice/quantities/B_Bmsy_start");
        double mean = (before.get("estimate").asDouble() + after.get("estimate").asDouble()) / 2;
        double gain = Math.exp(0.3 * (1 - 2 * mean * Surplus.estimate(fit, "Bmsy") / 250));

        assertThat(after.get("se").asDouble())
                .isCloseTo(
                        Math.hypot(gain * before.get("se").asDouble(), 0.05 * mean * Math.sqrt(gain)),
                        withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --drift yes                            | 7.076101 | 204.749 | 1.15687  | 5.34483
        --regimes 1980                         | 1.239511 | 191.693 | 0.657789 | 5.05129
        --prior B_Bmsy.1980=lognormal(1.2,0.1) | 1.020535 | 206.486 | 1.78182  | 3.00064
        """)
    void changingProductivityAndPriorsOnStatesMatchSpict(
            String flags, double objective, double k, double fishing, double upper) {
        JsonNode fit = fit(flags);

        assertThat(fit.get("objective").asDouble()).isCloseTo(objective, within(1e-4));
        assertThat(Surplus.estimate(fit, "K")).isCloseTo(k, withinPercentage(0.2));
        assertThat(Surplus.estimate(fit, "F_Fmsy")).isCloseTo(fishing, withinPercentage(0.2));
        assertThat(fit.requiredAt("/quantities/F_Fmsy/upper").asDouble()).isCloseTo(upper, withinPercentage(0.5));
    }

    @Test
    void aForecastCarriesTheDriftsUncertainty() {
        JsonNode unchanged = fit("--drift yes --with advice").requiredAt("/analyses/advice/tables/options/rows/3");

        assertThat(unchanged.get(0).asText()).isEqualTo("current F");
        assertThat(unchanged.get(2).asDouble()).isCloseTo(24.7617, withinPercentage(0.2));
        assertThat(unchanged.get(4).asDouble()).isCloseTo(40.1375, withinPercentage(0.5));
    }

    @Test
    @Tag("slow")
    void whereTheExactHessianHasNoOptimumTheOtherIsUsedAndNamed() {
        Path corpus = Surplus.shared("data/corpus/stocks.csv");
        String flags = "--estimator state-space --stock meg-rock";

        assertThat(Surplus.fit(corpus, flags + " --curvature exact")
                        .get("status")
                        .asText())
                .isEqualTo("not_converged");
        JsonNode fit = Surplus.fit(corpus, flags);
        assertThat(fit.get("status").asText()).isEqualTo("converged");
        assertThat(Surplus.warnings(fit)).contains("curvature");
    }

    @Test
    void tightPriorsAndHeldRatiosAreObeyed() {
        JsonNode fit = fit("--model schaefer --fix alpha=4 --prior B_Bmsy.1980=lognormal(1.2,0.001)");

        assertThat(Surplus.estimate(fit, "sdi") / Surplus.estimate(fit, "sdb")).isCloseTo(4, within(1e-9));
        assertThat(fit.requiredAt("/tables/trajectory/rows/13/4").asDouble()).isCloseTo(1.2, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --prior r=lognormal(0.2)       | lognormal(MEDIAN,SD)
        --prior q.trawl=range(1,2)     | names no index
        --prior qf=range(1,2)          | nothing to act on
        --prior B.1900=lognormal(1,1)  | needs a time
        --fix sde=0.1                  | none is fitted
        --seasons yes                  | by half-year
        --regimes 1950                 | inside the data
        """)
    void refusesWhatCannotTakeEffect(String flags, String message) {
        assertThat(Surplus.run("fit --estimator state-space " + flags, Surplus.ALBACORE)
                        .refusal())
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "profile",
                "bootstrap --bootstrap.replicates 40",
                "projection --projection.replicates 40",
                "influence",
                "economics --economics.price 1 --economics.cost 5"
            })
    @Tag("slow")
    void servesTheGeneralAnalyses(String analysis) {
        assertThat(fit("--model schaefer --step 0.25 --with " + analysis)
                        .requiredAt("/analyses/" + analysis.split(" ", -1)[0] + "/tables"))
                .isNotEmpty();
    }

    @Test
    void theIcesRuleRunsAsAClosedLoop() {
        Surplus.Output output =
                Surplus.run("simulate --replicates 2", Surplus.ROOT.resolve("examples/studies/ices-rule.toml"));

        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out()).contains("percentile-35", "median");
    }

    /** Eighty years in which productivity halves midway, simulated here in the model's own steps. */
    @Test
    void recoversASimulatedStock(@TempDir Path folder) throws IOException {
        var random = new Random(3);
        var text = new StringBuilder("year,catch,survey\n");
        double x = Math.log(1000);
        for (int year = 0; year < 80; year++) {
            double index = 0.01 * Math.exp(x + 0.1 * random.nextGaussian());
            double r = year < 40 ? 0.8 : 0.4;
            double landed = 0;
            for (int step = 0; step < 16; step++) {
                double fishing = r * 0.4 * Math.exp(0.8 * Math.sin((year + step / 16.0) / 3));
                landed += fishing * Math.exp(x) / 16;
                x += (r * (1 - Math.exp(x) / 1000) - fishing - 0.00125) / 16 + 0.05 * random.nextGaussian() / 4;
            }
            text.append((1900 + year) + "," + landed * Math.exp(0.05 * random.nextGaussian()) + "," + index + "\n");
        }
        JsonNode quantities = Surplus.fit(
                        Files.writeString(folder.resolve("a.csv"), text),
                        "--estimator state-space --model schaefer --regimes 1940")
                .get("quantities");

        Map.of("MSY_d", 100.0, "K", 1000.0, "productivity.1940", 2.0, "sdi", 0.1)
                .forEach((name, truth) -> {
                    assertThat(truth)
                            .as(name)
                            .isCloseTo(
                                    quantities.get(name).get("estimate").asDouble(),
                                    within(3 * quantities.get(name).get("se").asDouble()));
                    assertThat(quantities.get(name).get("se").asDouble())
                            .as(name)
                            .isLessThan(0.25 * truth);
                });
    }
}
