package org.surplus.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.api.InputException;
import org.surplus.api.Settings;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.Reading;
import org.surplus.harness.Surplus;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlVersion;

class AssessmentTest {
    private static final String MISSING = """
            # Needs the Student-t plug-in.
            [run.robust]
            estimator   = 'student-t'   # as agreed
            nu = [3, 4.0]
            """;

    @TempDir
    Path folder;

    @Test
    void editsLeaveTheRestOfTheFileUntouched() throws IOException {
        Assessment.parse(
                        "format = 1\n\n[data.a]\nfiles = ['a.csv']\n\n[run.base]\nfix.b1 = 1\n\n" + MISSING,
                        folder.resolve("a.toml"))
                .withRun("base", Map.of("fix.b1", "1"), Map.of("free", "b1", "bounds.q.my index", "0:1"))
                .withRunRenamed("base", "first \"run\"")
                .withRun("new", Map.of(), Map.of("k", "2"))
                .movedTo(folder.resolve("sub/b.toml"))
                .save();
        String saved = Files.readString(folder.resolve("sub/b.toml"));

        assertThat(saved).contains(MISSING, "../a.csv", "free = [\"b1\"]").doesNotContain("fix");
        assertThat(Assessment.read(folder.resolve("sub/b.toml")).sectionNames())
                .containsExactly("first \"run\"", "robust", "new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"catches-only", "albacore"})
    @Tag("slow")
    void anExampleThatHoldsItsDataGivesTheSameResultsAnywhere(String name) {
        Path example = Surplus.ROOT.resolve("examples").resolve(name + ".toml");
        Assessment whole = Assessment.read(example).holding(example.getParent()).movedTo(folder.resolve("mine.toml"));
        whole.save();

        assertThat(whole.inputs()).containsExactly(whole.file());
        String run = whole.sectionNames().getFirst();
        assertThat(Surplus.run("run --json --run", List.of(run), whole.file()).json())
                .isNotEmpty()
                .extracting(result -> result.get("quantities"))
                .isEqualTo(Surplus.run("run --json --run", List.of(run), example).json().stream()
                        .map(result -> result.get("quantities"))
                        .toList());
    }

    @Test
    void anyTextSurvivesBeingWrittenAndRead() {
        var random = new Random(1);
        String alphabet = "a1 .,'\"\\\n\r\t#[]=\u00e9\u0001";
        Supplier<String> text = () -> random.ints(1 + random.nextInt(12), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
        for (int trial = 0; trial < 300; trial++) {
            String name = text.get();
            var source = new DataSource(
                    List.of(),
                    text.get(),
                    new Reading(
                            Map.of("index", List.of(text.get(), text.get())),
                            Map.of(text.get(), text.get()),
                            text.get(),
                            "",
                            "",
                            "",
                            List.of(text.get()),
                            Map.of("layout", "x" + text.get())));

            assertThat(Assessment.create(folder.resolve("a.toml"), Settings.defaults())
                            .withData(name, source)
                            .data())
                    .isEqualTo(Map.of(name, source));
        }
    }

    @Test
    void damagedTextGivesAnAssessmentOrAnErrorWithALine() {
        var random = new Random(2);
        String whole =
                "format = 1\nseed = 2\n[data.a]\nfiles = ['a.csv']\ncolumns = { index = ['x'] }\n[run.b]\nfix.r = [1, 2]\nfree = [['a'], []]\n";
        for (int trial = 0; trial < 2000; trial++) {
            var damaged = new StringBuilder(whole);
            damaged.setCharAt(random.nextInt(whole.length()), "[]{}=.'\n#1a ".charAt(random.nextInt(12)));
            damaged.deleteCharAt(random.nextInt(whole.length()));
            try {
                assertThat(Assessment.parse(damaged.toString(), Path.of("f.toml"))
                                .text())
                        .isEqualTo(damaged.toString());
            } catch (InputException error) {
                assertThat(error).hasMessageStartingWith("f.toml, line ");
            }
        }
    }

    private static List<TomlParseError> errorsInToml10(String text) {
        return Toml.parse(text, TomlVersion.V1_0_0).errors();
    }

    @Test
    void writesToml10AndStillEditsThe11ThatWasWritten() {
        String wide = "a long header ".repeat(9);
        Assessment made = Assessment.create(folder.resolve("a.toml"), Settings.defaults())
                .withData(
                        "a",
                        new DataSource(
                                List.of(),
                                "a\u001bb",
                                Reading.DEFAULT.withColumns(
                                        Map.of("index", List.of(wide, "b"), "catch", List.of(wide)))));
        String released =
                "# Mine\nformat = 1\n[run.a]\nfix = {\n  r = 0.3,\n  K = 200,\n}\nmodel = 'fox' # as agreed\n";
        Assessment edited = Assessment.parse(released, made.file()).withRun("b", Map.of(), Map.of("k", "2"));
        Assessment annotated = Assessment.parse(released.replace("0.3,", "0.3, # from tags"), made.file())
                .withRun("b", Map.of(), Map.of("k", "2"));

        assertThat(errorsInToml10(made.text())).isEmpty();
        assertThat(errorsInToml10(released)).isNotEmpty();
        assertThat(errorsInToml10(edited.text())).isEmpty();
        assertThat(edited.text()).contains("# Mine", "# as agreed", "r = 0.3");
        assertThat(annotated.text()).contains("# from tags", "k = 2");
    }
}
