package org.surplus.ui.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.api.InputException;
import org.surplus.api.data.Table;
import org.surplus.api.fit.Result;
import org.surplus.assessment.Assessment;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;
import org.surplus.core.results.KeptResults;
import org.surplus.core.settings.Run;
import org.surplus.engine.LocalEngine;
import org.surplus.harness.Surplus;
import org.surplus.harness.Workbooks;
import org.surplus.ui.api.Selection;

/** The session and its fitting, with a queue in place of the window. */
class SessionTest {
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final Tasks tasks = new Tasks(ui::add, failure -> {
        throw new AssertionError(failure);
    });
    private final Session session = new Session(new LocalEngine());
    private final Fitting fitting = new Fitting(session, tasks, () -> "this build");
    private final Edits edits = new Edits(session);
    private final RunEdits settings = new RunEdits(session);
    private final Families families = new Families(session);

    @TempDir
    Path folder;

    @BeforeEach
    void openAlbacore() throws Exception {
        Files.copy(Surplus.ALBACORE, folder.resolve("a.csv"));
        session.open(
                Assessment.parse("format = 1\n[data.a]\nfiles = ['a.csv']\n[run.base]\n", folder.resolve("a.toml")),
                true,
                false);
        settle();
    }

    private void settle() throws InterruptedException {
        while (tasks.current().isPresent()) {
            Runnable next = ui.poll(60, TimeUnit.SECONDS);
            assertThat(next).isNotNull();
            next.run();
        }
    }

    private double msy() throws InterruptedException {
        settle();
        return fitting.outputs().results().getFirst().fit().estimates().get("MSY");
    }

    @Test
    void aMistakeLeavesTheLastGoodResultsButNotUnderAnotherRunsName() throws Exception {
        settings.set("bounds.r", "2:1");

        assertThat(msy()).isCloseTo(19.4525, within(1e-3));
        assertThat(fitting.outputs().refusal()).isPresent();
        assertThat(session.mistakeIn(session.entry().orElseThrow()).flatMap(InputException::faultyKey))
                .contains("bounds.r");
        edits.duplicateRun();
        assertThat(fitting.outputs().results()).isEmpty();
        settle();
        assertThat(fitting.outputs().hasEstimates()).isFalse();
    }

    @Test
    void withAutoOffNothingIsFittedUntilItIsAskedFor() throws Exception {
        fitting.setAutomatic(false);
        settings.switchTo(Run.MODEL, "fox");

        assertThat(msy()).isCloseTo(19.45, within(0.01));
        assertThat(fitting.isStale()).isTrue();
        assertThat(fitting.summaryOf(session.entry().orElseThrow())).isEmpty();
        fitting.run();
        assertThat(msy()).isCloseTo(21.06, within(0.01));
        assertThat(fitting.isStale()).isFalse();
    }

    @Test
    void aGridIsCountedBeforeItIsMadeAndGoesWithItsBase() throws Exception {
        Map<String, List<String>> values =
                Map.of("model", List.of("schaefer", "fox"), "fix.b1", List.of("0.8", "0.9", "1"));

        assertThat(families.sizeOf(values)).isEqualTo(6);
        assertThatThrownBy(() -> families.sizeOf(Map.of("model", List.of("fox", "fix"))))
                .hasMessageContaining("fix");
        families.vary("grid", values);
        settle();
        assertThat(fitting.outputs().results()).hasSize(6);
        assertThat(session.entries())
                .hasSize(7)
                .allMatch(entry -> fitting.summaryOf(entry).isPresent());
        session.select(new Selection("a", "base", ""));
        edits.removeSelected();
        assertThat(session.entries()).isEmpty();
    }

    @Test
    void nextYearKeepsThisYearsRunWhenItsFileIsOverwritten() throws Exception {
        double before = msy();
        Path file = folder.resolve("a.csv");
        Files.writeString(file, Files.readString(file) + "1990,40,2,20\n");

        families.nextYear(
                fitting.tables(), List.of(file), fitting.outputs().results().getFirst());

        assertThat(msy())
                .isEqualTo(Surplus.estimate(Surplus.fit(file, ""), "MSY"), within(1e-6))
                .isNotEqualTo(before);
        assertThat(fitting.outputs().chapters().getFirst().toString()).contains("catch is new in 1990");
        session.select(new Selection("a", "base", ""));
        assertThat(msy()).isEqualTo(before, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"growth-richards,von-bertalanffy", "growth-tags,fabens"})
    void aGrowthFileOpensOnAGrowthCurve(String file, String estimator) {
        edits.addData(LoadedData.shared(
                file,
                DataSource.ofFiles(
                        List.of(Surplus.ROOT.resolve("examples/simulated/" + file + ".csv")), Reading.DEFAULT),
                session.catalog()));
        assertThat(session.entry().orElseThrow().run().get(Run.ESTIMATOR)).contains(estimator);
    }

