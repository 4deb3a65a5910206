package org.surplus.io.spict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surplus.api.Message;
import org.surplus.api.Words;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Outline;
import org.surplus.api.data.Role;
import org.surplus.api.data.Series;
import org.surplus.api.data.SeriesTable;
import org.surplus.api.data.StockData;

/** A row for each year and a column for each quarter. They are catches, unless the table's title says otherwise. */
record Quarters(Outline outline, List<Outline.Heading> quarters, Series.Kind kind) implements TableShape {
    private static final Role QUARTER =
            Role.of("quarter", "One quarter's value", Role.Type.NUMBER).repeated();

    static Optional<TableShape> of(Outline table) {
        List<Outline.Heading> quarters = IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(number -> table.heading("(q|qtr|quarter|t|trimestre|triwulan|tw)[ ._]?" + number).stream())
                .toList();
        Series.Kind kind = table.isTitled(StockData.INDEX)
                ? Series.Kind.INDEX
                : table.isTitled(StockData.EFFORT) && !table.isTitled(StockData.CATCH)
                        ? Series.Kind.EFFORT
                        : Series.Kind.CATCH;
        return quarters.size() == 4
                        && table.year().isPresent()
                        && table.headings().stream()
                                .allMatch(heading -> heading.usual().isEmpty() || heading.usually(StockData.YEAR))
                ? Optional.of(new Quarters(table, quarters, kind))
                : Optional.empty();
    }

    @Override
    public Map<Integer, Role> roles() {
        return outline.withYear(QUARTER, quarters);
    }

    @Override
    public List<DataTable> series(DataTable table, List<Message> notes) {
        String name = Words.of(kind);
        boolean isIndex = kind == Series.Kind.INDEX;
        notes.add(Message.of(table.source() + ": the four quarters were read as " + name
                + (isIndex ? " values at their middles." : ".")));
        var series = new SeriesTable(table.source(), kind, name, "");
        Column years = table.column(StockData.YEAR).orElseThrow();
        for (int quarter = 0; quarter < quarters.size(); quarter++) {
            Optional<Column> values = quarters.get(quarter).in(table);
            for (int row = 0; row < table.size(); row++) {
                series.add(
                        table.lines().get(row),
                        years.number(row) + (quarter + (isIndex ? 0.5 : 0)) / 4,
                        isIndex ? 0 : 0.25,
                        TableShape.numberOr(values, row, Double.NaN),
                        1,
                        Double.NaN);
            }
        }
        return List.of(series.build());
    }
}
