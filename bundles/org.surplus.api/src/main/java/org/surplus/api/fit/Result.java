package org.surplus.api.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.data.Dataset;
import org.surplus.api.report.Report;

/**
 * One finished run on one stock: the fit, its analyses, and all that is needed to explain and repeat it.
 *
 * @param run the run's name, or empty text for a lone fit
 * @param model empty if the estimator takes none
 * @param analyses each analysis's report, by id
 */
public record Result(
        String run,
        Dataset dataset,
        Optional<Descriptor> model,
        Descriptor estimator,
        List<String> equations,
        Fit fit,
        Map<String, Report> analyses,
        Provenance provenance) {
    public Result {
        equations = List.copyOf(equations);
        analyses = Collections.unmodifiableMap(new LinkedHashMap<>(analyses));
    }

    /** The model and estimator in words, for a heading. */
    public String method() {
        return model.map(chosen -> chosen.name() + " model; ").orElse("") + estimator.name() + " estimator";
    }

    /** What tells it from other results on the same stock: its run's name, or else its method. */
    public String label() {
        return run.isEmpty()
                ? estimator.id() + model.map(chosen -> ", " + chosen.id()).orElse("")
                : run;
    }

    /** What the fit noted, after what the reader skipped. */
    public List<String> notes() {
        return Stream.concat(dataset.skipped().stream(), fit.report().notes().stream())
                .toList();
    }
}
