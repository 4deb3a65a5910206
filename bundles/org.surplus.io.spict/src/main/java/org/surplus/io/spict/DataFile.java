package org.surplus.io.spict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Words;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Outline;
import org.surplus.api.data.Role;
import org.surplus.api.data.Series;
import org.surplus.api.data.SeriesTable;

/** SPiCT's own data file. Fleet 1 is the catch, 999 the effort, and any other an index. */
record DataFile(Map<Integer, Role> roles) implements TableShape {
    private static final Role START = Role.of("time_start", "The start of the observation", Role.Type.TIME);
    private static final Role END = Role.of("time_end", "Its end", Role.Type.NUMBER);
    private static final Role FLEET =
            Role.of("fleet", "1 for catch, 999 for effort, or an index's number", Role.Type.NUMBER);
    private static final Role OBSERVED = Role.of("obs", "The observation", Role.Type.NUMBER);
    private static final Role FACTOR = Role.of(
                    "stdevfac", "Its error, relative to the series' usual error", Role.Type.NUMBER)
            .optional();
    private static final int EFFORT_FLEET = 999;

    static Optional<TableShape> of(Outline table) {
        Map<Integer, Role> roles = new TreeMap<>();
        for (Role role : List.of(START, END, FLEET, OBSERVED, FACTOR)) {
            table.heading(role.id()).ifPresent(heading -> roles.put(heading.position(), role));
            if (role.required() && !roles.containsValue(role)) {
                return Optional.empty();
            }
        }
        return Optional.of(new DataFile(roles));
    }

    @Override
    public List<DataTable> series(DataTable table, List<Message> notes) {
        Column fleets = table.column(FLEET).orElseThrow();
        Map<Integer, SeriesTable> series = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            int fleet = (int) fleets.number(row);
            if (fleet < 1 || fleet > EFFORT_FLEET || fleet != fleets.number(row)) {
                throw InputException.at(
                        table.cell(row, fleets),
                        "this is not a fleet's number. Write 1 for catch, 2 to 998 for an index or 999 for effort.");
            }
            Series.Kind kind =
                    fleet == 1 ? Series.Kind.CATCH : fleet == EFFORT_FLEET ? Series.Kind.EFFORT : Series.Kind.INDEX;
            boolean isIndex = kind == Series.Kind.INDEX;
            Column values = table.column(OBSERVED).orElseThrow();
            double start = table.column(START).orElseThrow().number(row);
            double end = TableShape.numberOr(table.column(END), row, isIndex ? start : start + 1);
            if (values.number(row) < 0 || (isIndex && values.number(row) == 0)) {
                notes.add(Message.at(
                        table.cell(row, values), "the value is not positive, and was dropped as SPiCT drops it."));
                continue;
            }
            series.computeIfAbsent(
                            fleet,
                            unused -> new SeriesTable(
                                    table.source(), kind, isIndex ? "fleet " + fleet : Words.of(kind), values.unit()))
                    .add(
                            table.lines().get(row),
                            isIndex ? (start + end) / 2 : start,
                            isIndex ? 0 : end - start,
                            values.number(row),
                            TableShape.numberOr(table.column(FACTOR), row, 1),
                            Double.NaN);
        }
        return series.values().stream().map(SeriesTable::build).toList();
    }
}
