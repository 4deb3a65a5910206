package org.surplus.api.model;

import java.util.List;

/**
 * A model with memory, in which fishing is a short pulse each year: biomass {@code B} before it, and escapement
 * {@code S} after. It is only a declaration.
 *
 * <p>Each year the states are worked out in order. The first is recruitment, which the process noise multiplies, and
 * the last is {@code B}; they may be one and the same. A formula uses the parameters, the states before it, and past
 * values: {@code S_2} is the escapement two years ago, and {@code S_k} as many years ago as the parameter {@code k}.
 *
 * <p>The chain must be one that can be run backwards from the catches. So recruitment depends on past escapement alone,
 * and each later state is linear in the one before it, and uses the past of no earlier state.
 */
public interface DelayModel extends Model {
    /** The name of escapement in a formula. */
    String ESCAPEMENT = "S";

    /** A quantity that is carried from year to year. */
    record State(String name, String description, String formula) {}

    List<State> states();

    @Override
    default List<String> equations() {
        return states().stream()
                .map(state -> state.name() + "[t] = " + state.formula().replaceAll("(\\w)_(\\w+)", "$1[t-$2]"))
                .toList();
    }
}
