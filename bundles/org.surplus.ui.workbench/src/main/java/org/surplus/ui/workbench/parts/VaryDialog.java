package org.surplus.ui.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.InputException;
import org.surplus.api.data.Series;
import org.surplus.api.model.Model;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Subset;
import org.surplus.ui.workbench.session.Families;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;

/** Builds a grid on the selected run or changes the selected grid, and says how many runs it makes. */
public final class VaryDialog {
    private static final int ROWS = 3;

    private final Session session;
    private final Run base;
    private final List<String> indices;

    /** The settings that can be varied, by their keys, with what to start from. */
    private final Map<String, String> settings = new LinkedHashMap<>();

    private final List<Map.Entry<Combo, Text>> rows = new ArrayList<>();
    /** The lists of the grid that is being changed. A new one has none. */
    private final Map<String, List<String>> lists;

    private Map<String, List<String>> values = Map.of();
    private String name = "grid";

    private VaryDialog(Session session, Fitting fitting) {
        this.session = session;
        base = session.entry().orElseThrow().run();
        indices = fitting.data().map(view -> view.series(Series.Kind.INDEX)).orElse(List.of());
        Plan plan = session.outline(base);
        Catalog catalog = session.catalog();
        if (base.get(Run.FORMULA).isEmpty() && plan.model().isPresent()) {
            settings.put(
                    Run.MODEL,
                    String.join(
                            "; ",
                            catalog.all(Model.class).stream()
                                    .filter(model ->
                                            plan.estimator().objectionTo(model).isEmpty())
                                    .map(model -> model.descriptor().id())
                                    .toList()));
        }
        if (session.assessment().data().size() > 1) {
            settings.put(Run.DATA, String.join("; ", session.assessment().data().keySet()));
        }
        if (indices.size() > 1) {
            settings.put(Subset.INDICES.name(), String.join(",", indices));
        }
        plan.estimator()
                .priors(plan.model())
                .forEach((parameter, prior) -> settings.put(
                        Run.PRIOR + parameter, base.get(Run.PRIOR + parameter).orElse(prior)));
        plan.estimator()
                .parameters(plan.model())
                .forEach(one -> settings.put(
                        Run.FIX + one.name(), base.get(Run.FIX + one.name()).orElse("")));
        plan.estimator()
                .descriptor()
                .options()
                .forEach(option -> settings.put(
                        option.name(),
                        option.choices().isEmpty()
                                ? base.get(option.name()).orElse(option.defaultText())
                                : String.join("; ", option.choices())));
        lists = new Families(session).lists();
        lists.forEach((key, list) -> settings.put(key, String.join("; ", list)));
    }

    public static void open(Session session, Fitting fitting) {
        var vary = new VaryDialog(session, fitting);
        if (FormDialog.ask("Vary", vary.lists.isEmpty() ? "Add the runs" : "Change the grid", vary::fill)) {
            new Families(session).vary(vary.name, vary.values);
        }
    }

    private void fill(FormDialog dialog, Composite area) {
        Widgets.paragraph(
                area,
                "Choose settings of " + (lists.isEmpty() ? "the run \u201c" : "the grid \u201c")
                        + session.entry().orElseThrow().section()
                        + "\u201d, and give each several values with semicolons between. There is a run for every combination.",
                2,
                Palette.INK);
        List<String> keys = List.copyOf(settings.keySet());
        List<String> labels = Stream.concat(
                        Stream.of("(nothing)"), keys.stream().map(key -> Labels.ofKey(key, base, session.catalog())))
                .toList();
        List<String> varied = List.copyOf(lists.keySet());
        for (int i = 1; i <= Math.max(ROWS, varied.size() + 1); i++) {
            Combo setting = Widgets.named(new Combo(area, SWT.READ_ONLY), "Setting " + i);
            Widgets.offer(setting, labels, i <= varied.size() ? keys.indexOf(varied.get(i - 1)) + 1 : 0);
            GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(setting);
            Text text = Widgets.named(new Text(area, SWT.BORDER), "Values " + i);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(text);
            Runnable prefill = () -> {
                text.setEnabled(setting.getSelectionIndex() > 0);
                text.setText(
                        text.getEnabled()
                                ? requireNonNull(settings.get(keys.get(setting.getSelectionIndex() - 1)))
                                : "");
            };
            prefill.run();
            setting.addListener(SWT.Selection, event -> prefill.run());
            rows.add(Map.entry(setting, text));
        }
        Button dropEach = Widgets.named(new Button(area, SWT.CHECK), "Drop each index");
        dropEach.setText("Also leave out each index in turn");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(dropEach);
        Widgets.setShown(dropEach, indices.size() > 1 && !lists.containsKey(Subset.DROP.name()));
        Optional<Text> named = lists.isEmpty()
                ? Optional.of(FormDialog.field(area, "Name", name, text -> name = text))
                : Optional.empty();
        Label count = Widgets.named(Widgets.paragraph(area, "", 2, Palette.INK), "Count of runs");
        ((GridData) count.getLayoutData()).heightHint = 56;
        Runnable check = () -> check(dialog, keys, dropEach.getSelection(), count);
        Stream.concat(rows.stream().map(Map.Entry::getValue), named.stream())
                .forEach(text -> text.addListener(SWT.Modify, event -> check.run()));
        dropEach.addListener(SWT.Selection, event -> check.run());
        check.run();
    }

    private void check(FormDialog dialog, List<String> keys, boolean dropEach, Label count) {
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.getKey().getSelectionIndex() > 0)
                .forEach(row -> chosen.put(
                        keys.get(row.getKey().getSelectionIndex() - 1),
                        Stream.of(row.getValue().getText().split(";", -1))
                                .map(String::strip)
                                .filter(value -> !value.isEmpty())
                                .toList()));
        chosen.values().removeIf(List::isEmpty);
        if (dropEach) {
            chosen.put(Subset.DROP.name(), indices);
        }
        values = chosen;
        try {
            int size = chosen.isEmpty() ? 0 : new Families(session).sizeOf(chosen);
            Widgets.say(
                    count, size == 0 ? "Nothing varies yet." : "This makes " + size + (size == 1 ? " run." : " runs."));
            count.setForeground(Palette.INK);
            dialog.allow(size > 0 && !name.isEmpty());
        } catch (InputException mistake) {
            Widgets.say(count, Labels.in(mistake.message()));
            count.setForeground(Palette.FAILURE);
            dialog.allow(false);
        }
    }
}
