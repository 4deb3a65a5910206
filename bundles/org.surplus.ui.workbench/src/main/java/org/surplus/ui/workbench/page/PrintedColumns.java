package org.surplus.ui.workbench.page;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of a table that was printed for a terminal, so that a narrower page can lay it out afresh. */
final class PrintedColumns {
    /** A column goes on until two spaces together. */
    private static final Pattern COLUMN = Pattern.compile("#( ?#)*");

    private PrintedColumns() {}

    /** Each line's cells. Lines of prose have one each. */
    static List<List<String>> cellsOf(List<String> lines) {
        String inked = IntStream.range(
                        0, lines.stream().mapToInt(String::length).max().orElse(0))
                .mapToObj(at ->
                        lines.stream().anyMatch(line -> at < line.length() && line.charAt(at) != ' ') ? "#" : " ")
                .collect(Collectors.joining());
        List<MatchResult> columns = COLUMN.matcher(inked).results().toList();
        return lines.stream()
                .map(line -> line + " ".repeat(inked.length() - line.length()))
                .map(line -> columns.stream()
                        .map(column ->
                                line.substring(column.start(), column.end()).strip())
                        .toList())
                .toList();
    }
}
