package org.surplus.ui.workbench.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.surplus.api.Descriptor;
import org.surplus.api.output.Block;
import org.surplus.api.output.Chapter;
import org.surplus.api.report.Topic;

/** The pages of the manual that Help shows. */
public enum Manual {
    WORKBENCH("workbench", "The workbench"),
    GLOSSARY("glossary", "Glossary"),
    DATA("data", "Data files"),
    BRINGING("bringing-work-over", "Bringing your work over"),
    ESTIMATORS("estimators", "Which estimator?"),
    ASSESS("assess", "Assessing a stock"),
    METHODS("methods", "Models and parameters"),
    EFFORT("effort", "Estimators driven by effort"),
    STATE_SPACE("state-space", "State-space assessments"),
    BAYESIAN("bayesian", "Bayesian assessments"),
    CATCHES("catches-only", "Stocks with only catches"),
    LENGTHS("lengths", "Stocks with only lengths"),
    AGES("age-structured", "A stock with ages"),
    SAMPLES("samples", "Ages, lengths and tags"),
    ANALYSES("analyses", "Checks and analyses"),
    ADVICE("advice", "Catch advice"),
    RULES("empirical-rule", "Advice with no model"),
    ASSESSMENTS("assessments", "Grids and ensembles"),
    REPORT("report", "The report"),
    EVALUATIONS("evaluations", "Testing a harvest rule"),
    STUDIES("studies", "Simulation studies"),
    VALIDATION("validation", "How far it can be trusted"),
    PLUGINS("plugins", "Plug-ins");

    private final String file;
    private final String title;

    Manual(String file, String title) {
        this.file = file;
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The page that is named after a service, if there is one. */
    public static Optional<Manual> about(Descriptor service) {
        return Stream.of(values())
                .filter(page -> page.file.equals(service.id()))
                .findFirst();
    }

    /** Its text. Pictures are left out, and links are only their words. */
    public Chapter chapter() {
        return new Chapter(
                Topic.Part.APPENDIX,
                title,
                false,
                childrenOf(parsed()).flatMap(Manual::blocksOf).toList());
    }

    /** The other pages that it links to, in order. */
    public List<Manual> links() {
        return linksIn(parsed())
                .flatMap(target ->
                        Stream.of(values()).filter(page -> page != this && target.startsWith(page.file + ".md")))
                .distinct()
                .toList();
    }

    private static Stream<String> linksIn(Node node) {
        return node instanceof org.commonmark.node.Link link
                ? Stream.of(link.getDestination())
                : childrenOf(node).flatMap(Manual::linksIn);
    }

    private Node parsed() {
        try (InputStream in = requireNonNull(Manual.class.getResourceAsStream("/manual/" + file + ".md"))) {
            return Parser.builder()
                    .extensions(List.of(TablesExtension.create()))
                    .build()
                    .parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static Stream<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private static Stream<Block> blocksOf(Node node) {
        return switch (node) {
            case Heading heading ->
                heading.getLevel() == 1
                        ? Stream.empty()
                        : Stream.of(new Block.Heading(heading.getLevel(), wordsOf(node)));
            case FencedCodeBlock code when code.getInfo().startsWith("text") -> output(code.getLiteral());
            case FencedCodeBlock code -> lines(code.getLiteral());
            case IndentedCodeBlock code -> lines(code.getLiteral());
            case ListBlock list -> {
                List<Node> items = childrenOf(list).toList();
                yield IntStream.range(0, items.size())
                        .mapToObj(i -> plain(
                                (list instanceof OrderedList ? (i + 1) + ". " : "\u2022 ") + wordsOf(items.get(i))));
            }
            case TableBlock table ->
                Stream.of(tableOf(childrenOf(table)
                        .flatMap(Manual::childrenOf)
                        .map(row -> childrenOf(row).map(Manual::wordsOf).toList())
                        .toList()));
            default ->
                Stream.of(wordsOf(node)).filter(words -> !words.isBlank()).map(Manual::plain);
        };
    }

    private static Block plain(String text) {
        return new Block.Paragraph(Block.Paragraph.Voice.PLAIN, text);
    }

    private static Stream<Block> lines(String code) {
        return code.lines()
                .filter(line -> !line.isBlank())
                .map(line -> new Block.Paragraph(Block.Paragraph.Voice.FORMULA, line));
    }

    /** What a command printed. A table gets no header, as it may have several lines of one, or none. */
    private static Stream<Block> output(String printed) {
        List<List<String>> rows = PrintedColumns.cellsOf(printed.lines().toList());
        int columns = rows.getFirst().size();
        return columns < 2
                ? lines(printed)
                : Stream.of(tableOf(Stream.concat(Stream.of(Collections.nCopies(columns, "")), rows.stream())
                        .toList()));
    }

    private static Block tableOf(List<List<String>> rows) {
        return new Block.Table(
                0,
                "",
                rows.getFirst().stream()
                        .map(label -> new Block.Table.Column(label, false, label.length()))
                        .toList(),
                rows.stream()
                        .skip(1)
                        .map(row -> row.stream().map(Block.Table.Cell::of).toList())
                        .toList());
    }

    private static String wordsOf(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case IndentedCodeBlock code -> " " + code.getLiteral();
            case SoftLineBreak gap -> " ";
            case Image image -> "";
            default -> childrenOf(node).map(Manual::wordsOf).collect(Collectors.joining());
        };
    }
}
