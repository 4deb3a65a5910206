package org.surplus.api.fit;

import org.surplus.api.data.Dataset;

/** Predicts the observations of years that the fit has not seen, from the fishing in those years. */
public interface Prediction extends Capability {
    /**
     * The observations after the fit's last year beside their predictions, with series named as in {@link Residuals}.
     * One that cannot be predicted is left out.
     *
     * @param longer the data that were fitted, with later years added
     */
    Residuals predict(Dataset longer);
}
