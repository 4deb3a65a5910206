package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.surplus.ui.workbench.session.Signal;

/** Small things that several parts do with widgets. */
public final class Widgets {

    private Widgets() {}

    /** A grid with no margins, which takes the whole width of its own parent's. */
    public static Composite grid(Composite parent, int columns) {
        var grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(grid);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(parent.getLayout() instanceof GridLayout outer ? outer.numColumns : 1, 1)
                .applyTo(grid);
        return grid;
    }

    /** Disposes of all that it holds. */
    public static void clear(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    /** A menu whose items are made anew each time that it opens. */
    public static Menu menu(Control owner, Consumer<Menu> fill) {
        var menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        return menu;
    }

    /** Changes a label's text, and says whether it was other. */
    public static boolean say(Label label, String text) {
        boolean changed = !label.getText().equals(literal(text));
        if (changed) {
            label.setText(literal(text));
        }
        return changed;
    }

    /** Tells screen readers, and tests, what a control that draws itself shows. */
    public static void describe(Control control, Supplier<String> text) {
        control.setData("text", text);
        control.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getValue(AccessibleControlEvent event) {
                event.result = text.get();
            }
        });
    }

    /** The action that the control with the focus, or the nearest around it, holds under a key. */
    public static Optional<Runnable> aroundFocus(String key) {
        return Stream.iterate(Display.getCurrent().getFocusControl(), Objects::nonNull, Control::getParent)
                .map(control -> (Runnable) control.getData(key))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Whether any of some changes, all of which have been made, was a change. */
    public static boolean any(Boolean... changes) {
        return List.of(changes).contains(true);
    }

    /** A row of buttons above a part's contents, which wraps if it must. */
    public static Composite toolRow(Composite parent) {
        Composite row = grid(parent, 1);
        RowLayoutFactory.fillDefaults()
                .margins(6, 4)
                .spacing(4)
                .center(true)
                .wrap(true)
                .applyTo(row);
        ((GridData) row.getLayoutData()).widthHint = 100;
        return row;
    }

    /** Makes the wheel over a drop-down list scroll what it stands in, so that it never changes a choice unseen. */
    public static void passWheel(Combo combo, ScrolledComposite scroller) {
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scroller.setOrigin(0, scroller.getOrigin().y - 15 * event.count);
        });
    }

    /** Lets Tab leave a control that reads keys itself. */
    public static void passTabs(Control control) {
        control.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** Names a control for screen readers, and for tests. */
    public static <T extends Control> T named(T control, String name) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** Runs an update now, and whenever one of the signals fires for as long as the control lives. */
    public static void follow(Control control, Runnable update, Signal... signals) {
        for (Signal signal : signals) {
            Runnable stop = signal.listen(update);
            control.addDisposeListener(event -> stop.run());
        }
        update.run();
    }

    /** The same for a part that may be behind another, which catches up when it is next drawn. */
    public static void followWhileShown(Control control, Runnable update, Signal... signals) {
        var behind = new AtomicBoolean();
        Runnable catchUp = () -> {
            if (!control.isDisposed() && behind.getAndSet(false)) {
                update.run();
            }
        };
        control.addListener(SWT.Paint, event -> {
            if (behind.get()) {
                control.getDisplay().asyncExec(catchUp);
            }
        });
        follow(
                control,
                () -> {
                    behind.set(true);
                    if (control.isVisible()) {
                        control.getDisplay().asyncExec(catchUp);
                    }
                },
                signals);
    }

    /** Users' text for a label, in which an ampersand would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** A label that wraps to the width of the grid's columns that it spans. */
    public static Label paragraph(Composite parent, String text, int span, Color colour) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setForeground(colour);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(50, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static Label heading(Composite parent, String text, int span) {
        Label label = paragraph(parent, text, span, Palette.ACCENT);
        label.setFont(Palette.bold());
        ((GridData) label.getLayoutData()).verticalIndent = 6;
        return label;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> action.run());
        return named(button, text);
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Shows a control in a grid, or takes it out so that it leaves no gap. Says whether that was a change. */
    public static boolean setShown(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        var data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Fills a drop-down list, touching it only if it changes. */
    public static void offer(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }
}
