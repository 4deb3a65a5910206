package org.surplus.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Check;
import org.surplus.api.report.Report;
import org.surplus.core.data.UnitJumps;

/** A fit whose report also shows how its data were derived, and what looks wrong with them. */
record FitWithReading(Fit fit, Report report) implements Fit {
    static Fit of(Fit fit, Dataset dataset) {
        List<String> jumps = fit.outcome().status() == Status.REFUSED ? List.of() : UnitJumps.in(dataset);
        if (jumps.isEmpty() && dataset.workings().isEmpty()) {
            return fit;
        }
        Report.Builder report = fit.report().toBuilder();
        dataset.workings().forEach(report::add);
        jumps.forEach(jump -> report.add(Check.warn("unit-jump", jump)));
        return new FitWithReading(fit, report.build());
    }

    @Override
    public Outcome outcome() {
        return fit.outcome();
    }

    @Override
    public OptionalDouble objective() {
        return fit.objective();
    }

    @Override
    public <T extends Capability> Optional<T> capability(Class<T> type) {
        return fit.capability(type);
    }
}
