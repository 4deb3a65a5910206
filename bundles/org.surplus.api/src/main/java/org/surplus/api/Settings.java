package org.surplus.api;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The values chosen for one estimator or analysis. Immutable: each {@code with} method gives a changed copy. */
public final class Settings {
    private static final String PRIOR = "prior.";
    private static final String START = "start.";
    private static final Settings DEFAULTS =
            new Settings(Map.of(), new ConcurrentHashMap<>(), Map.of(), Set.of(), Map.of(), 0.95, 1);

    private record Parsed(Option<?> option, Object value) {}

    private final Map<String, String> options;

    /** What has been read of those, by name. Copies with the same options share it. */
    private final Map<String, Parsed> parsed;

    private final Map<String, Double> fixed;
    private final Set<String> freed;
    private final Map<String, Bounds> bounds;
    private final double level;
    private final long seed;

    private Settings(
            Map<String, String> options,
            Map<String, Parsed> parsed,
            Map<String, Double> fixed,
            Set<String> freed,
            Map<String, Bounds> bounds,
            double level,
            long seed) {
        this.options = options;
        this.parsed = parsed;
        this.fixed = fixed;
        this.freed = freed;
        this.bounds = bounds;
        this.level = level;
        this.seed = seed;
    }

    /** Every option and parameter at its default, 95% intervals and seed 1. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** An option's value. Its text is read once, so this is cheap. */
    @SuppressWarnings("unchecked") // The value came from this very option.
    public <T> T get(Option<T> option) {
        Parsed known = parsed.get(option.name());
        if (known != null && known.option == option) {
            return (T) known.value;
        }
        T value = option.parse(options.getOrDefault(option.name(), option.defaultText()));
        // A plug-in's own reader may give something that its caller then changes, such as an array.
        if (option.type() != Option.Type.TEXT || value instanceof Record || value instanceof String) {
            parsed.put(option.name(), new Parsed(option, value));
        }
        return value;
    }

    /** Whether an option has its default value, however that was written. */
    public boolean isDefault(Option<?> option) {
        return get(option).equals(option.parse(option.defaultText()));
    }

    /** The value at which a parameter is held, by the user or by default. */
    public OptionalDouble heldValue(Parameter parameter) {
        Double value = fixed.get(parameter.name());
        if (value != null) {
            return OptionalDouble.of(value);
        }
        return parameter.held() && !freed.contains(parameter.name())
                ? OptionalDouble.of(parameter.start())
                : OptionalDouble.empty();
    }

    /** The limits of a parameter's search, the user's or its own. */
    public Bounds boundsOf(Parameter parameter) {
        return bounds.getOrDefault(parameter.name(), parameter.bounds());
    }

    /** The values that were fixed, by parameter name. */
    public Map<String, Double> fixed() {
        return fixed;
    }

    /** The limits that were set, by parameter name. */
    public Map<String, Bounds> bounds() {
        return bounds;
    }

    /** The prior on a parameter, as text, for an estimator that declares one. */
    public Optional<String> prior(String parameter) {
        return Optional.ofNullable(options.get(PRIOR + parameter));
    }

    /** Every prior as text, by the name that it was given under. */
    public Map<String, String> priors() {
        Map<String, String> priors = new LinkedHashMap<>();
        options.forEach((key, text) -> {
            if (key.startsWith(PRIOR)) {
                priors.put(key.substring(PRIOR.length()), text);
            }
        });
        return priors;
    }

    public Settings withPrior(String parameter, String distribution) {
        return withOption(PRIOR + parameter, distribution);
    }

    /** The starting values that were given, by parameter name. With any, the search is from there alone. */
    public Map<String, Double> starts() {
        Map<String, Double> starts = new LinkedHashMap<>();
        options.forEach((key, text) -> {
            if (key.startsWith(START)) {
                starts.put(key.substring(START.length()), Double.valueOf(text));
            }
        });
        return starts;
    }

    public Settings withStart(String parameter, double value) {
        return withOption(START + parameter, Double.toString(value));
    }

    /** The coverage of intervals, such as 0.95. */
    public double level() {
        return level;
    }

    /** The source of every random number in the run. */
    public long seed() {
        return seed;
    }

    public Settings withOption(String name, String text) {
        return new Settings(plus(options, name, text), new ConcurrentHashMap<>(), fixed, freed, bounds, level, seed);
    }

    public Settings withFixed(String parameter, double value) {
        return new Settings(options, parsed, plus(fixed, parameter, value), freed, bounds, level, seed);
    }

    public Settings withFreed(String parameter) {
        Set<String> more = new HashSet<>(freed);
        more.add(parameter);
        return new Settings(options, parsed, fixed, more, bounds, level, seed);
    }

    public Settings withBounds(String parameter, Bounds limits) {
        return new Settings(options, parsed, fixed, freed, plus(bounds, parameter, limits), level, seed);
    }

    public Settings withLevel(double coverage) {
        return new Settings(options, parsed, fixed, freed, bounds, coverage, seed);
    }

    public Settings withSeed(long value) {
        return new Settings(options, parsed, fixed, freed, bounds, level, value);
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return Collections.unmodifiableMap(copy);
    }
}
