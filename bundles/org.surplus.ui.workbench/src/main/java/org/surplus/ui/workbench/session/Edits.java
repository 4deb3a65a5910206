package org.surplus.ui.workbench.session;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.Preset;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.RunEntry;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;
import org.surplus.core.data.TableKinds;
import org.surplus.core.settings.Presets;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Syntax;
import org.surplus.ui.api.Selection;

/** The changes that a user can make to the runs and datasets of a session. */
public record Edits(Session session) {

    /** Whether a remedy says enough to be carried out. */
    public static boolean isComplete(Setting setting) {
        return setting.value().isPresent()
                && (!setting.takesName() || !setting.name().isEmpty())
                && (setting.scope() == Setting.Scope.RUN || setting.scope() == Setting.Scope.DATA);
    }

    /** Carries out a remedy. One that names another estimator adds a run, so that the user's own stays. */
    public void apply(Setting setting) {
        if (!isComplete(setting)) {
            throw InputException.of(setting, " is not a setting of a run or its data, with a value.");
        }
        String value = setting.value().orElseThrow();
        String key = setting.path();
        if (setting.scope() == Setting.Scope.DATA) {
            changeReading(reading -> Syntax.with(reading, setting));
        } else if (key.equals(Run.ESTIMATOR)) {
            add(
                    session.assessment(),
                    new Run(value, Map.of(Run.DATA, session.selection().data(), key, value)));
        } else {
            new RunEdits(session).apply(key, value);
        }
    }

    /** Gives the selected dataset other files or cells. Its runs stay. */
    public void replaceData(DataSource source) {
        String name = session.selection().data();
        session.edit(
                session.draft()
                        .with(session.assessment().withData(name, source))
                        .withoutTables(name),
                session.selection());
    }

    /** Empty text removes the note. */
    public void note(String heading, String text) {
        apply(session.assessment().withNote(heading, text), session.selection(), "");
    }

    /** Adds a dataset with a first run: the file's own, or one by the estimator that suits it best. */
    public void addData(LoadedData data) {
        DataSource source = data.source();
        Preset preset = data.preset();
        String name = unique(source.stem(), session.assessment().data().keySet());
        Assessment changed = withDataNamed(session.assessment());
        Map<String, String> values = new LinkedHashMap<>(Map.of(Run.DATA, name));
        changed = session.isEmpty() ? changed.withCommon(Presets.common(preset, changed.common())) : changed;
        firstChoiceFor(data)
                .filter(unused -> preset.settings().isEmpty())
                .ifPresent(estimator ->
                        values.put(Run.ESTIMATOR, estimator.descriptor().id()));
        add(changed.withData(name, source), Presets.under(new Run("base", values), preset, session.catalog()));
    }

    /** The first choice of the group that reads data of their kind, even if it needs fewer of their columns than another does. */
    private Optional<Estimator> firstChoiceFor(LoadedData data) {
        List<TableSpec> kind = TableKinds.likeliest(data, session.catalog());
        List<Estimator> suited = session.estimators().stream()
                .filter(one -> one.tables().equals(kind))
                .toList();
        return Stream.concat(
                        suited.stream(),
                        session.estimators().stream()
                                .filter(one -> suited.stream()
                                        .anyMatch(other -> other.listing()
                                                .group()
                                                .equals(one.listing().group())))
                                .filter(one ->
                                        TableKinds.objection(data, one.tables()).isEmpty()))
                .min(Comparator.comparing(one -> !one.listing().isFirstChoice()));
    }

    /** Runs may have left their only dataset unnamed, and it is about to stop being the only one. */
    Assessment withDataNamed(Assessment assessment) {
        Assessment changed = assessment;
        for (RunEntry entry : changed.data().size() == 1 ? session.entries() : List.<RunEntry>of()) {
            changed = entry.dataName().isEmpty() || entry.inherits()
                    ? changed
                    : changed.withRun(entry.section(), Map.of(), Map.of(Run.DATA, entry.dataName()));
        }
        return changed;
    }

