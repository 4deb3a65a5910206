package org.surplus.api.fit;

import java.util.Optional;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.model.Definition;
import org.surplus.api.model.Model;
import org.surplus.api.model.ProductionFunction;

/** What an estimator is asked to fit. */
public record Problem(Dataset dataset, Optional<Model> model, Settings settings) {
    public static Problem of(Dataset dataset, Model model, Settings settings) {
        return new Problem(dataset, Optional.of(model), settings);
    }

    /** The model's definition, for an estimator that accepts only production functions. */
    public Definition productionFunction() {
        return ((ProductionFunction) model.orElseThrow()).definition();
    }
}
