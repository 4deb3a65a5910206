package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.api.Numbers;
import org.surplus.api.report.Format;
import org.surplus.harness.Format1;
import org.surplus.harness.Results;
import org.surplus.harness.Surplus;
import org.surplus.harness.Workbooks;

class WorkbenchTest {
    private static final String SCHAEFER = "|MSY|19.5|17.3 to 21.9";
    private static final String FOX = "|MSY|21.1|";

    @TempDir
    Path folder;

    private Workbench withAlbacore() throws IOException {
        var workbench = new Workbench(folder);
        workbench.click("South Atlantic albacore");
        workbench.sees("Report", SCHAEFER);
        return workbench;
    }

    @Test
    @Tag("slow")
    void aQuestionAboutTheDataIsAnsweredWithAButton() throws IOException {
        Path trips = Files.writeString(
                folder.resolve("trips.csv"),
                Files.readAllLines(Surplus.ALBACORE).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(year -> year[0] + ",north,3,1," + year[3] + "\n" + year[0] + ",south,"
                                + (Double.parseDouble(year[1]) - 6) + ",2," + year[3] + "\n")
                        .collect(Collectors.joining("", "year,port,landings,discards,cpue\n", "")));
        try (var workbench = new Workbench(folder)) {
            workbench.press("ctrl+i");
            workbench.chooseFile("Open Data", trips);
            workbench.sees("Remarks", "records of one stock");
            workbench.photograph();
            workbench.click("Use \u201cSum by: year\u201d");
            workbench.sees("Remarks", "'discards' is left out");
            workbench.photograph();
            workbench.click("Use \u201cRole: catch = landings+discards\u201d");
            workbench.sees("Series", "558.5");
            workbench.photograph();
            fitByTheDefault(workbench);
            workbench.sees("Report", SCHAEFER);
        }
    }

    /** Accepts an import, whose first run is an assessment, and changes it to the default of {@code fit}. */
    private static void fitByTheDefault(Workbench workbench) {
        workbench.click("OK");
        workbench.sees("Report", "allow for the model being wrong");
        workbench.ask("choose", "Estimator", "Observation error");
        workbench.sees("Report", "Observation error estimator");
    }

    @Test
    @Tag("slow")
    void aStockIsAssessedFromTheFirstExampleOrFromTheMenu() throws IOException {
        try (var workbench = new Workbench(folder)) {
            workbench.sees("A first assessment", "assessment");
            workbench.photograph();
            workbench.click("A first assessment");
            workbench.sees("Report", "allow for the model being wrong");
            workbench.sees("Report", "Assess (calibrated)");
            workbench.photograph();

            workbench.awaitActive("Surplus");
            workbench.ask("choose", "Estimator", "Observation error");
            workbench.sees("Report", SCHAEFER);
            workbench.press("ctrl+r");
            workbench.sees("Report", "Assess (calibrated)");
        }
    }

    private static void editCell(Workbench workbench, int row, int column, String text) {
        workbench.press("ctrl+5");
        workbench.clickCell(row, column);
        workbench.type(text);
        workbench.press("Return");
    }

    private static void assertShows(Workbench workbench, JsonNode fit) {
        workbench.press("ctrl+3");
        workbench.sees("Report", "|MSY|" + Format.FIGURES.text(Surplus.estimate(fit, "MSY")) + "|");
    }

