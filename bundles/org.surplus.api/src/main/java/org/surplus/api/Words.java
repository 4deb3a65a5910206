package org.surplus.api;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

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

    /** In lower case and without accents, for matching words as people write them. */
    public static String folded(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > 127) {
                return java.text.Normalizer.normalize(lower, java.text.Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "");
            }
        }
        return lower;
    }

    private static String join(List<String> words, String last) {
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + last + words.getLast();
    }
}
