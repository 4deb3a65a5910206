package org.surplus.core.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.core.services.Catalog;

/** Tells what kind of data some files hold, from the tables that the installed estimators ask for. */
public final class TableKinds {
    /** A stock's series. */
    public static final List<TableSpec> SERIES = List.of(StockData.TABLE);

    /** The roles that make a column one of them. */
    static final List<Role> SERIES_ROLES = List.of(StockData.CATCH, StockData.EFFORT, StockData.INDEX);

    private TableKinds() {}

    /** Each set of tables that some estimator reads, the default estimator's first. */
    public static List<List<TableSpec>> all(Catalog catalog) {
        return catalog.all(Estimator.class).stream()
                .map(Estimator::tables)
                .filter(specs -> !specs.isEmpty())
                .distinct()
                .toList();
    }

    /** A stock's series if the data read as one, or else the kind that uses the most of their columns. */
    public static List<TableSpec> likeliest(LoadedData data, Catalog catalog) {
        if (readsAsSeries(data)) {
            return SERIES;
        }
        List<TableSpec> best = SERIES;
        Set<List<Object>> ofSeries = columnsUsed(data, SERIES);
        int most = 0;
        for (List<TableSpec> specs : all(catalog)) {
            Set<List<Object>> used = columnsUsed(data, specs);
            if (used.size() > most
                    && !ofSeries.containsAll(used)
                    && !isPartOfSeries(data, specs)
                    && needsMoreThanYears(data, specs)) {
                best = specs;
                most = used.size();
            }
        }
        return best;
    }

    /**
     * Whether these tables would take a few columns of a stock's series and ignore its years. Yearly catch and effort
     * have the columns of a depletion experiment, but are not one.
     */
    public static boolean isPartOfSeries(LoadedData data, List<TableSpec> specs) {
        Set<List<Object>> ofSeries = columnsUsed(data, SERIES);
        Set<List<Object>> used = columnsUsed(data, specs);
        return !used.isEmpty()
                && ofSeries.size() > used.size()
                && ofSeries.containsAll(used)
                && data.match(specs).stream()
                        .allMatch(table -> table.timeHeader().isEmpty());
    }

    /** Why tables of a kind cannot be read from the data. */
    public static Optional<Message> objection(LoadedData data, List<TableSpec> specs) {
        try {
            data.match(specs);
            return Optional.empty();
        } catch (InputException reason) {
            return Optional.of(reason.message());
        }
    }

    /** A kind whose every column but the year is optional would claim any stock's records that raise a question. */
    private static boolean needsMoreThanYears(LoadedData data, List<TableSpec> specs) {
        return data.match(specs).stream()
                .flatMap(table -> table.layout().stream())
                .anyMatch(role -> role.required() && role.type() != Role.Type.TIME);
    }

    private static boolean readsAsSeries(LoadedData data) {
        try {
            return !StockData.of(data.stocks(SERIES).getFirst().dataset().get())
                    .series()
                    .isEmpty();
        } catch (InputException notSeries) {
            return false;
        }
    }

    private static Set<List<Object>> columnsUsed(LoadedData data, List<TableSpec> specs) {
        if (objection(data, specs).isPresent()) {
            return Set.of();
        }
        // A table with no header is read as some kind only when an estimator asks for that.
        return data.match(specs).stream()
                .filter(table -> table.match().row.line() > 0)
                .flatMap(table -> table.headers().stream()
                        .filter(header -> table.role(header)
                                .filter(role -> !RoleMatch.splitsRows(role))
                                .isPresent())
                        .map(header -> List.<Object>of(table.source(), header.position())))
                .collect(Collectors.toSet());
    }
}
