package org.surplus.api.fit;

import java.util.random.RandomGenerator;
import org.surplus.api.Progress;

/** Shows whether a fit depends on where its search began. Thread-safe. */
public interface Restarts extends Capability {
    /** The fit that one local search finds from a random start. It needs no intervals. */
    Fit fromRandomStart(RandomGenerator random, Progress progress);
}
