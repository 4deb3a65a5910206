package org.surplus.assessment;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.surplus.core.Link;
import org.surplus.core.SettingException;
import org.surplus.core.Spelling;

/** Which runs of an assessment take values from which. Mistakes are thrown as a {@link SettingException}. */
public record Dependencies(List<RunEntry> entries) {
    /** The most runs in one chain of links. Each is fitted from within the next, so this bounds the stack. */
    private static final int LONGEST_CHAIN = 50;

    /** Every run that one needs, directly or not, each after those that it needs in turn. */
    public List<RunEntry> upstreamOf(RunEntry entry) {
        Map<String, RunEntry> found = new LinkedHashMap<>();
        for (var link : Link.allIn(entry.run()).entrySet()) {
            visit(link.getKey(), link.getValue(), List.of(entry.name()), found);
        }
        return List.copyOf(found.values());
    }

    /** A mistake further up is blamed on the key of the first run, through which it was reached. */
    private void visit(String key, Link link, List<String> path, Map<String, RunEntry> found) {
        for (Link.Source source : link.sources()) {
            RunEntry next = named(key, source.run());
            List<String> longer =
                    Stream.concat(path.stream(), Stream.of(next.name())).toList();
            if (path.contains(next.name())) {
                throw new SettingException(
                        key,
                        "The runs take values from each other in a cycle: "
                                + String.join(" -> ", longer.subList(path.indexOf(next.name()), longer.size()))
                                + ". Put a number in place of one link.");
            }
            if (longer.size() > LONGEST_CHAIN) {
                throw new SettingException(
                        key,
                        "The chain of links is longer than the limit of " + LONGEST_CHAIN
                                + " runs. Put a number in place of one.");
            }
            if (!found.containsKey(next.name())) {
                Link.allIn(next.run()).values().forEach(further -> visit(key, further, longer, found));
                found.put(next.name(), next);
            }
        }
    }

    /** The run that a link names, as it is or followed by one of its groups: {@code growth (sex=F)}. */
    RunEntry named(String key, String name) {
        return entries.stream()
                .filter(entry -> refersTo(name, entry.name()))
                .max(Comparator.comparingInt(entry -> entry.name().length()))
                .orElseThrow(() -> {
                    List<String> grid = entries.stream()
                            .filter(entry -> entry.section().equals(name))
                            .map(entry -> "'" + entry.name() + "'")
                            .toList();
                    return new SettingException(
                            key,
                            grid.isEmpty()
                                    ? "There is no run '" + name + "' to take a value from. "
                                            + Spelling.suggest(
                                                    name,
                                                    entries.stream()
                                                            .map(RunEntry::name)
                                                            .toList())
                                    : "'" + name + "' is a grid of " + grid.size()
                                            + " runs. Name one of them in single quotes, such as " + grid.getFirst()
                                            + ".");
                });
    }

    static boolean refersTo(String name, String run) {
        return name.equals(run) || (name.startsWith(run + " (") && name.indexOf('=', run.length()) > 0);
    }
}
