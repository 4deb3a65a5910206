package org.surplus.core;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.surplus.api.Numbers;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.report.Report;

/** A fit that an analysis found to be better than the estimator's own, and that says so. */
record ReplacedFit(Fit better, Fit original) implements Fit {
    @Override
    public Outcome outcome() {
        return better.outcome();
    }

    @Override
    public OptionalDouble objective() {
        return better.objective();
    }

    @Override
    public Report report() {
        Fit first = original;
        while (first instanceof ReplacedFit replaced) {
            first = replaced.original;
        }
        return better.report().toBuilder()
                .note(
                        "An analysis found a better optimum than the search had, so the fit was redone from there. The objective was "
                                + Numbers.brief(first.objective().orElse(Double.NaN)) + ".")
                .build();
    }

    @Override
    public Map<String, Double> estimates() {
        return better.estimates();
    }

    @Override
    public <T extends Capability> Optional<T> capability(Class<T> type) {
        return better.capability(type);
    }
}
