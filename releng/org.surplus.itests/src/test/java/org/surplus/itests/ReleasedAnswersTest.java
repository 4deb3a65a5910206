package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.surplus.harness.Surplus;

/** Every key and number that the release printed for the examples is still printed, unless it is listed as corrected. */
class ReleasedAnswersTest {
    private static final Path FOLDER = Path.of("src/test/resources/answers");

    private static List<String[]> lines(String file, int fields) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" +", fields))
                .toList();
    }

    static List<Arguments> commands() throws IOException {
        return lines("commands.txt", 2).stream()
                .map(line -> Arguments.of(line[0], line[1]))
                .toList();
    }

    private static List<JsonNode> released(String name) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(name + ".json.gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(Surplus::parse)
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    @Tag("slow")
    void nothingHasMoved(String name, String command) throws IOException {
        List<String> words = Stream.of(command.split(" "))
                .map(word -> word.matches(".*\\.(csv|toml|inp)")
                        ? Surplus.ROOT.resolve("examples/" + word).toString()
                        : word)
                .toList();
        Map<String, Answer> now = Surplus.run(words, "--json").json().stream()
                .map(Answer::of)
                .collect(Collectors.toMap(Answer::name, answer -> answer));

        Map<String, String> moved = new LinkedHashMap<>();
        for (Answer old : released(name).stream().map(Answer::of).toList()) {
            assertThat(now.keySet()).contains(old.name());
            old.movedIn(now.get(old.name())).forEach((place, how) -> moved.put(old.name() + place, how));
        }
        for (String[] correction : lines("corrections.txt", 3)) {
            if (correction[0].equals(name)) {
                assertThat(moved.keySet()
                                .removeIf(Pattern.compile(correction[1]).asPredicate()))
                        .as("%s corrects something", correction[1])
                        .isTrue();
            }
        }
        assertThat(moved.entrySet().stream().limit(30))
                .as("%d places moved", moved.size())
                .isEmpty();
    }

    @Test
    void everyReleasedEstimatorAndAnalysisHasNumbersOnRecord() throws IOException {
        Set<String> covered = new HashSet<>();
        for (String[] command : lines("commands.txt", 2)) {
            for (JsonNode result : released(command[0])) {
                if (result.has("estimator") && !result.get("quantities").isEmpty()) {
                    covered.add(result.get("estimator").asText());
                    result.get("analyses").properties().stream()
                            .filter(analysis ->
                                    !analysis.getValue().get("tables").isEmpty())
                            .forEach(analysis -> covered.add(analysis.getKey()));
                }
            }
        }

        assertThat(released("list").stream()
                        .filter(service -> service.get("kind").asText().matches("estimator|analysis"))
                        .map(service -> service.get("id").asText()))
                .hasSizeGreaterThan(40)
                .allMatch(covered::contains);
    }

    @Test
    void aMovedNumberALostKeyAndAnotherStatusAreSeen() throws IOException {
        JsonNode old = released("hake").getFirst();
        ObjectNode changed = old.deepCopy();
        changed.put("status", "at_bound");
        changed.withObject("/quantities/MSY")
                .put("estimate", 1.001 * Surplus.estimate(old, "MSY"))
                .remove("se");
        changed.withArray("/tables/trajectory/rows/3").set(1, 0);

        assertThat(Answer.of(old).movedIn(Answer.of(changed)))
                .containsOnlyKeys(
                        "/status", "/quantities/MSY/estimate", "/quantities/MSY/se", "/tables/trajectory/B/3");
    }
}
