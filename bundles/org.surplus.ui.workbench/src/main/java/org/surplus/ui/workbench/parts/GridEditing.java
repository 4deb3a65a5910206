package org.surplus.ui.workbench.parts;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.surplus.ui.workbench.session.Sheets;

/** Typing in a grid, and moving its cells through the clipboard. */
record GridEditing(Grid grid, Grid.Cells cells, SelectionLayer selection, boolean editable) implements Editing {

    /** As in a spreadsheet: a click selects, and typing, F2 or a double click edits. */
    void allowTyping() {
        NatTable table = grid.table;
        table.getConfigRegistry()
                .registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        table.getConfigRegistry()
                .registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
        table.getConfigRegistry().registerConfigAttribute(EditConfigAttributes.SUPPORT_MULTI_EDIT, false);
        table.getConfigRegistry().registerConfigAttribute(EditConfigAttributes.ACTIVATE_EDITOR_ON_TRAVERSAL, false);
        var bindings = table.getUiBindingRegistry();
        bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(), new KeyEditAction());
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.MOD2), new KeyEditAction());
        bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (natTable, event) -> clearSelected());
        bindings.registerDoubleClickBinding(MouseEventMatcher.bodyLeftClick(SWT.NONE), new MouseEditAction());
        bindings.registerMouseDownBinding(MouseEventMatcher.bodyRightClick(SWT.NONE), (natTable, event) -> {
            int row = natTable.getRowIndexByPosition(natTable.getRowPositionByY(event.y));
            int column = natTable.getColumnIndexByPosition(natTable.getColumnPositionByX(event.x));
            if (!selection.isCellPositionSelected(column, row)) {
                grid.select(row, column);
            }
        });
    }

    @Override
    public void copy() {
        Clipboards.copyCells(block(cells::copied, (row, column) -> ""));
    }

    @Override
    public void cut() {
        copy();
        if (editable) {
            clearSelected();
        }
    }

    @Override
    public void paste(Runnable otherwise) {
        if (editable && !grid.selected().isEmpty()) {
            putAtSelection(Sheets.fromClipboard(Clipboards.text()));
        } else {
            otherwise.run();
        }
    }

    @Override
    public void selectAll() {
        grid.table.doCommand(new SelectAllCommand());
    }

    /** The rectangle around the selection, with one text for selected cells and another for the rest. */
    private List<List<String>> block(
            BiFunction<Integer, Integer, String> inside, BiFunction<Integer, Integer, String> outside) {
        List<PositionCoordinate> selected = grid.selected();
        if (selected.isEmpty()) {
            return List.of();
        }
        var columns = selected.stream()
                .mapToInt(PositionCoordinate::getColumnPosition)
                .summaryStatistics();
        return IntStream.rangeClosed(selected.getFirst().rowPosition, selected.getLast().rowPosition)
                .mapToObj(row -> IntStream.rangeClosed(columns.getMin(), columns.getMax())
                        .mapToObj(column ->
                                (selection.isCellPositionSelected(column, row) ? inside : outside).apply(row, column))
                        .toList())
                .toList();
    }

    private void putAtSelection(List<List<String>> block) {
        List<PositionCoordinate> selected = grid.selected();
        if (!selected.isEmpty() && !block.isEmpty()) {
            cells.put(
                    selected.getFirst().rowPosition,
                    selected.stream()
                            .mapToInt(PositionCoordinate::getColumnPosition)
                            .min()
                            .orElseThrow(),
                    block);
        }
    }

    private void clearSelected() {
        putAtSelection(block((row, column) -> "", cells::text));
    }
}
