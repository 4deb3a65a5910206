package org.surplus.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.api.data.TableLimits;

/** The sheets of a workbook, as ECMA-376 lays them out. */
final class Workbook {
    private static final int MAX_CHARACTERS = 24_000_000;

    /** A number that text cells with decimal commas beside it would turn into thousands. */
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?\\d{1,3}\\.\\d{3}");

    private record Link(String type, String target) {}

    private final String fileName;
    private final Parts parts;
    private final List<String> strings = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private int line;
    private int column;
    private int rowCount;
    private int cellCount;
    private int characters;

    Workbook(String fileName, Parts parts) {
        this.fileName = fileName;
        this.parts = parts;
    }

    /** Those that have any cell with a value. */
    List<Table> sheets() throws IOException, XMLStreamException {
        String main = links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow(() -> new IOException("No workbook"))
                .target();
        Map<String, Link> links = links(main);
        for (Link link : links.values()) {
            if (link.type().endsWith("/sharedStrings")) {
                parts.read(link.target(), this::readString);
            }
        }
        Map<String, String> idsByName = new LinkedHashMap<>();
        parts.read(main, xml -> {
            if (xml.getLocalName().equals("sheet") && idsByName.size() < TableLimits.ROWS) {
                idsByName.put(attribute(xml, "name"), attribute(xml, "id"));
            }
        });
        List<Table> tables = new ArrayList<>();
        for (var sheet : idsByName.entrySet()) {
            Link link = links.get(sheet.getValue());
            if (link != null && link.type().endsWith("/worksheet")) {
                String source = fileName + ", sheet '" + sheet.getKey() + "'";
                rows.clear();
                line = 0;
                parts.read(link.target(), xml -> readCells(source, xml));
                endRow();
                if (!rows.isEmpty()) {
                    tables.add(new Table(source, sheet.getKey(), padded(source)));
                }
            }
        }
        return tables;
    }

    /** As in a CSV file saved from the sheet, a column with no header still has an empty one. */
    private List<Row> padded(String source) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        rows.replaceAll(row -> {
            cellCount += width - row.cells().size();
            if (cellCount > TableLimits.CELLS) {
                throw TableLimits.exceeded(source, row.line());
            }
            return row.cells().size() == width
                    ? row
                    : new Row(
                            row.line(),
                            IntStream.range(0, width).mapToObj(row::cell).toList());
        });
        return rows;
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        parts.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String target = attribute(xml, "Target");
            if (links.size() < TableLimits.ROWS) {
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                attribute(xml, "Type"),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return links;
    }

    private void readString(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("si")) {
            strings.add(text(xml));
            if (strings.size() > TableLimits.CELLS) {
                throw TableLimits.exceeded(fileName, 1);
            }
        }
    }

    private void readCells(String source, XMLStreamReader xml) throws XMLStreamException {
        String place = attribute(xml, "r");
        if (xml.getLocalName().equals("row")) {
            endRow();
            line = place.isEmpty() ? line + 1 : Integer.parseInt(place);
            column = -1;
        } else if (xml.getLocalName().equals("c")) {
            column = place.isEmpty()
                    ? column + 1
                    : place.chars()
                                    .filter(Character::isLetter)
                                    .limit(4)
                                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                            - 1;
            String value = value(attribute(xml, "t"), text(xml));
            if (!value.isEmpty()) {
                cellCount += Math.max(column + 1 - cells.size(), 1);
                if (column >= TableLimits.COLUMNS || cellCount > TableLimits.CELLS || rowCount >= TableLimits.ROWS) {
                    throw TableLimits.exceeded(source, line);
                }
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, value);
            }
        }
    }

    private String value(String type, String stored) {
        return stored.isEmpty()
                ? ""
                : switch (type) {
                    case "s" -> strings.get(Integer.parseInt(stored.strip()));
                    case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
                    case "", "n" -> LIKE_THOUSANDS.matcher(stored).matches() ? stored + "0" : stored;
                    default -> stored;
                };
    }

    private void endRow() {
        if (!cells.isEmpty()) {
            rows.add(new Row(line, cells));
            rowCount++;
            cells.clear();
        }
    }

    /** The text of a cell or a string, without its phonetic guide. A formula that was never worked out shows as one. */
    private String text(XMLStreamReader xml) throws XMLStreamException {
        var text = new StringBuilder();
        String formula = "";
        boolean stored = "str".equals(xml.getAttributeValue(null, "t"));
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                phonetic &= !xml.getLocalName().equals("rPh");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "v", "t" -> {
                        String piece = xml.getElementText();
                        text.append(phonetic ? "" : piece);
                    }
                    case "f" -> formula = "=" + xml.getElementText();
                    default -> {
                        depth++;
                        phonetic |= xml.getLocalName().equals("rPh");
                    }
                }
            }
        }
        String value = text.isEmpty() && !stored ? formula : text.toString();
        characters += value.length();
        if (characters > MAX_CHARACTERS) {
            throw parts.tooLarge();
        }
        return value;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
