package org.surplus.estimator.cmsy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.api.Bounds;
import org.surplus.api.Settings;
import org.surplus.api.engine.Request;
import org.surplus.api.fit.Result;
import org.surplus.harness.Surplus;
import org.surplus.kit.samples.Rows;

/** The values are the authors' published ones, and those of a separate sampler. */
class CmsyReferenceTest {

    private static Map<String, JsonNode> fit(Path ids, String flags) {
        return Surplus.run("fit --json", Surplus.shared("data/catch-only/catch.csv"), ids, flags).json().stream()
                .collect(Collectors.toMap(result -> result.get("stock").asText(), result -> result));
    }

    /** A stock's name may be quoted, with a comma in it. */
    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(Surplus.shared("reference/catch-only/" + name)).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",(?=[^\"]*$)", -1))
                        .map(cell -> cell.replace("\"", ""))
                        .toArray(String[]::new))
                .toList();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"cmsy", "bsm"})
    void thePosteriorsMatch(String estimator) throws IOException {
        Map<String, JsonNode> results =
                fit(Surplus.shared("data/catch-only/id-filled.csv"), "--ess 2000 --estimator " + estimator);
        List<String[]> rows = rows("expected.csv").stream()
                .filter(row -> row[1].equals(estimator))
                .toList();
        assertThat(rows).hasSizeGreaterThan(200);
        assertThat(results.values())
                .allSatisfy(result -> assertThat(result.get("status").asText()).isEqualTo("converged"));
        Map<String, String> names = new HashMap<>(Map.of(
                "B_K_first",
                "first_depletion",
                "B_K_intermediate",
                "middle_depletion",
                "B_K_last",
                "depletion",
                "F_Fmsy_last",
                "F_Fmsy"));
        names.putAll(
                estimator.equals("cmsy") ? Map.of("r", "r_ellipse", "K", "K_ellipse", "MSY", "MSY_trimmed") : Map.of());
        SoftAssertions.assertSoftly(softly -> rows.forEach(row -> {
            double found = Math.log(results.get(row[0])
                    .requiredAt("/quantities/" + names.getOrDefault(row[2], row[2]) + "/" + row[3])
                    .asDouble());
            double tolerance = Double.parseDouble(row[6]);
            softly.assertThat(found)
                    .as(String.join(" ", row))
                    .isCloseTo(Math.log(Double.parseDouble(row[5])), within(tolerance / 2));
            if (row[7].equals("yes")) {
                softly.assertThat(found)
                        .as("published: " + String.join(" ", row))
                        .isCloseTo(Math.log(Double.parseDouble(row[4])), within(tolerance));
            }
        }));
    }

    private static Setup setup(String stock, Map<String, String> options) {
        Result result = Surplus.engine()
                .run(Request.fit(Surplus.shared("data/catch-only/catch.csv"), Surplus.shared("data/catch-only/id.csv"))
                        .with("stock", stock)
                        .with("estimator", "bsm")
                        .with("max-draws", "16")
                        .with("chains", "2"))
                .getFirst();
        Map<String, String> all = new HashMap<>(result.provenance().settings());
        all.putAll(options);
        Settings settings = Settings.defaults();
        for (var option : all.entrySet()) {
            settings = settings.withOption(option.getKey(), option.getValue());
        }
        return new Setup(result.dataset(), settings, true);
    }

    private static DoubleStream ends(Bounds... ranges) {
        return Stream.of(ranges).flatMapToDouble(range -> DoubleStream.of(range.lower(), range.upper()));
    }

    private static double[] ofDepletion(Setup setup) {
        return Stream.of(
                        ends(setup.ranges.first.bounds()),
                        DoubleStream.of(setup.stock.calendarYear(setup.ranges.middle.year())),
                        ends(setup.ranges.middle.bounds(), setup.ranges.last.bounds()))
                .flatMapToDouble(some -> some)
                .toArray();
    }

    @Test
    @Tag("slow")
    void thePriorsAreTheScriptsOwn() throws IOException {
        Map<String, String[]> rules =
                rows("rules-2019.csv").stream().collect(Collectors.toMap(row -> row[0], row -> row));
        assertThat(rows("priors.csv")).hasSize(12).allSatisfy(row -> {
            Setup setup =
                    setup(row[0], Map.of("middle-branch", row[17], "last-branch", row[18].replace("given", "auto")));
            double[] found = Stream.of(
                            DoubleStream.of(
                                    StatUtils.mean(setup.catches.smoothed),
                                    setup.catches.largest,
                                    setup.catches.usualYield),
                            ends(setup.rate, setup.unfished, setup.catchability),
                            Arrays.stream(ofDepletion(setup)))
                    .flatMapToDouble(some -> some)
                    .toArray();
            assertThat(Rows.each(found.length, i -> found[i] / Double.parseDouble(row[i + 1])))
                    .containsExactly(Rows.each(found.length, i -> 1), within(1e-6));

            Settings defaults = setup.settings
                    .withOption("middle-branch", "auto")
                    .withOption("last-branch", "auto")
                    .withOption("last-range", "auto");
            double[] ruled = ofDepletion(new Setup(setup.stock.dataset(), defaults, true));
            System.arraycopy(
                    ofDepletion(new Setup(setup.stock.dataset(), defaults.withOption("first-range", "auto"), true)),
                    0,
                    ruled,
                    0,
                    2);
            assertThat(ruled)
                    .containsExactly(Stream.of(rules.get(row[0]))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        });
    }
}
