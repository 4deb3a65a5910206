package org.surplus.api;

import java.util.Collection;
import java.util.List;

/** Lists in sentences. */
public final class Words {
    private Words() {}

    /** Joins alternatives: {@code a, b or c}. */
    public static String either(Collection<String> words) {
        return join(List.copyOf(words), " or ");
    }

    /** Joins a list: {@code a, b and c}. */
    public static String all(Collection<String> words) {
        return join(List.copyOf(words), " and ");
    }

    private static String join(List<String> words, String last) {
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + last + words.getLast();
    }
}
