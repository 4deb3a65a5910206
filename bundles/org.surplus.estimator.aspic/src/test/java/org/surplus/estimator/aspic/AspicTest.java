package org.surplus.estimator.aspic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.harness.Readings;
import org.surplus.harness.Surplus;

class AspicTest {
    private static final Path INPUT = Surplus.ROOT.resolve("examples/albacore.inp");

    private static final String VERSION_7 = Readings.aspic7();

    @TempDir
    Path folder;

    private static String text() {
        try {
            return Files.readString(INPUT);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path edited(String from, String to) throws IOException {
        assertThat(text()).contains(from);
        return Files.writeString(folder.resolve("a.inp"), text().replace(from, to));
    }

    /** The expected values are ASPIC 5.49's on these data. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LOGISTIC YLD SSE             | 0.285349 | 19.64 | 0.1 | --model schaefer
        LOGISTIC YLD SSE             | 0.285349 | 19.64 | 0.1 | --formula r*B*(K-B) --dimension r=per-biomass
        LOGISTIC YLD LAV             | 1.852789 | 20.75 | 0.1 | --objective lav
        FOX YLD SSE                  | 0.235808 | 21.51 | 0.5 | --formula r*B*log(K/B)
        GENGRID YLD SSE 50 50 0 8    | 0.285349 | 19.64 | 0.1 | --model pella-tomlinson --fix p=1
        GENFIT YLD SSE 20 75 50 8    | 0.221388 | 24.30 | 0.5 | --model pella-tomlinson
        """)
    void anInputFileAndPlainDataGiveAspicsNumbers(
            String model, double objective, double msy, double percent, String flags) throws IOException {
        for (JsonNode fit : List.of(
                Surplus.fit(edited("LOGISTIC YLD SSE", model), ""),
                Surplus.fit(Surplus.ALBACORE, "--estimator aspic " + flags))) {
            assertThat(fit.get("objective").asDouble()).isCloseTo(objective, withinPercentage(percent));
            assertThat(Surplus.estimate(fit, "MSY")).isCloseTo(msy, withinPercentage(0.5));
        }
    }

    @Test
    void readsVersion7() throws IOException {
        JsonNode fit = Surplus.fit(Files.writeString(folder.resolve("a.a7inp"), VERSION_7), "");

        assertThat(fit.get("objective").asDouble()).isCloseTo(0.246032, withinPercentage(0.1));
        assertThat(Surplus.estimate(fit, "b1")).isCloseTo(1.3177, withinPercentage(0.5));
    }

    @Test
    void botModeBootstrapsAndSavingConvertsTheFile() throws IOException {
        Path saved = folder.resolve("a.toml");
        JsonNode fit = Surplus.run("fit --json --bootstrap.replicates 200", edited("FIT ", "BOT "), "--save", saved)
                .json()
                .getFirst();
        JsonNode msy = fit.requiredAt("/analyses/bootstrap/quantities/MSY");

        assertThat(19.64)
                .isBetween(msy.get("lower").asDouble(), msy.get("upper").asDouble());
        assertThat(fit.requiredAt("/provenance/seed").asLong()).isEqualTo(3941285);
        assertThat(Surplus.run("run --json", saved).json().getFirst().requiredAt("/analyses/bootstrap/quantities/MSY"))
                .isEqualTo(msy);
    }

    @Test
    void flagsOverrideTheFile() {
        assertThat(Surplus.estimate(Surplus.fit(INPUT, "--model fox"), "MSY")).isCloseTo(21.51, withinPercentage(0.5));
        assertThat(Surplus.estimate(Surplus.fit(INPUT, "--fix MSY=21"), "MSY")).isCloseTo(21, withinPercentage(1e-6));
        assertThat(Surplus.estimate(Surplus.fit(INPUT, "--estimator observation-error"), "MSY"))
                .isCloseTo(19.4525, withinPercentage(0.01));
        assertThat(Surplus.run("fit --fix weight.trawl=2", INPUT).refusal()).contains("names no index");
    }

    /** Two fleets fish a logistic stock, which is integrated here in small steps. One year's catch is unknown. */
    @Test
    void conditioningOnTwoEffortsRecoversTheTruth() throws IOException {
        var first = new StringBuilder("\"a\"\nCE\n");
        var second = new StringBuilder("\"b\"\nCE\n");
        double biomass = 1000;
        for (int t = 0; t < 20; t++) {
            double one = 10 + 2.5 * Math.min(t, 20 - t);
            double two = 5 + t % 4;
            double mean = 0;
            for (int step = 0; step < 20_000; step++) {
                mean += biomass / 20_000;
                biomass += biomass * (0.5 * (1 - biomass / 1000) - 0.01 * one - 0.004 * two) / 20_000;
            }
            first.append((2000 + t) + " " + one + " " + (t == 7 ? -1 : 0.01 * one * mean) + "\n");
            second.append((2000 + t) + " " + two + " " + 0.004 * two * mean + "\n");
        }
        String head =
                "IRF\ntitle\nLOGISTIC EFT SSE\n2\n0\n0 0\n1d-8\n3d-8 6\n1d-4\n8\n0\n2\n1 1\n1\n50\n500\n1 1\n0 1 1 1 1\n10 1000\n100 10000\n1\n20\n";
        JsonNode fit = Surplus.fit(Files.writeString(folder.resolve("two.inp"), head + first + second), "");

        assertThat(Surplus.estimate(fit, "MSY")).isCloseTo(125, withinPercentage(0.1));
        assertThat(Surplus.estimate(fit, "q.b")).isCloseTo(0.004, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"profile", "bootstrap", "residuals", "retrospective", "hindcast", "influence", "projection"})
    @Tag("slow")
    void servesTheGeneralAnalyses(String analysis) {
        assertThat(Surplus.fit(INPUT, "--with " + analysis).requiredAt("/analyses/" + analysis + "/tables"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1970 44.61 23.7 | 1970 0 23.7   | line 28: the index is zero
        1970 44.61 23.7 | 1970 44.61 -1 | line 28: the catch of 1970 is missing
        1970 44.61 23.7 | 1971 44.61 2  | line 28: the year is 1971 where 1970
        YLD SSE         | YLD SS        | line 3: 'SS' cannot be the objective
        """)
    void namesTheLineAtFault(String from, String to, String message) throws IOException {
        assertThat(Surplus.run("fit", edited(from, to)).refusal()).contains("a.inp, " + message);
    }
}
