package org.surplus.core.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Preset;
import org.surplus.api.data.Role;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Provenance;
import org.surplus.core.services.Catalog;

/** The cells of some data files, ready to be bound to whatever roles an estimator asks for. */
public final class LoadedData {

    /** What stands for the stock's name in a run that reads nothing. */
    public static final String NO_DATA = "no data";

    private final String name;
    private final SourceTables read;
    private final List<Table> tables;
    private final Map<List<TableSpec>, Matching> matches = new ConcurrentHashMap<>();
    private final Map<List<TableSpec>, InputException> mismatches = new ConcurrentHashMap<>();
    private final DataSource source;
    private final Reading reading;

    private final Predicate<String> isForOthers;
    private final Catalog catalog;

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
        this(name, source, catalog, isForOthers, Optional.empty());
    }

    private LoadedData(
            String name,
            DataSource source,
            Catalog catalog,
            Predicate<String> isForOthers,
            Optional<SourceTables> earlier) {
        this.isForOthers = isForOthers;
        this.catalog = catalog;
        this.name = source.isEmpty() ? NO_DATA : name;
        this.source = source;
        reading = source.reading();
        read = new SourceTables(name, source, catalog, earlier);
        tables = read.tables;
    }

    /** The same files, read in another way. */
    LoadedData with(Reading other) {
        return new LoadedData(name, source.with(other), catalog, isForOthers, Optional.of(read));
    }

    /** The cells of each file or sheet, used or not. */
    List<Table> everyTable() {
        return read.every;
    }

    /** The tables that hold covariates and no series, which are not among the {@link #tables}. */
    public List<MatchedTable> covariateTables() {
        return Matching.covariateTables(read, reading);
    }

    /** Those, and then the tables of each stock's settings. */
    public List<MatchedTable> sideTables() {
        return Stream.concat(
                        covariateTables().stream(), read.ofSettings.stream().map(SettingsTable::matched))
                .toList();
    }

    /** The plug-ins that read them. */
    public List<Provenance.Plugin> plugins() {
        return List.copyOf(read.plugins);
    }

    /** The settings that the files carry. */
    public Preset preset() {
        return read.preset;
    }

    /** The layout that claimed the tables, unless they are plainly wide or long. */
    public Optional<Descriptor> layout() {
        return read.arranged.map(arranged -> arranged.layout().descriptor());
    }

    /** The sheets of any workbooks, used or not. */
    public List<String> sheetNames() {
        return List.copyOf(read.sheetNames);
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
        if (read.arranged.isPresent() && kinds.contains(TableKinds.SERIES)) {
            return source.with(reading.withOption(
                    ReadingOptions.LAYOUT, layout().orElseThrow().id()));
        }
        Map<String, List<String>> columns = new LinkedHashMap<>(reading.columns());
        for (MatchedTable table :
                kinds.stream().flatMap(specs -> match(specs).stream()).toList()) {
            boolean spare = table.headers().stream()
                    .anyMatch(header -> table.role(header).isEmpty());
            table.columns().forEach((role, headers) -> {
                if (!headers.isEmpty() || (spare && !isOnlyIfAsked(role))) {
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

    /** Whether a role is one that a header's words do not fill, and so need not be pinned while it is empty. */
    public static boolean isOnlyIfAsked(String role) {
        return Stream.of(Grouping.GROUP, Covariate.ROLE, RowTimes.SEASON, PeelIndex.ROLE)
                .map(Role::id)
                .anyMatch(role::equals);
    }

    /** The cells of each file or sheet that is used. */
    public List<Table> tables() {
        return Collections.unmodifiableList(tables);
    }

    /** Those, and then the {@link #sideTables}. */
    public List<Table> withSideTables() {
        return Stream.of(
                        tables.stream(),
                        read.ofCovariates.stream(),
                        read.ofSettings.stream().map(side -> side.table))
                .flatMap(some -> some)
                .toList();
    }

    /** Whether the files have rows for peels, which are in no table. */
    public boolean hasPeels() {
        return read.peels.values().stream().anyMatch(rows -> !rows.isEmpty());
    }

    /** A table's header as best it can be read, for showing to a user who may have to correct it. */
    public HeaderRow heading(Table table, List<TableSpec> specs) {
        int side = withSideTables().indexOf(table) - tables.size();
        RoleMatch match = side >= 0
                ? sideTables().get(side).match()
                : TableKinds.objection(this, specs).isEmpty() && tables.contains(table)
                        ? match(specs).get(tables.indexOf(table)).match()
                        : Matching.header(read, table, specs, reading);
        return new HeaderRow(match.row.line(), match.headers, match.roles, match.layout);
    }

    /** Each table with its header found and its columns matched to roles. */
    public List<MatchedTable> match(List<TableSpec> specs) {
        return matching(specs).matched;
    }

    /** The stocks in file order, or the one that was asked for. A stock whose rows are grouped comes once for each group. */
    public List<Stock> stocks(List<TableSpec> specs) {
        return matching(specs).stocks(name);
    }

    private Matching matching(List<TableSpec> specs) {
        InputException known = mismatches.get(specs);
        if (known != null) {
            throw known;
        }
        try {
            return matches.computeIfAbsent(specs, unused -> new Matching(read, reading, specs, catalog, isForOthers));
        } catch (InputException mismatch) {
            mismatches.put(specs, mismatch);
            throw mismatch;
        }
    }

    /** A role that the user gave need not serve every kind of tables, but it must serve one. */
    public void requireRolesUsed(List<List<TableSpec>> kinds) {
        List<Role> known = kinds.stream()
                .flatMap(specs -> match(specs).stream())
                .flatMap(table -> Stream.concat(
                        table.layout().stream(), table.spec().layouts().stream().flatMap(List::stream)))
                .toList();
        for (String role : reading.columns().keySet()) {
            if (known.stream().noneMatch(one -> one.id().equals(role))) {
                throw ReadingChecks.noSuchRole(role, known.stream());
            }
        }
    }
}
