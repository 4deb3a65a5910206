package org.surplus.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A setting that a service takes, declared once. The value lives in {@link Settings}.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    /** What a value is, or in a list, what each item is. */
    public enum Type {
        CHOICE,
        YES_NO,
        INTEGER,
        NUMBER,
        /** A distribution, such as {@code lognormal(0.2,0.5)}, or {@code none}. */
        PRIOR,
        TEXT
    }

    /** How many values it takes, and so what a file's array of them means. */
    private enum Count {
        ONE,
        LIST,
        /** A list, but format 1 reads an array as a grid with one run for each item. */
        LIST_OR_GRID
    }

    private record Values(Type type, String allowed, List<String> choices, Optional<Bounds> range, Count count) {
        Values(Type type, String allowed) {
            this(type, allowed, List.of(), Optional.empty(), Count.ONE);
        }

        static Values numbers(Type type, String allowed, double least, double most, Count count) {
            return new Values(
                    type,
                    allowed,
                    List.of(),
                    least < most ? Optional.of(Bounds.of(least, most)) : Optional.empty(),
                    count);
        }
    }

    private record Display(String label, String unit, String group, boolean advanced) {}

    private final String name;
    private final String help;
    private final Values values;
    private final Display display;
    private final String defaultText;
    private final Function<String, Optional<T>> reader;

    private Option(
            String name,
            String help,
            Values values,
            Display display,
            String defaultText,
            Function<String, Optional<T>> reader) {
        this.name = name;
        this.help = help;
        this.values = values;
        this.display = display;
        this.defaultText = defaultText;
        this.reader = reader;
    }

    private Option(String name, String help, Values values, String defaultText, Function<String, Optional<T>> reader) {
        this(name, help, values, new Display("", "", "", false), defaultText, reader);
    }

    /** One constant of an enum. Users write {@code LEAD_IN} as {@code lead-in}. */
    public static <E extends Enum<E>> Option<E> choice(String name, String help, E byDefault) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : byDefault.getDeclaringClass().getEnumConstants()) {
            constants.put(Words.of(constant), constant);
        }
        return oneOf(Type.CHOICE, name, help, List.copyOf(constants.keySet()), constants, Words.of(byDefault));
    }

    /** A switch, written {@code yes} or {@code no}. */
    public static Option<Boolean> yesNo(String name, String help, boolean byDefault) {
        Map<String, Boolean> answers = Map.of("yes", true, "no", false, "true", true, "false", false);
        return oneOf(Type.YES_NO, name, help, List.of("yes", "no"), answers, byDefault ? "yes" : "no");
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Option<Integer> integer(String name, String help, int byDefault, int least, int most) {
        return new Option<>(
                name,
                help,
                Values.numbers(Type.INTEGER, "a whole number from " + least + " to " + most, least, most, Count.ONE),
                Integer.toString(byDefault),
                text -> between(text, least, most)
                        .filter(value -> value == Math.rint(value))
                        .map(Double::intValue));
    }

    /** A whole number from {@code least} to {@code most}, or by default a word such as {@code auto} that stands for none. */
    public static Option<OptionalInt> integerOr(String name, String help, String word, int least, int most) {
        Option<Integer> whole = integer(name, help, least, least, most);
        return new Option<>(
                name,
                help,
                Values.numbers(Type.INTEGER, word + " or " + whole.allowed(), least, most, Count.ONE),
                word,
                text -> text.strip().equalsIgnoreCase(word)
                        ? Optional.of(OptionalInt.empty())
                        : whole.reader.apply(text).map(OptionalInt::of));
    }

    /** A number from {@code least} to {@code most}. */
    public static Option<Double> number(String name, String help, double byDefault, double least, double most) {
        String allowed = "a number from " + Numbers.exact(least) + " to " + Numbers.exact(most);
        return new Option<>(
                name,
                help,
                Values.numbers(Type.NUMBER, allowed, least, most, Count.ONE),
                Numbers.exact(byDefault),
                text -> between(text, least, most));
    }

    /** A number from {@code least} to {@code most}, or by default a word such as {@code auto} that stands for none. */
    public static Option<OptionalDouble> numberOr(String name, String help, String word, double least, double most) {
        String allowed = word + " or " + number(name, help, least, least, most).allowed();
        return new Option<>(
                name,
                help,
                Values.numbers(Type.NUMBER, allowed, least, most, Count.ONE),
                word,
                text -> text.strip().equalsIgnoreCase(word)
                        ? Optional.of(OptionalDouble.empty())
                        : between(text, least, most).map(OptionalDouble::of));
    }

    /** Numbers from {@code least} to {@code most} with commas between, or by default a word that stands for none. */
    public static Option<List<Double>> numbersOr(String name, String help, String word, double least, double most) {
        String allowed = word + " or numbers from " + Numbers.exact(least) + " to " + Numbers.exact(most)
                + " with commas between";
        return new Option<>(
                name, help, Values.numbers(Type.NUMBER, allowed, least, most, Count.LIST_OR_GRID), word, text -> {
                    if (text.strip().equalsIgnoreCase(word)) {
                        return Optional.of(List.of());
                    }
                    List<Optional<Double>> items = Stream.of(text.split(",", -1))
                            .map(item -> between(item, least, most))
                            .toList();
                    return items.contains(Optional.<Double>empty())
                            ? Optional.empty()
                            : Optional.of(
                                    items.stream().map(Optional::orElseThrow).toList());
                });
    }

    /** Names with commas between, or by default a word such as {@code all} that stands for none. */
    public static Option<List<String>> namesOr(String name, String help, String word) {
        return Option.<List<String>>of(
                        name,
                        help,
                        word + ", or names with commas between",
                        word,
                        text -> Optional.of(text.strip().equals(word) ? List.of() : Words.split(text)))
                .asList();
    }

    /** The prior on a parameter, which {@link Settings#prior} also gives. The estimator reads the distribution. */
    public static Option<String> prior(String parameter, String help, String byDefault) {
        var values = new Values(Type.PRIOR, "a distribution, such as lognormal(0.2,0.5), or none");
        return new Option<>(Setting.PRIOR.about(parameter).path(), help, values, byDefault, Optional::of)
                .labelled(parameter);
    }

    /**
     * A value of any other kind.
     *
     * @param allowed the values allowed, in words
     * @param reader gives nothing for text that is not allowed
     */
    public static <T> Option<T> of(
            String name, String help, String allowed, String defaultText, Function<String, Optional<T>> reader) {
        return new Option<>(name, help, new Values(Type.TEXT, allowed), defaultText, reader);
    }

    private static <T> Option<T> oneOf(
            Type type, String name, String help, List<String> words, Map<String, T> values, String byDefault) {
        return new Option<>(
                name,
                help,
                new Values(type, Words.either(words), words, Optional.empty(), Count.ONE),
                byDefault,
                text -> Optional.ofNullable(values.get(text.strip().toLowerCase(Locale.ROOT))));
    }

    private static Optional<Double> between(String text, double least, double most) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        return value >= least && value <= most ? Optional.of(value) : Optional.empty();
    }

    private Option<T> shown(Display changed) {
        return new Option<>(name, help, values, changed, defaultText, reader);
    }

    /** With another default, as a user would write it. */
    public Option<T> byDefault(String text) {
        parse(text);
        return new Option<>(name, help, values, display, text, reader);
    }

    /** With a few words for a form's field, in place of the name. */
    public Option<T> labelled(String label) {
        return shown(new Display(label, display.unit, display.group, display.advanced));
    }

    /** With the unit of its numbers, such as {@code years}. */
    public Option<T> measuredIn(String unit) {
        return shown(new Display(display.label, unit, display.group, display.advanced));
    }

    /** Under a heading, with the service's other options that have the same. */
    public Option<T> under(String group) {
        return shown(new Display(display.label, display.unit, group, display.advanced));
    }

    /** As one that few users need, which a form shows on request. */
    public Option<T> advanced() {
        return shown(new Display(display.label, display.unit, display.group, true));
    }

    /** As one whose value has several items with commas between. A file may give them as an array. */
    public Option<T> asList() {
        var list = new Values(values.type, values.allowed, values.choices, values.range, Count.LIST);
        return new Option<>(name, help, list, display, defaultText, reader);
    }

    /** An estimator's setting of it, for a {@link Message}. */
    public Setting to(String text) {
        return Setting.of(this).to(text);
    }

    public String name() {
        return name;
    }

    /** Its name for people. Unless it was given one, {@code first-age} is {@code First age}, and a symbol stays as it is. */
    public String label() {
        return display.label.isEmpty() ? labelOf(name) : display.label;
    }

    static String labelOf(String name) {
        return name.length() < 3 ? name : Words.capitalised(name.replace('-', ' '));
    }

    /** Empty text if it has none. */
    public String unit() {
        return display.unit;
    }

    /** Empty text if it has none. */
    public String group() {
        return display.group;
    }

    public boolean isAdvanced() {
        return display.advanced;
    }

    public Type type() {
        return values.type;
    }

    /** The least and the most that a number may be. */
    public Optional<Bounds> range() {
        return values.range;
    }

    public boolean isList() {
        return values.count != Count.ONE;
    }

    /** Whether an array in a file makes a run of each item. It does, unless the option was declared {@link #asList}. */
    public boolean makesGrid() {
        return values.count != Count.LIST;
    }

    public String help() {
        return help;
    }

    /** The values allowed, in words. */
    public String allowed() {
        return values.allowed;
    }

    /** Every allowed value, or none when they cannot be listed. */
    public List<String> choices() {
        return values.choices;
    }

    /** The default, as a user would write it. */
    public String defaultText() {
        return defaultText;
    }

    /** Reads a value as the user wrote it, or throws an {@link InputException} that says what is allowed. */
    public T parse(String text) {
        return reader.apply(text)
                .orElseThrow(() -> new InputException(name + " must be " + allowed() + ", but was '" + text + "'."));
    }
}
