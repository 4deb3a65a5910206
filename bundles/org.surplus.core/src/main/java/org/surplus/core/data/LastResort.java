package org.surplus.core.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.data.StockData;

/** Takes a column headed biomass for the index, if the data have nothing else to go on. Beside an index, it is a model's. */
final class LastResort {
    private static final Pattern BIOMASS = Header.anyOf("biomass|biomasa|biomassa|biomasse|ssb|density|densidad|bt");

    private LastResort() {}

    /** The same tables, or else those that are matched again with such a column as their index. */
    static List<MatchedTable> withIndex(Reading reading, Function<Reading, List<MatchedTable>> matcher) {
        List<MatchedTable> tables = matcher.apply(reading);
        if (reading.columns().containsKey(StockData.INDEX.id())
                || tables.stream()
                        .anyMatch(table -> !table.match().isOfSeries()
                                || table.match().isArranged
                                || Stream.of(StockData.INDEX, StockData.EFFORT, StockData.VALUE)
                                        .anyMatch(table.match()::has))) {
            return tables;
        }
        return tables.stream()
                .flatMap(table -> table.unused().stream())
                .filter(header -> header.has(BIOMASS) && !header.isStatistic() && !IndexChecks.isHeadedAsLimit(header))
                .min(Comparator.comparingInt(header -> header.name().length()))
                .map(header -> {
                    List<MatchedTable> again =
                            matcher.apply(reading.withColumn(StockData.INDEX, List.of(header.text())));
                    again.stream()
                            .filter(table -> table.match().has(StockData.INDEX))
                            .forEach(table -> table.remark(remark(table, header)));
                    return again;
                })
                .orElse(tables);
    }

    /** In a survey's own file it is surely an index. Beside the catches it may be an earlier assessment's estimate. */
    private static Message remark(MatchedTable table, Header header) {
        Message said = Message.of(table.source() + ": with no other index, column " + NumberReader.quote(header.text())
                + " was read as one.");
        return table.match().has(StockData.CATCH)
                ? Message.of(
                                said,
                                " If it is a model's estimate and not a survey's, leave it out with ",
                                Setting.COLUMN.about(StockData.INDEX.id()).to(""),
                                ".")
                        .coded(IndexChecks.DOUBT)
                : said;
    }
}