    @Test
    @Tag("slow")
    void fromAnExampleToAReportWithTheCommandLinesNumbers() throws Exception {
        Path edited = Files.writeString(
                folder.resolve("edited.csv"), Files.readString(Surplus.ALBACORE).replace("1969,28.5", "1969,48.5"));
        JsonNode expected = Surplus.fit(edited, "--model fox");
        Path saved = folder.resolve("stock.toml");
        try (Workbench workbench = withAlbacore()) {
            workbench.sees("Report", "one-way trip");
            workbench.sees("Report", "Kobe plot");
            workbench.ask("choose", "Model", "Fox");
            workbench.sees("Report", FOX);

            editCell(workbench, 2, 1, "48.5");
            assertShows(workbench, expected);
            workbench.press("ctrl+z");
            workbench.sees("Report", FOX);
            workbench.press("ctrl+shift+z");
            assertShows(workbench, expected);

            workbench.press("ctrl+shift+a");
            workbench.click("OK");
            String compared = Pattern.compile("of (\\d+) runs converged")
                    .matcher(Surplus.run("compare", edited).out())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            workbench.sees("Report", " of " + (Integer.parseInt(compared) + 1) + " runs converged");
            workbench.photograph();
            workbench.ask("select", "Runs", "every method");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+1 Delete");
            workbench.click("OK");
            Workbench.await(() -> workbench.ask("read", "Runs"), runs -> !runs.contains("every method"));
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+s");
            workbench.chooseFile("Save Assessment", saved);
            workbench.awaitActive("stock.toml - Surplus");
            workbench.press("ctrl+q");
            workbench.awaitExit();
        }
        assertThat(folder.resolve("a product/workbench/examples/albacore.csv"))
                .hasSameBinaryContentAs(Surplus.ALBACORE);

        Path out = folder.resolve("report");
        try (var workbench = new Workbench(folder)) {
            workbench.click("stock.toml");
            assertShows(workbench, expected);
            workbench.export(out);
            workbench.sees("Status", "The report is ready");
        }
        JsonNode exported = Surplus.parse(Files.readString(out.resolve("results.json")));
        assertThat(exported)
                .containsExactlyElementsOf(Surplus.run("run --json", saved).json());
        assertThat(exported.requiredAt("/0/quantities/MSY/estimate"))
                .isEqualTo(expected.requiredAt("/quantities/MSY/estimate"));
        assertThat(out.resolve("report.html")).content().contains("Kobe plot");
    }

