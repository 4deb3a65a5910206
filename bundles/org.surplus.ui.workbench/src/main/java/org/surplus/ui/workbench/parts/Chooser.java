package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.surplus.api.report.Wording;

/** A drop-down list in which a choice can be disabled, with the reason beside it. A combo box cannot do that. */
final class Chooser {
    /** A choice, which cannot be made if it has an objection. */
    record Choice(String name, Optional<String> objection, Runnable choose) {}

    final Button button;

    Chooser(Composite parent, String name, Supplier<List<Choice>> choices) {
        button = Widgets.named(new Button(parent, SWT.PUSH | SWT.LEFT), name);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(button);
        var menu = new Menu(button);
        button.setMenu(menu);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            for (Choice choice : choices.get()) {
                Widgets.item(
                                menu,
                                choice.name()
                                        + choice.objection()
                                                .map(reason -> ": " + Wording.shortened(reason, 110))
                                                .orElse(""),
                                choice.choose())
                        .setEnabled(choice.objection().isEmpty());
            }
        });
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
    }

    void show(String name) {
        button.setText(Widgets.literal(name) + "  \u25be");
    }
}
