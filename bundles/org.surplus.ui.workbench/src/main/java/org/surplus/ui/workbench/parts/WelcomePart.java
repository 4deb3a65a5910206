package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.surplus.api.Template;
import org.surplus.api.report.Wording;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Starts;
import org.surplus.laboratory.Study;
import org.surplus.ui.workbench.session.Session;

/** Where work starts: the user's data, the examples and recent files. */
public final class WelcomePart {
    private final Composite page;
    private final Opener opener;
    private final Session session;
    private final Font titleFont;

    @Inject
    public WelcomePart(Composite parent, Session session, Opener opener) {
        this.opener = opener;
        this.session = session;
        if (parent.getParent() instanceof CTabFolder tabs) {
            tabs.setMinimizeVisible(false);
            tabs.setMaximizeVisible(false);
        }
        var backdrop = new Composite(parent, SWT.NONE);
        backdrop.setBackground(Palette.PAPER);
        backdrop.setBackgroundMode(SWT.INHERIT_DEFAULT);
        backdrop.setLayout(new GridLayout());
        page = new Composite(backdrop, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(1120, SWT.DEFAULT)
                .applyTo(page);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(28, 4)
                .applyTo(page);
        titleFont = FontDescriptor.createFrom(Palette.bold()).setHeight(26).createFont(parent.getDisplay());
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
        Widgets.clear(page);
        Widgets.paragraph(page, "Surplus", 3, Palette.ACCENT).setFont(titleFont);
        Widgets.paragraph(
                page,
                "Estimate a fish stock's size and sustainable yield from its catch, effort and abundance.\n",
                3,
                Palette.INK);

        addJobs(column("Start a job on your data"), session, template -> opener.start(template));
        Composite examples = column("Or open an example");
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
        Composite recent = column("Your files");
        choice(recent, "Open data\u2026", opener::chooseData);
        choice(recent, "Paste from a spreadsheet\u2026", opener::pasteData);
        choice(recent, "Open an assessment\u2026", opener::chooseAssessment);
        Widgets.paragraph(
                recent,
                "Or drop a file on this window. A table with the columns year, catch and cpue (or effort) is enough.",
                1,
                Palette.MUTED);
        Widgets.heading(recent, "Recent", 1);
        List<Path> files = opener.recent();
        files.forEach(file -> choice(
                        recent,
                        Wording.shortened(String.valueOf(file.getFileName()), 30),
                        () -> opener.open(List.of(file)))
                .setToolTipText(Widgets.literal(file.toString())));
        if (files.isEmpty()) {
            Widgets.paragraph(recent, "Files that you open or save will be listed here.", 1, Palette.MUTED);
        }
        page.getParent().layout(true, true);
        // The focus went with the old buttons, and without it no key would reach a command.
        if (page.isVisible()) {
            page.setFocus();
        }
    }

    private static void addJobs(Composite column, Session session, Consumer<Template> start) {
        for (Template template : Starts.all(session.catalog())) {
            choice(column, template.descriptor().name() + "\u2026", () -> start.accept(template));
            Widgets.paragraph(column, template.descriptor().summary(), 1, Palette.MUTED)
                    .setFont(Palette.font(0.8, false));
        }
    }

    /** Offers the same jobs in a dialog. */
    public static void askForJob(Session session, Opener opener) {
        List<Template> chosen = new ArrayList<>();
        FormDialog.ask("New", "", (dialog, area) -> {
            addJobs(Widgets.grid(area, 1), session, template -> {
                chosen.add(template);
                dialog.accept();
            });
        });
        chosen.forEach(opener::start);
    }

    private Composite column(String title) {
        var column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(column);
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
