package org.surplus.ui.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.surplus.api.InputException;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.fit.Result;
import org.surplus.assessment.RunEntry;
import org.surplus.core.Catalog;
import org.surplus.core.Job;
import org.surplus.core.Plan;
import org.surplus.core.Run;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;
import org.surplus.core.output.Comparison;
import org.surplus.core.output.Documents;

/** Reads data and fits runs, remembering recent work so that going back to a run is instant. Thread-safe. */
final class Evaluator {
    private static final int DATASETS_KEPT = 3;
    private static final int RESULTS_KEPT = 64;

    private final Catalog catalog;
    private final Map<List<Object>, LoadedData> datasets = new LinkedHashMap<>();
    private final Map<List<Object>, Result> results = new LinkedHashMap<>();

    Evaluator(Catalog catalog) {
        this.catalog = catalog;
    }

    LoadedData load(Draft draft, String dataName) {
        DataSource source = draft.source(dataName);
        List<Object> stamps = source.files().stream()
                .map(Path::toFile)
                .<Object>map(file -> file.lastModified() + " " + file.length())
                .toList();
        return remembered(
                datasets,
                DATASETS_KEPT,
                List.of(dataName, source, stamps),
                () -> new LoadedData(dataName, source, catalog));
    }

    Outputs fit(List<RunEntry> entries, LoadedData data, String stockName, Settings common, Progress progress) {
        List<Result> done = new ArrayList<>();
        for (RunEntry entry : entries) {
            progress.checkCancelled();
            progress.report("Fitting " + entry.name(), done.size(), entries.size());
            done.add(fit(entry.run(), data, stockName, common, progress));
        }
        List<String> problems = new ArrayList<>();
        return new Outputs(done, Documents.figures(new Comparison(done).fitted(), catalog, problems::add), problems);
    }

    private Result fit(Run run, LoadedData data, String stockName, Settings common, Progress progress) {
        try {
            Plan plan = Plan.of(run, common, catalog);
            List<Stock> stocks = data.stocks(plan.estimator().tables());
            Stock stock = stocks.stream()
                    .filter(candidate -> candidate.name().equals(stockName))
                    .findFirst()
                    .orElse(stocks.getFirst());
            // The services are in the key as objects, so one that was replaced is run again.
            List<Object> key = List.of(
                    plan.complete(),
                    plan.estimator(),
                    plan.model(),
                    List.copyOf(plan.analyses().keySet()),
                    common.seed(),
                    common.level(),
                    stock.name(),
                    stock.sha256(),
                    stock.reading());
            return remembered(
                    results, RESULTS_KEPT, key, () -> Job.of(plan, stock).run(catalog, progress));
        } catch (InputException reason) {
            return Job.refused(run, stockName.isEmpty() ? data.name() : stockName, common, reason)
                    .run(catalog, progress);
        }
    }

    private static <T> T remembered(Map<List<Object>, T> cache, int size, List<Object> key, Supplier<T> work) {
        T value;
        synchronized (cache) {
            value = cache.remove(key);
        }
        if (value == null) {
            value = work.get();
        }
        synchronized (cache) {
            cache.put(key, value);
            if (cache.size() > size) {
                cache.remove(cache.keySet().iterator().next());
            }
        }
        return value;
    }
}
