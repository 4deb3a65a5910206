package org.surplus.core.data;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.api.data.DatasetReader;
import org.surplus.api.data.Role;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.core.Catalog;
import org.surplus.core.Spelling;

/** The cells of some data files, ready to be bound to whatever roles an estimator asks for. */
public final class LoadedData {
    private static final int MAX_MEGABYTES = 16;
    /** What stands for the stock's name in a run that reads nothing. */
    private static final String NO_DATA = "no data";

    private final String name;
    private final List<Table> tables = new ArrayList<>();
    private final Map<List<TableSpec>, List<MatchedTable>> matches = new ConcurrentHashMap<>();
    private final Map<List<TableSpec>, InputException> mismatches = new ConcurrentHashMap<>();
    private final DataSource source;
    private final Reading reading;
    private final String sha256;
    private final Predicate<String> isForOthers;

    /** Reads the data for one estimator. The name is the stock's, unless the data name their stocks. */
    public LoadedData(String name, DataSource source, Catalog catalog) {
        this(name, source, catalog, role -> false);
    }

    /** Reads data that several estimators share, so that a role which only some of them have is no mistake. */
    public static LoadedData shared(String name, DataSource source, Catalog catalog) {
        return new LoadedData(
                name,
                source,
                catalog,
                id -> TableKinds.all(catalog).stream()
                        .flatMap(List::stream)
                        .flatMap(spec -> spec.layouts().stream())
                        .flatMap(List::stream)
                        .anyMatch(role -> role.id().equals(id)));
    }

    private LoadedData(String name, DataSource source, Catalog catalog, Predicate<String> isForOthers) {
        this.isForOthers = isForOthers;
        this.name = source.isEmpty() ? NO_DATA : name;
        this.source = source;
        reading = source.reading();
        List<Map.Entry<String, byte[]>> files = source.table().isEmpty()
                ? source.files().stream()
                        .map(file -> Map.entry(file.toString(), InputFiles.read(file, MAX_MEGABYTES)))
                        .toList()
                : List.of(Map.entry(name, source.table().getBytes(StandardCharsets.UTF_8)));

        for (var file : files) {

            tables.add(chooseSheet(
                    file.getKey(),
                    readerOf(file.getKey(), file.getValue(), catalog).read(file.getKey(), file.getValue())));
        }
        sha256 = InputFiles.sha256(files.stream().map(Map.Entry::getValue).toList());
    }

    public String name() {
        return name;
    }

    public DataSource source() {
        return source;
    }

    /** The source with the roles that were recognised written in, so that no later release can read it otherwise. */
    public DataSource pinned(List<TableSpec> specs) {
        return pinnedForAll(List.of(specs));
    }

    /** The same for several estimators, each with its own tables. */
    public DataSource pinnedForAll(List<List<TableSpec>> kinds) {
        Map<String, List<String>> columns = new LinkedHashMap<>(reading.columns());
        for (MatchedTable table :
                kinds.stream().flatMap(specs -> match(specs).stream()).toList()) {
            boolean spare = table.headers().stream()
                    .anyMatch(header -> table.role(header).isEmpty());
            table.columns().forEach((role, headers) -> {
                if (!headers.isEmpty() || (spare && !role.equals(Grouping.GROUP.id()))) {
                    columns.merge(
                            role,
                            headers,
                            (a, b) -> Stream.concat(a.stream(), b.stream())
                                    .distinct()
                                    .toList());
                }
            });
        }
        return source.with(reading.withColumns(columns));
    }

