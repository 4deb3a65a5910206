package org.surplus.ui.workbench.parts;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowRowInViewportCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A NatTable over cells of text. It draws only what is in view, so any number of rows scrolls alike. */
final class Grid {
    private static final int ROWS_MEASURED = 60;
    private static final int WIDEST = 480;

    /** How a cell is drawn. */
    enum Look {
        TEXT,
        SENTENCE,
        NUMBER,
        BAD,
        LEFT_OUT,
        UNUSED
    }

    /** What a grid shows. */
    interface Cells {
        int rowCount();

        List<String> headers();

        String text(int row, int column);

        Look look(int row, int column);

        default String copied(int row, int column) {
            return text(row, column);
        }

        /** Why a cell looks as it does. */
        default String remark(int row, int column) {
            return "";
        }

        default String rowHeader(int row) {
            return "";
        }

        /** Puts a block of text with its corner at a cell. Only an editable grid calls it. */
        default void put(int row, int column, List<List<String>> block) {}
    }

    final NatTable table;
    private final Cells cells;
    private final DataLayer body;

    private final SelectionLayer selection;
    private List<Object> shape = List.of();

    Grid(Composite parent, String name, Cells cells, boolean editable) {
        this.cells = cells;
        int line = lineHeight(parent) + 5;
        IDataProvider top = new Provider(
                () -> 1,
                () -> cells.headers().size(),
                (row, column) -> cells.headers().get(column));
        IDataProvider left = new Provider(cells::rowCount, () -> 1, (row, column) -> cells.rowHeader(row));
        body = new DataLayer(new Provider(cells::rowCount, () -> cells.headers().size(), cells::text), 80, line);
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (contains(row, column)) {
                labels.addLabel(cells.look(row, column).name());
            }
        });
        selection = new SelectionLayer(body);
        var viewport = new ViewportLayer(selection);
        var columnHeaders = new DataLayer(top, 80, editable ? 2 * line - 2 : line + 2);
        var columns = new ColumnHeaderLayer(columnHeaders, viewport, selection);
        var rows = new RowHeaderLayer(new DataLayer(left, editable ? 50 : 1, line), viewport, selection);
        var corner = new CornerLayer(new DataLayer(new DefaultCornerDataProvider(top, left)), rows, columns);
        var layers = new GridLayer(viewport, columns, rows, corner, false);
        if (editable) {
            layers.addConfiguration(new DefaultEditConfiguration());
        }
        table = Widgets.named(new NatTable(parent, layers, false), name);
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.configure();
        GridStyle.applyTo(table);
        var editing = new GridEditing(this, cells, selection, editable);
        if (editable) {
            editing.allowTyping();
        }
        table.addListener(SWT.MouseMove, event -> {
            int row = table.getRowIndexByPosition(table.getRowPositionByY(event.y));
            int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
            boolean inBody = table.getRowPositionByY(event.y) > 0
                    && table.getColumnPositionByX(event.x) > 0
                    && contains(row, column);
            table.setToolTipText(inBody ? Widgets.literal(cells.remark(row, column)) : "");
        });
        table.addListener(SWT.Resize, event -> wrapLastColumn());
        Widgets.passTabs(table);
        // The arrow keys need a cell to start from. A click chooses its own, and comes after the focus.
        table.addListener(
                SWT.FocusIn,
                event -> table.getDisplay().asyncExec(() -> {
                    if (!table.isDisposed() && selected().isEmpty()) {
                        select(viewport.getRowIndexByPosition(0), 0);
                    }
                }));
        editing.attachTo(table);
    }

    private static int lineHeight(Control control) {
        var gc = new GC(control);
        try {
            return gc.getFontMetrics().getHeight();
        } finally {
            gc.dispose();
        }
    }

    private boolean contains(int row, int column) {
        return row >= 0
                && row < cells.rowCount()
                && column >= 0
                && column < cells.headers().size();
    }

    /** Redraws other contents, with the columns fitted to them. */
    void refit() {
        shape = List.of();
        refresh();
    }

    /** Redraws. Columns are fitted again only when the headers change, so a user's own widths last. */
    void refresh() {
        List<Object> now = List.of(cells.headers(), cells.rowCount());
        if (now.equals(shape)) {
            table.refresh(false);
            return;
        }
        boolean newColumns = shape.isEmpty() || !shape.getFirst().equals(now.getFirst());
        shape = now;
        Optional<PositionCoordinate> anchor = selected().stream().findFirst();
        table.refresh();
        if (newColumns) {
            fitColumns();
        } else {
            anchor.ifPresent(cell -> select(Math.min(cell.rowPosition, cells.rowCount() - 1), cell.columnPosition));
        }
    }

    private void fitColumns() {
        body.resetRowHeightConfiguration(true);
        var gc = new GC(table);
        for (int column = 0; column < cells.headers().size(); column++) {
            gc.setFont(Palette.bold());
            int width = gc.textExtent(cells.headers().get(column)).x;
            gc.setFont(JFaceResources.getDefaultFont());
            for (int row = 0; row < Math.min(cells.rowCount(), ROWS_MEASURED); row++) {
                width = Math.max(width, gc.textExtent(cells.text(row, column)).x);
            }
            body.setColumnWidthByPosition(column, Math.clamp(width + 18, 62, WIDEST));
        }
        gc.dispose();
        wrapLastColumn();
    }

    /** A last column of sentences takes the width that is left and wraps, so that none is cut off. */
    private void wrapLastColumn() {
        int last = cells.headers().size() - 1;
        if (last > 0 && cells.rowCount() > 0 && cells.look(0, last) == Look.SENTENCE) {
            int room =
                    table.getSize().x - table.getVerticalBar().getSize().x - body.getStartXOfColumnPosition(last) - 6;
            body.resetRowHeightConfiguration(true);
            body.setColumnWidthByPosition(last, Math.max(room, 160));
        }
    }

    /** Selects a cell and scrolls to it. */
    void select(int row, int column) {
        if (contains(row, column)) {
            selection.moveSelectionAnchor(column, row);
            selection.doCommand(new SelectCellCommand(selection, column, row, false, false));
            table.doCommand(new ShowRowInViewportCommand(row));
        }
    }

    /** The selected cells, from the top left. */
    List<PositionCoordinate> selected() {
        return Stream.of(selection.getSelectedCellPositions())
                .filter(cell -> contains(cell.rowPosition, cell.columnPosition))
                .sorted(Comparator.comparingInt(PositionCoordinate::getRowPosition)
                        .thenComparingInt(PositionCoordinate::getColumnPosition))
                .toList();
    }

    void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
    }

    private final class Provider implements IDataProvider {
        private final IntSupplier rows;
        private final IntSupplier columns;
        private final BiFunction<Integer, Integer, String> text;

        Provider(IntSupplier rows, IntSupplier columns, BiFunction<Integer, Integer, String> text) {
            this.rows = rows;
            this.columns = columns;
            this.text = text;
        }

        @Override
        public Object getDataValue(int column, int row) {
            return row >= 0 && row < getRowCount() && column >= 0 && column < getColumnCount()
                    ? text.apply(row, column)
                    : "";
        }

        @Override
        public void setDataValue(int column, int row, @Nullable Object value) {
            cells.put(row, column, List.of(List.of(Objects.toString(value, "").strip())));
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }
}
