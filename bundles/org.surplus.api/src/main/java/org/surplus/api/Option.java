package org.surplus.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A setting that a service takes, declared once. The value lives in {@link Settings}.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    private final String name;
    private final String help;
    private final String allowed;
    private final List<String> choices;
    private final String defaultText;
    private final Function<String, Optional<T>> reader;

    private Option(
            String name,
            String help,
            String allowed,
            List<String> choices,
            String defaultText,
            Function<String, Optional<T>> reader) {
        this.name = name;
        this.help = help;
        this.allowed = allowed;
        this.choices = choices;
        this.defaultText = defaultText;
        this.reader = reader;
    }

    /** One constant of an enum. Users write {@code LEAD_IN} as {@code lead-in}. */
    public static <E extends Enum<E>> Option<E> choice(String name, String help, E byDefault) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : byDefault.getDeclaringClass().getEnumConstants()) {
            constants.put(word(constant), constant);
        }
        return oneOf(name, help, List.copyOf(constants.keySet()), constants, word(byDefault));
    }

    /** A switch, written {@code yes} or {@code no}. */
    public static Option<Boolean> yesNo(String name, String help, boolean byDefault) {
        Map<String, Boolean> answers = Map.of("yes", true, "no", false, "true", true, "false", false);
        return oneOf(name, help, List.of("yes", "no"), answers, byDefault ? "yes" : "no");
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Option<Integer> integer(String name, String help, int byDefault, int least, int most) {
        return new Option<>(
                name,
                help,
                "a whole number from " + least + " to " + most,
                List.of(),
                Integer.toString(byDefault),
                text -> between(text, least, most)
                        .filter(value -> value == Math.rint(value))
                        .map(Double::intValue));
    }

    /** A number from {@code least} to {@code most}. */
    public static Option<Double> number(String name, String help, double byDefault, double least, double most) {
        String allowed = "a number from " + Numbers.exact(least) + " to " + Numbers.exact(most);
        return new Option<>(
                name, help, allowed, List.of(), Numbers.exact(byDefault), text -> between(text, least, most));
    }

    /** A number from {@code least} to {@code most}, or by default a word such as {@code auto} that stands for none. */
    public static Option<OptionalDouble> numberOr(String name, String help, String word, double least, double most) {
        return of(
                name,
                help,
                word + " or " + number(name, help, least, least, most).allowed,
                word,
                text -> text.strip().equalsIgnoreCase(word)
                        ? Optional.of(OptionalDouble.empty())
                        : between(text, least, most).map(OptionalDouble::of));
    }

    /** Numbers from {@code least} to {@code most} with commas between, or by default a word that stands for none. */
    public static Option<List<Double>> numbersOr(String name, String help, String word, double least, double most) {
        String allowed = word + " or numbers from " + Numbers.exact(least) + " to " + Numbers.exact(most)
                + " with commas between";
        return of(name, help, allowed, word, text -> {
            if (text.strip().equalsIgnoreCase(word)) {
                return Optional.of(List.of());
            }
            List<Optional<Double>> items = Stream.of(text.split(",", -1))
                    .map(item -> between(item, least, most))
                    .toList();
            return items.contains(Optional.<Double>empty())
                    ? Optional.empty()
                    : Optional.of(items.stream().map(Optional::orElseThrow).toList());
        });
    }

    /**
     * A value of any other kind.
     *
     * @param allowed the values allowed, in words
     * @param reader gives nothing for text that is not allowed
     */
    public static <T> Option<T> of(
            String name, String help, String allowed, String defaultText, Function<String, Optional<T>> reader) {
        return new Option<>(name, help, allowed, List.of(), defaultText, reader);
    }

    private static <T> Option<T> oneOf(
            String name, String help, List<String> words, Map<String, T> values, String byDefault) {
        return new Option<>(
                name,
                help,
                Words.either(words),
                words,
                byDefault,
                text -> Optional.ofNullable(values.get(text.strip().toLowerCase(Locale.ROOT))));
    }

    private static Optional<Double> between(String text, double least, double most) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        return value >= least && value <= most ? Optional.of(value) : Optional.empty();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    /** The values allowed, in words. */
    public String allowed() {
        return allowed;
    }

    /** Every allowed value, or none when they cannot be listed. */
    public List<String> choices() {
        return choices;
    }

    /** The default, as a user would write it. */
    public String defaultText() {
        return defaultText;
    }

    /** Reads a value as the user wrote it, or throws an {@link InputException} that says what is allowed. */
    public T parse(String text) {
        return reader.apply(text)
                .orElseThrow(() -> new InputException(name + " must be " + allowed + ", but was '" + text + "'."));
    }
}
