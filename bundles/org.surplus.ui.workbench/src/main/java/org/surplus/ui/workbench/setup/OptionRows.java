package org.surplus.ui.workbench.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.Option;
import org.surplus.api.figure.Axis;
import org.surplus.api.fit.Analysis;
import org.surplus.api.report.Wording;
import org.surplus.core.settings.Run;
import org.surplus.ui.workbench.parts.Field;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** A row for each declared option: a tick box, a list or a field, as its type asks. */
record OptionRows(Form form) {
    private static final int CONTROL_WIDTH = 118;

    /** An option with its key in a run, and its name for screen readers. */
    record Keyed(String key, Option<?> option) {
        static List<Keyed> of(String prefix, Stream<? extends Option<?>> options) {
            return options.map(option -> new Keyed(prefix + option.name(), option))
                    .toList();
        }

        static List<String> keys(List<Keyed> options) {
            return options.stream().map(Keyed::key).toList();
        }

        /** The run's value, unless that is the default. */
        Optional<String> changedIn(Run run) {
            return run.get(key).filter(text -> !text.equals(option.defaultText()));
        }
    }

    /** Such as {@code 2 changed}, or empty text. */
    String summaryOf(List<Keyed> options) {
        long changed = options.stream()
                .filter(one -> one.changedIn(form.run()).isPresent())
                .count();
        return changed == 0 ? "" : changed + " changed";
    }

    /** Adds those with no group, and then each group under its heading. */
    void add(Fold.Content content, List<Keyed> options) {
        Map<String, List<Keyed>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        options.forEach(one -> groups.computeIfAbsent(one.option.group(), title -> new ArrayList<>())
                .add(one));
        groups.forEach((title, members) -> {
            if (!title.isEmpty() && members.size() < options.size()) {
                Widgets.paragraph(content.area(), title, 1, Palette.MUTED).setFont(Palette.font(0.8, true));
            }
            members.forEach(one -> content.updates().add(row(content.area(), one)));
        });
    }

    private Runnable row(Composite area, Keyed keyed) {
        Option<?> option = keyed.option;
        String key = keyed.key;
        String help = (option.help().isEmpty() ? option.label() : option.help())
                + (option.choices().isEmpty() ? ". Give " + option.allowed() : "") + ".";
        // Two analyses may have options of one name.
        String name = key.startsWith(Run.START)
                ? "Start of " + option.label()
                : option.label()
                        + form.session
                                .catalog()
                                .find(Analysis.class, Wording.family(key))
                                .filter(found -> !found.id().equals(key))
                                .map(found ->
                                        ", " + found.service().descriptor().name())
                                .orElse("");
        Composite row = form.row(area, 3, key);
        Label label = form.label(row, Axis.label(option.label(), option.unit()), help);
        Control control;
        Consumer<Optional<String>> show;
        if (option.type() == Option.Type.YES_NO) {
            Button box = form.explained(Widgets.named(new Button(row, SWT.CHECK), name), () -> help);
            box.addListener(
                    SWT.Selection, event -> form.edits.set(key, option.choices().get(box.getSelection() ? 0 : 1)));
            show = value -> box.setSelection(List.of("yes", "true")
                    .contains(value.orElse(option.defaultText()).toLowerCase(Locale.ROOT)));
            control = box;
        } else if (!option.choices().isEmpty()) {
            Combo combo = form.list(
                    row,
                    name,
                    help,
                    chosen -> form.edits.set(key, option.choices().get(chosen)));
            List<String> words = option.choices().stream()
                    .map(choice -> choice.replace('-', ' '))
                    .toList();
            show = value -> Widgets.offer(
                    combo,
                    words,
                    option.choices().indexOf(value.orElse(option.defaultText()).toLowerCase(Locale.ROOT)));
            control = combo;
        } else {
            var field = new Field(row, name, text -> form.edits.set(key, text));
            field.text.setMessage(option.defaultText());
            show = value -> field.show(value.orElse(""));
            control = form.explained(field.text, () -> help);
        }
        // A text field's hint leaves out its border, and a list's includes it.
        GridDataFactory.swtDefaults()
                .hint(
                        CONTROL_WIDTH - (control instanceof Text text ? text.computeTrim(0, 0, 0, 0).width : 0),
                        SWT.DEFAULT)
                .applyTo(control);
        Consumer<Boolean> mark = form.marker(row, label, name, () -> form.edits.set(key, ""));
        return () -> {
            Optional<String> changed = keyed.changedIn(form.run());
            show.accept(changed);
            control.setEnabled(!form.varies(key));
            mark.accept(changed.isPresent() && !form.varies(key));
        };
    }
}
