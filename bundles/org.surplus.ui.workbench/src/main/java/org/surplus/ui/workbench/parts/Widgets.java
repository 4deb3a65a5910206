package org.surplus.ui.workbench.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.surplus.ui.workbench.session.Signal;

/** Small things that several parts do with widgets. */
public final class Widgets {
    static final Color INK = new Color(0x22, 0x22, 0x22);
    static final Color MUTED = new Color(0x66, 0x66, 0x66);
    static final Color PAPER = new Color(0xff, 0xff, 0xff);
    static final Color ACCENT = new Color(0x00, 0x62, 0x9b);
    static final Color CAUTION = new Color(0x9a, 0x62, 0x00);
    static final Color FAILURE = new Color(0xb5, 0x3a, 0x00);

    private Widgets() {}

    /** Names a control for screen readers, and for tests. */
    static <T extends Control> T named(T control, String name) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** Runs an update now, and whenever one of the signals fires for as long as the control lives. */
    static void follow(Control control, Runnable update, Signal... signals) {
        for (Signal signal : signals) {
            Runnable stop = signal.listen(update);
            control.addDisposeListener(event -> stop.run());
        }
        update.run();
    }

    /** Users' text for a label, in which an ampersand would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** A label that wraps to the width of the grid's columns that it spans. */
    static Label paragraph(Composite parent, String text, int span, Color colour) {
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

    static Label heading(Composite parent, String text, int span) {
        Label label = paragraph(parent, text, span, ACCENT);
        label.setFont(bold());
        ((GridData) label.getLayoutData()).verticalIndent = 6;
        return label;
    }

    static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    static Button button(Composite parent, String text, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> action.run());
        return named(button, text);
    }

    static MenuItem item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Shows a control in a grid, or takes it out so that it leaves no gap. Says whether that was a change. */
    static boolean setShown(Control control, boolean shown) {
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
    static void offer(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }

    /**
     * A name from a save dialog, given an extension so that a data file picked by mistake is not replaced. Empty if that
     * makes it another file's name, and the user will not replace that one.
     */
    public static Optional<Path> withExtension(String name, String extension) {
        if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(Path.of(name));
        }
        return Optional.of(Path.of(name + extension))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(activeShell(), "Surplus", literal(file + " exists. Replace it?")));
    }

    public static Shell activeShell() {
        Display display = Display.getCurrent();
        return Optional.ofNullable(display.getActiveShell())
                .orElseGet(() -> Stream.of(display.getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .orElseThrow());
    }

    public static void copy(String text) {
        if (!text.isEmpty()) {
            copy(text, TextTransfer.getInstance());
        }
    }

    static void copy(Object content, Transfer transfer) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        clipboard.dispose();
    }

    public static String clipboardText() {
        var clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }

    /** Shows long text in a window of its own. */
    public static void showText(String title, String content) {
        var shell = new Shell(activeShell(), SWT.SHELL_TRIM);
        shell.setText(title);
        shell.setLayout(new FillLayout());
        var text = named(new StyledText(shell, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), title);
        text.setMargins(10, 10, 10, 10);
        text.setText(content);
        shell.setSize(760, 480);
        shell.open();
    }
}
