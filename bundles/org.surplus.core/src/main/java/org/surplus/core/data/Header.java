package org.surplus.core.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Words;
import org.surplus.api.data.Outline;
import org.surplus.api.data.Role;
import org.surplus.api.data.Table;

/**
 * A column's heading, split into a name and any unit in brackets.
 *
 * @param position the column's place in the row, from 0
 */
public record Header(int position, String text, String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]+)[(\\[](.*)[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** R puts an X before a name that starts with a digit. */
    private static final Pattern DATE =
            Pattern.compile("X?((19|20)\\d\\d([-./]\\d\\d?){0,2}|\\d\\d?[-./]\\d\\d?[-./](19|20)\\d\\d)");

    private static final int LONGEST = 200;
    /** Words that make a column a statistic of a quantity, and not the quantity: cpue_cv is no index. */
    private static final Set<String> QUALIFIERS = Set.of(
            "cv",
            "se",
            "sd",
            "stdev",
            "stderr",
            "error",
            "var",
            "variance",
            "log",
            "ln",
            "lower",
            "upper",
            "lo",
            "hi",
            "low",
            "high",
            "ci",
            "lci",
            "uci",
            "min",
            "max",
            "time",
            "month",
            "unit",
            "units",
            "cumulative",
            "fitted",
            "predicted",
            "pred",
            "sdev",
            "sdlog");

    static Header of(int position, String cell) {
        String text = cell.strip();
        Matcher matcher = WITH_UNIT.matcher(text);
        return matcher.matches()
                ? new Header(
                        position,
                        text,
                        matcher.group(1).strip(),
                        matcher.group(2).strip())
                : new Header(position, text, text, "");
    }

    static List<Header> allOf(Table.Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(i -> of(i, row.cell(i)))
                .toList();
    }

    /** Whether the user's word for a column means this one. */
    boolean isCalled(String word) {
        String key = Spellings.key(word);
        return Spellings.key(text).equals(key) || Spellings.key(name).equals(key);
    }

    /** The different cells under it, in order. */
    Set<String> cellsIn(List<Table.Row> rows) {
        Set<String> cells = new LinkedHashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            cells.add(rows.get(i).cell(position));
        }
        return cells;
    }

    /** A pattern for {@link #has}, from words in lower case with bars between. */
    static Pattern anyOf(String words) {
        return Pattern.compile(" (" + words + ") ");
    }

    /** Whether its name or its unit has one of some words. */
    boolean has(Pattern words) {
        return words.matcher(words(text)).find();
    }

    /** Whether it is headed by no more than a word for the sum of other columns. */
    boolean isTotal() {
        return new Outline.Heading(position, text, name, Optional.empty(), false).isTotal();
    }

    /** The words of its name, in lower case and with a space before and after each. */
    String words() {
        return words(name);
    }

    /** How surely this header names a role: 0 for not at all, and most for the role's own id. */
    int affinity(Role role) {
        if (role.words().contains(Role.DATED) && DATE.matcher(text).matches()) {
            return 10;
        }
        if (text.length() > LONGEST || !hasLetter()) {
            return 0;
        }
        String words = words(name);
        if (QUALIFIERS.contains(unit.toLowerCase(Locale.ROOT))) {
            return 0;
        }
        if (words.equals(words(role.id()))) {
            return 20;
        }
        if (role.words().contains(words.strip()) || role.words().contains(name.toLowerCase(Locale.ROOT))) {
            return 10;
        }
        if (role.type() == Role.Type.TEXT || isStatistic()) {
            return 0;
        }
        return Stream.concat(Stream.of(role.id()), role.words().stream())
                // A word with a digit, such as L1, counts only as the whole header.
                .filter(phrase -> !phrase.equals(Role.DATED) && phrase.chars().noneMatch(Character::isDigit))
                .map(Header::words)
                .filter(words::contains)
                .mapToInt(phrase -> phrase.strip().split(" ", -1).length)
                .max()
                .orElse(0);
    }

    /** Whether it is headed as a statistic of some quantity, such as its error. */
    boolean isStatistic() {
        return Stream.of(words().strip().split(" ")).anyMatch(QUALIFIERS::contains);
    }

    private boolean hasLetter() {
        return name.codePoints().anyMatch(Character::isLetter);
    }

    /** The lower-case words, with a space before and after each. */
    private static String words(String text) {
        return " " + Words.folded(WORD_BREAK.matcher(text).replaceAll(" ").strip()) + " ";
    }
}
