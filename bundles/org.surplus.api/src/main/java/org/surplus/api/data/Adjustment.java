package org.surplus.api.data;

import org.surplus.api.Described;
import org.surplus.api.Settings;

/** A change to a stock's series, made when the user sets one of its options. */
public interface Adjustment extends Described {
    Dataset adjust(Dataset dataset, Settings options);
}
