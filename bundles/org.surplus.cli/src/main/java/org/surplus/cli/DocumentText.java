package org.surplus.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.output.Block;
import org.surplus.api.output.Block.Table.Column;
import org.surplus.api.output.Chapter;
import org.surplus.api.report.Card;
import org.surplus.api.report.Topic;

/** Draws a document's blocks in the terminal. It has no figures, and so nothing is numbered. */
record DocumentText(Terminal terminal) {
    void title(String title) {
        terminal.paragraph("", title);
        terminal.line("=".repeat(Math.min(title.length(), Terminal.WIDTH)));
    }

    void print(Chapter chapter) {
        if (chapter.part() != Topic.Part.FIRST_SCREEN) {
            terminal.line("");
            title(chapter.title());
        }
        print(chapter.blocks());
    }

    void print(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (i > 0 && !runsOn(blocks.get(i - 1), block)) {
                terminal.line("");
            }
            switch (block) {
                case Block.Heading heading -> {
                    terminal.line((i == 0 ? "\n" : "") + heading.text());
                    terminal.line("-".repeat(Math.min(heading.text().length(), Terminal.WIDTH)));
                }
                case Block.Paragraph paragraph ->
                    terminal.paragraph(
                            switch (paragraph.voice()) {
                                case PLAIN -> "";
                                case NOTE -> "- ";
                                case FORMULA -> "    ";
                            },
                            paragraph.text());
                case Block.Cards cards -> cards(cards.cards());
                case Block.Alert alert -> terminal.paragraph(alert.word() + ": ", alert.text());
                case Block.Table table -> table(table);
                case Block.Plate plate -> terminal.paragraph("Figure: ", plate.caption());
            }
        }
    }

    private static boolean runsOn(Block before, Block block) {
        return switch (before) {
            case Block.Heading heading -> true;
            case Block.Alert alert -> block instanceof Block.Alert;
            case Block.Paragraph one ->
                one.voice() != Block.Paragraph.Voice.PLAIN
                        && block instanceof Block.Paragraph other
                        && other.voice() == one.voice();
            default -> false;
        };
    }

    private void cards(List<Card> cards) {
        int titles =
                cards.stream().mapToInt(card -> card.title().length()).max().orElse(0);
        int values =
                cards.stream().mapToInt(card -> valueOf(card).length()).max().orElse(0);
        for (Card card : cards) {
            terminal.paragraph(
                    "  " + Terminal.padded(card.title(), titles, false) + "  "
                            + Terminal.padded(valueOf(card), values, false) + "  ",
                    Stream.of(card.verdict(), card.meaning())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(". ")));
        }
    }

    private static String valueOf(Card card) {
        return (card.value() + " " + card.beside()).strip();
    }

    private void table(Block.Table table) {
        terminal.paragraph("", table.number() == 0 ? "Continued." : table.caption());
        row(table.columns(), table.columns().stream().map(Column::label).toList(), true);
        table.rows()
                .forEach(cells -> row(
                        table.columns(),
                        cells.stream().map(Block.Table.Cell::text).toList(),
                        false));
    }

    /** Headings that need fewer lines stand at the bottom. */
    private void row(List<Column> columns, List<String> cells, boolean headings) {
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(i -> Terminal.wrapped(cells.get(i), columns.get(i).width()))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            var text = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                int own = headings ? line - height + wrapped.get(i).size() : line;
                String part =
                        own >= 0 && own < wrapped.get(i).size() ? wrapped.get(i).get(own) : "";
                text.append("  ")
                        .append(Terminal.padded(
                                part, columns.get(i).width(), columns.get(i).numeric()));
            }
            terminal.line(text.toString().stripTrailing());
        }
    }
}
