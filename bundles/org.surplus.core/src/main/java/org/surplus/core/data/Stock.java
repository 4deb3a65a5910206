package org.surplus.core.data;

import java.util.function.Supplier;
import org.surplus.api.data.Dataset;

/**
 * One stock's share of the data.
 *
 * @param dataset binds the stock's rows, and throws an {@link org.surplus.api.InputException} for a bad cell. It is
 *     deferred so that one stock's bad cell fails that stock alone
 * @param sha256 the digest of the files
 */
public record Stock(String name, Supplier<Dataset> dataset, Reading reading, String sha256) {}
