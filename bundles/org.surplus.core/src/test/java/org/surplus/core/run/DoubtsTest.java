package org.surplus.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.harness.Results;
import org.surplus.harness.Surplus;

class DoubtsTest {
    @TempDir
    Path folder;

    private static long passes(Path batch, String flags) {
        return Surplus.run("fit --json", batch, flags).json().stream()
                .flatMap(result -> result.get("checks").valueStream())
                .filter(check -> check.get("id").asText().equals("signal")
                        && check.get("passed").asBoolean())
                .count();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--estimator process-error",
                "--estimator effort-averaging",
                "--estimator schnute",
                "--estimator equilibrium"
            })
    void pureNoiseSeldomHasASignal(String flags) {
        assertThat(passes(Surplus.shared("faults/no-signal/noise100.csv"), flags))
                .isLessThanOrEqualTo(5);
    }

    @Test
    void neitherHasNoiseBesideOtherCatches() throws IOException {
        var random = new SplittableRandom(2);
        // An error this large drowns the stock, and fishing this light leaves it where it was.
        double[] light = Arrays.stream(Results.twoWayTrip(30))
                .map(pressure -> pressure / 1000)
                .toArray();
        Path batch = Results.batch(
                folder,
                IntStream.range(0, 100)
                        .mapToObj(i -> Results.simulated("s" + i, light, 0.3, 0, random))
                        .toList());

        assertThat(passes(batch, "")).isLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.2, 0.05", "15, 0.2, 0.1"})
    void informativeStocksHaveOne(int years, double error, double noise) throws IOException {
        var random = new SplittableRandom(3);
        double[] pressure = Arrays.copyOf(Results.twoWayTrip(30), years);
        Path batch = Results.batch(
                folder,
                IntStream.range(0, 100)
                        .mapToObj(i -> Results.simulated("s" + i, pressure, error, noise, random))
                        .toList());

        assertThat(passes(batch, "")).isGreaterThanOrEqualTo(90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"observation-error", "state-space", "bayesian", "aspic"})
    @Tag("slow")
    void aConstantIndexGivesNoStatus(String estimator) throws IOException {
        JsonNode result = Surplus.fit(Results.series(folder, t -> 20 + t % 7, t -> 40), "--estimator " + estimator);
        assertThat(Surplus.warnings(result)).contains("signal");
        assertThat(result.path("summary").asText()).doesNotContain("times Bmsy", "chance");
    }

    @Test
    void aFitAtABoundSaysWhatToRunInsteadAndThatCommandWorks() {
        String summary = Surplus.fit(Surplus.ALBACORE, "--bounds r=0.5:1 --years 1967:1988")
                .get("summary")
                .asText();

        assertThat(summary).contains("does not establish", "search limit").doesNotContain("times Bmsy");
        String command = summary.substring(summary.indexOf("`surplus ") + 9, summary.lastIndexOf('`'));
        assertThat(command).isEqualTo("assess " + Surplus.ALBACORE + " --years 1967:1988");
        assertThat(Surplus.run(command).out()).contains("in 1988 the stock");
    }

    @Test
    void aFitThatIgnoresASignalFailsToo() {
        assertThat(Surplus.warnings(Surplus.fit(Surplus.ALBACORE, "--fix K=100000")))
                .contains("signal");
    }

    @Test
    void theStatusComesWithItsIntervalAndTakesASideOnlyIfThatDoes() {
        assertThat(Surplus.fit(Surplus.ALBACORE, "").get("summary").asText())
                .contains("0.62 (0.50 to 0.76) times Bmsy", "was below Bmsy", "was overfishing");
        assertThat(Surplus.fit(Surplus.ALBACORE, "--estimator state-space")
                        .get("summary")
                        .asText())
                .contains("either side of Bmsy");
    }
}
