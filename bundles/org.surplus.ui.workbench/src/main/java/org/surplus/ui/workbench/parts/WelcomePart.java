package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.surplus.api.report.Wording;
import org.surplus.assessment.Assessment;
import org.surplus.laboratory.Study;
import org.surplus.ui.workbench.session.Session;

/** Where work starts: the user's data, the examples and recent files. */
public final class WelcomePart {
    private final Composite page;
    private final Opener opener;
    private final Font titleFont;

    @Inject
    public WelcomePart(Composite parent, Session session, Opener opener) {
        this.opener = opener;
        var backdrop = new Composite(parent, SWT.NONE);
        backdrop.setBackground(Widgets.PAPER);
        backdrop.setBackgroundMode(SWT.INHERIT_DEFAULT);
        backdrop.setLayout(new GridLayout());
        page = new Composite(backdrop, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(860, SWT.DEFAULT)
                .applyTo(page);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(28, 8)
                .applyTo(page);
        titleFont = FontDescriptor.createFrom(Widgets.bold()).setHeight(26).createFont(parent.getDisplay());
        page.addDisposeListener(event -> titleFont.dispose());
        Widgets.follow(
                page,
                () -> {
                    if (session.isEmpty()) {
                        fill();
                    }
                },
                session.changed);
    }

    private void fill() {
        Stream.of(page.getChildren()).forEach(Control::dispose);
        Widgets.paragraph(page, "Surplus", 3, Widgets.ACCENT).setFont(titleFont);
        Widgets.paragraph(
                page,
                "Estimate a fish stock's size and sustainable yield from its catch, effort and abundance.\n",
                3,
                Widgets.INK);

        Composite own = column("Your stock");
        choice(own, "Open data\u2026", opener::chooseData);
        choice(own, "Paste from a spreadsheet\u2026", opener::pasteData);
        choice(own, "Open an assessment\u2026", opener::chooseAssessment);
        Widgets.paragraph(
                own,
                "Or drop a file on this window. A table with the columns year, catch and cpue (or effort) is enough.",
                1,
                Widgets.MUTED);

        Composite examples = column("Examples");
        opener.examples()
                .forEach(file -> choice(
                        examples,
                        Assessment.read(file).title().replaceFirst(",.*", ""),
                        () -> opener.open(List.of(file))));
        new Chooser(
                        examples,
                        "Simulation studies",
                        () -> opener.exampleStudies().stream()
                                .map(file -> new Chooser.Choice(
                                        Study.parse(Study.textOf(file), file).title(),
                                        Optional.empty(),
                                        () -> opener.open(List.of(file))))
                                .toList())
                .show("Simulation studies");
        Widgets.paragraph(examples, "One click shows a fitted stock.", 1, Widgets.MUTED);

        Composite recent = column("Recent files");
        List<Path> files = opener.recent();
        files.forEach(file -> choice(
                        recent,
                        Wording.shortened(String.valueOf(file.getFileName()), 30),
                        () -> opener.open(List.of(file)))
                .setToolTipText(Widgets.literal(file.toString())));
        if (files.isEmpty()) {
            Widgets.paragraph(recent, "Files that you open or save will be listed here.", 1, Widgets.MUTED);
        }
        page.getParent().layout(true, true);
    }

    private Composite column(String title) {
        var column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Widgets.heading(column, title, 1);
        return column;
    }

    private static Button choice(Composite column, String text, Runnable action) {
        Button button = Widgets.button(column, text, action);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    @Focus
    void focus() {
        page.setFocus();
    }
}
