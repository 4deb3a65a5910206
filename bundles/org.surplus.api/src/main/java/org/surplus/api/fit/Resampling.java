package org.surplus.api.fit;

import java.util.List;
import java.util.random.RandomGenerator;
import org.surplus.api.Progress;

/** Refits to new data like the fit's own, which is all that a bootstrap needs. Thread-safe. */
public interface Resampling extends Capability {
    /** Where the new data's noise comes from. */
    enum Kind {
        /** The fit's residuals, drawn with replacement. */
        RESIDUAL,
        /** The fitted distribution. */
        PARAMETRIC
    }

    /** The kinds that it can do, the customary one first. */
    default List<Kind> kinds() {
        return List.of(Kind.values());
    }

    /** One replicate. Thousands are made, and read through {@link Fit#estimates}, so it needs no intervals. */
    Fit replicate(Kind kind, RandomGenerator random, Progress progress);
}
