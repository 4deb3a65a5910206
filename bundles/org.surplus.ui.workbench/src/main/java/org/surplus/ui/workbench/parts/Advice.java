package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Messages name their fix by its flag. In the window, the flag is replaced by the place where the same is done. */
final class Advice {
    private static final List<Map.Entry<Pattern, String>> PLACES = List.of(
            Map.entry(
                    Pattern.compile(
                            "with --decimal point or --decimal comma|with --(column \\w+=(HEADER|NAME| \\(no header\\))|years FROM:TO|decimal)"),
                    "under Data > Columns and years"),
            Map.entry(Pattern.compile("with --fix (\\S+)=(\\S+), say,"), "by fixing $1 at $2, say, under Settings,"),
            Map.entry(Pattern.compile("with --(fix|bounds)\\b"), "under Settings"),
            Map.entry(Pattern.compile("--fix or --bounds"), "fixed values or limits"),
            Map.entry(Pattern.compile("--bounds"), "the search limits"),
            Map.entry(Pattern.compile("(?<= )--(?=[a-z])"), ""));

    private Advice() {}

    /** For the window that has the flags' own controls. */
    static String withoutDashes(String message) {
        return message.replaceAll("(?<= )--(?=[a-z])", "");
    }

    static String forWindow(String message) {
        String text = message;
        for (var place : PLACES) {
            text = place.getKey().matcher(text).replaceAll(place.getValue());
        }
        return text;
    }
}