    @Test
    void listsFollowTheBundlesAndRunsSayWhatTheyLack() throws IOException {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("choose", "Model", "Fox");
            workbench.sees("Report", FOX);

            workbench.ask("stop", "org.surplus.model.fox");
            workbench.sees("Runs", "\u2716 base");
            assertThat(workbench.sees("Stale", "No model 'fox' is installed")).contains("last good results");
            workbench.sees("Mistake", "No model 'fox' is installed");
            assertThat(workbench.ask("choices", "Model")).contains("Schaefer").doesNotContain("Fox");

            workbench.ask("start", "org.surplus.model.fox");
            workbench.sees("Stale", "(absent)");
            workbench.sees("Report", FOX);
            assertThat(workbench.ask("choices", "Model")).contains("Fox");
        }
    }

    @Test
    @Tag("slow")
    void newServicesGetFormsAndASlowOldResultNeverReplacesANewerOne() throws IOException {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("plug-in");
            workbench.ask("choose", "Estimator", "Slow");
            workbench.sees("Stale", "Out of date");
            assertThat(workbench.ask("choices", "Model")).contains("Fox: it dislikes logarithms [disabled]");
            workbench.click("Cancel");
            workbench.sees("Cancel", "(absent)");
            workbench.sees("Stale", "Out of date");

            workbench.press("F5");
            workbench.ask("choose", "Estimator", "Process error");
            workbench.click("Checks");
            workbench.click("Count");
            workbench.sees("Report", "22 residuals");
            workbench.ask("release");
            Workbench.pause(1000);
            assertThat(workbench.ask("read", "Report")).contains("|MSY|24.3|");
            workbench.sees("Stale", "(absent)");

            workbench.ask("choose", "Estimator", "Slow");
            workbench.click("Options");
            workbench.set("Answer", "7");
            workbench.ask("choose", "How r is set", "Prior");
            workbench.ask("choose", "Distribution of r", "uniform");
            workbench.set("First number of the prior on r", "0");
            workbench.set("Second number of the prior on r", "1");
            workbench.sees("Report", "Slowly 7 with uniform(0,1)");
            workbench.sees("Range of r", "0.025 to 0.975");
            workbench.sees("Why not Count", "have no residuals");
        }
    }

    @Test
    @Tag("slow")
    void anAdvancedOptionIsFoldedAwayAndAChangeToItIsMarkedAndCanBeReset() throws IOException {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("plug-in");
            workbench.ask("release");
            workbench.ask("choose", "Estimator", "Slow");
            workbench.click("Options");
            workbench.sees("Answer", "(42)");
            workbench.sees("Longest wait", "(absent)");
            workbench.click("Advanced");
            workbench.set("Longest wait", "50");
            workbench.sees("Mistake", "from 0 to 9");
            workbench.photograph();
            workbench.set("Longest wait", "5");
            workbench.sees("Advanced", "1 changed");
            workbench.click("Reset Longest wait");
            workbench.sees("Longest wait", "(1)");
        }
    }

    @Test
    @Tag("slow")
    void aBadCellsRemedyNamesTheFieldAndNoFlag() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "year;catch;cpue\n1990;1,234;2\n");
        Files.writeString(folder.resolve("a.toml"), "format = 1\ndata.a.files = ['a.csv']\n[run.base]\n");
        try (var workbench = new Workbench(folder, "a.toml")) {
            assertThat(workbench.sees("Report", "row 2, column 'catch'"))
                    .contains("\u201cDecimal mark: comma\u201d under Data > Columns and years")
                    .doesNotContain("--");
            workbench.photograph();
        }
    }

    @Test
    @Tag("slow")
    void plugInsAreSharedWithTheCommandLineWhileTheWindowIsOpen() throws IOException {
        Path surplus = Product.FOLDER.resolve("surplus");
        try (Workbench workbench = withAlbacore()) {
            Product.spawn(
                    folder,
                    Map.of(),
                    surplus,
                    "plugin install --yes",
                    Surplus.ROOT.resolve("examples/plugins/cubic.toml"));
            Workbench.await(() -> workbench.ask("choices", "Model"), choices -> choices.contains("Cubic"));
            workbench.ask("choose", "Model", "Cubic");
            assertShows(workbench, Surplus.fit(Surplus.ALBACORE, "--model pella-tomlinson --fix p=2"));

            workbench.ask("choose", "Model", "Type a formula");
            workbench.press("alt+r f");
            workbench.awaitActive("Save Formula as a Model");
            workbench.type("Mine");
            workbench.press("Return");
            workbench.chooseFile("Keep a Copy to Share", folder.resolve("mine.toml"));
            workbench.sees("Status", "mine is installed");
            assertThat(Product.spawn(folder, Map.of(), surplus, "plugin remove mine")
                            .status())
                    .isZero();
            Workbench.await(() -> workbench.ask("choices", "Model"), choices -> !choices.contains("Mine"));

            workbench.awaitActive("Surplus");
            workbench.press("alt+f g");
            workbench.click("Install\u2026");
            workbench.chooseFile("Install a Plug-in", folder.resolve("mine.toml"));
            workbench.click("Install");
            workbench.sees("Plug-ins", "mine|1.0.0");

            Files.writeString(
                    folder.resolve("newer.toml"),
                    "version = '1.1.0'\n" + Files.readString(Surplus.ROOT.resolve("examples/plugins/cubic.toml")));
            assertThat(Product.spawn(folder, Map.of(), surplus, "plugin publish newer.toml team")
                            .status())
                    .isZero();
            workbench.click("Add\u2026");
            workbench.awaitActive("Add Repository");
            workbench.type(folder.resolve("team").toString());
            workbench.press("Return");
            workbench.sees("Repositories", "team");
            workbench.click("Search");
            workbench.sees("Plug-ins on offer", "cubic|1.1.0||");
            workbench.photograph();
            workbench.click("Update all");
            workbench.awaitActive("Install This Plug-in?");
            workbench.photograph();
            workbench.click("Install");
            workbench.sees("Plug-ins", "cubic|1.1.0");
        }
        assertThat(Product.spawn(folder, Map.of(), surplus, "list models").out())
                .contains("cubic", "mine");
    }

    @Test
    @Tag("slow")
    void aStudyStartsFromTheOpenFitAndGivesTheCommandLinesNumbers() throws IOException {
        Path saved = folder.resolve("mine.toml");
        String shown;
        try (Workbench workbench = withAlbacore()) {
            workbench.press("ctrl+t");
            workbench.awaitActive("study.toml - Study");
            workbench.sees("Study check", "1 design of 200 replicates, with 1 row");
            workbench.ask("choose", "Add", "Estimator: Process error");
            workbench.sees("Study check", "with 2 rows");

            workbench.ask("tab", "Text");
            assertThat(workbench.ask("read", "Study text"))
                    .containsPattern("(?s)\\[estimator.observation-error].*\nmodel = \"schaefer\"");
            workbench.click("Study text");
            workbench.press("ctrl+End");
            workbench.type("k");
            workbench.sees("Study check", "must be TOML");
            workbench.press("ctrl+z");
            workbench.sees("Study check", "with 2 rows");
            workbench.click("Run study");
            shown = workbench.sees("Study report", "process-error|MSY|");
            workbench.click("Save study");
            workbench.chooseFile("Save Study", saved);
            workbench.awaitActive("mine.toml - Study");
        }
        double median =
                Results.column(Surplus.run("simulate --json", saved).json().getFirst(), "errors", "median")[2];
        assertThat(shown).contains("|" + Numbers.figures(median, 3) + "|");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"catches-only, There is no index", "lengths-only, The best curve has Linf"})
    void theExamplesWithFewDataOpenAndRun(String example, String words) throws IOException {
        // Slow results are kept beside the assessment, so it is a copy.
        Path copy = Files.writeString(
                folder.resolve("copy.toml"),
                Files.readString(Surplus.ROOT.resolve("examples/" + example + ".toml"))
                        .replaceAll("\"([\\w/-]+\\.csv)\"", "'" + Surplus.ROOT.resolve("examples") + "/$1'"));
        try (var workbench = new Workbench(folder, copy.toString())) {
            workbench.sees("Report", words);
            workbench.photograph();
        }
    }

    @Test
    @Tag("slow")
    void aHarvestRuleIsTestedFromTheOpenFitInAFormWhoseCurveFollows() throws IOException {
        Path saved = folder.resolve("rules.toml");
        String shown;
        try (Workbench workbench = withAlbacore()) {
            workbench.press("ctrl+shift+t");
            workbench.awaitActive("harvest-rules.toml - Study");
            workbench.sees("Study check", "3 procedures on 1 true stock");
            workbench.sees("Rule's curve", "up to 0.8");
            workbench.set("Target", "0.55");
            workbench.sees("Rule's curve", "up to 0.55");
            workbench.set("Limit", "3");
            workbench.sees("Study check", "must be below");
            workbench.set("Limit", "0.3");
            workbench.click("Run study");
            shown = workbench.sees("Study report", "every objective");
            workbench.photograph();
            workbench.click("Save study");
            workbench.chooseFile("Save Study", saved);
            workbench.awaitActive("rules.toml - Study");
        }
        assertThat(saved).content().contains("target = 0.55", "limit = 0.3");
        assertThat(shown)
                .contains(Surplus.run("simulate --json", saved)
                        .json()
                        .getFirst()
                        .get("summary")
                        .asText());
    }

    @Test
    @Tag("slow")
    void aStudySubmittedToSlurmGivesTheLocalNumbers() throws IOException {
        Path saved = folder.resolve("mine.toml");
        try (var cluster = new Cluster(Files.createDirectory(folder.resolve("slurm")));
                var workbench = new Workbench(folder, cluster.environment)) {
            Files.createSymbolicLink(folder.resolve("a product/cli"), Product.FOLDER);
            workbench.click("South Atlantic albacore");
            workbench.sees("Report", SCHAEFER);
            workbench.press("ctrl+t");
            workbench.awaitActive("study.toml - Study");
            workbench.click("Submit to Slurm\u2026");
            workbench.chooseFile("Save Study", saved);
            workbench.awaitActive("Submit to Slurm");
            workbench.click("Slurm parts");
            workbench.press("ctrl+a");
            workbench.type("2");
            workbench.photograph();
            workbench.press("Return");
            workbench.awaitActive("Submitted");
            cluster.awaitEmptyQueue();
        }
        assertThat(Surplus.parse(Files.readString(folder.resolve("mine-slurm/results.json")))
                        .get(0)
                        .get("tables"))
                .isNotNull()
                .isEqualTo(
                        Surplus.run("simulate --json", saved).json().getFirst().get("tables"));
    }

    @Test
    @Tag("slow")
    void aCommissionsRunsArePooledAndGiveTheCommandLinesNumbers() throws IOException {
        JsonNode expected = Surplus.run("run --json --run pooled", Surplus.ROOT.resolve("examples/tuna.toml"))
                .json()
                .getFirst();
        try (var workbench = new Workbench(folder)) {
            workbench.click("Simulated tuna");
            workbench.sees("Report", "Bayesian estimator");
            workbench.click("More parameters");
            workbench.sees("How q (cpue_bait) is set", "As for all");
            workbench.photograph();
            workbench.ask("select", "Runs", "pooled");
            workbench.sees("Report", "Ensemble estimator");
            assertShows(workbench, expected);
            workbench.sees("Report", "Kobe plot with its uncertainty");
        }
    }

    @Test
    @Tag("slow")
    void aChainRunsFromRawTablesAndFollowsAChangeUpstream() throws IOException {
        JsonNode expected = Surplus.run(
                        "run --json --run yield", Surplus.ROOT.resolve("examples/yield-per-recruit.toml"))
                .json()
                .getFirst();
        String shown = "|" + Format.FIGURES.text(Surplus.estimate(expected, "F01")) + "|";
        try (var workbench = new Workbench(folder)) {
            workbench.click("From samples to yield per recruit");
            workbench.sees("Report", "Linf|");
            workbench.ask("select", "Runs", "yield");
            String before = workbench.sees("Report", shown);
            workbench.sees("Report", "isopleths");
            workbench.ask("select", "Runs", "gear");
            workbench.sees("Report", "L50|");
            workbench.press("alt+r u");
            workbench.click("Options");
            workbench.ask("choose", "Curve", "logistic");
            workbench.sees("Runs", "\u25cb yield");
            workbench.ask("select", "Runs", "yield");
            workbench.sees("Stale", "Not fitted yet. Press Run");
            assertThat(workbench.ask("read", "Report")).isEmpty();
            workbench.press("F5");
            assertThat(workbench.sees("Report", "Fmax|")).isNotEqualTo(before);
            Workbench.await(() -> workbench.ask("read", "Runs"), runs -> !runs.contains("\u25cb"));
        }
    }

    @Test
    @Tag("slow")
    void workSurvivesAKillAndClosingAsksFirst() throws Exception {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("choose", "Model", "Fox");
            editCell(workbench, 0, 1, "oops");
            workbench.sees("Data grid", "1967|oops BAD|");
            Workbench.pause(3000);
        }
        try (var workbench = new Workbench(folder)) {
            workbench.sees("Status", "recovered");
            workbench.sees("Model", "Fox");
            workbench.sees("Report", "'oops' is not a number");
            workbench.press("ctrl+q");
            workbench.click("Cancel");
            workbench.awaitActive("*albacore - Surplus");
            workbench.press("ctrl+q");
            workbench.click("Don't Save");
            workbench.awaitExit();
        }
        try (var workbench = new Workbench(folder)) {
            workbench.sees("South Atlantic albacore", "albacore");
        }
    }

    @Test
    @Tag("slow")
    void previewsAFileLeavesAPointOutAndCopiesTheCommand() throws IOException {
        String text = Files.readString(Surplus.ALBACORE)
                .replace("year,catch,effort,cpue", "Albacore\nwhen,catch,hooks,it's rate");
        Path file = Files.writeString(folder.resolve("my stock.csv"), text);
        try (var workbench = new Workbench(folder)) {
            workbench.click("Open data\u2026");
            workbench.chooseFile("Open Data", file);
            workbench.sees("Remarks", "no column is headed 'year'");
            workbench.ask("choose", "Role of when", "year");
            workbench.ask("choose", "Role of it's rate", "index");
            workbench.sees("Series", "it's rate|index||1967|1989|23|");
            fitByTheDefault(workbench);
            workbench.sees("Report", SCHAEFER);

            workbench.awaitActive("Surplus");
            workbench.press("ctrl+5");
            workbench.clickCell(1, 3);
            workbench.click("Leave out");
            workbench.sees("Data grid", "78.98 LEFT_OUT");
            JsonNode expected = Surplus.fit(Surplus.ALBACORE, "--leave-out cpue:1968");
            assertShows(workbench, expected);

            workbench.press("ctrl+shift+c");
            workbench.sees("Status", "clipboard");
            Surplus.Output copied = Product.spawn(
                    folder,
                    Map.of("PATH", Product.FOLDER + ":" + System.getenv("PATH")),
                    "sh -c",
                    List.of(workbench.ask("clipboard") + " --json"));
            assertThat(copied.json().getFirst().get("objective")).isEqualTo(expected.get("objective"));
        }
        assertThat(file).hasContent(text);
    }

    @Test
    @Tag("slow")
    void opensAnAspicFileWithItsSettingsAndAWorkbookOfGears() throws IOException {
        Path gears = Workbooks.write(
                folder.resolve("gears.xlsx"),
                "Catch",
                "year,line,trawl\n2001,40,100\n2002,100,250",
                "Effort",
                "year,line,trawl\n2001,20,10\n2002,50,25");
        try (var workbench = new Workbench(folder)) {
            workbench.click("Open data\u2026");
            workbench.chooseFile("Open Data", Surplus.ROOT.resolve("examples/albacore.inp"));
            workbench.sees("Remarks", "starting values");
            workbench.click("OK");
            workbench.sees("Report", "|MSY|19.6|");
            workbench.ask("choose", "Estimator", "State-space");
            workbench.sees("Report", "|MSY|20.1|");

            workbench.awaitActive("Surplus");
            workbench.press("ctrl+i");
            workbench.chooseFile("Open Data", gears);
            workbench.sees("Series", "effort of trawl|2001|2002|2|49|");
            workbench.ask("choose", "Fishing power", "yearly");
            workbench.sees("Remarks", "the standard gear's own");
            workbench.ask("choose", "Sheet", "Effort");
            workbench.sees("Remarks", "columns 'line' and 'trawl' have no role");
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fitsAFormulaThatReadsAColumn(boolean givenItsRole) throws IOException {
        var table = new StringBuilder("year|catch|cpue|temp/");
        double biomass = 1000;
        for (int t = 0; t < 20; t++) {
            double landed = 0.3 * biomass * Math.sin(Math.PI * (t + 1) / 21);
            table.append((2000 + t) + "|" + landed + "|" + biomass / 100 + "|" + (t % 3 - 1) + "/");
            biomass += 0.4 * Math.exp(-0.3 * (t % 3 - 1)) * biomass * (1 - biomass / 1000) - landed;
        }
        try (var workbench = new Workbench(folder)) {
            workbench.ask("clipboard", table.toString());
            workbench.press("ctrl+v");
            workbench.sees("Remarks", "'temp'");
            if (givenItsRole) {
                workbench.ask("choose", "Role of temp", "covariate");
                workbench.sees("Series", "temp|covariate");
                workbench.photograph();
            }
            fitByTheDefault(workbench);
            workbench.sees("Report", "Status: converged");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+2");
            workbench.ask("choose", "Model", "Type a formula");
            workbench.press("ctrl+a");
            workbench.type("r*exp(beta*temp)*B*(1-B/K)");
            workbench.sees("Report", "beta|-0.300");
            workbench.click("Options");
            workbench.set("Assumed covariate", "1");
            workbench.sees("Report", "|MSY|74.1");
            workbench.photograph();
        }
    }

    @Test
    @Tag("slow")
    void pastesDataAndCellsAndFitsATypedFormula() throws IOException {
        try (var workbench = new Workbench(folder)) {
            workbench.ask(
                    "clipboard",
                    Files.readString(Surplus.ALBACORE)
                            .replace(',', '|')
                            .replace('\n', '/')
                            .replace("1967|15.9", "1967|1"));
            workbench.press("ctrl+v");
            fitByTheDefault(workbench);
            workbench.sees("Report", "Status: converged");
            workbench.awaitActive("Surplus");
            workbench.press("ctrl+5");
            workbench.clickCell(0, 0);
            workbench.ask("clipboard", "1967|15.9/");
            workbench.press("ctrl+v");
            workbench.sees("Data grid", "1967|15.9");
            workbench.press("shift+Right ctrl+c");
            Workbench.await(() -> workbench.ask("clipboard"), "1967\t15.9"::equals);
            workbench.press("ctrl+3");
            workbench.sees("Report", SCHAEFER);

            workbench.press("ctrl+2");
            workbench.ask("choose", "Model", "Type a formula");
            workbench.press("ctrl+a");
            workbench.type("g*B*log(K/B");
            workbench.sees("Mistake", "column 8");
            workbench.type(")");
            workbench.sees("Report", FOX);
            workbench.ask("choose", "How g is set", "Fix");
            workbench.sees("Report", "|g|0.246|fixed");

            // Slowly enough that a refit ends between keystrokes.
            workbench.click("Value of b1");
            workbench.press("ctrl+a");
            for (String key : List.of("1", ".", "0", "5")) {
                workbench.type(key);
                Workbench.pause(800);
            }
            workbench.sees("Report", "b1|1.05|fixed");
        }
    }

    @Test
    @Tag("slow")
    void exportAsksBeforeItReplacesAnotherReport() throws IOException {
        Path out = Format1.report("study-report", folder);
        Map<String, String> before = Results.contents(out);
        try (Workbench workbench = withAlbacore()) {
            for (String answer : List.of("Cancel", "Replace")) {
                assertThat(Results.contents(out)).isEqualTo(before);
                workbench.awaitActive("Surplus");
                workbench.export(out);
                workbench.awaitActive("Replace Report");
                workbench.photograph();
                workbench.click(answer);
            }
            workbench.sees("Status", "The report is ready");
        }
        assertThat(out.resolve("figures/kobe.png")).exists();
        assertThat(out.resolve("tables/errors.csv")).doesNotExist();
    }

    @Test
    @Tag("slow")
    void theChecklistOffersTheOptionsOfTheAnalysesThatItRuns() throws IOException {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("choose", "Estimator", "State-space");
            workbench.sees("Report", "sdb|");
            workbench.click("Checks");
            workbench.click("Acceptance checklist");
            workbench.sees("Why not Retrospective", "Acceptance checklist runs it");
            workbench.set("Peels, Retrospective", "2");
            JsonNode expected = Surplus.fit(
                    Surplus.ALBACORE,
                    "--estimator state-space --model schaefer --with retrospective --retrospective.peels 2");
            workbench.sees(
                    "Report",
                    "Mohn's rho of B/Bmsy, over 2 peels|"
                            + Format.FIGURES.text(
                                    Surplus.estimate(expected.requiredAt("/analyses/retrospective"), "rho_B_Bmsy")));
        }
    }

    @Test
    @Tag("slow")
    void aStartingValueIsAnAdvancedFieldThatReachesTheFit() throws IOException {
        try (Workbench workbench = withAlbacore()) {
            workbench.ask("choose", "Estimator", "State-space");
            workbench.sees("Report", "sdb|");
            workbench.click("Advanced");
            workbench.set("Start of K", "1e12");
            workbench.sees("Stale", "The start of K is outside the search");
        }
    }
}
