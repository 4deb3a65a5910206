package org.surplus.ui.workbench.parts;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** What the Edit menu's clipboard commands do to a control. A part attaches one to each control that is not plain text. */
public interface Editing {
    void copy();

    default void cut() {
        copy();
    }

    /** Pastes, or if the control takes nothing, runs the fallback. */
    default void paste(Runnable otherwise) {
        otherwise.run();
    }

    default void selectAll() {}

    default void attachTo(Control control) {
        control.setData(Editing.class.getName(), this);
    }

    static Editing ofFocus() {
        for (Control control = Display.getCurrent().getFocusControl(); control != null; control = control.getParent()) {
            if (control instanceof Text text) {
                return new OfText(text);
            }
            if (control.getData(Editing.class.getName()) instanceof Editing attached) {
                return attached;
            }
            if (control instanceof StyledText text) {
                return text::copy;
            }
        }
        return () -> {};
    }

    /** A text field's own commands. */
    record OfText(Text text) implements Editing {
        @Override
        public void copy() {
            text.copy();
        }

        @Override
        public void cut() {
            text.cut();
        }

        @Override
        public void paste(Runnable otherwise) {
            text.paste();
        }

        @Override
        public void selectAll() {
            text.selectAll();
        }
    }
}
