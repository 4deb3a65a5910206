package org.surplus.ui.workbench.parts;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Setting;
import org.surplus.laboratory.report.StudyReport;
import org.surplus.ui.workbench.page.Copies;
import org.surplus.ui.workbench.page.Page;

/** A study's document. */
final class StudyResults {
    private final Composite area;
    private final Label note;
    private final Page page;
    private boolean shown;

    StudyResults(Composite parent, StudyWindow.Services services) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 0).applyTo(area);
        note = Widgets.named(
                Widgets.paragraph(area, "Run the study to see its results here.", 1, Palette.MUTED), "Study summary");
        var copies = new Copies(
                new FigureExport(services.catalog(), services.tasks(), services.status()), services.status());
        page = new Page(
                area,
                "Study report",
                new Page.Services(
                        services.renderer(),
                        copies,
                        new Page.Remedies() {
                            @Override
                            public Optional<String> wordsFor(Setting remedy) {
                                return Optional.empty();
                            }

                            @Override
                            public void apply(Setting remedy) {}
                        },
                        Optional.empty()));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(page.canvas);
    }

    void show(StudyReport study) {
        shown = true;
        Widgets.setShown(note, false);
        area.layout();
        page.show(study.chapters());
    }

    void markStale() {
        if (shown) {
            note.setText("Out of date: the study has changed since it was run.");
            note.setForeground(Palette.CAUTION);
            Widgets.setShown(note, true);
            area.layout();
        }
    }
}
