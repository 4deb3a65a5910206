package org.surplus.analysis.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Innovations;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Presentation;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.Quantities;

/** Whether the residuals look like the independent, normal noise that intervals assume. */
@Component
public final class ResidualTests implements Analysis {

    static final String ID = "residuals";

    private static final Option<Integer> LAGS = Option.integer("lags", "Autocorrelations tested together", 4, 1, 100)
            .labelled("Lags tested")
            .measuredIn("observations")
            .advanced();
    private static final double SIGNIFICANT = 0.05;
    private static final int FEWEST = 6;

    /** The checks that a series can have. */
    enum Test {
        UNTESTED,
        BIAS,
        RUNS,
        AUTOCORRELATION,
        NORMALITY;

        /** Runs are seen in the fit's own figure of its residuals. */
        String figureId(String series) {
            return switch (this) {
                case UNTESTED -> "";
                case BIAS -> "innovations-" + series;
                case RUNS -> "residuals-" + series;
                case AUTOCORRELATION, NORMALITY -> id() + "-" + series;
            };
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The families of its checks. */
    static String[] testIds() {
        return Stream.of(Test.values()).map(Test::id).toArray(String[]::new);
    }

    /** Its table has every statistic. */
    private static Report finish(Report.Builder report) {
        Report tests = report.build();
        return report.under(Topic.RESIDUALS)
                .summary(tests.checks().stream().filter(Check::passed).count() + " of "
                        + tests.checks().size() + " tests of the residuals passed.")
                .repeating(tests.quantities().stream()
                        .map(one -> Wording.family(one.name()))
                        .toArray(String[]::new))
                .repeating(Presentation.SUMMARY)
                .build();
    }

    /** The checks of the one-step-ahead residuals in this analysis's report. They come before any of process residuals. */
    static List<Check> ofOneStepAhead(Innovations innovations, Report tests) {
        return innovations.oneStepAhead().series().stream()
                .flatMap(series -> Stream.of(Test.values()).map(test -> test.id() + "." + series.name()))
                .distinct()
                .flatMap(id -> tests.checks().stream()
                        .filter(check -> check.id().equals(id))
                        .limit(1))
                .toList();
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(ID, "Residual tests", "Runs, autocorrelation and normality of each series' residuals.")
                .withOptions(LAGS);
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(Residuals.class);
    }

    @Override
    public List<Class<? extends Capability>> gainsFrom() {
        return List.of(Innovations.class);
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        Optional<Innovations> innovations = fit.capability(Innovations.class);
        if (innovations.isPresent()) {
            return ofInnovations(innovations.get(), context.settings());
        }
        List<Residuals.Fitted> all =
                fit.capability(Residuals.class).orElseThrow().series();
        Report.Builder report = Report.builder();
        var table = ResultTable.builder(
                "tests",
                "Tests of the residuals; a p below " + SIGNIFICANT + " fails",
                "series",
                "n",
                "rmse",
                "runs",
                "runs_p",
                "autocorrelation",
                "lags",
                "autocorrelation_p",
                "normality_p");
        for (Residuals.Fitted series : all) {
            double[] residuals = series.points().stream()
                    .sorted(Comparator.comparingDouble(Residuals.Point::time))
                    .mapToDouble(Residuals.Point::residual)
                    .filter(Double::isFinite)
                    .toArray();
            var tested = new Tested(series.name(), all.size() == 1 ? "" : "." + series.name(), report);
            if (residuals.length < FEWEST || !(StatUtils.populationVariance(residuals) > 0)) {
                report.add(Check.warn(
                                Test.UNTESTED.id() + tested.suffix,
                                "The residuals of '" + series.name() + "' were not tested: that takes at least "
                                        + FEWEST + " that differ.")
                        .measured(residuals.length, FEWEST));
                continue;
            }
            int lags = Math.min(context.settings().get(LAGS), residuals.length / 2);
            double rmse = Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);
            double first = Tests.autocorrelation(residuals, 1);
            tested.statistic("rmse", "Root mean square of " + series.residualScale(), rmse);
            tested.statistic("autocorrelation", "Correlation of neighbouring residuals", first);
            table.row(
                    series.name(),
                    residuals.length,
                    rmse,
                    Tests.runs(residuals),
                    tested.judge(
                            Test.RUNS,
                            "The runs test",
                            Tests.fewRuns(residuals),
                            "stay on one side of zero for too long: the model misses a trend"),
                    first,
                    lags,
                    tested.judge(
                            Test.AUTOCORRELATION,
                            "The Ljung-Box test",
                            Tests.ljungBox(residuals, lags),
                            "are correlated, so the intervals are too narrow"),
                    tested.judge(
                            Test.NORMALITY,
                            "The test of normality",
                            Tests.normality(residuals),
                            "are not normal: look for outliers, or try another error"));
            report.add(ResidualFigures.quantiles(series.name(), residuals))
                    .add(ResidualFigures.correlogram(
                            series.name(), residuals, context.settings().level()));
        }
        return finish(report.add(table.build()
                .describing(
                        Field.of("runs_p", "Runs, p"),
                        Field.of("autocorrelation_p", "Ljung-Box, p"),
                        Field.of("normality_p", "Normality, p"))));
    }

