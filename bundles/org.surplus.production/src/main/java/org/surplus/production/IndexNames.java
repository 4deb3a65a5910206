package org.surplus.production;

import java.util.List;
import java.util.stream.IntStream;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;

/** Checks the index that a setting such as {@code q.trawl} names. */
public final class IndexNames {
    private IndexNames() {}

    /** Refuses an unknown name. An index that an analysis or the user has left out may keep its settings. */
    public static void require(String key, Dataset dataset) {
        String name = key.substring(key.indexOf('.') + 1);
        List<String> indices = StockData.of(dataset).series(Series.Kind.INDEX).stream()
                .map(Series::name)
                .toList();
        boolean known = dataset.skipped().stream().anyMatch(note -> note.contains("'" + name + "'"))
                || (indices.isEmpty() && name.equals("cpue"));
        for (DataTable table : dataset.tables()) {
            known |= table.columns().stream().anyMatch(column -> column.name().equals(name))
                    || table.column(StockData.SERIES)
                            .filter(names -> IntStream.range(0, names.size())
                                    .mapToObj(names::text)
                                    .anyMatch(name::equals))
                            .isPresent();
        }
        if (!known) {
            throw new InputException(key + " names no index of these data. They have "
                    + (indices.isEmpty() ? "none" : Words.all(indices)) + ".");
        }
    }
}
