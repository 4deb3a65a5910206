package org.surplus.api.model;

import java.util.List;
import org.surplus.api.Described;
import org.surplus.api.Parameter;

/** Any population model. Each estimator says which kinds it accepts; most take a {@link ProductionFunction}. */
public interface Model extends Described {
    List<Parameter> parameters();

    /** The model's equations, as reports show them. */
    List<String> equations();
}
