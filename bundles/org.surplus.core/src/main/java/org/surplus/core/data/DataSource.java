package org.surplus.core.data;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where data are, and how to read them.
 *
 * @param tables the data themselves as delimited text, if they are kept in the assessment and not in files. Each has a file's name, which may say what it
 *     holds, but an only one has {@link #ONLY}
 */
public record DataSource(List<Path> files, Map<String, String> tables, Reading reading) {
    public static final String ONLY = "";

    public DataSource {
        files = List.copyOf(files);
        tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    }

    /** Empty text is no table. */
    public DataSource(List<Path> files, String table, Reading reading) {
        this(files, table.isEmpty() ? Map.of() : Map.of(ONLY, table), reading);
    }

    public static DataSource ofFiles(List<Path> files, Reading reading) {
        return new DataSource(files, "", reading);
    }

    /** The first file's name without its extension, which names the stock unless the user or the file does. */
    public String stem() {
        return files.isEmpty() || files.getFirst().equals(StandardInput.FILE)
                ? "data"
                : InputFiles.stem(files.getFirst());
    }

    /** Whether there are no data at all. */
    public boolean isEmpty() {
        return files.isEmpty() && tables.isEmpty();
    }

    public DataSource with(Reading other) {
        return new DataSource(files, tables, other);
    }
}
