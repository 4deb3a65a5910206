package org.surplus.ui.workbench.session;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.api.Settings;
import org.surplus.api.data.Table;
import org.surplus.api.fit.Estimator;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Dependencies;
import org.surplus.assessment.RunEntry;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;
import org.surplus.core.data.ReadingOptions;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Covariates;
import org.surplus.core.settings.Link;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.engine.LocalEngine;
import org.surplus.ui.api.Selection;

/** The open assessment, its history and the selection. Used from the UI thread. */
public final class Session {
    private static final int UNDO_STEPS = 100;
    /** Keystrokes in one field that come this close together are undone as one. */
    private static final long SAME_EDIT_NANOS = Duration.ofMillis(1500).toNanos();

    /** The draft, the selection or the installed services changed. */
    public final Signal changed = new Signal();

    private final LocalEngine engine;
    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private State state;
    private @Nullable Draft saved;
    private boolean titled;

    /** By name, each dataset as it was last read. */
    private final Map<String, LoadedData> read = new HashMap<>();

    private String lastField = "";
    private long lastEdit;

    /** The runs to show side by side, by name. */
    private final Set<String> ticked = new LinkedHashSet<>();

    private record State(Draft draft, List<RunEntry> entries, Selection selection) {}

    public Session(LocalEngine engine) {
        this.engine = engine;
        state = new State(Draft.of(blank()), List.of(), Selection.NONE);
        saved = state.draft();
    }

    /** An assessment with nothing in it and no file yet. */
    public static Assessment blank() {
        return Assessment.create(Path.of("untitled.toml").toAbsolutePath(), Settings.defaults());
    }

    public LocalEngine engine() {
        return engine;
    }

    public Catalog catalog() {
        return engine.catalog();
    }

    public Draft draft() {
        return state.draft();
    }

    public Assessment assessment() {
        return draft().assessment();
    }

    public List<RunEntry> entries() {
        return state.entries();
    }

    public Selection selection() {
        return state.selection();
    }

    /** The selected run or grid, or all the runs of the selected dataset. */
    public List<RunEntry> selectedEntries() {
        return entries().stream()
                .filter(entry -> selection().run().isEmpty()
                        ? entry.dataName().equals(selection().data())
                        : entry.isCalled(selection().run()))
                .toList();
    }

    /** The runs whose results are shown: those selected, unless that is a whole dataset and some are ticked. */
    public List<RunEntry> shownEntries() {
        List<RunEntry> chosen = entries().stream().filter(this::isTicked).toList();
        return selection().run().isEmpty() && chosen.stream().anyMatch(selectedEntries()::contains)
                ? chosen
                : selectedEntries();
    }

    /** The run that the form edits: the selected one, a selected grid's first, or a selected dataset's only one. */
    public Optional<RunEntry> entry() {
        List<RunEntry> selected = selectedEntries();
        return selected.stream()
                .findFirst()
                .filter(first -> selected.size() == 1 || !selection().run().isEmpty());
    }

    public boolean isTicked(RunEntry entry) {
        return ticked.contains(entry.name());
    }

    public void tick(List<RunEntry> runs, boolean wanted) {
        Set<String> names = runs.stream().map(RunEntry::name).collect(Collectors.toSet());
        if (wanted ? ticked.addAll(names) : ticked.removeAll(names)) {
            changed.fire();
        }
    }

    /** What is wrong with a run's settings, short of fitting it. */
    public Optional<InputException> mistakeIn(RunEntry entry) {
        try {
            outline(entry.run());
            new Dependencies(entries(), catalog()).upstreamOf(entry);
            return Optional.empty();
        } catch (InputException mistake) {
            return Optional.of(mistake);
        }
    }

    void remember(LoadedData data) {
        read.put(data.name(), data);
    }

    /** The draft with a dataset's cells kept in it. Its layout is then named, as sheets that have become files might be taken for another. */
    Draft keeping(String dataName, List<Table> tables, UnaryOperator<Reading> change) {
        DataSource source = requireNonNull(assessment().data().get(dataName));
        Reading reading = change.apply(Optional.ofNullable(read.get(dataName))
                .filter(unused -> tables.size() > 1)
                .flatMap(LoadedData::layout)
                .map(layout -> source.reading().withOption(ReadingOptions.LAYOUT, layout.id()))
                .orElse(source.reading()));
        Draft kept = draft().withTables(dataName, tables);
        return reading.equals(source.reading())
                ? kept
                : kept.with(assessment().withData(dataName, source.with(reading)));
    }

