package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.surplus.harness.Format1;
import org.surplus.harness.Results;
import org.surplus.harness.Surplus;
import org.surplus.harness.Workbooks;

/** A fault in a service or in the surroundings is named, and costs no more than it must. */
class FaultsTest {
    private static final List<Object> SAMPLE = List.of(Surplus.example("simulated/ages"), "--estimator", "catch-curve");
    private static final Path LAUNCHER = Product.FOLDER.resolve("surplus");

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void outputThatCannotBeWrittenFailsButAPipeThatHasHadEnoughDoesNot() {
        assertThat(Product.spawn(
                                folder,
                                Map.of(),
                                "bash -c",
                                List.of("\"$0\" fit \"$1\" --json > /dev/full"),
                                LAUNCHER,
                                Surplus.ALBACORE)
                        .refusal())
                .contains("Standard output cannot be written", "no space left");
        assertThat(Product.spawn(folder, Map.of(), "bash -o pipefail -c", List.of("\"$0\" list | true"), LAUNCHER))
                .isEqualTo(new Surplus.Output(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({"ar, EG", "fa, IR", "bn, BD"})
    @Tag("slow")
    void aLocaleWithOtherDigitsChangesNothing(String language, String country) {
        Surplus.Output output = Product.spawn(
                folder,
                Map.of(
                        "SURPLUS_JAVA_OPTS",
                        Product.BRIEF_PROCESS + " -Duser.language=" + language + " -Duser.country=" + country),
                LAUNCHER,
                "fit",
                Surplus.ALBACORE);

        assertThat(output).isEqualTo(Surplus.run("fit", Surplus.ALBACORE));
    }

    @Test
    @Tag("slow")
    void aPlugInsWriterThatNoLongerLoadsStopsAReportButNotAFit() throws IOException {
        Path jar = TestPlugin.build(
                folder,
                "fickle",
                "output.ReportWriter",
                "static { if (true) throw new IllegalStateException(); } public void write(Document d, Sink files, Progress p) {}");
        Files.copy(
                jar,
                Files.createDirectories(folder.resolve("home/plugins/format-1")).resolve("fickle.plugin"));

        Surplus.Output output = Product.spawn(folder, Map.of(), LAUNCHER, "fit", Surplus.ALBACORE, "--out out");

        assertThat(output.status()).isEqualTo(2);
        assertThat(output.out() + output.err())
                .hasLineCount(1)
                .contains("cannot be written whole", "fickle", "IllegalStateException at example.Service");
        assertThat(Product.spawn(folder, Map.of(), LAUNCHER, "fit", Surplus.ALBACORE)
                        .status())
                .isZero();
    }

    @Test
    void aBuiltInWriterThatCannotStartStopsAReport() throws BundleException {
        Bundle renderer = Stream.of(Product.PLATFORM.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.surplus.report.charts"))
                .findFirst()
                .orElseThrow();
        renderer.stop(Bundle.STOP_TRANSIENT);
        try {
            assertThat(Surplus.run("fit", Surplus.ALBACORE, "--out", folder).refusal())
                    .contains("org.surplus.report.html", "failed to load");
        } finally {
            renderer.start(Bundle.START_TRANSIENT);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void anInterruptedWriteLeavesNothingBehindAndAKilledOneIsClearedUp(boolean killed) throws Exception {
        Path out = folder.resolve("out");
        assertThat(Surplus.run("fit", SAMPLE, "--out", out).status()).isZero();
        Map<String, String> before = Results.contents(out);
        int entries = out.toFile().list().length;
        Process process = Product.start(folder, "fit", Surplus.ALBACORE, "--out", out);
        while (process.isAlive() && out.toFile().list().length < entries + 2) {
            Thread.sleep(5);
        }
        assertThat(
                        killed
                                ? process.toHandle().destroyForcibly()
                                : process.toHandle().destroy())
                .isTrue();

        assertThat(process.waitFor()).isNotZero();
        assertThat(process.getInputStream()).isEmpty();
        assertThat(Results.contents(out)).containsAllEntriesOf(before);
        if (killed) {
            assertThat(Surplus.run("fit", SAMPLE, "--out", out).status()).isZero();
        }
        assertThat(out.toFile().list()).hasSize(entries);
    }

    @Test
    void aPlugInsFileInAFolderOfTheReleaseIsBackedUp() throws IOException {
        Path out = Format1.report("study-report", folder);
        Files.writeString(out.resolve("extra.txt"), "old");
        Path writer = TestPlugin.build(
                folder,
                "extra",
                "output.ReportWriter",
                "public void write(Document d, Sink files, Progress p) { files.put(\"extra.txt\", new byte[] {65}); }");

        assertThat(TestPlugin.runWith(writer, "fit", SAMPLE, "--out", out).err())
                .contains("extra.txt.1.bak");
        assertThat(out.resolve("extra.txt")).hasContent("A");
        assertThat(out.resolve("extra.txt.1.bak")).hasContent("old");
    }

    @Test
    @Tag("slow")
    void aWorkbookThatUnpacksPastTheLimitIsRefusedInASmallHeap() throws IOException {
        for (String filler : List.of("<row/>".repeat(18_000_000), "<row x='" + "a".repeat(90_000_000) + "'/>")) {
            Map<String, String> parts = Workbooks.parts("a", "year,catch\n1990,1");
            parts.put("xl/worksheets/0.xml", "<worksheet " + Workbooks.NAMESPACE + ">" + filler + "</worksheet>");
            Path file = Workbooks.write(folder.resolve("big.xlsx"), parts);

            assertThat(Product.spawn(
                                    folder,
                                    Map.of("SURPLUS_JAVA_OPTS", "-Xmx256m"),
                                    Product.FOLDER.resolve("surplus"),
                                    "data",
                                    file)
                            .refusal())
                    .contains("limit of 100 MB");
        }
    }
}
