package org.surplus.report.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Numbers;
import org.surplus.api.Progress;
import org.surplus.api.output.Document;
import org.surplus.api.output.ReportWriter;
import org.surplus.api.report.Display;
import org.surplus.api.report.ResultTable;

/** Writes each table as CSV, with numbers at full precision. */
@Component
public final class CsvFiles implements ReportWriter {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("csv", "CSV tables", "tables/*.csv");
    }

    @Override
    public void write(Document document, Sink files, Progress progress) {
        for (ResultTable table : document.tables()) {
            var text = new StringWriter();
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(table.columns().stream().map(CsvFiles::cell).toList());
                table.rows()
                        .forEach(row ->
                                csv.writeRecord(row.stream().map(CsvFiles::cell).toList()));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            files.put("tables/" + table.id() + ".csv", text.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        }
        String text = Display.printable(value.toString());
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }
}
