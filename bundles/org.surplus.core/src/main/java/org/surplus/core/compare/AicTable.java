package org.surplus.core.compare;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surplus.api.data.Column;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Likelihood;
import org.surplus.api.fit.Result;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.core.data.InputFiles;

/** AIC, among the runs whose likelihoods can be compared. */
final class AicTable {

    private AicTable() {}

    /** Fits whose likelihoods can be compared have the same data, read the same way, and the same basis. */
    private record Basis(String data, String observations) {}

    static ResultTable of(List<Result> results) {
        Map<Basis, Map<Result, Likelihood>> groups = new LinkedHashMap<>();
        for (Result result : results) {
            result.fit()
                    .capability(Likelihood.class)
                    .ifPresent(likelihood -> groups.computeIfAbsent(
                                    new Basis(observationsOf(result), likelihood.basis()),
                                    basis -> new IdentityHashMap<>())
                            .put(result, likelihood));
        }
        groups.values().removeIf(group -> group.size() < 2);
        var table = ResultTable.builder(
                "comparison-aic",
                "AIC, comparable only within a group",
                "run",
                "group",
                "likelihood of",
                "parameters",
                "AIC",
                "above best");
        int number = 0;
        for (var group : groups.entrySet()) {
            number++;
            double best = group.getValue().values().stream()
                    .mapToDouble(Likelihood::aic)
                    .min()
                    .orElseThrow();
            for (Result result : results) {
                Likelihood likelihood = group.getValue().get(result);
                if (likelihood != null) {
                    table.row(
                            result.label(),
                            number,
                            likelihood.basis(),
                            likelihood.parameters(),
                            likelihood.aic(),
                            Math.round(100 * (likelihood.aic() - best)) / 100.0);
                }
            }
        }
        return table.build()
                .describing(
                        Field.of("AIC").as(Format.HUNDREDTHS),
                        Field.of("above best").as(Format.HUNDREDTHS))
                .under(Topic.CHECKS);
    }

    /** Identifies what was fitted: every cell, with its role. */
    private static String observationsOf(Result result) {
        List<byte[]> cells = new ArrayList<>();
        for (DataTable table : result.dataset().tables()) {
            // A covariate explains the observations, and is none of them. A file of unread ones leaves only its years.
            if (Covariate.isIn(table)
                    || PeelIndex.isIn(table)
                    || table.columns().stream().allMatch(column -> column.role().equals(StockData.YEAR))) {
                continue;
            }
            for (Column column : table.columns()) {
                IntFunction<String> cell = column.role().type() == Role.Type.TEXT
                        ? column::text
                        : row -> Long.toHexString(Double.doubleToLongBits(column.number(row)));
                cells.add(IntStream.range(0, column.size())
                        .mapToObj(cell)
                        .collect(Collectors.joining("\t", column.role().id() + "\t", "\n"))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return InputFiles.sha256(cells);
    }
}
