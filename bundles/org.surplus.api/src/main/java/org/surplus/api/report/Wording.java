package org.surplus.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Words;
import org.surplus.api.fit.Status;

/** The words for results, the same in the terminal, the workbench and reports. */
public final class Wording {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]");

    /** Symbols that stand for a ratio when an underscore joins them. */
    private static final Pattern RATIO =
            Pattern.compile("(?<![^_])([BFE](?:msy)?|C|L[a-z\\d]+)_([BFE]msy|[KM]|MSY|L(?:inf|mat|opt|FeM))(?![^_])");

    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "time", "Year", "se", "SE", "sd", "SD", "cv", "CV", "cpue", "CPUE", "rmse", "RMSE", "mse", "MSE", "rhat",
            "R-hat", "ess", "ESS", "percent", "(%)");

    /** A lower-case key that is shorter than this is taken for a symbol. */
    private static final int SHORTEST_WORD = 3;

    private Wording() {}

    /** The name of a quantity, a column or a check, less that of any series: {@code q} for {@code q.trawl}. */
    public static String family(String name) {
        int dot = name.indexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** A key for people: {@code B/Bmsy} for {@code B_Bmsy}, {@code q (trawl)} for {@code q.trawl}, {@code Mean catch} for {@code mean_catch}. */
    public static String label(String key) {
        String family = family(key);
        String words = Stream.of(symbol(family).split("[- ]", -1))
                .map(word -> ABBREVIATIONS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
        boolean isSymbol = family.length() < SHORTEST_WORD || family.matches("sd.|.*[A-Z\\d].*");
        return (isSymbol ? words : Words.capitalised(words)) + seriesOf(key);
    }

    /** The same for a quantity, whose name keeps its case because users type it. */
    public static String symbol(String key) {
        String family = family(key);
        return Term.of(family)
                        .filter(term -> term != Term.B_CURRENT)
                        .map(Term::label)
                        .orElseGet(() -> RATIO.matcher(family)
                                .replaceAll("$1/$2")
                                .replace("_current", "")
                                .replaceFirst("_(?=[a-z]$)(?<=[A-Zy]_)", "")
                                .replace('_', ' '))
                + seriesOf(key);
    }

    private static String seriesOf(String key) {
        return family(key).equals(key) ? "" : " (" + key.substring(family(key).length() + 1) + ")";
    }

    /** An amount for a sentence, with its unit if it has one: {@code 26,912 t}. */
    public static String amount(double value, String unit) {
        return Format.AMOUNT.text(value) + (unit.isEmpty() ? "" : " " + unit(unit));
    }

    /** A unit as it follows a number, which for one such as {@code 1000 t} needs a sign between. */
    public static String unit(String unit) {
        return !unit.isEmpty() && Character.isDigit(unit.charAt(0)) ? "\u00d7 " + unit : unit;
    }

    /** A status such as {@code at bound}. */
    public static String status(Status status) {
        return status.id().replace('_', ' ');
    }

    /** {@code 17.2 to 22.0}, {@code fixed}, or empty text. */
    public static String interval(Quantity quantity) {
        Estimate estimate = quantity.estimate();
        if (!estimate.hasInterval()) {
            return quantity.held() ? "fixed" : "";
        }
        return end(estimate.lower()) + " to " + end(estimate.upper());
    }

    /** A ratio for a sentence, such as {@code 1.9 (1.4 to 2.5)}. One that would round to 1 has a third figure, to show its side. */
    public static String ratio(Estimate estimate) {
        return ratio(estimate.value())
                + (estimate.hasInterval()
                        ? " (" + ratio(estimate.lower()) + " to " + ratio(estimate.upper()) + ")"
                        : "");
    }

    private static String ratio(double value) {
        return value > 1e-3 && value < 1e3
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(value >= 0.995 && value < 1.05 ? 3 : 2))
                        .toPlainString()
                : Double.isFinite(value) ? Numbers.figures(value, 2) : "open";
    }

    /** The quantity's definition, with its unit in brackets. */
    public static String meaning(Quantity quantity) {
        return quantity.definition() + (quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")");
    }

    /** What an option is for, with its unit in brackets. */
    public static String help(Option<?> option) {
        return option.help() + (option.unit().isEmpty() ? "" : " (" + option.unit() + ")");
    }

    /** A probability in whole per cent, which never rounds to certainty. */
    public static String chance(double probability) {
        return probability < 0.01 ? "under 1%" : probability > 0.99 ? "over 99%" : Math.round(100 * probability) + "%";
    }

    /** A table's cell. A number that does not exist is empty text, and a decimal year keeps its decimals. */
    public static String cell(Object cell) {
        if (!(cell instanceof Double number)) {
            return cell.toString();
        }
        boolean shortDecimal =
                Math.abs(number) >= 1000 && Math.abs(number) < 10_000 && Math.rint(number * 1000) / 1000 == number;
        return number.isNaN() ? "" : shortDecimal ? Numbers.exact(number) : Numbers.brief(number);
    }

    /** The messages of a report's checks that have one verdict. */
    public static List<String> messages(Report report, Check.Verdict verdict) {
        return report.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(Check::message)
                .toList();
    }

    /** Users' text with a space for each character that XML forbids or a terminal would act on. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Text for a spreadsheet's cell, with an apostrophe before anything that it would take for a formula. */
    public static String inert(String text) {
        String printable = printable(text);
        return FORMULA_START.matcher(printable).lookingAt() ? "'" + printable : printable;
    }

    /** Text cut to a length, with an ellipsis if it was longer. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "\u2026";
    }

    private static String end(double value) {
        return Double.isFinite(value) ? Numbers.brief(value) : "open";
    }
}
