package org.surplus.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Words and lists, as people write them. */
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

    /** The items of a list with commas between. A comma within brackets belongs to its item. */
    public static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        for (int i = 0, start = 0, depth = 0; i <= text.length(); i++) {
            char next = i < text.length() ? text.charAt(i) : ',';
            depth += next == '(' ? 1 : next == ')' && depth > 0 ? -1 : 0;
            if (next == ',' && (depth == 0 || i == text.length())) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        return items.stream().filter(item -> !item.isEmpty()).toList();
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

    /** With a capital first letter, to start a sentence or a label. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A constant as users write it: {@code lead-in} for {@code LEAD_IN}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String join(List<String> words, String last) {
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + last + words.getLast();
    }
}
