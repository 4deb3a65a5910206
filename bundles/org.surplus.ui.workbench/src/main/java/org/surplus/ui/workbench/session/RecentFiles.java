package org.surplus.ui.workbench.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;

/** The files opened lately, newest first. */
public record RecentFiles(Path store) {
    private static final int KEPT = 8;

    public List<Path> list() {
        Properties stored = StoredProperties.read(store).orElseGet(Properties::new);
        return IntStream.range(0, KEPT)
                .mapToObj(i -> stored.getProperty("file." + i, ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    public void add(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(KEPT)
                .toList();
        var properties = new Properties();
        IntStream.range(0, files.size())
                .forEach(i -> properties.setProperty("file." + i, files.get(i).toString()));
        try {
            StoredProperties.write(store, properties);
        } catch (InputException ignored) {
            // A read-only home costs only the list.
        }
    }
}
