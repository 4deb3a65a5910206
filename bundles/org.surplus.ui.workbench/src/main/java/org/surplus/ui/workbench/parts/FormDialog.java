package org.surplus.ui.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A dialog whose contents a function fills, and whose OK is allowed only while they make sense. */
public final class FormDialog extends Dialog {
    private final String title;
    private final String verb;
    private final BiConsumer<FormDialog, Composite> contents;
    private boolean allowed = true;
    private String dismissal = "Cancel";

    private FormDialog(String title, String verb, BiConsumer<FormDialog, Composite> contents) {
        super(Dialogs.activeShell());
        this.title = title;
        this.verb = verb;
        this.contents = contents;
    }

    /** Takes the word on its main button, if it has one, and what fills a grid of two columns, and says whether the user agreed. */
    public static boolean ask(String title, String verb, BiConsumer<FormDialog, Composite> contents) {
        return new FormDialog(title, verb, contents).open() == OK;
    }

    /** A dialog whose changes take effect at once, and which is only closed. */
    static void show(String title, Consumer<Composite> contents) {
        ask(title, "", (dialog, area) -> {
            dialog.dismissal = "Close";
            contents.accept(area);
        });
    }

    public static Optional<String> askLine(String title, String prompt, String value) {
        var dialog = new InputDialog(Dialogs.activeShell(), title, Widgets.literal(prompt), value, null);
        return dialog.open() == OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    public static Optional<String> askLines(String title, String prompt, String value) {
        var typed = new AtomicReference<>(value);
        boolean agreed = ask(title, "OK", (dialog, area) -> {
            Widgets.paragraph(area, prompt, 2, Palette.INK);
            Text text = Widgets.named(new Text(area, SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL), title);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .span(2, 1)
                    .hint(100, 160)
                    .applyTo(text);
            text.setText(value);
            text.addListener(SWT.Modify, event -> typed.set(text.getText()));
            text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        });
        return agreed
                ? Optional.of(requireNonNull(typed.get()).replace("\r\n", "\n").strip())
                : Optional.empty();
    }

    /** A labelled field, which reports each keystroke. */
    static Text field(Composite area, String label, String value, Consumer<String> onEdit) {
        Widgets.label(area, label);
        Text text = Widgets.named(new Text(area, SWT.BORDER), label);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        text.setText(value);
        text.addListener(SWT.Modify, event -> onEdit.accept(text.getText().strip()));
        return text;
    }

    void allow(boolean wanted) {
        allowed = wanted;
        Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(wanted));
    }

    void accept() {
        okPressed();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        ((GridData) area.getLayoutData()).widthHint = 620;
        contents.accept(this, area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        if (!verb.isEmpty()) {
            createButton(parent, OK, verb, true).setEnabled(allowed);
        }
        createButton(parent, CANCEL, dismissal, false);
    }
}
