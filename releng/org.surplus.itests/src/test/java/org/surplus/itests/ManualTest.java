package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surplus.harness.Surplus;

/** The manual's commands work, its links lead somewhere, and its reference is current. */
class ManualTest {
    @Test
    void theAuthorsGuideHasTodaysTableOfCapabilities() throws IOException {
        assertThat(Surplus.ROOT.resolve("docs/writing-plugins.md"))
                .content()
                .contains(
                        Surplus.run("reference capabilities --no-plugins").out().strip());
    }
    /** Indented commands, with their continuation lines. */
    private static final Pattern COMMAND = Pattern.compile("^ {4,}(?:\\./)?surplus (?:.*\\\\\n)*.*", Pattern.MULTILINE);

    /** What a page shows of its commands' output. A sampler's numbers are another sample on another processor, so only their places are compared. */
    private static final Pattern SHOWN = Pattern.compile("```text( sampled)?\n(.*?)```", Pattern.DOTALL);

    private static final Pattern FLAG = Pattern.compile("--[a-z][\\w-]*(\\.[a-z][\\w-]*)?");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Surplus.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(file -> "docs/" + file.getFileName())
                                    .filter(name -> name.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** The workbench, the cluster and the plug-ins' page have tests of their own. */
    private static List<String> commandsOf(String page) throws IOException {
        return COMMAND.matcher(Files.readString(Surplus.ROOT.resolve(page)))
                .results()
                .map(MatchResult::group)
                .filter(text -> !text.matches("(?s).*(surplus workbench|--slurm).*"))
                .toList();
    }

    static List<String> pagesWithCommands() {
        return Stream.concat(
                        Stream.of("README.md"),
                        Stream.of(
                                        "advice",
                                        "analyses",
                                        "assess",
                                        "assessments",
                                        "bayesian",
                                        "bringing-work-over",
                                        "catches-only",
                                        "command-line",
                                        "data",
                                        "effort",
                                        "methods",
                                        "lengths",
                                        "estimators",
                                        "evaluations",
                                        "empirical-rule",
                                        "age-structured",
                                        "first-assessment",
                                        "report",
                                        "samples",
                                        "state-space",
                                        "studies")
                                .map(name -> "docs/" + name + ".md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noPageHasCommandsThatAreNotRun(String page) throws IOException {
        assertThat(commandsOf(page).isEmpty()).isEqualTo(!pagesWithCommands().contains(page));
    }

    /** Most pages only mention commands and flags, in passing. */
    @Test
    void everyCommandAndFlagThatIsMentionedExists() throws IOException {
        String commands = Surplus.run("--help").out();
        var help = new StringBuilder(Surplus.run("reference").out() + " --version --no-plugins ");
        Stream.of("fit", "compare", "run", "simulate", "merge", "plugin")
                .forEach(command -> help.append(Surplus.run(command, "--help").out()));
        Set<String> flags = FLAG.matcher(help).results().map(MatchResult::group).collect(Collectors.toSet());
        List<String> code = new ArrayList<>();
        for (String page : pages()) {
            Pattern.compile("`([^`\n]+)`")
                    .matcher(Files.readString(Surplus.ROOT.resolve(page)))
                    .results()
                    .map(match -> match.group(1))
                    .forEach(code::add);
        }

        assertThat(code.stream()
                        .flatMap(text -> Pattern.compile("^(?:\\./)?surplus ([a-z]+)")
                                .matcher(text)
                                .results())
                        .map(match -> match.group(1)))
                .hasSizeGreaterThan(10)
                .allSatisfy(command -> assertThat(commands).contains("\n" + command + " "));
        assertThat(code.stream()
                        .filter(text -> text.matches("(--|surplus ).*"))
                        .flatMap(text -> FLAG.matcher(text).results())
                        .map(MatchResult::group)
                        .distinct())
                .hasSizeGreaterThan(100)
                .isSubsetOf(flags);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandRuns(String page, @TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), Surplus.ROOT.resolve("examples"));
        addStandIns(folder);
        assertThat(commandsOf(page)).isNotEmpty();
        var printed = new StringBuilder();
        for (String command : commandsOf(page)) {
            Surplus.Output output = Surplus.run(wordsOf(command, folder));

            assertThat(output.status())
                    .as("%s%n%s%s", command, output.out(), output.err())
                    .isZero();
            printed.append(output.out());
        }
        SHOWN.matcher(Files.readString(Surplus.ROOT.resolve(page))).results().forEach(shown -> {
            UnaryOperator<String> compared =
                    text -> shown.group(1) == null ? text : text.replaceAll("\\d[\\d.,]*", "#");
            assertThat(compared.apply(printed.toString())).containsIgnoringWhitespaces(compared.apply(shown.group(2)));
        });
    }

    /** As a shell splits them. The command then runs in this process, so its files are given their folder. */
    private static List<String> wordsOf(String command, Path folder) {
        List<String> words = Product.spawn(folder, Map.of(), "bash -c", List.of("printf '%s\\n' " + command))
                .out()
                .lines()
                .toList();
        return IntStream.range(1, words.size())
                .mapToObj(i -> words.get(i - 1).matches("--(out|save)") || Files.exists(folder.resolve(words.get(i)))
                        ? folder.resolve(words.get(i)).toString()
                        : words.get(i))
                .toList();
    }

    /** For the files that stand for the reader's own. */
    private static void addStandIns(Path folder) throws IOException {
        Files.copy(Surplus.ALBACORE, folder.resolve("stock.csv"));
        Files.writeString(
                folder.resolve("stock.toml"), "format = 1\n[data.stock]\nfiles = ['stock.csv']\n[run.base]\n");
        Files.copy(Surplus.ROOT.resolve("examples/studies/fox.toml"), folder.resolve("study.toml"));
        Files.writeString(
                folder.resolve("study.toml"),
                Files.readString(folder.resolve("study.toml")).replace("\"../", "\"examples/"));
        Files.writeString(
                folder.resolve("with-z.csv"),
                Surplus.rows(Surplus.ALBACORE).stream()
                        .map(row -> String.join(",", row[0], row[1], row[3], "" + (0.2 + Double.parseDouble(row[2]))))
                        .collect(Collectors.joining("\n", "year,catch,cpue,zbar\n", "\n")));
        List<String[]> tuna = Surplus.rows(Surplus.example("tuna"));
        Map<String, Function<String[], String>> files = Map.of(
                "catch.csv", row -> row[1], "cpue.csv", row -> row[4], "se.csv", row -> row[4].isEmpty() ? "" : "0.1");
        for (var file : files.entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey()),
                    tuna.stream()
                            .map(row -> row[0] + "," + file.getValue().apply(row))
                            .collect(Collectors.joining("\n", "Year,Fleet\n", "\n")));
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinkedTo() throws IOException {
        Set<Path> reached = new HashSet<>(Set.of(Surplus.ROOT.resolve("README.md")));
        for (String page : pages()) {
            followLinks(page, reached);
        }

        assertThat(reached)
                .containsAll(pages().stream().map(Surplus.ROOT::resolve).toList());
    }

    private static void followLinks(String page, Set<Path> reached) throws IOException {
        Path file = Surplus.ROOT.resolve(page);
        for (MatchResult link : LINK.matcher(Files.readString(file).replaceAll("(?m)^    .*", ""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).as(page).exists();
            reached.add(target.normalize());
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^a-z0-9 -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void theReferenceIsWhatTheServicesDeclare(@TempDir Path folder) {
        assertThat(Surplus.ROOT.resolve("docs/reference.md"))
                .as("run: ./surplus reference --no-plugins > docs/reference.md")
                .hasContent(Product.spawn(
                                folder,
                                Map.of("JAVA_HOME", System.getProperty("java.home")),
                                Product.FOLDER.resolve("surplus"),
                                "reference")
                        .out());
    }
}
