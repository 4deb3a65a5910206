package org.surplus.api.data;

import java.util.List;

/**
 * A grid of cells as a file holds them, with any titles, header and notes still among its rows.
 *
 * @param source the file, as messages should name it
 * @param sheet the table's name within the file, or empty if the format has only one
 */
public record Table(String source, String sheet, List<Row> rows) {
    public Table {
        rows = List.copyOf(rows);
    }

    /**
     * One row.
     *
     * @param line where the user finds it in the file, counting from 1
     */
    public record Row(int line, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }

        /** The cell at a position, or empty text past the end of a short row. */
        public String cell(int position) {
            return position < cells.size() ? cells.get(position) : "";
        }
    }
}
