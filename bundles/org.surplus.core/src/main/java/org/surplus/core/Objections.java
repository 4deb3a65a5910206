package org.surplus.core;

import java.util.Optional;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Fit;

/** Why an analysis cannot apply to a fit, known before it is run. */
public final class Objections {
    private Objections() {}

    /** A clause, such as {@code the data have no years}, or nothing if the analysis applies. */
    public static Optional<String> to(Analysis analysis, Fit fit, Dataset dataset) {
        return analysis.objectionTo(fit, dataset)
                .or(() -> analysis.needs().stream()
                        .filter(need -> fit.capability(need).isEmpty())
                        .findFirst()
                        .map(need -> "this estimator's fits cannot give it, for want of the capability "
                                + need.getSimpleName()));
    }
}