    /** A fit with hidden states gets the tests that ICES asks of it. */
    private static Report ofInnovations(Innovations innovations, Settings settings) {
        Report.Builder report = Report.builder();
        var table = ResultTable.builder(
                "tests",
                "The p of each test of the one-step-ahead and process residuals; one below " + SIGNIFICANT + " fails",
                "series",
                "n",
                "bias_p",
                "autocorrelation_p",
                "normality_p");
        List<Residuals.Fitted> observed = innovations.oneStepAhead().series();
        List<Residuals.Fitted> all = Stream.concat(observed.stream(), innovations.process().series().stream())
                .toList();
        for (Residuals.Fitted series : all) {
            double[] residuals = series.points().stream()
                    .mapToDouble(Residuals.Point::residual)
                    .toArray();
            var tested = new Tested(series.name(), "." + series.name(), report);
            if (residuals.length < FEWEST) {
                report.add(Check.warn(
                                Test.UNTESTED.id() + tested.suffix,
                                "The residuals of '" + series.name() + "' were not tested: that takes at least "
                                        + FEWEST + ".")
                        .measured(residuals.length, FEWEST));
                continue;
            }
            table.row(
                    series.name(),
                    residuals.length,
                    tested.judge(Test.BIAS, "The t test of bias", Tests.unbiased(residuals), "are not centred on zero"),
                    tested.judge(
                            Test.AUTOCORRELATION,
                            "The Box-Pierce test",
                            Tests.boxPierce(residuals, Math.min(settings.get(LAGS), residuals.length - 1)),
                            "are correlated, so the intervals are too narrow"),
                    tested.judge(
                            Test.NORMALITY,
                            "The Shapiro-Wilk test",
                            Tests.normality(residuals),
                            "are not normal: look for outliers"));
            report.add(ResidualFigures.overTime(series))
                    .add(ResidualFigures.quantiles(series.name(), residuals))
                    .add(ResidualFigures.correlogram(series.name(), residuals, settings.level()));
        }
        return finish(report.add(table.build()
                        .describing(
                                Field.of("bias_p", "Bias"),
                                Field.of("autocorrelation_p", "Autocorrelation"),
                                Field.of("normality_p", "Normality")))
                .add(new Residuals(all).table()));
    }

    /** One series' part of the report. */
    private record Tested(String series, String suffix, Report.Builder report) {
        void statistic(String name, String definition, double value) {
            report.add(Quantities.statistic(name + suffix, definition, value));
        }

        double judge(Test kind, String test, double p, String otherwise) {
            String id = kind.id();
            String finding = test + " gives p = " + Numbers.figures(p, 2) + " for '" + series + "'.";
            if (Double.isNaN(p)) {
                report.add(Check.warn(id + suffix, "Every residual of '" + series + "' has the same sign.")
                        .shownBy(kind.figureId(series)));
            } else {
                statistic(id + "_p", test + "'s p-value", p);
                report.add((p >= SIGNIFICANT
                                ? Check.pass(id + suffix, finding)
                                : Check.warn(id + suffix, finding + " The residuals " + otherwise + "."))
                        .measured(p, SIGNIFICANT)
                        .labelled(test + ", p")
                        .shownBy(kind.figureId(series)));
            }
            return p;
        }
    }
}