    @Test
    void aGridsListsAreChangedInPlace() throws Exception {
        families.vary("grid", Map.of("model", List.of("schaefer", "fox"), "fix.b1", List.of("0.8", "0.9")));
        assertThat(families.lists()).containsOnlyKeys("model", "fix.b1").containsEntry("fix.b1", List.of("0.8", "0.9"));

        Map<String, List<String>> other = Map.of("fix.b1", List.of("0.7", "0.8", "1"));
        assertThat(families.sizeOf(other)).isEqualTo(3);
        families.vary("unused", other);

        assertThat(session.assessment().sectionNames()).containsExactly("base", "grid");
        assertThat(families.lists()).isEqualTo(other);
        assertThat(session.assessment().parentOf("grid")).isEqualTo("base");
    }

    private void writeJoinedFiles(String catchOf1969) throws IOException {
        Map<String, Function<String[], String>> files = Map.of(
                "catchALB.csv:Yr,Longline", row -> row[0].equals("1969") ? catchOf1969 : row[1],
                "cpueALB.csv:Yr,Taiwan", row -> row[3],
                "seALB.csv:Yr,Taiwan", row -> "0.1",
                "sea.csv:year,temp", row -> Integer.toString(Integer.parseInt(row[0]) % 3));
        for (var file : files.entrySet()) {
            String[] parts = file.getKey().split(":", -1);
            Files.writeString(
                    folder.resolve(parts[0]),
                    Surplus.rows(Surplus.ALBACORE).stream()
                            .map(row -> row[0] + "," + file.getValue().apply(row))
                            .collect(Collectors.joining("\n", parts[1] + "\n", "\n")));
        }
        Workbooks.write(
                folder.resolve("gears.xlsx"),
                "Catch",
                Surplus.rows(Surplus.ALBACORE).stream()
                        .map(row -> row[0] + "," + (row[0].equals("1969") ? catchOf1969 : row[1]) + ",2")
                        .collect(Collectors.joining("\n", "year,line,trawl\n", "")),
                "Effort",
                Surplus.rows(Surplus.ALBACORE).stream()
                        .map(row -> row[0] + "," + row[2] + ",0.1")
                        .collect(Collectors.joining("\n", "year,line,trawl\n", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "files = ['catchALB.csv', 'cpueALB.csv', 'seALB.csv']",
                "files = ['catchALB.csv', 'cpueALB.csv', 'seALB.csv', 'sea.csv']\ncolumns = { covariate = 'temp' }\noptions = { layout = 'jabba' }",
                "files = ['gears.xlsx']"
            })
    void anEditToJoinedDataIsSavedAndReadsAsTheEditedFilesWould(String data) throws Exception {
        Assessment joined =
                Assessment.parse("format = 1\n[data.a]\n" + data + "\n[run.base]\n", folder.resolve("a.toml"));
        writeJoinedFiles("48.5");
        session.open(joined, false, false);
        double expected = msy();
        int tables = fitting.tables().orElseThrow().size();
        writeJoinedFiles("28.50");
        fitting.run();
        assertThat(msy()).isNotEqualTo(expected);

        List<Table> edited = new ArrayList<>(fitting.tables().orElseThrow());
        edited.set(0, Sheets.withCells(edited.getFirst(), 3, 1, List.of(List.of("48.5"))));
        edits.changeTables(edited, reading -> reading);
        String saved = session.draft().whole().text();
        session.open(Assessment.parse(saved, folder.resolve("elsewhere/b.toml")), false, false);

        assertThat(msy()).isEqualTo(expected);
        assertThat(fitting.tables().orElseThrow()).hasSize(tables);
        assertThat(saved).contains("\n1969,48.5");
    }

    @Test
    void aNoteIsSavedAndOutlivesItsSection() throws Exception {
        edits.note("Kobe plot", "Said \"no\".\nTwice.");
        edits.note("Gone", "Still here.");
        settle();

        assertThat(Assessment.parse(session.assessment().text(), folder.resolve("b.toml"))
                        .notes())
                .containsEntry("Kobe plot", "Said \"no\".\nTwice.");
        assertThat(fitting.outputs().chapters().toString()).contains("Twice.", "Note under Gone");
        edits.note("Kobe plot", "");
        edits.note("Gone", "");
        assertThat(session.assessment().text()).doesNotContain("notes");
    }

    @Test
    void aKeptResultIsFoundOnlyByTheSameSoftwareAndNeverReplacesAUsersFile() throws IOException {
        Result result = fitting.outputs().results().getFirst();
        try (var kept = new KeptResults(folder.resolve("a.toml"), () -> "one", session.catalog())) {
            kept.keep("base", result);
        }
        Path own = Files.writeString(folder.resolve("b.toml.results"), "mine");

        try (var same = new KeptResults(folder.resolve("a.toml"), () -> "one", session.catalog())) {
            assertThat(same.find("base", () -> null)
                            .orElseThrow()
                            .fit()
                            .report()
                            .quantities())
                    .isEqualTo(result.fit().report().quantities());
            assertThat(same.find("other", () -> null)).isEmpty();
        }
        try (var newer = new KeptResults(folder.resolve("a.toml"), () -> "two", session.catalog());
                var beside = new KeptResults(folder.resolve("b.toml"), () -> "one", session.catalog())) {
            assertThat(newer.find("base", () -> null)).isEmpty();
            beside.keep("base", result);
        }
        assertThat(own).hasContent("mine");
    }
}