    private static DatasetReader readerOf(String file, byte[] content, Catalog catalog) {
        List<DatasetReader> readers = catalog.all(DatasetReader.class);
        return readers.reversed().stream()
                .filter(reader -> reader.recognises(file, content))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                file
                                        + " is not in a format that Surplus reads. Save it as CSV; 'surplus list readers' shows the formats."));
    }

    private Table chooseSheet(String file, List<Table> sheets) {
        List<String> names = sheets.stream()
                .map(Table::sheet)
                .filter(sheet -> !sheet.isEmpty())
                .toList();
        if (reading.sheet().isEmpty()) {
            if (sheets.size() != 1) {
                throw new InputException(file + " has " + sheets.size() + " tables. Name one with --sheet. "
                        + Spelling.suggest("", names));
            }
            return sheets.getFirst();
        }
        return sheets.stream()
                .filter(table -> table.sheet().equalsIgnoreCase(reading.sheet()))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has no sheet '" + reading.sheet() + "'. "
                        + (names.isEmpty()
                                ? "It is not a workbook, so remove --sheet."
                                : Spelling.suggest(reading.sheet(), names))));
    }

    /** The cells of each file. */
    public List<Table> tables() {
        return Collections.unmodifiableList(tables);
    }

    /** A table's header as best it can be read, for showing to a user who may have to correct it. */
    public Heading heading(Table table, List<TableSpec> specs) {
        RoleMatch match = MatchedTable.header(table, specs, reading);
        return new Heading(match.row.line(), match.headers, match.roles, match.layout);
    }

    /** Each table with its header found and its columns matched to roles. */
    public List<MatchedTable> match(List<TableSpec> specs) {
        InputException known = mismatches.get(specs);
        if (known != null) {
            throw known;
        }
        try {
            return matches.computeIfAbsent(specs, this::matchAfresh);
        } catch (InputException mismatch) {
            mismatches.put(specs, mismatch);
            throw mismatch;
        }
    }

    private List<MatchedTable> matchAfresh(List<TableSpec> specs) {
        if (tables.isEmpty() != specs.isEmpty()) {
            throw new InputException(
                    tables.isEmpty()
                            ? "Name a data file, as in: surplus fit stock.csv"
                            : "This estimator takes no data. Remove the file.");
        }
        List<MatchedTable> matched = tables.stream()
                .map(table -> MatchedTable.of(table, specs, reading))
                .toList();
        for (TableSpec spec : specs) {
            if (matched.stream().noneMatch(table -> table.spec().name().equals(spec.name()))) {
                throw new InputException("None of the files is the '" + spec.name() + "' table, with the columns "
                        + Words.all(
                                spec.layouts().getFirst().stream().map(Role::id).toList()) + ". Add it.");
            }
        }
        Choices.requireEffect(reading, matched, isForOthers);
        return matched;
    }

    /** The stocks in file order, or the one that was asked for. A stock whose rows are grouped comes once for each group. */
    public List<Stock> stocks(List<TableSpec> specs) {
        List<MatchedTable> matched = match(specs);
        List<String> names = matched.stream()
                .flatMap(table -> table.grouping().stocks().stream())
                .distinct()
                .toList();
        if (!reading.stock().isEmpty()) {
            if (!(names.isEmpty() ? List.of(name) : names).contains(reading.stock())) {
                throw new InputException(tables.getFirst().source() + " has no stock '" + reading.stock() + "'. "
                        + (names.isEmpty()
                                ? "It has no 'stock' column, so remove --stock."
                                : Spelling.suggest(reading.stock(), names)));
            }
            names = List.of(reading.stock());
        }
        return (names.isEmpty() ? List.of(name) : names)
                .stream()
                        .flatMap(stock -> groupsOf(stock, matched).stream()
                                .map(group -> new Stock(
                                        stock,
                                        group,
                                        () -> Binder.bind(stock, group, matched, reading),
                                        reading,
                                        sha256)))
                        .toList();
    }

    /** The tables that are split the finest say which groups there are. */
    private static List<Map<String, String>> groupsOf(String stock, List<MatchedTable> matched) {
        int depth = matched.stream()
                .mapToInt(table -> table.grouping().depth())
                .max()
                .orElse(0);
        List<Map<String, String>> groups = matched.stream()
                .map(MatchedTable::grouping)
                .filter(grouping -> grouping.depth() == depth)
                .flatMap(grouping -> grouping.groupsOf(stock).stream())
                .distinct()
                .toList();
        return groups.isEmpty() ? List.of(Map.of()) : groups;
    }
}
