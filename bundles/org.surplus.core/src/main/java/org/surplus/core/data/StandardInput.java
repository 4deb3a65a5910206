package org.surplus.core.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.surplus.api.InputException;
import org.surplus.api.data.Encoding;
import org.surplus.numerics.Lazy;

/**
 * What the file {@code -} stands for.
 *
 * @param name what messages call it
 * @param content gives the same bytes each time
 */
public record StandardInput(String name, Supplier<byte[]> content) {
    public static final Path FILE = Path.of("-");
    public static final StandardInput NONE = absent("There is no standard input here. Name a file.");

    /** One whose reading is refused. */
    public static StandardInput absent(String reason) {
        return new StandardInput(FILE.toString(), () -> {
            throw new InputException(reason);
        });
    }

    /** Reads the stream once, if it is wanted at all. */
    public static StandardInput of(InputStream in) {
        String name = "standard input";
        return new StandardInput(name, new Lazy<>(() -> {
            try {
                return InputFiles.read(in, name, SourceFiles.MAX_MEGABYTES);
            } catch (IOException failure) {
                throw new InputException(name + " cannot be read: " + InputFiles.reason(failure) + ".");
            }
        }));
    }

    /** The same data in a form that an assessment can keep. */
    public DataSource keptIn(DataSource source) {
        if (!source.files().contains(FILE)) {
            return source;
        }
        if (source.files().size() > 1
                || !Encoding.isText(content.get())
                || source.reading().options().containsKey(ReadingOptions.ENCODING.name())) {
            throw new InputException("An assessment can keep " + name
                    + " only if that is its one table, as plain text. Save it as a file, and name that.");
        }
        return new DataSource(List.of(), Encoding.decode(content.get()).replace("\r\n", "\n"), source.reading());
    }
}
