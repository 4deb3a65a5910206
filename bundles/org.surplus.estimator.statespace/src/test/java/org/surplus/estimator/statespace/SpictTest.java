package org.surplus.estimator.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.harness.Surplus;

/** SPiCT's own results, with the tolerances that come with them. */
class SpictTest {
    private static JsonNode reference(String name) throws IOException {
        return Surplus.parse(Files.readString(Surplus.shared("reference/peers/spict-" + name + ".json")));
    }

    private static JsonNode fit(JsonNode reference, String more) {
        JsonNode settings = reference.get("settings");
        var flags = new StringBuilder("--estimator state-space --step " + settings.get("euler_step") + " --robust "
                + settings.get("robust").asText());
        if (settings.get("shape").isNumber()) {
            flags.append(
                    settings.get("shape").asDouble() == 2 ? " --model schaefer" : " --fix n=" + settings.get("shape"));
        }
        Stream.of("n", "alpha", "beta")
                .filter(name -> !settings.get("priors").has(name))
                .forEach(name -> flags.append(" --prior " + name + "=none"));
        settings.get("priors")
                .properties()
                .forEach(prior -> flags.append(" --prior " + prior.getKey().replace("B1_K", "b1") + "=lognormal("
                        + prior.getValue().get("median") + ","
                        + prior.getValue().get("sd_log") + ")"));
        if (settings.get("management_interval").isArray() && more.contains("advice")) {
            flags.append(" --advice.year " + settings.requiredAt("/management_interval/0"));
        }
        return Surplus.fit(
                Surplus.shared(reference.get("data").asText().replace("../", "")), (flags + " " + more).strip());
    }

