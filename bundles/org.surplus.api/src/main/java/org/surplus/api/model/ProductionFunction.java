package org.surplus.api.model;

import java.util.List;
import org.surplus.api.Descriptor;
import org.surplus.api.Parameter;

/** A model whose yearly surplus production depends on biomass alone. It is only a declaration. */
public interface ProductionFunction extends Model {
    Definition definition();

    @Override
    default Descriptor descriptor() {
        return definition().descriptor();
    }

    @Override
    default List<Parameter> parameters() {
        return definition().parameters();
    }

    @Override
    default List<String> equations() {
        return List.of("g(B) = " + definition().formula());
    }
}
