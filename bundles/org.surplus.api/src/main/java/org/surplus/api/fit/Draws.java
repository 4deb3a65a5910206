package org.surplus.api.fit;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.surplus.api.report.ResultTable;

/** Draws of the parameters and the stock's history together, from the fit's own uncertainty. Thread-safe. */
public interface Draws extends Capability {
    /** How many different draws are stored, or nothing if each is made afresh. */
    OptionalInt stored();

    /**
     * One of {@code count} draws, as a fit with {@link Fit#estimates}, a {@link StockHistory} and {@link Dynamics}.
     * Stored draws are taken at even steps.
     */
    Fit draw(int number, int count, RandomGenerator random);

    /** At most so many of the stored draws, in order, for export. */
    default Optional<ResultTable> table(int most) {
        return Optional.empty();
    }
}
