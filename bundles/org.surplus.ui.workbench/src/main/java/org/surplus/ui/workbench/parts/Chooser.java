package org.surplus.ui.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.surplus.api.report.Wording;

/** A drop-down list in which a choice can be disabled, with the reason beside it. A combo box cannot do that. */
public final class Chooser {
    /** A choice, which cannot be made if it has an objection. Its group is a heading, or empty text. */
    public record Choice(String group, String name, Optional<String> objection, Runnable choose) {
        public Choice(String name, Optional<String> objection, Runnable choose) {
            this("", name, objection, choose);
        }
    }

    /** More than this would bury the choices that can be made. */
    private static final int MOST_DISABLED = 5;

    public final Button button;

    public Chooser(Composite parent, String name, Supplier<List<Choice>> choices) {
        button = Widgets.named(new Button(parent, SWT.PUSH | SWT.LEFT), name);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(button);
        Menu list = Widgets.menu(button, menu -> {
            Map<Boolean, List<Choice>> possible = choices.get().stream()
                    .collect(Collectors.partitioningBy(
                            choice -> choice.objection().isEmpty()));
            String group = "";
            for (Choice choice : requireNonNull(possible.get(true))) {
                if (!choice.group().equals(group)) {
                    group = choice.group();
                    if (menu.getItemCount() > 0) {
                        new MenuItem(menu, SWT.SEPARATOR);
                    }
                    Widgets.item(menu, group, () -> {}).setEnabled(false);
                }
                Widgets.item(menu, choice.name(), choice.choose());
            }
            List<Choice> others = requireNonNull(possible.get(false));
            Menu rest = others.size() > MOST_DISABLED ? submenu(menu, others.size() + " that cannot apply") : menu;
            others.forEach(choice -> Widgets.item(
                            rest,
                            choice.name() + ": "
                                    + Wording.shortened(choice.objection().orElseThrow(), 110),
                            choice.choose())
                    .setEnabled(false));
        });
        button.setMenu(list);
        button.addListener(SWT.Selection, event -> {
            list.setLocation(button.toDisplay(0, button.getSize().y));
            list.setVisible(true);
        });
    }

    private static Menu submenu(Menu parent, String title) {
        var item = new MenuItem(parent, SWT.CASCADE);
        item.setText(title);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    public void show(String name) {
        String text = Widgets.literal(name) + "  \u25be";
        if (!text.equals(button.getText())) {
            button.setText(text);
        }
    }
}
