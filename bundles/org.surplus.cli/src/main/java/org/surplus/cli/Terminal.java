package org.surplus.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surplus.core.output.Json;

/** Standard output and error. Control characters in users' text are made harmless on the way out. */
final class Terminal {
    static final int WIDTH = 110;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void line(String text) {
        out.println(harmless(text));
    }

    void json(Object value) {
        out.println(Json.line(value));
    }

    void error(String message) {
        err.println("surplus: " + harmless(message));
    }

    /** Wraps text, indenting later lines to the width of the lead. */
    void paragraph(String lead, String text) {
        var current = new StringBuilder(lead);
        for (String word : text.replace('\n', ' ').split(" ", -1)) {
            if (current.length() > lead.length() && current.length() + word.length() > WIDTH) {
                line(current.toString().stripTrailing());
                current = new StringBuilder(" ".repeat(lead.length()));
            }
            current.append(word).append(' ');
        }
        line(current.toString().stripTrailing());
    }

    /** A titled list, or nothing if it is empty. */
    void bullets(String title, List<String> items) {
        if (!items.isEmpty()) {
            line("\n" + title);
            items.forEach(item -> paragraph("  - ", item));
        }
    }

    /** Aligns cells in columns. The alignment has an l or r for each; further columns go to the right. */
    void columns(List<List<String>> rows, String alignment) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            var text = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i).replace('\n', ' ');
                String padding = " ".repeat(widths[i] - cell.length());
                text.append(i < alignment.length() && alignment.charAt(i) == 'l' ? cell + padding : padding + cell)
                        .append("  ");
            }
            line(text.toString().stripTrailing());
        }
    }

    private static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