    private static void assertMatches(JsonNode ours, JsonNode theirs, String name) {
        double se = theirs.get("se_log").asDouble();
        assertThat(Math.log(ours.required("estimate").asDouble()
                        / theirs.get("estimate").asDouble()))
                .as(name)
                .isCloseTo(0, within(0.001 + 0.01 * se));
        if (se > 0) {
            assertThat(ours.required("se").asDouble() / ours.get("estimate").asDouble())
                    .as(name + "'s error")
                    .isCloseTo(se, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "albacore-annual-step",
                "albacore-default",
                "albacore-schaefer",
                "albacore-fox",
                "albacore-priors-off",
                "albacore-informative-priors",
                "albacore-below-trigger",
                "albacore-depleted",
                "hake-default",
                "albacore-two-indices",
                "albacore-effort",
                "albacore-robust",
                "seasonal-simulated"
            })
    void fits(String name) throws IOException {
        JsonNode expected = reference(name).get("expected");
        JsonNode fit = fit(reference(name), "");
        JsonNode quantities = fit.get("quantities");

        assertThat(fit.get("status").asText()).isEqualTo("converged");
        assertThat(fit.get("objective").asDouble())
                .isCloseTo(expected.get("objective").asDouble(), within(1e-4));
        for (String parameter : List.of("K", "n", "r", "sdb", "sdf", "sdc", "beta")) {
            if (expected.get("parameters").has(parameter)) {
                assertMatches(
                        quantities.required(parameter),
                        expected.get("parameters").get(parameter),
                        parameter);
            }
        }
        for (String point : List.of("MSY", "Bmsy", "Fmsy")) {
            assertMatches(
                    quantities.required(point), expected.requiredAt("/reference_points/stochastic/" + point), point);
            assertMatches(
                    quantities.required(point + "_d"),
                    expected.requiredAt("/reference_points/deterministic/" + point),
                    point + "_d");
        }
        Map.of("B", "B_current", "F", "F_current", "B_Bmsy", "B_Bmsy", "F_Fmsy", "F_Fmsy")
                .forEach((theirs, ours) ->
                        assertMatches(quantities.required(ours), expected.requiredAt("/last_state/" + theirs), ours));
    }

    private static List<JsonNode> rows(JsonNode table, String first) {
        return table.get("rows")
                .valueStream()
                .filter(row -> row.get(0).asText().equals(first))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"albacore-residuals", "hake-default", "albacore-two-indices", "albacore-effort"})
    void oneStepAheadResiduals(String name) throws IOException {
        JsonNode all = reference(name).get("expected");
        JsonNode expected = all.has("residuals") ? all.get("residuals") : all;
        JsonNode tables = fit(reference(name), "--with residuals").requiredAt("/analyses/residuals/tables");
        List<JsonNode> series = Stream.of("catch", "index", "effort")
                .map(expected::path)
                .flatMap(node -> node.isArray() ? node.valueStream() : Stream.of(node))
                .filter(node -> node.has("residual"))
                .toList();

        assertThat(series).hasSizeGreaterThan(1);
        for (int s = 0; s < series.size(); s++) {
            JsonNode tests = tables.requiredAt("/tests/rows/" + s);
            assertThat(rows(tables.get("fitted"), tests.get(0).asText()).stream()
                            .mapToDouble(row -> row.get(4).asDouble())
                            .toArray())
                    .containsExactly(
                            series.get(s)
                                    .get("residual")
                                    .valueStream()
                                    .mapToDouble(JsonNode::asDouble)
                                    .toArray(),
                            within(0.005));
            assertThat(IntStream.range(2, 5)
                            .mapToDouble(column -> tests.get(column).asDouble())
                            .toArray())
                    .containsExactly(
                            Stream.of("p_bias", "p_ljung_box", "p_shapiro")
                                    .map(series.get(s)::get)
                                    .mapToDouble(JsonNode::asDouble)
                                    .toArray(),
                            within(0.005));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "albacore-advice",
                "albacore-schaefer",
                "albacore-below-trigger",
                "albacore-depleted",
                "hake-default"
            })
    void advice(String name) throws IOException {
        JsonNode all = reference(name).get("expected");
        JsonNode expected = all.get("advice").isObject() ? all.get("advice") : all;
        Map.of(
                        "advice",
                        "",
                        "advice_all_three_fractiles_35",
                        " --advice.limit 0 --advice.b-percentile 35 --advice.f-percentile 35")
                .forEach((key, flags) -> {
                    double theirs = expected.get(key).asDouble();
                    assertThat(fit(assertDoesNotThrow(() -> reference(name)), "--with advice" + flags)
                                    .requiredAt("/analyses/advice/quantities/TAC/estimate")
                                    .asDouble(-1))
                            .as(key)
                            .isCloseTo(theirs, within(Math.max(0.005 * theirs, 1e-4)));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"albacore-management", "albacore-depleted"})
    void catchOptions(String name) throws IOException {
        JsonNode all = reference(name).get("expected");
        JsonNode expected = all.has("management") ? all.get("management") : all;
        JsonNode table = fit(reference(name), "--with advice").requiredAt("/analyses/advice/tables/options");
        Map.of(
                        "currentCatch",
                        "current catch",
                        "currentF",
                        "current F",
                        "Fmsy",
                        "Fmsy",
                        "reduceF25",
                        "F reduced by 25%",
                        "increaseF25",
                        "F increased by 25%",
                        "msyHockeyStick",
                        "hockey stick",
                        "ices",
                        "ICES rule",
                        "noF",
                        "no fishing")
                .forEach((theirs, ours) -> {
                    JsonNode row = rows(table, ours).getFirst();
                    assertThat(row.get(8).asDouble())
                            .as(ours)
                            .isCloseTo(
                                    expected.requiredAt("/" + theirs + "/B_Bmsy_end/estimate")
                                            .asDouble(),
                                    withinPercentage(0.5));
                    if (row.get(1).asDouble() > 0) {
                        assertThat(row.get(2).asDouble())
                                .as(ours)
                                .isCloseTo(
                                        expected.requiredAt("/" + theirs + "/catch/estimate")
                                                .asDouble(),
                                        withinPercentage(0.5));
                        assertThat(Math.log(row.get(4).asDouble() / row.get(2).asDouble()) / 1.959964)
                                .as(ours)
                                .isCloseTo(
                                        expected.requiredAt("/" + theirs + "/catch/se_log")
                                                .asDouble(),
                                        withinPercentage(2));
                    }
                });
    }

    @Test
    void blondeRay(@TempDir Path folder) throws IOException {
        List<String> lines = Files.readAllLines(Surplus.shared("reference/real/blonde-ray/input.csv")).stream()
                .map(line -> line
                        + (line.startsWith("Year") ? ";Landings_sd_factor" : line.compareTo("2008") < 0 ? ";2" : ";1"))
                .toList();
        JsonNode fit = Surplus.fit(
                Files.write(folder.resolve("ray.csv"), lines),
                "--estimator state-space --model schaefer --index-time 0.5 --prior r=lognormal(0.22,0.5) "
                        + "--prior sdb=lognormal(0.15,0.5) --prior alpha=none --prior beta=none --with advice --advice.year 2024 --advice.zero-at 0.3333");

        assertThat(fit.get("objective").asDouble()).isCloseTo(10.284109, within(1e-4));
        assertThat(fit.requiredAt("/analyses/advice/quantities/TAC/estimate").asDouble())
                .isCloseTo(259.6, within(0.1));
    }

    @Test
    @Tag("slow")
    void isNoWorseWhereSpictConverges(@TempDir Path folder) throws IOException {
        Map<String, Double> objectives = Surplus.rows(Surplus.shared("reference/corpus/spict-default.csv")).stream()
                .filter(row -> row[1].equals("true"))
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[3])));
        List<String> lines = Files.readAllLines(Surplus.shared("data/corpus/stocks.csv")).stream()
                .filter(line -> line.startsWith("stock,") || objectives.containsKey(line.split(",", 2)[0]))
                .toList();

        assertThat(Surplus.run("fit --json --estimator state-space", Files.write(folder.resolve("a.csv"), lines))
                        .json())
                .hasSize(24)
                .allSatisfy(fit -> {
                    assertThat(fit.get("status").asText()).isEqualTo("converged");
                    assertThat(fit.get("objective").asDouble())
                            .isLessThan(objectives.get(fit.get("stock").asText()) + 1e-3);
                });
    }

    @Test
    @Tag("slow")
    void theChecklistFailsFaroeCod() {
        Path cod = Surplus.shared("reference/real/faroe-cod/input.csv");
        JsonNode fit = Surplus.fit(cod, "--estimator state-space --years 1994:2017 --with checklist");

        assertThat(fit.get("objective").asDouble()).isCloseTo(43.1913061, within(1e-4));
        assertThat(Surplus.warnings(fit.requiredAt("/analyses/checklist")))
                .contains("uncertainty")
                .doesNotContain("convergence", "variances");
        assertThat(Surplus.estimate(
                        Surplus.fit(cod, "--estimator state-space --years 1994:2017 --model schaefer"), "MSY"))
                .isCloseTo(21387.2, withinPercentage(0.2));
    }
}
