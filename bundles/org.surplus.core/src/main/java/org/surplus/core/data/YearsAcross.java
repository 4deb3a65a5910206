package org.surplus.core.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.api.data.TableLimits;

/** Turns a table that has a column for each year and a row for each series. */
final class YearsAcross {
    private static final int LEAST_YEARS = 3;

    /** R and others put a letter before a header that is a number. */
    private static final Pattern YEAR =
            Pattern.compile("(?i)(?:x|y|yr|year)?[ ._]?((?:1[789]|2[012])\\d\\d(?:[/\u2013-]\\d{2,4}|\\.\\d+)?)");

    static final Pattern UNIT = Header.anyOf("units?|unidad|unidade|unite|satuan");

    private final Row header;
    private final List<Header> labels;
    private final List<Header> years;

    /** Such as a total or remarks. */
    private final List<Header> after;

    private YearsAcross(Row header) {
        this.header = header;
        List<Header> all = Header.allOf(header);
        years = all.stream().filter(one -> YEAR.matcher(one.text()).matches()).toList();
        List<Header> before =
                all.stream().takeWhile(one -> !years.contains(one)).toList();
        after = all.stream()
                .skip(before.size())
                .filter(one -> !years.contains(one) && !one.text().isEmpty())
                .toList();
        labels = before.isEmpty() ? after : before;
    }

    /** Empty unless the first row with more than a title's few cells is years, and a few labels. */
    static Optional<YearsAcross> in(List<Row> top) {
        return top.stream()
                .filter(row -> DataRows.filledCells(row) >= LEAST_YEARS)
                .findFirst()
                .map(YearsAcross::new)
                .filter(YearsAcross::isHeader);
    }

    private boolean isHeader() {
        if (labels.isEmpty()
                || years.size() < LEAST_YEARS
                || years.size() <= labels.size() / 2 + after.size() / 2
                || Stream.concat(labels.stream(), after.stream())
                        .anyMatch(one -> NumberReader.looksNumeric(one.text()))) {
            return false;
        }
        List<String> written = years.stream().map(YearsAcross::yearOf).toList();
        List<String> sorted = written.stream().distinct().sorted().toList();
        return written.equals(sorted) || written.equals(sorted.reversed());
    }

    private static String yearOf(Header header) {
        return YEAR.matcher(header.text()).replaceFirst("$1");
    }

    /** Empty if the rows are not series. */
    Optional<Table> turn(Table table, List<Message> notes) {
        Optional<Header> unit = labels.stream().filter(label -> label.has(UNIT)).findFirst();
        List<Header> naming = new ArrayList<>(labels);
        unit.ifPresent(naming::remove);
        Optional<Header> stock = naming.stream()
                .filter(label -> naming.size() > 1 && label.affinity(RoleMatch.STOCK) > 0)
                .findFirst();
        stock.ifPresent(naming::remove);
        Map<String, Map<String, Row>> byStock = new LinkedHashMap<>();
        Set<String> series = new LinkedHashSet<>();
        List<Integer> skipped = new ArrayList<>();
        for (Row row : table.rows()) {
            String name = naming.stream()
                    .map(label -> row.cell(label.position()).strip())
                    .collect(Collectors.joining(" "))
                    .strip();
            if (row.line() > header.line()
                    && !DataRows.isComment(row)
                    && years.stream()
                            .anyMatch(year -> !row.cell(year.position()).isBlank())) {
                if (NumberReader.looksNumeric(name) || series.size() > TableLimits.COLUMNS) {
                    // Ages down the side, or the like, are not series.
                    return Optional.empty();
                }
                String text = name + unitIn(row, unit);
                series.add(text);
                Row earlier = byStock.computeIfAbsent(
                                stock.map(one -> row.cell(one.position())).orElse(""), unused -> new HashMap<>())
                        .put(text, row);
                if (earlier != null) {
                    throw new InputException(table.source() + ", row " + row.line() + ": " + NumberReader.quote(text)
                            + " also names row " + earlier.line() + ". Give each row a name of its own.");
                }
            } else if (!DataRows.isBlank(row) && !row.equals(header)) {
                skipped.add(row.line());
            }
        }
        if (series.isEmpty()) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(List.of(row(
                Math.min(1, years.getFirst().position()),
                StockData.YEAR.id(),
                stock.map(Header::text),
                series.stream())));
        byStock.forEach((name, own) -> years.forEach(year -> {
            if (TableLimits.areExceeded(rows.size(), (long) rows.size() * series.size())) {
                throw TableLimits.exceeded(table.source(), header.line());
            }
            rows.add(row(
                    year.position() + 1,
                    yearOf(year),
                    stock.map(unused -> name),
                    series.stream().map(own::get).map(cells -> cells == null ? "" : cells.cell(year.position()))));
        }));
        notes.add(Message.of(table.source() + ": the years run across, so rows and columns were swapped."
                + (after.isEmpty() || after.equals(labels)
                        ? ""
                        : " What stands under " + Lists.quoted(after) + " was not used.")
                + (skipped.isEmpty() ? "" : " What is not data was skipped, in row " + Lists.runs(skipped) + ".")));
        return Optional.of(new Table(table.source() + " (rows and columns swapped)", table.sheet(), rows));
    }

    /** A row's unit as a header has it, or empty text. */
    static String unitIn(Row row, Optional<Header> column) {
        return column.map(one -> row.cell(one.position()).strip())
                .filter(unit -> !unit.isEmpty())
                .map(unit -> " (" + unit + ")")
                .orElse("");
    }

    private static Row row(int line, String year, Optional<String> stock, Stream<String> values) {
        return new Row(
                line,
                Stream.of(stock.stream(), Stream.of(year), values)
                        .flatMap(some -> some)
                        .toList());
    }
}
