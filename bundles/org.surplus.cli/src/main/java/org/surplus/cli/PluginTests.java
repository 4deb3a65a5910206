package org.surplus.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.surplus.api.Described;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.Scratch;
import org.surplus.core.files.Staging;
import org.surplus.plugins.Plugin;
import org.surplus.plugins.Plugins;
import org.surplus.testkit.Contracts;
import org.surplus.testkit.Finding;

/** Runs the contract suite, here or on a plug-in in processes of its own, and reports it as text and JUnit XML. */
record PluginTests(Plugins plugins, Arguments arguments, Terminal terminal) {
    private static final Option<Integer> SECONDS =
            Option.integer("timeout", "Seconds after which a plug-in under test is ended", 300, 1, 86_400);
    private static final String REPORT = "TEST-contracts.xml";

    static final Flag XML = Flag.once(
            "--out", "DIR", "The folder for JUnit XML (for test, test-reports beside the plug-in by default)");
    static final Flag TIMEOUT = Flag.of(Setting.of(Setting.Scope.COMMAND, SECONDS.name(), SECONDS.label()), SECONDS);

    static Path product() {
        return Path.of(System.getProperty("surplus.product"));
    }

    /** Checks services in this process. */
    int check(List<Described> services, List<Described> partners) {
        List<Finding> findings = services.stream()
                .flatMap(service -> Contracts.of(service, partners).stream())
                .toList();
        return report(findings, arguments.value(XML).map(InputFiles::path));
    }

    /** Installs a plug-in into an empty home, checks it there, and then runs any JUnit tests of its own. */
    int test(List<Path> files) {
        Path file = files.getFirst().toAbsolutePath();
        Plugin plugin = Plugin.read(files.getFirst());
        files.stream().filter(path -> !Files.exists(path)).findFirst().ifPresent(path -> {
            throw new InputException(
                    path + ": there is no such file or folder. Name the compiled tests, such as target/test-classes.");
        });
        if (arguments.has(OwnTests.FELIX) && files.size() == 1) {
            throw new InputException(OwnTests.FELIX.name()
                    + " has no effect without the plug-in's own tests. Name them, such as target/test-classes.");
        }
        Path out = arguments
                .value(XML)
                .map(InputFiles::path)
                .orElse(file.resolveSibling("test-reports"))
                .toAbsolutePath();

        try (var scratch = Scratch.temporary()) {
            Path home = scratch.folder();
            Path xml = home.resolve(REPORT);
            // It may need a library that was installed by itself.
            plugins.list().stream()
                    .filter(Plugins.Installed::isLibrary)
                    .filter(one -> !one.name().equals(plugin.name()))
                    .forEach(one -> Staging.write(
                            home.resolve(Plugins.pathOf(one.name())),
                            one.plugin().orElseThrow().content()));
            String trouble = install(home, file);
            if (!trouble.isEmpty()) {
                return report(List.of(new Finding(plugin.name(), "installs", false, trouble)), Optional.of(out));
            }
            trouble = run(home, true, plugin("check", plugin.name(), XML.name(), home.toString()));
            if (!Files.exists(xml)) {
                return report(
                        List.of(new Finding(
                                plugin.name(),
                                "lets the suite finish",
                                false,
                                trouble.isEmpty() ? "it ended the process" : trouble)),
                        Optional.of(out));
            }
            Staging.write(out.resolve(REPORT), InputFiles.read(xml, 16));
            if (files.size() > 1) {
                String own = arguments.has(OwnTests.FELIX)
                        ? runInFelix(plugin, files.getLast(), home, out)
                        : run(home, true, OwnTests.onClassPath(file, files.getLast(), out));
                terminal.line("Its own tests " + (own.isEmpty() ? "passed." : "FAILED: " + own));
                trouble += own;
            }
            terminal.line("JUnit XML is in " + out);
            return trouble.isEmpty() ? 0 : Cli.SOME_FAILED;
        }
    }

    private static List<String> plugin(String... words) {
        return Stream.concat(
                        Stream.of(
                                product()
                                        .resolve(File.separatorChar == '/' ? "surplus" : "surplus.cmd")
                                        .toString(),
                                "plugin"),
                        Stream.of(words))
                .toList();
    }

    private String install(Path home, Path file) {
        return run(home, false, plugin("install", RepositoryActions.YES.name(), file.toString()));
    }

    private String runInFelix(Plugin plugin, Path tests, Path home, Path out) {
        Map<String, byte[]> files = OwnTests.filesIn(tests);
        Path both = home.resolve("with-tests.zip");
        Staging.write(both, OwnTests.attached(plugin, files).content());
        String trouble = install(home, both);
        return trouble.isEmpty()
                ? run(
                        home,
                        true,
                        plugin(
                                "check",
                                plugin.name(),
                                OwnTests.CLASSES.name(),
                                OwnTests.classesAmong(files.keySet()),
                                XML.name(),
                                out.toString()))
                : trouble;
    }

    /** Runs a process to its end or its time limit. Gives empty text, or what went wrong. */
    private String run(Path home, boolean shown, List<String> command) {
        int seconds = arguments.value(TIMEOUT, SECONDS);
        try {
            Path log = Files.createTempFile(home, "output", "");
            var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().put("SURPLUS_HOME", home.toString());
            builder.environment().remove("DISPLAY");
            Process process = builder.start();
            process.getOutputStream().close();
            boolean ended = process.waitFor(seconds, TimeUnit.SECONDS);
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            String output = new String(InputFiles.read(log, 64), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .replace('\t', ' ')
                    .strip();
            if (shown && !output.isEmpty()) {
                terminal.line(output);
            }
            if (!ended) {
                return "it was still running after " + seconds + " seconds, and was ended";
            }
            return process.exitValue() == 0
                    ? ""
                    : shown || output.isEmpty() ? "exit status " + process.exitValue() : output;
        } catch (IOException | InterruptedException failure) {
            throw new InputException("The plug-in's test could not be run: " + failure.getMessage());
        }
    }

    private int report(List<Finding> findings, Optional<Path> folder) {
        folder.ifPresent(out -> Staging.write(out.resolve(REPORT), JUnitXml.of(findings)));
        for (Finding finding : findings) {
            terminal.paragraph(
                    finding.passed() ? "ok      " : "FAILED  ",
                    finding.service() + ": " + finding.check()
                            + (finding.detail().isEmpty() ? "" : " (" + finding.detail() + ")"));
        }
        long failed = findings.stream().filter(finding -> !finding.passed()).count();
        terminal.line("Contract: " + (findings.size() - failed) + " passed, " + failed + " failed");
        return failed == 0 ? 0 : Cli.SOME_FAILED;
    }
}
