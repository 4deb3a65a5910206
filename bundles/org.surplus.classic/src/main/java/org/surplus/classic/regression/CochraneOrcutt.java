package org.surplus.classic.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Option;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.kit.fit.Quantities;

/**
 * A regression, and then each of its corrections for autocorrelation. As in Yoshimoto and Clarke (1993), and unlike
 * the textbook method, each step transforms the data of the step before, and so costs one more row.
 */
record CochraneOrcutt(List<Ols> steps, boolean automatic) {
    private static final int MOST_AUTOMATIC = 5;
    private static final int FEWEST_ROWS = 6;
    private static final int MOST = 20;

    static final Option<OptionalInt> ITERATIONS = Option.integerOr(
                    "iterations",
                    "Cochrane-Orcutt corrections for autocorrelation. auto makes them until the residuals pass, up to "
                            + MOST_AUTOMATIC,
                    "auto",
                    0,
                    MOST)
            .byDefault("0")
            .labelled("Corrections for autocorrelation");

    static CochraneOrcutt of(Ols plain, boolean autoregression, OptionalInt iterations) {
        List<Ols> steps = new ArrayList<>(List.of(plain));
        while (steps.size() <= iterations.orElse(MOST_AUTOMATIC)) {
            Ols last = steps.getLast();
            var tests = new Autocorrelation(last, autoregression);
            if (last.isExact() || (iterations.isEmpty() && (last.size() <= FEWEST_ROWS || !tests.fails()))) {
                break;
            }
            steps.add(last.differenced(tests.rho())
                    .orElseThrow(() -> new InputException(
                            "NO_CONTRAST",
                            Message.of(
                                    "Cochrane-Orcutt step " + steps.size() + " leaves collinear columns. Lower ",
                                    ITERATIONS,
                                    "."))));
        }
        return new CochraneOrcutt(steps, iterations.isEmpty());
    }

    int count() {
        return steps.size() - 1;
    }

    void addTo(Report.Builder report, boolean autoregression) {
        report.add(Quantities.statistic("iterations", "Cochrane-Orcutt corrections made", count()));
        new Autocorrelation(steps.getLast(), autoregression)
                .addTo(
                        report,
                        automatic
                                ? Message.of("The automatic correction has gone as far as it may.")
                                : Message.of("Correct for it with ", ITERATIONS.to("auto"), "."));
        if (count() > 0) {
            var table = ResultTable.builder(
                    "corrections",
                    "Cochrane-Orcutt steps",
                    "step",
                    "rho_applied",
                    "df",
                    "c1",
                    "c2",
                    "c3",
                    "durbin_watson",
                    "durbin_h");
            for (int step = 0; step < steps.size(); step++) {
                Ols ols = steps.get(step);
                var tests = new Autocorrelation(ols, autoregression);
                double[] c = ols.coefficients();
                table.row(
                        step,
                        step == 0 ? Double.NaN : new Autocorrelation(steps.get(step - 1), autoregression).rho(),
                        ols.df(),
                        c[0],
                        c[1],
                        c[2],
                        ols.isExact() ? Double.NaN : tests.durbinWatson(),
                        tests.h());
            }
            report.add(table.build())
                    .note(
                            "The estimates and statistics are those of the corrected regression. Forecasts come from the plain one.");
        }
    }
}
