package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.page.OutlineBar;
import org.surplus.ui.workbench.page.Page;

/** The manual, inside the window. */
public final class HelpPart {
    private final Page page;

    @Inject
    public HelpPart(Composite parent, MPart part, EPartService parts, Help help, Page.Services services) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        Composite bar = Widgets.toolRow(parent);
        Widgets.label(bar, "Page");
        Combo pages = Widgets.named(new Combo(bar, SWT.READ_ONLY), "Page of the manual");
        List<Manual> all = List.of(Manual.values());
        pages.addListener(SWT.Selection, event -> help.show(all.get(pages.getSelectionIndex())));
        var links = Widgets.named(new org.eclipse.swt.widgets.Link(parent, SWT.NONE), "See also");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(links);
        links.setFont(Palette.font(0.9, false));
        links.setLinkForeground(Palette.ACCENT);
        links.addListener(SWT.Selection, event -> help.show(Manual.valueOf(event.text)));
        page = new Page(
                parent,
                "Manual",
                new Page.Services(services.charts(), services.copies(), services.remedies(), Optional.empty()));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(page.canvas);
        GridDataFactory.fillDefaults()
                .hint(OutlineBar.WIDTH, 100)
                .applyTo(new OutlineBar(parent, "Outline of the manual", page).canvas);
        page.canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                parent.getDisplay().asyncExec(() -> parts.hidePart(part));
            }
        });
        Widgets.follow(
                pages,
                () -> {
                    Widgets.offer(pages, all.stream().map(Manual::title).toList(), all.indexOf(help.page()));
                    List<Manual> related = help.page().links();
                    links.setText(related.stream()
                            .map(other -> "<a href=\"" + other.name() + "\">" + other.title() + "</a>")
                            .collect(Collectors.joining(" \u00b7 ", "See also: ", "")));
                    Widgets.setShown(links, !related.isEmpty());
                    parent.layout();
                    page.show(help.chapters());
                    page.scrollTo(0);
                },
                help.asked);
    }

    @Focus
    void focus() {
        page.focus();
    }
}
