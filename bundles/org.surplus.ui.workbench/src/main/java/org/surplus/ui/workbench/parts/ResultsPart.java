package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Setting;
import org.surplus.api.output.Chapter;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Wording;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.page.OutlineBar;
import org.surplus.ui.workbench.page.Page;
import org.surplus.ui.workbench.session.DataView;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Outputs;
import org.surplus.ui.workbench.session.Session;

/** The document of the selected runs, with its outline, under a strip that says when it is not up to date. */
public final class ResultsPart {
    /** A quick refit is over before the strip would show. */
    private static final int PATIENCE_MILLIS = 250;

    /** With less room than this, the outline gives way to the page. */
    private static final int NARROW = 600;

    private final Session session;
    private final Fitting fitting;
    private final Page.Services services;
    private final Composite strip;
    private final Label notice;
    private final Button remedy;
    private final Page page;
    private final Runnable update = this::update;
    private List<Chapter> shown = List.of();

    @Inject
    public ResultsPart(
            Composite parent, MPart part, Session session, Fitting fitting, Page.Services services, Help help) {
        this.session = session;
        this.fitting = fitting;
        this.services = services;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        Help.attach(parent, () -> help.show(Manual.REPORT));
        strip = Widgets.grid(parent, 2);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 4).applyTo(strip);
        strip.setBackground(Palette.tint(Tone.CAUTION.tint()));
        notice = Widgets.named(Widgets.paragraph(strip, "", 1, Palette.INK), "Stale");
        notice.setBackground(strip.getBackground());
        remedy = Widgets.button(strip, "Remedy", () -> firstRemedy().ifPresent(services.remedies()::apply));
        Widgets.setShown(strip, false);
        Widgets.follow(
                strip,
                () -> part.setLabel("Results"
                        + fitting.data()
                                .filter(view -> view.stocks().size() > 1)
                                .flatMap(DataView::dataset)
                                .map(stock -> ": " + Wording.shortened(stock.name(), 30))
                                .orElse("")),
                fitting.dataRead);
        page = new Page(parent, "Report", services);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(page.canvas);
        var outline = new OutlineBar(parent, "Outline", page);
        GridDataFactory.fillDefaults().hint(OutlineBar.WIDTH, 100).applyTo(outline.canvas);
        parent.addListener(SWT.Resize, event -> Widgets.setShown(outline.canvas, parent.getSize().x >= NARROW));
        Widgets.follow(
                strip,
                () -> {
                    boolean waiting = fitting.isStale() && fitting.isBusy();
                    strip.getDisplay().timerExec(waiting ? PATIENCE_MILLIS : -1, update);
                    if (!waiting) {
                        update();
                    }
                },
                fitting.freshness);
    }

    private Optional<Setting> firstRemedy() {
        return fitting.outputs().refusal().stream()
                .flatMap(reason -> reason.remedies().stream())
                .filter(one ->
                        !fitting.isStale() && services.remedies().wordsFor(one).isPresent())
                .findFirst();
    }

    private void update() {
        if (strip.isDisposed()) {
            return;
        }
        Outputs outputs = fitting.outputs();
        String text = noticeOf(outputs);
        firstRemedy().flatMap(services.remedies()::wordsFor).ifPresent(words -> remedy.setText(Widgets.literal(words)));
        if (Widgets.any(
                Widgets.say(notice, text),
                Widgets.setShown(strip, !text.isEmpty()),
                Widgets.setShown(remedy, firstRemedy().isPresent()))) {
            strip.getParent().layout(new Control[] {notice, remedy});
        }
        if (!outputs.chapters().equals(shown)) {
            shown = outputs.chapters();
            page.show(shown);
        }
    }

    private String noticeOf(Outputs outputs) {
        if (session.shownEntries().isEmpty()) {
            return "These data have no run yet. Choose Run > New Run.";
        }
        if (fitting.isStale()) {
            return (outputs.chapters().isEmpty()
                            ? "Not fitted yet. "
                            : "Out of date: the data or settings have changed since this was fitted. ")
                    + (fitting.isBusy() ? "Fitting\u2026" : "Press Run, or F5.");
        }
        return outputs.refusal()
                .filter(reason -> outputs.hasEstimates())
                .map(reason -> "These are the last good results. "
                        + Labels.in(reason).lines().findFirst().orElse(""))
                .orElse("");
    }

    @Focus
    void focus() {
        page.focus();
    }
}
