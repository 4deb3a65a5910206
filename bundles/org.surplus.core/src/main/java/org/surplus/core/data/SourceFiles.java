package org.surplus.core.data;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.surplus.api.InputException;
import org.surplus.api.Setting;
import org.surplus.api.data.DatasetReader;
import org.surplus.api.data.Encoding;
import org.surplus.core.services.Catalog;

/** A source's bytes, and the reader of each file. */
final class SourceFiles {
    static final int MAX_MEGABYTES = 16;

    private SourceFiles() {}

    static Map<String, byte[]> contents(String name, DataSource source, StandardInput input) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        source.tables()
                .forEach((file, text) -> contents.put(
                        file.equals(DataSource.ONLY) ? name : file, text.getBytes(StandardCharsets.UTF_8)));
        long size = 0;
        for (Path file : source.files()) {
            boolean piped = file.equals(StandardInput.FILE);
            byte[] content = piped ? input.content().get() : InputFiles.read(file, MAX_MEGABYTES);
            size += content.length;
            if (size > (long) MAX_MEGABYTES << 20) {
                throw new InputException(
                        file + " takes the files together past the limit of " + MAX_MEGABYTES + " MB. Split the work.");
            }
            if (contents.put(piped ? input.name() : file.toString(), content) != null) {
                throw new InputException(file + " is named twice. Name it once.");
            }
        }
        return contents;
    }

    /** The contents, with any text whose encoding is known put beyond doubt. */
    static Map<String, byte[]> decoded(
            Map<String, byte[]> contents, DataSource source, Optional<Charset> named, Catalog catalog) {
        Map<String, byte[]> decoded = new LinkedHashMap<>(contents);

        List<String> textFiles = named.isEmpty() || !source.tables().isEmpty()
                ? List.of()
                : contents.entrySet().stream()
                        .filter(file -> Encoding.isText(file.getValue())
                                || readerOf(file.getKey(), file.getValue(), catalog)
                                        .isEmpty())
                        .map(Map.Entry::getKey)
                        .toList();
        if (named.isPresent() && textFiles.isEmpty()) {
            throw InputException.of(
                    Setting.ofReading(ReadingOptions.ENCODING),
                    " applies only to text files, and these data have none. Remove it.");
        }
        decoded.replaceAll((file, content) -> textFiles.contains(file)
                ? Utf8.from(named.orElseThrow(), file, content)
                : source.tables().isEmpty() ? content : Utf8.marked(new String(content, StandardCharsets.UTF_8)));
        return decoded;
    }

    static Optional<DatasetReader> readerOf(String file, byte[] content, Catalog catalog) {
        return catalog.all(DatasetReader.class).reversed().stream()
                .filter(reader -> reader.recognises(file, content))
                .findFirst();
    }

    static InputException unknownFormat(String file) {
        return InputException.of(
                file
                        + " is not in a format that Surplus reads. Save it as CSV; 'surplus list readers' shows the formats."
                        + " If it is text, give its encoding, as in ",
                Setting.ofReading(ReadingOptions.ENCODING).to("UTF-16LE"),
                ".");
    }
}
