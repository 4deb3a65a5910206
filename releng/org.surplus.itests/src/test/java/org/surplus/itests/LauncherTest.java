package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surplus.harness.Surplus;

/** The scripts, as processes. Building is tried on a copy of them, with a stand-in for Maven. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, body), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private Path checkout() throws IOException {
        for (String name : List.of("surplus", "releng/build.sh", "releng/org.surplus.launcher/scripts/find-java.sh")) {
            script("my project/" + name, Files.readString(Surplus.ROOT.resolve(name)));
        }
        for (String name : List.of(
                "pom.xml",
                "bundles/A.java",
                "features/f",
                "docs/f",
                "examples/f",
                "target-platform/f",
                "releng/pom.xml",
                "releng/org.surplus.product/f")) {
            script("my project/" + name, "");
        }
        script("bin/mvn", """
                #!/bin/sh
                echo "$JAVA_HOME" >> ../builds
                sleep 0.3
                for product in cli workbench; do
                  mkdir -p target/products/$product
                  printf '#!/bin/sh\\necho ran "$@"\\n' > target/products/$product/surplus
                  chmod +x target/products/$product/surplus
                done
                """);
        return Files.createSymbolicLink(folder.resolve("link"), folder.resolve("my project/surplus"));
    }

    private Path fakeJdk(String version) throws IOException {
        script("jvms/" + version + "/bin/javac", "");
        return script("jvms/" + version + "/release", "JAVA_VERSION=\"" + version + "\"\n")
                .getParent();
    }

    /** A path with the tools that the scripts use, and neither Java nor conda. */
    private Map<String, String> environment() throws IOException {
        for (String tool : List.of(
                "bash",
                "readlink",
                "find",
                "cksum",
                "sort",
                "mkdir",
                "ln",
                "rm",
                "mv",
                "tee",
                "sed",
                "grep",
                "sleep",
                "chmod",
                "cp")) {
            Path found = Stream.of(System.getenv("PATH").split(":"))
                    .map(directory -> Path.of(directory, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            script("bin/" + tool, "#!/bin/sh\nexec '" + found + "' \"$@\"\n");
        }
        return Map.of(
                "PATH",
                folder.resolve("bin").toString(),
                "JAVA_HOME",
                fakeJdk("17.0.2").toString(),
                "HOME",
                folder.toString(),
                "SURPLUS_JVM_FOLDERS",
                folder + "/jvms/*");
    }

    private static List<Surplus.Output> atOnce(int copies, Supplier<Surplus.Output> process) {
        return IntStream.range(0, copies)
                .mapToObj(i -> CompletableFuture.supplyAsync(process, task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    @Test
    void buildsOnceOnARecentJdkAndAgainOnlyWhenSourcesChange() throws IOException {
        Path link = checkout();
        Map<String, String> environment = environment();
        Path recent = fakeJdk("21.0.1");

        assertThat(atOnce(3, () -> Product.spawn(folder, environment, link, "list")))
                .extracting(Surplus.Output::out)
                .containsOnly("ran list\n");
        assertThat(Product.spawn(folder, environment, link, "list").err()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("builds"))).containsExactly(recent.toString());

        Files.delete(folder.resolve("my project/bundles/A.java"));
        assertThat(Product.spawn(folder, environment, link, "list").err()).contains("building");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    }

    @Test
    void withNoRecentJdkItSaysWhatToInstallOrHasCondaDoIt() throws IOException {
        Path link = checkout();
        Map<String, String> environment = environment();
        assertThat(Product.spawn(folder, environment, link, "list").refusal())
                .hasLineCount(1)
                .contains("JDK 21 or newer");

        Path hidden = Files.move(fakeJdk("25"), folder.resolve("hidden"));
        script(
                "bin/conda",
                "#!/bin/sh\nmkdir -p \"$SURPLUS_HOME/jdk/lib\" && cp -r '" + hidden
                        + "' \"$SURPLUS_HOME/jdk/lib/jvm\"\n");
        assertThat(Product.spawn(folder, environment, link, "list").out()).isEqualTo("ran list\n");
    }

    @Test
    @Tag("slow")
    void theProductRunsSeveralTimesAtOnceWithNoWarnings() throws IOException {
        Path home = Files.createDirectory(folder.resolve("a home"));
        Files.copy(Surplus.ALBACORE, home.resolve("stock.csv"));
        for (int round = 0; round < 2; round++) {
            assertThat(atOnce(
                            3,
                            () -> Product.spawn(
                                    home, Map.of(), Product.FOLDER.resolve("surplus"), "fit stock.csv --json")))
                    .allSatisfy(output -> {
                        assertThat(output.err()).isEmpty();
                        assertThat(Surplus.estimate(output.json().getFirst(), "MSY"))
                                .isCloseTo(19.4525, within(1e-4));
                    });
        }
    }

    @Test
    @Tag("slow")
    void aFitLoadsOnlyTheBundlesThatItUses() throws IOException {
        Product.spawn(
                folder,
                // The ahead-of-time cache maps all its classes at once, used or not.
                Map.of(
                        "SURPLUS_JAVA_OPTS",
                        "-Xlog:class+load:file=classes.log -XX:+IgnoreUnrecognizedVMOptions -XX:AOTMode=off"),
                Product.FOLDER.resolve("surplus"),
                "fit",
                Surplus.ALBACORE,
                "--model fox");

        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("org.surplus.model.fox.Fox"))
                .noneMatch(line ->
                        line.matches(".*(pellatomlinson|processerror|org\\.jfree|fastexcel|tomlj|org\\.eclipse).*"));
    }
}
