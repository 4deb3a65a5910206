package org.surplus.api.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How some tables become a stock's series. The platform reads the numbers, and lists what has no role.
 *
 * @param roles for each table, the roles by column position. Users' own choices of columns override them
 * @param stocks the names of any columns that are each a stock's own
 * @param conversion from one stock's tables with these roles, in order, to tables of {@link StockData#TABLE}
 */
public record Arrangement(List<Map<Integer, Role>> roles, List<String> stocks, UnaryOperator<Dataset> conversion) {
    public Arrangement {
        roles = List.copyOf(roles);
        stocks = List.copyOf(stocks);
    }

    public static Optional<Arrangement> of(List<Map<Integer, Role>> roles, UnaryOperator<Dataset> conversion) {
        return Optional.of(new Arrangement(roles, List.of(), conversion));
    }
}
