package org.surplus.api.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.surplus.api.report.Report;

/** A fit whose parts were all worked out beforehand. */
record FixedFit(Outcome outcome, OptionalDouble objective, Report report, List<Capability> capabilities)
        implements Fit {
    @Override
    public <T extends Capability> Optional<T> capability(Class<T> type) {
        return capabilities.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
