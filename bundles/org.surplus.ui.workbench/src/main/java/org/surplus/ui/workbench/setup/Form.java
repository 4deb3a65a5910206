package org.surplus.ui.workbench.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.surplus.assessment.RunEntry;
import org.surplus.core.settings.Run;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.RunEdits;
import org.surplus.ui.workbench.session.Session;

/** What the form's rows share: the run, the way to change it, the line of help, and the layout. */
public final class Form {
    final Session session;
    final Fitting fitting;
    final RunEdits edits;
    final ScrolledComposite scroller;
    final Composite page;
    private final Label about;

    /** The row of each setting that has one now. */
    private final Map<String, Composite> rows = new HashMap<>();

    private Optional<Label> mistake = Optional.empty();

    Form(Composite parent, Session session, Fitting fitting) {
        this.session = session;
        this.fitting = fitting;
        edits = new RunEdits(session);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setShowFocusedControl(true);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        page = new Composite(scroller, SWT.NONE);
        page.setFont(Palette.font(0.9, false));
        scroller.setContent(page);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(page);
        scroller.addListener(SWT.Resize, event -> fit());
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        about = Widgets.named(Widgets.paragraph(parent, "0\n0\n0", 1, Palette.MUTED), "About the setting");
        about.setFont(Palette.font(0.8, false));
        // Its height is fixed, so that the form stays still as the focus moves.
        GridDataFactory.fillDefaults()
                .indent(8, 3)
                .hint(50, about.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 3)
                .applyTo(about);
        about.setText("What a setting means is shown here. F1 opens the manual.");
    }

    RunEntry entry() {
        return session.entry().orElseThrow();
    }

    Run run() {
        return entry().run();
    }

    /** Whether a grid gives the key several values, which one field cannot show. */
    boolean varies(String key) {
        return entry().gridKeys().contains(key);
    }

    /** A row for some settings, under which a mistake in any of them is shown. */
    Composite row(Composite parent, int columns, String... keys) {
        Composite row = Widgets.grid(parent, columns);
        for (String key : keys) {
            rows.put(key, row);
            row.addDisposeListener(event -> rows.remove(key, row));
        }
        return row;
    }

    /** Explains a control while it has the focus or the pointer. */
    <T extends Control> T explained(T control, Supplier<String> help) {
        control.setFont(page.getFont());
        for (int event : List.of(SWT.FocusIn, SWT.MouseEnter)) {
            control.addListener(event, unused -> Widgets.say(about, help.get()));
        }
        return control;
    }

    Label label(Composite row, String text, String help) {
        Label label = explained(Widgets.paragraph(row, text, 1, Palette.INK), () -> help);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        return label;
    }

    Combo list(Composite row, String name, String help, IntConsumer onChoice) {
        Combo combo = explained(Widgets.named(new Combo(row, SWT.READ_ONLY), name), () -> help);
        combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getSelectionIndex()));
        Widgets.passWheel(combo, scroller);
        return combo;
    }

    /** Marks a setting that differs from its default, by its label's weight and a link that resets it. */
    Consumer<Boolean> marker(Composite row, Label label, String name, Runnable reset) {
        Label link = explained(
                Widgets.named(Widgets.label(row, "\u21ba"), "Reset " + name),
                () -> "This differs from its default. Click to reset it, or press Alt+Backspace in its field.");
        link.setForeground(Palette.ACCENT);
        link.setCursor(row.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        link.addListener(SWT.MouseUp, event -> reset.run());
        link.setVisible(false);
        row.setData(Form.class.getName(), reset);
        return changed -> {
            if (link.getVisible() != changed) {
                link.setVisible(changed);
                label.setForeground(changed ? Palette.ACCENT : Palette.INK);
            }
        };
    }

    /** Resets the setting whose row has the focus. */
    public static void resetFocused() {
        Widgets.aroundFocus(Form.class.getName()).ifPresent(Runnable::run);
    }

    Optional<Composite> rowOf(String key) {
        return Optional.ofNullable(rows.get(key));
    }

    /** Shows a mistake under its row, or if that is not in the form, in the place given. Empty text clears it. */
    void showMistake(String key, String text, Composite otherwise) {
        Composite row = rowOf(key).filter(Control::isVisible).orElse(otherwise);
        Optional<Label> old = mistake.filter(label -> !label.isDisposed());
        if (old.isEmpty()
                ? text.isEmpty()
                : old.get().getParent().equals(row) && old.get().getText().equals(Widgets.literal(text))) {
            return;
        }
        old.ifPresent(label -> {
            Composite parent = label.getParent();
            label.dispose();
            relayout(parent);
        });
        mistake = Optional.of(text).filter(words -> !words.isEmpty()).map(words -> {
            Label label = Widgets.named(
                    Widgets.paragraph(row, words, ((GridLayout) row.getLayout()).numColumns, Palette.FAILURE),
                    "Mistake");
            label.setFont(page.getFont());
            relayout(row);
            return label;
        });
    }

    /** Lays out one part of the form whose contents have changed, and moves the rest only as far as that needs. */
    void relayout(Composite changed) {
        page.layout(changed.getChildren().length == 0 ? new Control[] {changed} : changed.getChildren());
        fit();
    }

    private void fit() {
        scroller.setMinHeight(page.computeSize(Math.max(scroller.getClientArea().width, 100), SWT.DEFAULT, false).y);
    }
}
