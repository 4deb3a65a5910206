package org.surplus.core;

import java.util.List;
import java.util.Map;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Provenance;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Report;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;

/** One run on one stock. */
public interface Job {
    /** Does the work. Whatever goes wrong, short of cancellation, is a status on the result. */
    Result run(Catalog catalog, Progress progress);

    /** A job for each stock in the data. Throws an {@link InputException} if the data lack the columns needed. */
    static List<Job> of(Plan plan, LoadedData data) {
        return Subset.stocks(plan, data).stream().map(stock -> of(plan, stock)).toList();
    }

    static Job of(Plan plan, Stock stock) {
        return new FitJob(plan, stock);
    }

    /** Stands in for a run that cannot even start, so that it is reported beside those that can. */
    static Job refused(Run run, String stock, Settings common, InputException reason, Capability... marks) {
        return (catalog, progress) -> new Result(
                run.name(),
                Dataset.of(stock),
                run.get(Run.MODEL).map(Job::placeholder),
                run.get(Run.ESTIMATOR)
                        .or(() -> catalog.byDefault(Estimator.class).map(Catalog.Found::id))
                        .map(Job::placeholder)
                        .orElse(placeholder("")),
                List.of(),
                Fit.of(
                        new Outcome(Status.REFUSED, reason.code(), reason.getMessage()),
                        Double.NaN,
                        Report.builder().build(),
                        List.of(marks)),
                Map.of(),
                new Provenance(catalog.version(), Map.of(), "", common.seed(), common.level(), run.values()));
    }

    private static Descriptor placeholder(String id) {
        return Descriptor.of(Descriptor.isId(id) ? id : "unknown", id, "");
    }
}
