package org.surplus.core.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Option;
import org.surplus.api.Place;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.StockSetting;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.api.report.Wording;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;

/** A table with a row for each stock, whose other headers are the keys of a run. */
final class SettingsTable {
    private static final Set<Setting> OF_PARAMETERS =
            Set.of(Setting.FIX, Setting.BOUNDS, Setting.PRIOR, Setting.START, Setting.FREE);

    private static final Role ROLE =
            Role.of("setting", "A setting of the stock's run", Role.Type.TEXT).repeated();

    final Table table;
    private final Table.Row header;
    private final int stock;

    /** By column. */
    private final Map<Integer, String> keys = new TreeMap<>();

    private final List<String> others = new ArrayList<>();
    private final Map<String, List<Table.Row>> rows;

    private SettingsTable(Table table, Table.Row header, Supplier<Set<String>> options) {
        this.table = table;
        this.header = header;
        stock = wordsOf(header).indexOf(RoleMatch.STOCK.id());
        List<Table.Row> body = table.rows().stream()
                .filter(row -> row.line() > header.line()
                        && !DataRows.isComment(row)
                        && !row.cell(stock).isBlank())
                .toList();
        rows = body.stream()
                .collect(Collectors.groupingBy(
                        row -> Spellings.key(row.cell(stock).strip()), LinkedHashMap::new, Collectors.toList()));
        // A table of data has many rows for a stock, and is ruled out before any estimator is started.
        Set<String> known = rows.size() > 0.6 * (body.size() - 1) ? options.get() : Set.of();
        for (int i = 0; i < header.cells().size(); i++) {
            String text = header.cell(i).strip();
            String key = known.contains(text) ? text : text.toLowerCase(Locale.ROOT);
            String prefix = Wording.family(text).toLowerCase(Locale.ROOT);
            if (OF_PARAMETERS.stream().anyMatch(setting -> prefix.equals(setting.key()))) {
                keys.put(i, prefix + text.substring(Wording.family(text).length()));
            } else if (known.contains(key)) {
                keys.put(i, key);
            } else if (i != stock && !text.isEmpty()) {
                others.add(text);
            }
        }
    }

    /**
     * Those with a column of stocks and no years, at least half of whose other headers are settings. Some table must be left.
     *
     * @param isLaidOut whether a layout knows a table, which spares starting every estimator to learn its options
     */
    static List<SettingsTable> among(List<Table> all, Predicate<Table> isLaidOut, Catalog catalog) {
        if (all.size() < 2) {
            return List.of();
        }
        Supplier<Set<String>> options = () -> catalog.all(Estimator.class).stream()
                .flatMap(one -> one.descriptor().options().stream())
                .map(Option::name)
                .collect(Collectors.toSet());
        List<SettingsTable> found = all.stream()
                .flatMap(table -> table.rows().stream()
                        .limit(Tidying.SEARCHED_ROWS)
                        .filter(row -> wordsOf(row).contains(RoleMatch.STOCK.id()) && DataRows.filledCells(row) > 1)
                        .limit(1)
                        .filter(row -> wordsOf(row).stream()
                                .noneMatch(text -> text.equals(StockData.YEAR.id())
                                        || StockData.YEAR.words().contains(text)))
                        .map(row ->
                                new SettingsTable(table, row, () -> isLaidOut.test(table) ? Set.of() : options.get())))
                .filter(table -> !table.keys.isEmpty() && table.keys.size() >= table.others.size())
                .toList();
        return found.size() == all.size() ? List.of() : found;
    }

    private static List<String> wordsOf(Table.Row row) {
        return row.cells().stream().map(cell -> Words.folded(cell.strip())).toList();
    }

    /** For showing it. Its cells are read as text, whatever they hold. */
    MatchedTable matched() {
        Map<Integer, Role> roles = new TreeMap<>();
        keys.keySet().forEach(column -> roles.put(column, ROLE));
        return MatchedTable.of(
                table,
                new RoleMatch(
                        TableSpec.of("settings", ROLE), List.of(ROLE), header, Reading.DEFAULT, Optional.of(roles)),
                Reading.DEFAULT);
    }

    Message note() {
        return Message.of(table.source() + " was read as each stock's settings."
                + (others.isEmpty()
                        ? ""
                        : " It has no setting in " + Words.either(others) + ", which "
                                + (others.size() == 1 ? "was" : "were") + " not used."));
    }

    /** Refuses a row whose stock has no data, since a misspelt name would else lose its settings. */
    void requireKnown(List<String> stocks) {
        Set<String> known = stocks.stream().map(Spellings::key).collect(Collectors.toSet());
        rows.forEach((key, own) -> {
            if (!known.contains(key)) {
                String name = own.getFirst().cell(stock).strip();
                throw InputException.at(
                        place(own.getFirst(), stock),
                        "the data have no stock '" + name + "'. Correct the name, or delete the row. "
                                + Spelling.suggest(name, stocks));
            }
        });
    }

    private Place place(Table.Row row, int column) {
        return new Place(table.source(), row.line(), header.cell(column).strip());
    }

    List<StockSetting> of(String name) {
        List<Table.Row> own = rows.getOrDefault(Spellings.key(name), List.of());
        if (own.size() > 1) {
            throw InputException.at(place(own.get(1), stock), "the stock '" + name + "' has a second row. Keep one.");
        }
        return own.stream()
                .flatMap(row -> keys.entrySet().stream()
                        .filter(key ->
                                !NumberReader.isMissing(row.cell(key.getKey()).strip()))
                        .map(key -> new StockSetting(
                                key.getValue(), row.cell(key.getKey()).strip(), place(row, key.getKey()))))
                .toList();
    }
}
