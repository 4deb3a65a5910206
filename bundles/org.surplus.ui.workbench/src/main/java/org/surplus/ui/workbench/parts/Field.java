package org.surplus.ui.workbench.parts;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A text field that reports each keystroke, and is not rewritten by the change that it has itself just made. */
final class Field {
    final Text text;
    private boolean busy;

    Field(Composite parent, String name, Consumer<String> onEdit) {
        text = Widgets.named(new Text(parent, SWT.BORDER), name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> quietly(() -> onEdit.accept(value())));
    }

    String value() {
        return text.getText().strip();
    }

    void show(String value) {
        if (!value.equals(value())) {
            quietly(() -> text.setText(value));
        }
    }

    private void quietly(Runnable action) {
        if (!busy) {
            busy = true;
            try {
                action.run();
            } finally {
                busy = false;
            }
        }
    }
}
