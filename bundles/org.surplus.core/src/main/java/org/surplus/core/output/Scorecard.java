package org.surplus.core.output;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.surplus.api.fit.Result;
import org.surplus.api.report.Check;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;

/** The diagnostics of several runs in one table. A run that has none of them has no row. */
final class Scorecard {
    private static final List<String> SCORES =
            List.of("largest_rhat", "least_ess", "divergences", "rmse_percent", "rho_B_Bmsy", "rho_F_Fmsy", "MASE");

    private Scorecard() {}

    static ResultTable of(List<Result> results) {
        var table = ResultTable.builder(
                "comparison-scorecard",
                "Scorecard of the diagnostics",
                Stream.of(List.of("run"), SCORES, List.of("runs tests passed", "checks passed"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (Result result : results) {
            List<Report> reports = Stream.concat(Stream.of(result.fit().report()), result.analyses().values().stream())
                    .toList();
            List<Double> scores = SCORES.stream()
                    .map(name -> reports.stream()
                            .flatMap(report -> report.quantity(name).stream())
                            .map(quantity -> quantity.estimate().value())
                            .findFirst()
                            .orElse(Double.NaN))
                    .toList();
            // A fit's own test outranks an analysis's of the same name.
            Map<String, Check> checks = new LinkedHashMap<>();
            reports.forEach(report -> report.checks().forEach(check -> checks.putIfAbsent(check.id(), check)));
            if (!scores.stream().allMatch(score -> score.isNaN())) {
                table.row(Stream.of(
                                List.of(result.label()),
                                scores,
                                List.of(
                                        passed(checks.values().stream()
                                                .filter(check -> check.id().matches("runs(\\..*)?"))
                                                .toList()),
                                        passed(checks.values())))
                        .flatMap(List::stream)
                        .toArray());
            }
        }
        return table.build().withoutEmptyColumns();
    }

    private static String passed(Collection<Check> checks) {
        return checks.isEmpty() ? "" : checks.stream().filter(Check::passed).count() + " of " + checks.size();
    }
}
