package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Message;
import org.surplus.core.services.Faults;
import org.surplus.ui.api.View;
import org.surplus.ui.workbench.page.Page;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.SharedSession;

/** Holds a plug-in's view. */
public final class ViewPart {
    /** What the part's id has before the view's own. */
    public static final String PREFIX = "org.surplus.view.";

    private final Composite parent;

    @Inject
    public ViewPart(Composite parent, MPart part, Session session, Fitting fitting, Page.Services services) {
        this.parent = parent;
        session.catalog()
                .find(View.class, part.getElementId().substring(PREFIX.length()))
                .map(found -> found.service())
                .ifPresent(view -> Faults.contain(
                        () -> {
                            view.create(
                                    parent,
                                    new SharedSession(session, fitting),
                                    services.charts().get());
                            return parent;
                        },
                        fault -> {
                            Widgets.clear(parent);
                            new Label(parent, SWT.WRAP)
                                    .setText(Widgets.literal(Labels.in(Message.of(Faults.message(view, fault)))));
                            return parent;
                        }));
    }

    @Focus
    void focus() {
        parent.setFocus();
    }
}
