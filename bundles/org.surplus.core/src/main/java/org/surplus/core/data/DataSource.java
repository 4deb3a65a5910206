package org.surplus.core.data;

import java.nio.file.Path;
import java.util.List;

/**
 * Where data are, and how to read them.
 *
 * @param table the data themselves as delimited text, if they are kept in the assessment and not in files
 */
public record DataSource(List<Path> files, String table, Reading reading) {
    public DataSource {
        files = List.copyOf(files);
    }

    public static DataSource ofFiles(List<Path> files, Reading reading) {
        return new DataSource(files, "", reading);
    }

    /** The first file's name without its extension, which names the stock unless the user or the file does. */
    public String stem() {
        return files.isEmpty()
                ? "data"
                : String.valueOf(files.getFirst().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Whether there are no data at all. */
    public boolean isEmpty() {
        return files.isEmpty() && table.isEmpty();
    }

    public DataSource with(Reading other) {
        return new DataSource(files, table, other);
    }
}
