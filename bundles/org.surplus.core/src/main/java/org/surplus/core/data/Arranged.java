package org.surplus.core.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Settings;
import org.surplus.api.data.Arrangement;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Layout;
import org.surplus.api.data.Outline;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.core.services.Catalog;

/** Tables that a {@link Layout} has claimed. */
record Arranged(Layout layout, List<Table> tables, Arrangement arrangement) {

    /** By the layout that the user named, or else the first that knows the tables and has the roles that the user gave. */
    static Optional<Arranged> find(List<Table> all, Reading reading, Settings options, Catalog catalog) {
        String chosen = reading.options().getOrDefault(ReadingOptions.LAYOUT, "auto");
        boolean auto = chosen.equals("auto");
        // A reading that names its own column of time, as every saved plain one does, stays plain.
        if (chosen.equals(ReadingOptions.PLAIN)
                || (auto
                        && Stream.of(StockData.YEAR, StockData.TIME)
                                .map(Role::id)
                                .anyMatch(reading.columns()::containsKey))) {
            return Optional.empty();
        }
        List<Table> tables = new ArrayList<>();
        List<Outline> outlines = new ArrayList<>();
        for (Table table : all) {
            Outline outline = CovariateTables.without(
                    PeelRows.without(
                            Outlines.of(table, reading.sumsByYear() ? reading : Reading.DEFAULT), table, reading),
                    reading);
            if (!outline.isSheet() || outline.year().isPresent() || all.size() == 1) {
                tables.add(table);
                outlines.add(outline);
            }
        }
        for (Layout layout : tables.isEmpty() ? List.<Layout>of() : catalog.all(Layout.class)) {
            if (auto || layout.descriptor().id().equals(chosen)) {
                Optional<Arranged> found = layout.arrange(
                                outlines,
                                !auto || !ReadingOptions.given(layout, reading).isEmpty(),
                                options)
                        .map(arrangement -> new Arranged(layout, tables, arrangement))
                        .filter(arranged -> !auto || arranged.suits(reading, outlines));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Whether it has the roles that the user gave. Naming one more series does not undo a layout that alone knows the
     * catch, and columns that are to be added up are not stocks.
     */
    private boolean suits(Reading reading, List<Outline> outlines) {
        Set<String> ids = new HashSet<>(
                Set.of(RoleMatch.STOCK.id(), RowTimes.SEASON.id(), Covariate.ROLE.id(), PeelIndex.ROLE.id()));
        arrangement.roles().forEach(roles -> roles.values().forEach(role -> ids.add(role.id())));
        List<String> catches = reading.columns().getOrDefault(StockData.CATCH.id(), List.of());
        if (catches.isEmpty()
                && ids.contains(StockData.CATCH.id())
                && outlines.stream()
                        .flatMap(table -> table.headings().stream())
                        .noneMatch(heading -> heading.usually(StockData.CATCH))) {
            TableKinds.SERIES_ROLES.forEach(role -> ids.add(role.id()));
        }
        return ids.containsAll(reading.columns().keySet())
                && (arrangement.stocks().isEmpty()
                        || catches.stream()
                                .allMatch(word -> Reading.partsOf(word).size() == 1
                                        || arrangement.stocks().contains(word)));
    }

    /** One may be chance, as where a setting has the name of a layout's column. */
    boolean knowsSeveralColumnsOf(Table table) {
        return tables.contains(table)
                && arrangement.roles().get(tables.indexOf(table)).size() > 1;
    }

    RoleMatch header(Table table, Reading reading) {
        Map<Integer, Role> roles = arrangement.roles().get(tables.indexOf(table));
        return new RoleMatch(
                StockData.TABLE,
                Stream.concat(
                                roles.values().stream().distinct(),
                                TableKinds.SERIES_ROLES.stream()
                                        .filter(role -> roles.containsValue(StockData.YEAR)
                                                && reading.columns().containsKey(role.id())
                                                && arrangement.roles().stream()
                                                        .flatMap(all -> all.values().stream())
                                                        .noneMatch(known ->
                                                                known.id().equals(role.id()))))
                        .toList(),
                Outlines.header(table).orElse(new Row(0, List.of())),
                reading,
                Optional.of(roles));
    }

    /** The stocks that have columns of their own, less those whose columns the user did not choose. */
    List<String> stocks(List<MatchedTable> matched) {
        Set<String> unused = matched.stream()
                .flatMap(table -> table.headers().stream()
                        .filter(header -> table.role(header).isEmpty()))
                .map(Header::name)
                .collect(Collectors.toSet());
        return arrangement.stocks().stream()
                .filter(stock -> !unused.contains(stock))
                .toList();
    }

    /** Whether a column belongs to another stock. */
    boolean isForeign(Header header, String stock) {
        return !header.name().equals(stock) && arrangement.stocks().contains(header.name());
    }
}
