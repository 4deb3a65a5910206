package org.surplus.uidriver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Finds visible controls by their accessible names or their text, reads them, and says where they are. */
record Screen(Display display) {
    String answer(String[] words) {
        return display.syncCall(() -> switch (words[0]) {
            case "read" -> find(words[1]).map(Screen::read).orElse("(absent)");
            case "where" ->
                find(words[1])
                        .filter(Control::isEnabled)
                        .map(control -> centre(control, new Rectangle(0, 0, control.getSize().x, control.getSize().y)))
                        .orElse("(absent)");
            case "cell" ->
                find(words[1])
                        .map(grid -> centre(
                                grid,
                                ((NatTable) grid)
                                        .getBoundsByPosition(
                                                Integer.parseInt(words[3]) + 1, Integer.parseInt(words[2]) + 1)))
                        .orElse("(absent)");
            case "choices" ->
                choices(words[1]).stream()
                        .map(item -> item.getText() + (item.isEnabled() ? "" : " [disabled]"))
                        .collect(Collectors.joining("\n"));
            case "choose" -> choose(words[1], words[2]);
            case "select" -> select((Tree) find(words[1]).orElseThrow(), words[2]);
            case "tab" -> showTab(words[1]);
            case "tick" -> tick((Table) find(words[1]).orElseThrow(), words[2]);
            case "focus" ->
                String.valueOf(Optional.ofNullable(display.getFocusControl())
                        .map(control -> control.getData("name"))
                        .orElse(""));
            case "unnamed" ->
                controls()
                        .filter(control -> control.isVisible()
                                && control.getData("name") == null
                                && (control instanceof Text
                                        || control instanceof Combo
                                        || control instanceof Table
                                        || control instanceof Tree
                                        || (control instanceof Button button
                                                && button.getText().isEmpty())))
                        .map(Control::toString)
                        .collect(Collectors.joining("\n"));
            case "title" ->
                Stream.of(display.getShells())
                        .filter(Shell::isVisible)
                        .map(Shell::getText)
                        .collect(Collectors.joining("\n"));
            case "clipboard" ->
                clipboard(words.length > 1 ? words[1].replace('|', '\t').replace('/', '\n') : "");
            default -> throw new IllegalArgumentException(words[0]);
        });
    }

    Stream<Control> controls() {
        return Stream.of(display.getShells()).flatMap(Screen::descendants);
    }

    private static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Screen::descendants)
                        : Stream.empty());
    }

    Optional<Control> find(String name) {
        return controls()
                .filter(control -> control.isVisible()
                        && (name.equals(control.getData("name"))
                                || (control instanceof Button button
                                        && button.getText().equals(name))))
                .findFirst();
    }

    static String read(Control control) {
        if (control.getData("text") instanceof Supplier<?> drawn) {
            return String.valueOf(drawn.get());
        }
        return switch (control) {
            case Label label -> label.getText();
            case Text text ->
                text.getText().isEmpty() && !text.getMessage().isEmpty()
                        ? "(" + text.getMessage() + ")"
                        : text.getText();
            case Table table -> Stream.of(table.getItems()).map(Screen::read).collect(Collectors.joining("\n"));
            case StyledText text -> text.getText();
            case Button button -> button.getText() + (button.isEnabled() ? "" : " [disabled]");
            case Combo combo -> combo.getText();
            case Tree tree -> itemsOf(tree.getItems()).map(TreeItem::getText).collect(Collectors.joining("\n"));
            case NatTable grid -> read(viewport(grid).getScrollableLayer());
            default -> "";
        };
    }

    private static String read(TableItem row) {
        return IntStream.range(0, Math.max(row.getParent().getColumnCount(), 1))
                .mapToObj(row::getText)
                .collect(Collectors.joining("|"));
    }

    private static Stream<TreeItem> itemsOf(TreeItem... items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), itemsOf(item.getItems())));
    }

    private String showTab(String title) {
        return controls()
                .filter(CTabFolder.class::isInstance)
                .flatMap(tabs -> Stream.of(((CTabFolder) tabs).getItems()))
                .filter(tab -> tab.getText().equals(title))
                .findFirst()
                .map(tab -> {
                    var event = new Event();
                    event.item = tab;
                    tab.getParent().setSelection(tab);
                    tab.getParent().notifyListeners(SWT.Selection, event);
                    return "shown";
                })
                .orElse("(absent)");
    }

    /** Turns over the tick of the first row that has some text. */
    private static String tick(Table table, String text) {
        var event = new Event();
        TableItem row = Stream.of(table.getItems())
                .filter(item -> read(item).contains(text))
                .findFirst()
                .orElseThrow();
        row.setChecked(!row.getChecked());
        event.item = row;
        event.detail = SWT.CHECK;
        table.notifyListeners(SWT.Selection, event);
        return "";
    }

    static ViewportLayer viewport(NatTable grid) {
        return (ViewportLayer) ((GridLayer) grid.getLayer()).getBodyLayer();
    }

    /** Cells joined by bars, with a mark on those that are flagged or left out. */
    private static String read(ILayer cells) {
        return IntStream.range(0, Math.min(cells.getRowCount(), 100))
                .mapToObj(row -> IntStream.range(0, cells.getColumnCount())
                        .mapToObj(column -> cells.getDataValueByPosition(column, row)
                                + Stream.of("BAD", "LEFT_OUT")
                                        .filter(cells.getConfigLabelsByPosition(column, row)::hasLabel)
                                        .map(label -> " " + label)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    private String centre(Control control, Rectangle part) {
        for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
        }
        Point point = control.toDisplay(part.x + Math.min(part.width / 2, 30), part.y + part.height / 2);
        return point.x + " " + point.y;
    }

    private List<MenuItem> choices(String name) {
        Menu menu = find(name).orElseThrow().getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return List.of(menu.getItems());
    }

    private String choose(String name, String choice) {
        if (find(name).orElseThrow() instanceof Combo combo) {
            combo.select(combo.indexOf(choice));
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            choices(name).stream()
                    .filter(item -> item.isEnabled() && item.getText().startsWith(choice))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        }
        return "";
    }

    private static String select(Tree tree, String text) {
        var event = new Event();
        TreeItem found = itemsOf(tree.getItems())
                .filter(item -> item.getText().contains(text))
                .findFirst()
                .orElseThrow();
        tree.setSelection(found);
        event.item = found;
        tree.notifyListeners(SWT.Selection, event);
        return "";
    }

    private String clipboard(String replacement) {
        var clipboard = new Clipboard(display);
        if (!replacement.isEmpty()) {
            clipboard.setContents(new Object[] {replacement}, new Transfer[] {TextTransfer.getInstance()});
        }
        String text = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
        return text;
    }
}
