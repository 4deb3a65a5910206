package org.surplus.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surplus.api.fit.Estimator;
import org.surplus.core.Catalog;
import org.surplus.core.Plan;
import org.surplus.core.Run;
import org.surplus.core.Spelling;

/** Turns runs as written into runs to fit, by filling in what each extends and expanding its grid. */
record Expansion(TomlFile toml, Map<String, RunSection> sections, Set<String> datasets, Catalog catalog) {
    private static final int MAX_RUNS = 2000;

    List<RunEntry> entries() {
        List<RunEntry> entries = new ArrayList<>();
        for (RunSection section : sections.values()) {
            entries.addAll(expand(section, MAX_RUNS - entries.size()));
        }
        return entries;
    }

    private List<RunEntry> expand(RunSection section, int room) {
        List<RunSection> lineage = lineage(section);
        List<Run> runs = List.of(new Run("", Map.of()));
        Set<String> gridKeys = new LinkedHashSet<>();
        for (RunSection level : lineage) {
            runs = runs.stream()
                    .map(run -> run.without(level.values()::containsKey))
                    .distinct()
                    .toList();
            gridKeys.removeAll(level.values().keySet());
            List<Run> own = grid(level, room / runs.size(), gridKeys);
            runs = runs.stream()
                    .flatMap(base -> own.stream().map(base::overriddenBy))
                    .distinct()
                    .toList();
        }
        List<Run> trimmed =
                runs.stream().map(run -> Plan.withoutInapplicable(run, catalog)).toList();
        // A setting of the run's own that applies nowhere in its grid is a mistake, so it stays to be reported.
        Map<String, String> strays = new LinkedHashMap<>();
        for (String key : section.values().keySet()) {
            if (!appliesToAny(key, runs, trimmed)) {
                strays.put(key, requireNonNull(section.values().get(key)).getFirst());
            }
        }
        return trimmed.stream()
                .distinct()
                .map(run -> entry(section, run.overriddenBy(new Run("", strays)), gridKeys))
                .toList();
    }

    private static boolean appliesToAny(String key, List<Run> runs, List<Run> trimmed) {
        return IntStream.range(0, runs.size())
                .anyMatch(i -> runs.get(i).list(key).equals(trimmed.get(i).list(key)));
    }

    /** The run's ancestors, eldest first, and then itself. */
    private List<RunSection> lineage(RunSection section) {
        List<RunSection> lineage = new ArrayList<>(List.of(section));
        while (!lineage.getFirst().parent().isEmpty()) {
            RunSection child = lineage.getFirst();
            RunSection parent = sections.get(child.parent());
            if (parent == null || lineage.contains(parent)) {
                throw toml.error(
                        child.pathOf(RunSection.EXTENDS),
                        parent == null
                                ? "there is no run '" + child.parent() + "' to extend. "
                                        + Spelling.suggest(child.parent(), sections.keySet())
                                : "'" + child.name() + "' extends '" + child.parent()
                                        + "', which leads back to itself. Remove one 'extends'.");
            }
            lineage.addFirst(parent);
        }
        return lineage;
    }

    private List<Run> grid(RunSection section, int room, Set<String> gridKeys) {
        List<Run> runs = List.of(new Run("", Map.of()));
        for (var setting : section.values().entrySet()) {
            if ((long) runs.size() * setting.getValue().size() > room) {
                throw toml.error(
                        section.pathOf(setting.getKey()),
                        "the grids make more than the limit of " + MAX_RUNS
                                + " runs. Shorten a list, or split the file.");
            }
            if (setting.getValue().size() > 1) {
                gridKeys.add(setting.getKey());
            }
            runs = runs.stream()
                    .flatMap(run -> setting.getValue().stream().map(value -> run.with(setting.getKey(), value)))
                    .toList();
        }
        return runs;
    }

    private boolean takesData(Run run) {
        return isMissing(run)
                || run.get(Run.ESTIMATOR).isEmpty()
                || !Plan.estimatorOf(run, catalog).service().tables().isEmpty();
    }

    /** Whether its estimator is not installed, so that there is no telling what it reads. */
    private boolean isMissing(Run run) {
        return run.get(Run.ESTIMATOR)
                .filter(id -> catalog.find(Estimator.class, id).isEmpty())
                .isPresent();
    }

    private RunEntry entry(RunSection section, Run run, Set<String> gridKeys) {
        // A run that reads nothing does not get the file's only dataset, or its parent's.
        boolean dataFree = !takesData(run) && !section.values().containsKey(Run.DATA);
        String data = dataFree
                ? ""
                : run.get(Run.DATA)
                        .orElse(datasets.size() == 1 ? datasets.iterator().next() : "");
        if (!datasets.contains(data)
                && !(data.isEmpty() && (datasets.isEmpty() || !takesData(run) || isMissing(run)))) {
            throw toml.error(
                    section.pathOf(Run.DATA),
                    (data.isEmpty()
                                    ? "the run '" + section.name() + "' must name its dataset with data = \"NAME\". "
                                    : "there is no dataset '" + data + "'. ")
                            + Spelling.suggest(data, datasets));
        }
        String cell = gridKeys.stream()
                .flatMap(key -> run.get(key).stream().map(value -> key + "=" + value))
                .collect(Collectors.joining(", "));
        return new RunEntry(
                section.name(),
                new Run(
                        cell.isEmpty() ? section.name() : section.name() + " (" + cell + ")",
                        run.with(Run.DATA, data).values()),
                Set.copyOf(gridKeys),
                !section.parent().isEmpty());
    }
}
