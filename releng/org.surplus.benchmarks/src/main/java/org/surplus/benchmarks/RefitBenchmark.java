package org.surplus.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Refit;
import org.surplus.api.fit.Residuals;
import org.surplus.api.model.Definition;
import org.surplus.api.model.Model;
import org.surplus.api.model.ProductionFunction;
import org.surplus.estimator.observationerror.ObservationError;
import org.surplus.model.schaefer.Schaefer;

/** Warm refits of albacore with resampled residuals, from a dataset to its estimates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(RefitBenchmark.REPLICATES)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 3, jvmArgs = "-XX:+UseSerialGC")
public class RefitBenchmark {
    static final int REPLICATES = 200;

    private final double[] years;
    private final double[] catches;
    private final List<double[]> indices = new ArrayList<>();
    private final List<Dataset> datasets = new ArrayList<>();
    private final Dataset albacore;
    private final double startR;
    private final double startK;
    private @Nullable Refit refit;

    public RefitBenchmark() {
        List<String> lines = readAlbacore();
        years = column(lines, 0);
        catches = column(lines, 1);
        albacore = dataset(column(lines, 3));
        Fit fit = fit(new Schaefer());
        startR = requireNonNull(fit.estimates().get("r"));
        startK = requireNonNull(fit.estimates().get("K"));
        List<Residuals.Point> points = fit.capability(Residuals.class)
                .orElseThrow()
                .series()
                .getFirst()
                .points();
        var random = new Random(1);
        for (int i = 0; i < REPLICATES; i++) {
            indices.add(points.stream()
                    .mapToDouble(point -> point.fitted()
                            * Math.exp(points.get(random.nextInt(points.size())).residual()))
                    .toArray());
            datasets.add(dataset(indices.getLast()));
        }
    }

    @Benchmark
    public double handWritten() {
        double sum = 0;
        for (double[] index : indices) {
            sum += HandWrittenSchaefer.msy(catches, index, startR, startK);
        }
        return sum;
    }

    @Benchmark
    public double builtIn() {
        return refitAll(Schaefer::new);
    }

    /** As {@code --formula} gives it: no closed form for the peak. The text differs, so the kernels are its own. */
    @Benchmark
    public double typedFormula() {
        return refitAll(() -> (ProductionFunction) () -> Definition.of(
                Descriptor.of("formula", "", ""), "r*B*(1-B/K)", Parameter.rate("r", ""), Parameter.biomass("K", "")));
    }

    private double refitAll(Supplier<Model> model) {
        if (refit == null) {
            refit = fit(model.get()).capability(Refit.class).orElseThrow();
            if (Math.abs(refitAll(model) / handWritten() - 1) > 1e-6) {
                throw new IllegalStateException(
                        "The refits and the yardstick disagree, so their times cannot be compared");
            }
        }
        double sum = 0;
        for (Dataset dataset : datasets) {
            sum += requireNonNull(
                    refit.refit(dataset, Progress.NONE).estimates().get("MSY"));
        }
        return sum;
    }

    private Fit fit(Model model) {
        return new ObservationError().fit(Problem.of(albacore, model, Settings.defaults()), Progress.NONE);
    }

    private Dataset dataset(double[] index) {
        return Dataset.of(
                "albacore",
                DataTable.of(
                        StockData.TABLE,
                        Column.ofNumbers(StockData.YEAR, "year", "", years),
                        Column.ofNumbers(StockData.CATCH, "catch", "", catches),
                        Column.ofNumbers(StockData.INDEX, "cpue", "", index)));
    }

    private static List<String> readAlbacore() {
        try {
            return Files.readAllLines(Path.of(System.getProperty("surplus.root"), "examples", "albacore.csv"));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    private static double[] column(List<String> lines, int position) {
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[position]))
                .toArray();
    }
}
