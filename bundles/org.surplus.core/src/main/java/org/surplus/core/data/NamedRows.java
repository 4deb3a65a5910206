package org.surplus.core.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surplus.api.Message;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.api.data.TableLimits;

/** Spreads a table such as {@code year,variable,value}, whose rows name what they hold, into a column for each name. */
final class NamedRows {
    private static final Pattern NAME =
            Pattern.compile("variable|var|name|series|type|quantity|indicator|item|metric|measure|key");
    private static final Pattern VALUE = Pattern.compile("value|valor|valeur|nilai|obs");

    private NamedRows() {}

    /** Empty unless a name is that of a catch, and the table has no more than years, names, values, and any stocks and units. */
    static Optional<Table> spread(Table table, Row top, List<Message> notes) {
        List<Header> headers = Header.allOf(top);
        Optional<Header> year = first(headers, header -> header.affinity(StockData.YEAR) > 0);
        Optional<Header> name =
                first(headers, header -> NAME.matcher(header.words().strip()).matches());
        Optional<Header> value =
                first(headers, header -> VALUE.matcher(header.words().strip()).matches());
        Optional<Header> stock = first(headers, header -> header.affinity(RoleMatch.STOCK) > 0);
        Optional<Header> unit = first(headers, header -> header.has(YearsAcross.UNIT));
        if (year.isEmpty()
                || name.isEmpty()
                || value.isEmpty()
                || Stream.of(year, name, value, stock, unit)
                                .flatMap(Optional::stream)
                                .count()
                        < headers.stream()
                                .filter(header -> !header.text().isEmpty())
                                .count()) {
            return Optional.empty();
        }
        List<Header> keys = Stream.concat(stock.stream(), year.stream()).toList();
        Set<String> columns = new LinkedHashSet<>();
        Map<String, Map<String, Row>> years = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            if (row.line() > top.line()
                    && NumberReader.looksLikeTime(row.cell(year.get().position()))) {
                String column = row.cell(name.get().position()).strip() + YearsAcross.unitIn(row, unit);
                columns.add(column);
                Row earlier = years.computeIfAbsent(RoleMatch.key(row, keys), key -> new LinkedHashMap<>())
                        .put(column, row);
                if (earlier != null || columns.size() > TableLimits.COLUMNS) {
                    return Optional.empty();
                }
            } else if (row.line() != top.line()) {
                rows.add(row);
            }
        }
        if (columns.stream().noneMatch(column -> Header.of(0, column).affinity(StockData.CATCH) > 0)
                || TableLimits.areExceeded(years.size(), (long) years.size() * columns.size())
                || rows.stream()
                        .anyMatch(row -> row.line() > top.line()
                                && NumberReader.looksNumeric(
                                        row.cell(value.get().position())))) {
            return Optional.empty();
        }
        rows.add(new Row(
                top.line(),
                Stream.concat(keys.stream().map(Header::text), columns.stream()).toList()));
        for (Map<String, Row> own : years.values()) {
            Row first = own.values().iterator().next();
            rows.add(new Row(
                    first.line(),
                    Stream.concat(
                                    keys.stream().map(key -> first.cell(key.position())),
                                    columns.stream()
                                            .map(own::get)
                                            .map(row -> row == null
                                                    ? ""
                                                    : row.cell(value.get().position())))
                            .toList()));
        }
        rows.sort(Comparator.comparingInt(Row::line));
        notes.add(Message.of(table.source() + ": each '" + name.get().name()
                + "' was read as a column, and a year goes by the first of its rows."));
        return Optional.of(new Table(table.source(), table.sheet(), rows));
    }

    private static Optional<Header> first(List<Header> headers, Predicate<Header> test) {
        return headers.stream().filter(test).findFirst();
    }
}
