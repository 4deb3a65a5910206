package org.surplus.core.data;

import java.util.List;
import java.util.stream.IntStream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Role;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;
import org.surplus.kit.data.StockSeries;

/** How a stock's data were read, for the user to check against what they know. */
public final class DataSummary {
    private DataSummary() {}

    /** A cell of the summary, with enough digits to check a sum against a spreadsheet's. */
    public static String text(Object cell) {
        return cell instanceof Double number && Double.isFinite(number)
                ? Numbers.exact(Numbers.rounded(number, 10))
                : Wording.cell(cell);
    }

    /** Refuses a stock's tables that give no series, and says what they had instead. */
    public static Dataset requireSeries(Dataset dataset) {
        List<DataTable> tables = dataset.tables().stream()
                .filter(table -> table.name().equals(StockData.TABLE.name()))
                .toList();
        if (StockData.of(dataset).series().isEmpty()
                && dataset.tables().stream().allMatch(table -> tables.contains(table) || Covariate.isIn(table))) {
            throw InputException.of(
                    tables.stream().findFirst().map(DataTable::source).orElse(dataset.name()),
                    ": no series of catch, effort or abundance was found. Say which column is which, as with ",
                    Setting.COLUMN.about(StockData.CATCH.id()),
                    ".",
                    StockSeries.of(dataset).skipped());
        }
        return dataset;
    }

    /** A row for each series, or for each column of numbers in a table that is not a stock's. */
    public static ResultTable of(Dataset dataset) {
        var summary = ResultTable.builder(
                "series", "Series read", "name", "role", "unit", "first", "last", "count", "sum", "min", "max");
        for (Series series : StockData.of(dataset).series()) {
            var values =
                    series.points().stream().mapToDouble(Series.Point::value).summaryStatistics();
            summary.row(
                    series.name(),
                    Words.of(series.kind()),
                    series.unit(),
                    series.points().getFirst().time(),
                    series.points().getLast().time(),
                    values.getCount(),
                    values.getSum(),
                    values.getMin(),
                    values.getMax());
        }
        for (Covariate covariate : Covariate.in(dataset)) {
            List<Integer> years = covariate.years();
            var values = years.stream().mapToDouble(covariate::in).summaryStatistics();
            summary.row(
                    covariate.name(),
                    Covariate.ROLE.id(),
                    covariate.unit(),
                    years.isEmpty() ? Double.NaN : years.getFirst(),
                    years.isEmpty() ? Double.NaN : years.getLast(),
                    values.getCount(),
                    values.getSum(),
                    values.getMin(),
                    values.getMax());
        }
        dataset.tables().stream()
                .filter(table -> !table.name().equals(StockData.TABLE.name())
                        && !Covariate.isIn(table)
                        && !PeelIndex.isIn(table))
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.role().type() != Role.Type.TEXT)
                .forEach(column -> {
                    var values = IntStream.range(0, column.size())
                            .mapToDouble(column::number)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    summary.row(
                            column.name(),
                            column.role().id(),
                            column.unit(),
                            Double.NaN,
                            Double.NaN,
                            values.getCount(),
                            values.getSum(),
                            values.getMin(),
                            values.getMax());
                });
        return summary.build()
                .describing(
                        Field.of("name", "Series"),
                        Field.of("sum").as(Format.AMOUNT),
                        Field.of("min", "Least").as(Format.AMOUNT),
                        Field.of("max", "Most").as(Format.AMOUNT));
    }
}
