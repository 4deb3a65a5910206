package org.surplus.api;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The values chosen for one estimator or analysis. Immutable: each {@code with} method gives a changed copy. */
public final class Settings {
    private static final String PRIOR = "prior.";
    private static final Settings DEFAULTS = new Settings(Map.of(), Map.of(), Set.of(), Map.of(), 0.95, 1);

    private final Map<String, String> options;
    private final Map<String, Double> fixed;
    private final Set<String> freed;
    private final Map<String, Bounds> bounds;
    private final double level;
    private final long seed;

    private Settings(
            Map<String, String> options,
            Map<String, Double> fixed,
            Set<String> freed,
            Map<String, Bounds> bounds,
            double level,
            long seed) {
        this.options = options;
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

    public <T> T get(Option<T> option) {
        return option.parse(options.getOrDefault(option.name(), option.defaultText()));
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

    /** The coverage of intervals, such as 0.95. */
    public double level() {
        return level;
    }

    /** The source of every random number in the run. */
    public long seed() {
        return seed;
    }

    public Settings withOption(String name, String text) {
        return new Settings(plus(options, name, text), fixed, freed, bounds, level, seed);
    }

    public Settings withFixed(String parameter, double value) {
        return new Settings(options, plus(fixed, parameter, value), freed, bounds, level, seed);
    }

    public Settings withFreed(String parameter) {
        Set<String> more = new HashSet<>(freed);
        more.add(parameter);
        return new Settings(options, fixed, more, bounds, level, seed);
    }

    public Settings withBounds(String parameter, Bounds limits) {
        return new Settings(options, fixed, freed, plus(bounds, parameter, limits), level, seed);
    }

    public Settings withLevel(double coverage) {
        return new Settings(options, fixed, freed, bounds, coverage, seed);
    }

    public Settings withSeed(long value) {
        return new Settings(options, fixed, freed, bounds, level, value);
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return Collections.unmodifiableMap(copy);
    }
}
