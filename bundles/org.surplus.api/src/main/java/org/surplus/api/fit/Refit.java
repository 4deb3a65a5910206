package org.surplus.api.fit;

import org.surplus.api.Progress;
import org.surplus.api.data.Dataset;

/** Fits other data with the same model and settings, starting from this fit's optimum instead of searching afresh. */
public interface Refit extends Capability {
    Fit refit(Dataset dataset, Progress progress);
}