    /** The columns that a run's formula reads, once its dataset has been read. */
    public Covariates covariatesOf(Run run) {
        LoadedData data = read.get(run.get(Run.DATA).orElse(selection().data()));
        try {
            return data == null ? Covariates.NONE : Covariates.of(run, () -> data, catalog());
        } catch (InputException shownByTheRun) {
            return Covariates.NONE;
        }
    }

    /** Checks a run in all but the values of its links. Throws an {@link InputException} for a mistake. */
    public Plan outline(Run run) {
        return Link.outline(run, covariatesOf(run), assessment().common(), catalog());
    }

    public boolean isEmpty() {
        return assessment().data().isEmpty() && entries().isEmpty();
    }

    /** Whether the assessment has a file of the user's choosing. */
    public boolean isTitled() {
        return titled;
    }

    public boolean isDirty() {
        return saved == null
                || !saved.assessment().text().equals(assessment().text())
                || !saved.edited().equals(draft().edited());
    }

    /** Whether its file has all of it. */
    public boolean isSaved() {
        return titled && !isDirty();
    }

    /** The text that the file had when it was last read or written. */
    public Optional<String> savedText() {
        return Optional.ofNullable(saved).map(draft -> draft.assessment().text());
    }

    /** Replaces everything. An assessment with a mistake in its structure is refused, and nothing changes. */
    public void open(Assessment assessment, boolean hasFile, boolean unsaved) {
        state = stateOf(Draft.of(assessment), Selection.NONE);
        titled = hasFile;
        ticked.clear();
        saved = unsaved ? null : state.draft();
        past.clear();
        future.clear();
        lastField = "";
        changed.fire();
    }

    /** Notes that the draft was written, as the assessment given. */
    public void savedAs(Assessment written) {
        if (!written.file().equals(assessment().file())) {
            // Earlier states have paths relative to the old place.
            past.clear();
            future.clear();
        }
        state = stateOf(Draft.of(written), selection());
        saved = state.draft();
        titled = true;
        changed.fire();
    }

    public void select(Selection selection) {
        if (!selection.equals(selection())) {
            state = new State(draft(), entries(), selection);
            lastField = "";
            changed.fire();
        }
    }

    public void edit(Draft draft, Selection selection) {
        edit(draft, selection, "");
    }

    /** Makes a change that can be undone. The field, if named, joins a burst of typing into one step. */
    public void edit(Draft draft, Selection selection, String field) {
        State next = stateOf(draft, selection);
        if (field.isEmpty() || !field.equals(lastField) || System.nanoTime() - lastEdit > SAME_EDIT_NANOS) {
            past.push(state);
            if (past.size() > UNDO_STEPS) {
                past.removeLast();
            }
        }
        lastField = field;
        lastEdit = System.nanoTime();
        future.clear();
        state = next;
        changed.fire();
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Looks at the installed services again. */
    public void servicesChanged() {
        state = stateOf(draft(), selection());
        changed.fire();
    }

    private void travel(Deque<State> from, Deque<State> to) {
        to.push(state);
        state = from.pop();
        lastField = "";
        servicesChanged();
    }

    /** A selection that no longer exists moves to the nearest thing that does. */
    private State stateOf(Draft draft, Selection wanted) {
        List<RunEntry> entries = draft.assessment().entries(catalog());
        boolean hasData = draft.assessment().data().containsKey(wanted.data());
        Selection selection = hasData && wanted.run().isEmpty()
                ? wanted
                : Stream.of(
                                entries.stream().filter(entry -> entry.isCalled(wanted.run())),
                                entries.stream()
                                        .filter(entry -> !wanted.equals(Selection.NONE)
                                                && entry.dataName().equals(wanted.data())),
                                entries.stream())
                        .flatMap(candidates -> candidates)
                        .findFirst()
                        .map(entry -> new Selection(
                                entry.dataName(),
                                entry.isCalled(wanted.run()) ? wanted.run() : entry.name(),
                                wanted.stock()))
                        .orElse(new Selection(
                                draft.assessment().data().keySet().stream()
                                        .findFirst()
                                        .orElse(""),
                                "",
                                ""));
        return new State(draft, entries, selection);
    }

    /** In the order of their groups. */
    public List<Estimator> estimators() {
        return catalog().all(Estimator.class).stream()
                .sorted(Comparator.comparingInt((Estimator one) -> one.listing().order())
                        .thenComparing(one -> one.listing().group())
                        .thenComparing(one -> one.listing().knownAs().isEmpty()))
                .toList();
    }
}
