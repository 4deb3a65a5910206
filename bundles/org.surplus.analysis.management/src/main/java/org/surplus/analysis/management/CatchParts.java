package org.surplus.analysis.management;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.SeriesSum;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;

/** How an advised catch is shared among landings, discards or fleets. */
record CatchParts(Map<String, Double> shares, String basis) {
    static final Option<OptionalDouble> DISCARD_RATE = Option.numberOr(
                    "discard-rate",
                    "The share of the catch that is discarded; auto is as in the data's last three years, if they have parts",
                    "auto",
                    0,
                    1)
            .under(CatchOptions.GROUP);

    static final String COLUMN = "catch.";

    /** The years from which ICES usually takes a discard rate. */
    private static final int RECENT_YEARS = 3;

    static CatchParts of(Settings settings, Dataset dataset) {
        OptionalDouble rate = settings.get(DISCARD_RATE);
        if (rate.isEmpty()) {
            return new CatchParts(
                    SeriesSum.recentShares(dataset, RECENT_YEARS),
                    "as in the last " + RECENT_YEARS + " years of the data");
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("landings", 1 - rate.getAsDouble());
        shares.put("discards", rate.getAsDouble());
        return new CatchParts(shares, "by the discard rate given");
    }

    /** The column of one part. */
    static Field field(String part) {
        return Field.of(COLUMN + part, Words.capitalised(part)).as(Format.AMOUNT);
    }

    void addTo(Report.Builder report, double tac) {
        if (!shares.isEmpty()) {
            var parts = ResultTable.builder("parts", "The advised catch, shared " + basis, "part", "share", "catch");
            shares.forEach((part, share) -> parts.row(part, share, share * tac));
            report.add(parts.build().forExport())
                    .note("Each catch is shared " + basis + ": "
                            + Words.all(shares.entrySet().stream()
                                    .map(part -> part.getKey() + " " + Numbers.figures(100 * part.getValue(), 3) + "%")
                                    .toList())
                            + ".");
        }
    }
}
