package org.surplus.core.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Progress;
import org.surplus.api.fit.Result;
import org.surplus.api.output.Document;
import org.surplus.api.output.ReportWriter;
import org.surplus.core.Catalog;

/** Writes a report in every installed format. */
public final class Reports {
    /** The file from which a later run can be checked. */
    public static final String RESULTS = "results.json";

    private Reports() {}

    /** Writes all the files or, on failure or cancellation, none. */
    public static void write(Path folder, String title, List<Result> results, Catalog catalog, Progress progress) {
        write(folder, Documents.of(title, results, catalog), results.stream().map(ResultJson::of), catalog, progress);
    }

    /** The same for any document, with the JSON objects that say what it says. */
    public static void write(
            Path folder, Document document, Stream<Map<String, Object>> objects, Catalog catalog, Progress progress) {
        try (var staging = new Staging(folder)) {
            String json = objects.map(Json::line).collect(Collectors.joining(",\n", "[\n", "\n]\n"));
            staging.put(RESULTS, json.getBytes(StandardCharsets.UTF_8));
            for (ReportWriter writer : catalog.all(ReportWriter.class)) {
                writer.write(document, staging, progress);
            }
            progress.checkCancelled();
            staging.commit();
        }
    }
}
