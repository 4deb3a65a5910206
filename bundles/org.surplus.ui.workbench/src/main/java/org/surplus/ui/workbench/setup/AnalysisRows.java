package org.surplus.ui.workbench.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Descriptor;
import org.surplus.api.fit.Analysis;
import org.surplus.core.settings.Run;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;
import org.surplus.ui.workbench.setup.OptionRows.Keyed;

/** A section of analyses: a tick box for each, and under one that is ticked, its options. */
record AnalysisRows(Form form, Fold section) {
    /** Takes the section's analyses, and the ids of any that the run names and that are not installed. */
    void show(List<Analysis> analyses, List<String> missing) {
        List<String> ticked = form.run().list(Run.ANALYSES);
        List<String> keys = new ArrayList<>(missing);
        analyses.forEach(
                analysis -> keys.add(Run.ANALYSES + "." + analysis.descriptor().id()));
        analyses.forEach(analysis -> keys.addAll(Keyed.keys(optionsOf(analysis))));
        String summary = analyses.stream()
                .map(Analysis::descriptor)
                .filter(one -> ticked.contains(one.id()))
                .map(Descriptor::name)
                .collect(Collectors.joining(", "));
        section.show(keys, analyses, summary, content -> {
            analyses.forEach(analysis -> add(content, analysis));
            missing.forEach(
                    id -> tickBox(content, id, id + " (not installed)", () -> "Install its plug-in, or untick it."));
        });
    }

    private static List<Keyed> optionsOf(Analysis analysis) {
        return Keyed.of(analysis.descriptor().id() + ".", analysis.descriptor().options().stream());
    }

    private Button tickBox(Fold.Content content, String id, String name, Supplier<String> help) {
        Button box = form.explained(
                Widgets.named(new Button(form.row(content.area(), 1, Run.ANALYSES + "." + id), SWT.CHECK), name), help);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(box);
        box.setText(Widgets.literal(name));
        box.addListener(SWT.Selection, event -> form.edits.tickAnalysis(id, box.getSelection()));
        content.updates()
                .add(() -> box.setSelection(form.run().list(Run.ANALYSES).contains(id)));
        return box;
    }

    private void add(Fold.Content content, Analysis analysis) {
        Descriptor descriptor = analysis.descriptor();
        Supplier<Optional<String>> objection =
                () -> Optional.ofNullable(form.fitting.outputs().objections().get(descriptor.id()));
        Button box = tickBox(content, descriptor.id(), descriptor.name(), descriptor::summary);
        Label reason =
                Widgets.named(Widgets.paragraph(box.getParent(), "", 1, Palette.MUTED), "Why not " + descriptor.name());
        reason.setFont(Palette.font(0.8, false));
        ((GridData) reason.getLayoutData()).horizontalIndent = 22;
        Widgets.setShown(reason, false);
        Composite area = Widgets.grid(content.area(), 1);
        ((GridLayout) area.getLayout()).marginLeft = 22;
        Widgets.setShown(area, false);
        List<Runnable> updates = new ArrayList<>();
        content.updates().add(() -> {
            List<String> ticked = form.run().list(Run.ANALYSES);
            // An analysis that a ticked one runs for itself has its options too.
            Optional<String> user = ticked.stream()
                    .flatMap(id -> form.session.catalog().find(Analysis.class, id).stream())
                    .filter(found -> found.service().uses().contains(descriptor.id()))
                    .map(found -> found.service().descriptor().name())
                    .findFirst();
            boolean active = (box.getSelection() || user.isPresent())
                    && !descriptor.options().isEmpty();
            if (active && area.getChildren().length == 0) {
                addOptions(new Fold.Content(area, updates), analysis);
            }
            if (active) {
                updates.forEach(Runnable::run);
            }
            String why = objection
                    .get()
                    .map(clause -> "Does not apply: " + clause + ".")
                    .or(() -> user.filter(name -> !box.getSelection()).map(name -> name + " runs it."))
                    .orElse("");
            box.setEnabled(!form.varies(Run.ANALYSES)
                    && (box.getSelection() || objection.get().isEmpty()));
            if (Widgets.any(Widgets.say(reason, why), Widgets.setShown(reason, !why.isEmpty()))) {
                form.relayout(box.getParent());
            }
            if (Widgets.setShown(area, active)) {
                form.relayout(area);
            }
        });
    }

    private void addOptions(Fold.Content content, Analysis analysis) {
        var rows = new OptionRows(form);
        rows.add(
                content,
                optionsOf(analysis).stream()
                        .filter(one -> !one.option().isAdvanced())
                        .toList());
        List<Keyed> advanced = optionsOf(analysis).stream()
                .filter(one -> one.option().isAdvanced())
                .toList();
        Fold more = section.nested(
                content.area(), "More of " + analysis.descriptor().name());
        content.updates()
                .add(() -> more.show(
                        Keyed.keys(advanced), "", rows.summaryOf(advanced), inner -> rows.add(inner, advanced)));
    }
}
