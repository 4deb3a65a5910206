package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surplus.api.report.Format;
import org.surplus.harness.Surplus;

/** The jobs that users come with, each done in the real window from its raw files. Without the shared data, the same steps are taken on examples. */
@Tag("slow")
class WorkbenchJobsTest {
    private static final Path SHARED = Surplus.ROOT.resolveSibling("shared");

    @TempDir
    Path folder;

    private JsonNode exported(Workbench workbench, String run) throws IOException {
        workbench.awaitActive("Surplus");
        workbench.export(folder.resolve("report"));
        workbench.sees("Status", "The report is ready");
        return StreamSupport.stream(
                        Surplus.parse(Files.readString(folder.resolve("report/results.json")))
                                .spliterator(),
                        false)
                .filter(result -> result.get("run").asText().equals(run))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anIcesAssessorGoesFromARawFileToAdviceAndOnToTheNextYear() throws IOException {
        Path ray = SHARED.resolve("reference/real/blonde-ray/input.csv");
        boolean real = Files.exists(ray);
        Path file = real
                ? ray
                : Files.writeString(
                        folder.resolve("stock.csv"),
                        Surplus.rows(Surplus.ALBACORE).stream()
                                .map(row -> (Integer.parseInt(row[0]) + 33) + ";" + row[3] + ";;" + row[1] + ";")
                                .collect(Collectors.joining("\n", "Year;LPUE;sdev;Landings;ntrips\n", "\n")));
        JsonNode expected = Surplus.fit(
                file,
                "--sd-factor catch:2000:2007=2 --estimator state-space --model schaefer --index-time 0.5 --prior r=lognormal(0.22,0.5) --prior sdb=lognormal(0.15,0.5) --prior alpha=none --prior beta=none --with advice --advice.year 2024");
        double advice = real ? 259.56 : Surplus.estimate(expected.requiredAt("/analyses/advice"), "TAC");
        try (var workbench = new Workbench(folder)) {
            workbench.click("ICES advice\u2026");
            workbench.chooseFile("Open Data", file);
            workbench.set("Index time", "0.5");
            workbench.sees("Report", "Advice for 2023");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+5");
            workbench.click("Weight years\u2026");
            workbench.set("Last year", "2007");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+3");
            Map.of("r", "0.22", "sdb", "0.15").forEach((name, median) -> {
                workbench.ask("choose", "How " + name + " is set", "Prior");
                workbench.set("First number of the prior on " + name, median);
            });
            Stream.of("alpha", "beta").forEach(name -> workbench.ask("choose", "How " + name + " is set", "Estimate"));
            workbench.click("Advice");
            workbench.set("Advice year, Catch advice", "2024");
            workbench.sees("Report", "Advice for 2024|" + Format.AMOUNT.text(advice) + "|");
            assertThat(workbench.ask("unnamed")).isEmpty();
            workbench.photograph();

            workbench.press("ctrl+shift+y");
            workbench.click("Type the new rows");
            workbench.awaitActive("Surplus");
            workbench.clickCell(0, 0);
            workbench.press("ctrl+End Home");
            workbench.ask("clipboard", real ? "2023|36||300/" : "2023|22||25/");
            workbench.press("ctrl+v ctrl+3");
            assertThat(workbench.sees("Report", "Landings is new in 2023"))
                    .contains("Advice for 2025", "on last year's advice", "Advice|" + Format.AMOUNT.text(advice) + "|");

            assertThat(Surplus.estimate(exported(workbench, "base").requiredAt("/analyses/advice"), "TAC"))
                    .isCloseTo(advice, withinPercentage(0.01));
        }
    }

    @Test
    void aCommissionGoesFromThreeFilesThroughAGridAndAnEnsembleToTheKobeMatrix() throws IOException {
        Path files = Files.createDirectory(folder.resolve("inputs"));
        Path swordfish = SHARED.resolve("data/inputs/jabba");
        try (Stream<Path> inputs =
                Files.exists(swordfish) ? Files.list(swordfish) : Stream.of(Surplus.example("tuna"))) {
            for (Path file : inputs.toList()) {
                Files.copy(file, files.resolve(file.getFileName()));
            }
        }
        try (var workbench = new Workbench(folder)) {
            workbench.click("Tuna commission\u2026");
            workbench.chooseAllIn("Open Data", files);
            workbench.sees("Series", "|index|");
            if (Files.exists(swordfish)) {
                workbench.ask("choose", "Role of BRA_LL1 in cpueSWO_SA.csv", "not used");
                workbench.sees("Remarks", "'BRA_LL1' has no role");
            }
            workbench.photograph();
            workbench.click("OK");
            workbench.click("Options");
            workbench.set("Effective draws", "100");
            workbench.sees("Report", "Bayesian estimator");
            workbench.click("Data");
            workbench.press("ctrl+5");
            workbench.sees("Data grid", "|");
            workbench.photograph();

            workbench.press("ctrl+g");
            workbench.awaitActive("Vary");
            workbench.ask("choose", "Setting 1", "Prior on r");
            workbench.click("Values 1");
            workbench.press("ctrl+a");
            workbench.type("lognormal(0.3,0.37); lognormal(0.42,0.37)");
            workbench.sees("Count of runs", "This makes 2 runs");
            workbench.photograph();
            workbench.click("Add the runs");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+4");
            Workbench.await(
                    () -> workbench.ask("read", "Table of runs"),
                    table -> table.lines().count() == 3 && !table.contains("Not fitted"));
            Stream.of("(0.3,", "(0.42,").forEach(prior -> workbench.ask("tick", "Table of runs", prior));
            workbench.photograph();
            workbench.click("Pool the ticked");
            assertThat(workbench.sees("Report", "Ensemble estimator")).contains("Kobe plot", "green");
            workbench.photograph();

            JsonNode pooled = exported(workbench, "pooled");
            assertThat(pooled.requiredAt("/analyses/kobe/tables").toString()).contains("matrix");
            assertThat(workbench.ask("read", "Report"))
                    .contains("|MSY|" + Format.FIGURES.text(Surplus.estimate(pooled, "MSY")) + "|");
        }
    }

    @Test
    void aLaboratoryGoesFromItsWorkbookToTheEconomicsAndKeepsANote() throws IOException {
        Path java = SHARED.resolve("data/inputs/sheets/java-title-rows.xlsx");
        Path file = Files.exists(java) ? java : Surplus.ALBACORE;
        JsonNode expected = Surplus.fit(
                file, "--estimator equilibrium --with economics --economics.price 1000 --economics.cost 20");
        try (var workbench = new Workbench(folder)) {
            workbench.click("Catch and effort regressions\u2026");
            workbench.chooseFile("Open Data", file);
            workbench.click("OK");
            workbench.sees(
                    "Report",
                    "|Emsy|" + (Files.exists(java) ? "1,240" : Format.FIGURES.text(Surplus.estimate(expected, "Emsy")))
                            + "|");
            workbench.click("Advice");
            workbench.click("Economics");
            workbench.set("Price, Economics", "1000");
            workbench.set("Cost, Economics", "20");
            workbench.sees("Report", "pen access");
            workbench.press("ctrl+3 shift+F10");
            Workbench.pause(1000);
            workbench.press("Up Return");
            workbench.awaitActive("Note");
            workbench.type("Agreed <b>& minuted");
            workbench.click("OK");
            workbench.sees("Report", "Note. Agreed <b>& minuted");
            workbench.photograph();

            assertThat(exported(workbench, "Schaefer").requiredAt("/analyses/economics/quantities"))
                    .isEqualTo(expected.requiredAt("/analyses/economics/quantities"));
            assertThat(folder.resolve("report/report.html")).content().contains("Agreed &lt;b&gt;&amp; minuted");
        }
    }

    @Test
    void theKeyboardReachesAPriorAndHelpAndStillWorksAfterWorkIsDiscarded() throws IOException {
        try (var workbench = new Workbench(folder)) {
            workbench.click("Simulated flatfish");
            workbench.sees("Report", "Advice for 2027");
            workbench.press("ctrl+2");
            int tabs = 0;
            for (; tabs < 20 && !workbench.ask("focus").equals("First number of the prior on r"); tabs++) {
                workbench.press("Tab");
            }
            assertThat(tabs).isLessThan(10);
            workbench.type("0.5");
            workbench.press("F1");
            assertThat(workbench.sees("Manual", "Pedersen"))
                    .contains("dB = ", "State-space assessments", "Advice for 1990|19.3|");
            workbench.photograph();
            workbench.press("ctrl+5 Down Right shift+Tab");
            Workbench.await(() -> workbench.ask("focus"), "Replace data\u2026"::equals);
            workbench.press("ctrl+w");
            workbench.click("Don't Save");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+n");
            workbench.awaitActive("New");
        }
    }

    @Test
    void aPlugInsViewIsATabThatTheCommandLineSkips() throws IOException {

        Surplus.Output installed = Product.spawn(
                folder,
                Map.of("PATH", Product.FOLDER + ":" + System.getenv("PATH")),
                "sh -ec",
                List.of(
                        TestPlugin.COPY_EXAMPLES
                                + "; mvn -q -f status-view package; surplus plugin install --yes status-view/target/status-view.jar; surplus plugin list"));
        assertThat(installed.status()).as(installed.toString()).isZero();
        assertThat(installed.out().replaceAll("\\s+", " ")).contains("the command line does not load");

        try (var workbench = new Workbench(folder)) {
            workbench.click("South Atlantic albacore");
            workbench.sees("Report", "|MSY|19.5|");
            Workbench.await(() -> workbench.ask("tab", "Minutes"), "shown"::equals);
            workbench.sees("Minutes", "base: the stock is at 0.");
            workbench.photograph();
            Product.spawn(folder, Map.of(), Product.FOLDER.resolve("surplus"), "plugin remove status-view");
            workbench.sees("Minutes", "(absent)");
        }
    }
}
