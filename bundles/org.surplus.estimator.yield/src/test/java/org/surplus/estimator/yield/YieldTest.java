package org.surplus.estimator.yield;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.surplus.harness.Results;
import org.surplus.harness.Samples;
import org.surplus.harness.Surplus;

/** Against independent implementations and known truths. */
class YieldTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> simulatedSamples() throws IOException {
        return Samples.workedCases();
    }

    @TestFactory
    Stream<DynamicTest> realSamples() throws IOException {
        return Samples.realCases(getClass());
    }

    @Test
    void theExampleChainCarriesEstimatesIntoYieldPerRecruitAndRefusesACycle() throws IOException {
        Path chain = Surplus.ROOT.resolve("examples/yield-per-recruit.toml");
        Map<String, JsonNode> runs = Surplus.run("run --json", chain).json().stream()
                .collect(Collectors.toMap(result -> result.get("run").asText(), result -> result));
        double linf = Surplus.estimate(runs.get("growth"), "Linf");
        double k = Surplus.estimate(runs.get("growth"), "K");
        double t0 = Surplus.estimate(runs.get("growth"), "t0");
        JsonNode byHand = Samples.fit(
                List.of(),
                "--estimator beverton-holt-ypr --t-recruit 1 --Winf " + 1e-5 * Math.pow(linf, 3) + " --K " + k
                        + " --t0 " + t0 + " --M " + Surplus.estimate(runs.get("tags"), "M") + " --t-capture "
                        + (t0 - Math.log(1 - Surplus.estimate(runs.get("gear"), "L50") / linf) / k));
        Path cycle = Files.writeString(
                folder.resolve("cycle.toml"),
                "format = 1\n[run.a]\nestimator = 'beverton-holt-ypr'\nM = '=b.F01'\n[run.b]\nestimator = 'beverton-holt-ypr'\nM = '=a.F01'\n");

        Results.assertEstimates(
                runs.get("yield"),
                1e-6,
                Map.of("F01", Surplus.estimate(byHand, "F01"), "Fmax", Surplus.estimate(byHand, "Fmax")));
        assertThat(Surplus.run("run", cycle).refusal()).contains("line 4", "a -> b -> a");
    }

    @Test
    @Tag("slow")
    void everySampleExampleRuns() {
        Surplus.Output output = Surplus.run("run --json", Surplus.ROOT.resolve("examples/simulated/every-method.toml"));

        assertThat(output.json())
                .allMatch(result -> result.get("status").asText().equals("converged"))
                .extracting(result -> result.get("estimator").asText())
                .containsAll(Surplus.run("list estimators --json").json().stream()
                        .map(estimator -> estimator.get("id").asText())
                        .filter(id -> !Surplus.run("describe --json", id).out().contains("\"table\":\"stock\""))
                        .toList());
    }
}
