package org.surplus.estimator.bayesian;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.StockData;
import org.surplus.api.model.Definition;

/** Small problems for the tests here. */
final class Stocks {
    static final Definition PELLA = Definition.of(
                    Descriptor.of("curve", "Curve", ""),
                    "r / p * B * (1 - (B / K)^p)",
                    Parameter.rate("r", ""),
                    Parameter.biomass("K", ""),
                    Parameter.number("p", "", -0.9, 9, 1).mustExceed(-1))
            .inPellaTomlinsonFamily("p");
    static final Definition SCHAEFER = Definition.of(
                    Descriptor.of("curve", "Curve", ""),
                    "r * B * (1 - B / K)",
                    Parameter.rate("r", ""),
                    Parameter.biomass("K", ""))
            .peakingAt("K / 2");

    private Stocks() {}

    /** Words such as plim=0.3 or prior.r=none. */
    static Settings settings(String words) {
        Settings settings = Settings.defaults();
        for (String word : words.split(" ", -1)) {
            List<String> parts = List.of(word.split("=", 2));
            settings = settings.withOption(parts.getFirst(), parts.getLast());
        }
        return settings;
    }

    static Dataset of(double[] catches, double[]... indices) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofNumbers(
                        StockData.YEAR,
                        "year",
                        "",
                        IntStream.range(2000, 2000 + catches.length)
                                .asDoubleStream()
                                .toArray()),
                Column.ofNumbers(StockData.CATCH, "catch", "", catches)));
        IntStream.range(0, indices.length)
                .forEach(j -> columns.add(Column.ofNumbers(StockData.INDEX, "i" + j, "", indices[j])));
        return Dataset.of("", DataTable.of(StockData.TABLE, columns.toArray(Column[]::new)));
    }
}