    public void changeReading(UnaryOperator<Reading> change) {
        DataSource source = session.assessment().data().get(session.selection().data());
        if (source != null) {
            apply(
                    session.assessment()
                            .withData(session.selection().data(), source.with(change.apply(source.reading()))),
                    session.selection(),
                    "");
        }
    }

    /** Changes the selected dataset's cells, and with them how they are read. */
    public void changeTables(List<Table> tables, UnaryOperator<Reading> change) {
        session.edit(session.keeping(session.selection().data(), tables, change), session.selection());
    }

    public void changeCommon(String field, Settings common) {
        apply(session.assessment().withCommon(common), session.selection(), field);
    }

    /** Adds a run like the dataset's first, at its defaults. With no dataset, it is by an estimator that needs none. */
    public void newRun() {
        String data = session.selection().data();
        Map<String, String> values = new LinkedHashMap<>(data.isEmpty() ? Map.of() : Map.of(Run.DATA, data));
        session.entries().stream()
                .filter(entry -> entry.dataName().equals(data))
                .findFirst()
                .flatMap(entry -> entry.run().get(Run.ESTIMATOR))
                .or(() -> session.catalog().all(Estimator.class).stream()
                        .filter(estimator -> estimator.tables().isEmpty() == data.isEmpty())
                        .map(estimator -> estimator.descriptor().id())
                        .findFirst())
                .ifPresent(id -> values.put(Run.ESTIMATOR, id));
        if (values.isEmpty()) {
            throw new InputException("Every installed estimator needs data. Open some first.");
        }
        add(session.assessment(), new Run("run", values));
    }

    /** Adds a run of the selected dataset by the assessor. */
    public void assess() {
        String id = session.catalog().assessor().orElseThrow().id();
        add(
                session.assessment(),
                new Run(id, Map.of(Run.DATA, session.selection().data(), Run.ESTIMATOR, id)));
    }

    public void duplicateRun() {
        session.entry()
                .ifPresent(entry -> add(
                        session.assessment(),
                        new Run(
                                entry.section().replaceFirst(" \\d+$", ""),
                                entry.run()
                                        .without(key -> key.equals(Run.DATA)
                                                && entry.dataName().isEmpty())
                                        .values())));
    }

    public void retitle(String title) {
        apply(session.assessment().withTitle(title), session.selection(), "");
    }

    public void rename(String name) {
        session.entry()
                .ifPresent(entry -> apply(
                        session.assessment().withRunRenamed(entry.section(), name),
                        new Selection(
                                entry.dataName(), name, session.selection().stock()),
                        ""));
    }

    /** The sections that go with the selection: its own, and all that extend them. */
    public List<String> removable() {
        Set<String> sections = session.selectedEntries().stream()
                .map(RunEntry::section)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (int before = 0; before < sections.size(); ) {
            before = sections.size();
            session.assessment().sectionNames().stream()
                    .filter(other -> sections.contains(session.assessment().parentOf(other)))
                    .toList()
                    .forEach(sections::add);
        }
        return List.copyOf(sections);
    }

    /** Removes the selected run, grid or dataset, with the runs that extend them. */
    public void removeSelected() {
        Assessment changed = session.assessment();
        for (String section : removable().reversed()) {
            changed = changed.withoutRun(section);
        }
        apply(
                session.selection().run().isEmpty()
                        ? changed.withoutData(session.selection().data())
                        : changed,
                session.selection(),
                "");
    }

    private void add(Assessment assessment, Run run) {
        String name = unique(run.name(), assessment.sectionNames());
        apply(
                assessment.withRun(
                        name, Map.of(), new RunEdits(session).spelledOut(run).values()),
                new Selection(
                        run.get(Run.DATA).orElse(""), name, session.selection().stock()),
                "");
    }

    void apply(Assessment changed, Selection selection, String field) {
        if (changed.text().equals(session.assessment().text())) {
            session.select(selection);
        } else {
            session.edit(session.draft().with(changed), selection, field);
        }
    }

    static String unique(String base, Collection<String> taken) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? base : base + " " + copy)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
