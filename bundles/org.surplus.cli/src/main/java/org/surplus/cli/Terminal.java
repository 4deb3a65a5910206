package org.surplus.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surplus.api.InputException;
import org.surplus.api.Progress;
import org.surplus.api.report.ResultTable;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.Json;

/** Standard output and error. Control characters in users' text are made harmless on the way out. */
final class Terminal {
    static final int WIDTH = 110;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n]]");

    private final PrintWriter out;
    private final PrintWriter err;

    private final ProgressBar bar;
    private final Optional<Client> client;

    /** A program that takes the JSON, the remarks and the progress in place of the streams. */
    interface Client extends Progress {
        void result(Object json);

        void remark(String message);
    }

    Terminal(PrintWriter out, PrintWriter err) {
        this(out, err, Optional.empty());
    }

    /** Text that a command writes for people is a remark to the client. */
    Terminal(Client client) {
        this(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), Optional.of(client));
    }

    private Terminal(PrintWriter out, PrintWriter err, Optional<Client> client) {
        this.client = client;
        this.out = out;
        this.err = err;
        bar = new ProgressBar(err);
    }

    /** A terminal that leaves standard output to JSON. */
    Terminal errorsOnly() {
        return new Terminal(err, err, client);
    }

    Progress progress() {
        return client.isPresent() ? client.get() : bar;
    }

    void line(String text) {
        client.ifPresentOrElse(one -> one.remark(text), () -> print(harmless(text)));
    }

    private void print(String line) {
        bar.erase();
        try {
            out.println(line);
            out.flush();
        } catch (UncheckedIOException failure) {
            throw new InputException(
                    "Standard output cannot be written: " + InputFiles.reason(requireNonNull(failure.getCause()))
                            + ". What it got is incomplete, so send it to another place.");
        }
    }

    void rule() {
        line("\n" + "-".repeat(WIDTH) + "\n");
    }

    void json(Object value) {
        client.ifPresentOrElse(one -> one.result(value), () -> print(Json.line(value)));
    }

    void error(String message) {
        client.ifPresent(one -> one.remark(message));
        bar.erase();
        err.println("surplus: " + harmless(message));
    }

    /** Asks a question on standard error. Anything but yes, the end of input included, is no. */
    boolean confirm(String question) {
        err.print(harmless(question) + " [y/N] ");
        err.flush();
        try {
            return Objects.toString(
                            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "")
                    .strip()
                    .matches("(?i)y|yes");
        } catch (IOException noInput) {
            return false;
        }
    }

    /** A remark for someone who is watching. In a pipe there is none. */
    void tell(String message) {
        if (client.isEmpty() && ProgressBar.onTerminal()) {
            error(message);
        }
    }

    /** A table with its numbers to the right. */
    void table(ResultTable table, Function<Object, String> format) {
        List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
        table.rows().forEach(row -> rows.add(row.stream().map(format).toList()));
        columns(
                rows,
                table.rows().stream()
                        .limit(1)
                        .flatMap(List::stream)
                        .map(cell -> cell instanceof Double ? "r" : "l")
                        .collect(Collectors.joining()));
    }

    /** Wraps text, indenting later lines to the width of the lead. */
    void paragraph(String lead, String text) {
        String start = lead;
        for (String part : wrapped(text, WIDTH - lead.length())) {
            line((start + part).stripTrailing());
            start = " ".repeat(lead.length());
        }
    }

    /** Lines broken between words. There is always one, and a longer word overruns the width, so that it can be copied whole. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        var current = new StringBuilder();
        for (String word : text.replace('\n', ' ').split(" ", -1)) {
            if (!current.isEmpty() && current.length() + word.length() > width) {
                lines.add(current.toString().stripTrailing());
                current.setLength(0);
            }
            current.append(word).append(' ');
        }
        lines.add(current.toString().stripTrailing());
        return lines;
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
                boolean left = i < alignment.length() && alignment.charAt(i) == 'l';
                text.append(padded(row.get(i).replace('\n', ' '), widths[i], !left))
                        .append("  ");
            }
            line(text.toString().stripTrailing());
        }
    }

    static String padded(String text, int width, boolean right) {
        String padding = " ".repeat(Math.max(width - text.length(), 0));
        return right ? padding + text : text + padding;
    }

    private static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
