package org.surplus.ui.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Layer;
import org.surplus.laboratory.file.StudyForm;
import org.surplus.ui.api.ChartRenderer;

/** A study as a form: a list of its tables, the settings of the chosen one, and the curve of its rule. Each change is made in the study's text. */
final class StudyFields {
    private static final int LIST_WIDTH = 170;
    private static final int FIELD_WIDTH = 140;
    private static final int CURVE_HEIGHT = 190;

    final Composite control;

    private final Supplier<StudyForm> source;
    private final Consumer<String> edit;
    private final org.eclipse.swt.widgets.List names;
    private final Button remove;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Composite holder;
    private final ChartRenderer.ChartView chart;
    private final Label about;
    private final Map<String, Consumer<StudyForm.Entry>> rows = new HashMap<>();

    private List<StudyForm.Table> tables = List.of();
    private List<String> chosen = List.of("");
    private List<Object> shape = List.of();
    private boolean everything;

    /** The source throws an {@link InputException} while the text cannot be read. The receiver takes the changed text. */
    StudyFields(Composite parent, ChartRenderer renderer, Supplier<StudyForm> source, Consumer<String> edit) {
        this.source = source;
        this.edit = edit;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(control);
        var side = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().span(1, 3).hint(LIST_WIDTH, 50).applyTo(side);
        names = Widgets.named(new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL), "Study tables");
        names.setFont(Palette.font(0.9, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(names);
        names.addListener(SWT.Selection, event -> {
            if (names.getSelectionIndex() >= 0) {
                chosen = tables.get(names.getSelectionIndex()).path();
                refresh();
            }
        });
        remove = Widgets.button(side, "Remove", () -> edit.accept(source.get().without(current())));
        scroller = new ScrolledComposite(control, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setShowFocusedControl(true);
        page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 0)
                .spacing(6, 2)
                .applyTo(page);
        scroller.setContent(page);
        scroller.addListener(SWT.Resize, event -> fit());
        holder = new Composite(control, SWT.NONE);
        holder.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().hint(100, CURVE_HEIGHT).applyTo(holder);
        chart = renderer.create(holder);
        about = Widgets.named(Widgets.paragraph(control, "0\n0", 1, Palette.MUTED), "About the study's setting");
        about.setFont(Palette.font(0.8, false));
        GridDataFactory.fillDefaults()
                .hint(50, about.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 3)
                .applyTo(about);
        about.setText("What a setting means is shown here.");
    }

    private StudyForm.Table current() {
        return tables.stream()
                .filter(table -> table.path().equals(chosen))
                .findFirst()
                .orElse(tables.getFirst());
    }

    /** Shows the text as it now is. A table that has just been added is the one shown. */
    void refresh() {
        StudyForm form;
        List<StudyForm.Table> found;
        try {
            form = source.get();
            found = form.tables();
        } catch (InputException unreadable) {
            control.setEnabled(false);
            Widgets.say(about, "The form waits until the mistake on the Text tab is mended.");
            return;
        }
        control.setEnabled(true);
        List<List<String>> before = tables.stream().map(StudyForm.Table::path).toList();
        tables = found;
        if (found.size() == before.size() + 1) {
            found.stream()
                    .map(StudyForm.Table::path)
                    .filter(path -> !before.contains(path))
                    .findFirst()
                    .ifPresent(added -> chosen = added);
        }
        StudyForm.Table table = current();
        String[] titles = tables.stream().map(StudyForm.Table::title).toArray(String[]::new);
        if (!Arrays.equals(titles, names.getItems())) {
            names.setItems(titles);
        }
        names.select(tables.indexOf(table));
        remove.setEnabled(table.path().size() == 2);
        show(form, table);
    }

    private void show(StudyForm form, StudyForm.Table table) {
        // A setting that was cleared keeps its row for as long as the table is shown, since it may have the focus.
        boolean same = !shape.isEmpty() && shape.getFirst().equals(table.path());
        List<StudyForm.Entry> entries = table.entries().stream()
                .filter(entry -> everything
                        || !entry.option().isAdvanced()
                        || !entry.written().isEmpty()
                        || (same
                                && shape.get(1).equals(false)
                                && rows.containsKey(entry.option().name())))
                .toList();
        List<Object> wanted = List.of(
                table.path(),
                everything,
                table.about(),
                entries.stream().map(entry -> entry.option().name()).toList());
        if (!wanted.equals(shape)) {
            shape = wanted;
            build(form, table, entries);
        }
        Field.sparingFocused(() -> entries.forEach(
                entry -> requireNonNull(rows.get(entry.option().name())).accept(entry)));
        table.curve().ifPresent(curve -> {
            chart.show(curve);
            Widgets.describe(
                    Widgets.named(holder, "Rule's curve"),
                    () -> curve.y().label() + " up to "
                            + Numbers.brief(Layer.ys(curve.layers()).max().orElse(0)));
        });
        if (Widgets.setShown(holder, table.curve().isPresent())) {
            control.layout();
        }
    }

    private void build(StudyForm form, StudyForm.Table table, List<StudyForm.Entry> entries) {
        Widgets.clear(page);
        rows.clear();
        Widgets.heading(page, table.title(), 2);
        if (!table.about().isEmpty()) {
            Widgets.paragraph(page, table.about(), 2, Palette.MUTED).setFont(Palette.font(0.85, false));
        }
        Map<String, List<StudyForm.Entry>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        entries.forEach(entry -> groups.computeIfAbsent(entry.option().group(), title -> new ArrayList<>())
                .add(entry));
        groups.forEach((title, members) -> {
            if (!title.isEmpty()) {
                Widgets.paragraph(page, title, 2, Palette.MUTED).setFont(Palette.font(0.8, true));
            }
            members.forEach(entry -> addRow(form, entry.option()));
        });
        if (table.entries().stream().anyMatch(entry -> entry.option().isAdvanced())) {
            Widgets.button(page, everything ? "Fewer settings" : "More settings", () -> {
                everything = !everything;
                page.getDisplay().asyncExec(this::refresh);
            });
        }
        page.layout();
        fit();
    }

    private void addRow(StudyForm form, Option<?> option) {
        Label label = Widgets.paragraph(page, Axis.label(option.label(), option.unit()), 1, Palette.INK);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        List<String> choices = form.choicesOf(option);
        Control input;
        if (choices.isEmpty()) {
            var field = new Field(
                    page,
                    option.label(),
                    text -> edit.accept(source.get().with(current().path(), option, text)));
            rows.put(option.name(), entry -> {
                field.text.setMessage(entry.inherited());
                field.show(entry.written());
            });
            input = field.text;
        } else {
            Combo combo = Widgets.named(new Combo(page, SWT.READ_ONLY), option.label());
            Widgets.passWheel(combo, scroller);
            combo.addListener(
                    SWT.Selection,
                    event -> edit.accept(
                            source.get().choosing(current(), option, choices.get(combo.getSelectionIndex()))));
            rows.put(
                    option.name(),
                    entry -> Widgets.offer(
                            combo,
                            choices,
                            choices.indexOf(entry.written().isEmpty() ? entry.inherited() : entry.written())));
            input = combo;
        }
        GridDataFactory.swtDefaults()
                .hint(
                        FIELD_WIDTH
                                - (input instanceof Combo
                                        ? 0
                                        : ((org.eclipse.swt.widgets.Text) input).computeTrim(0, 0, 0, 0).width),
                        SWT.DEFAULT)
                .applyTo(input);
        for (Control part : List.of(label, input)) {
            part.setFont(Palette.font(0.9, false));
            Stream.of(SWT.FocusIn, SWT.MouseEnter)
                    .forEach(event -> part.addListener(
                            event,
                            unused -> Widgets.say(
                                    about,
                                    option.help().isEmpty()
                                            ? ""
                                            : option.help() + (choices.isEmpty() ? ". Give " + option.allowed() : "")
                                                    + ".")));
        }
    }

    private void fit() {
        scroller.setMinHeight(page.computeSize(Math.max(scroller.getClientArea().width, 100), SWT.DEFAULT).y);
    }
}
