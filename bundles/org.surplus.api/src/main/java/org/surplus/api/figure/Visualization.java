package org.surplus.api.figure;

import java.util.List;
import org.surplus.api.Described;
import org.surplus.api.fit.Result;

/** Makes figures from results. */
public interface Visualization extends Described {
    /** Where its figures stand among the others: 0 for the data, 100 for the last word on status. */
    default int order() {
        return 200;
    }

    /**
     * The figures of one result, or of several on the same stock overlaid. Results that lack what it needs are passed
     * over, so there may be no figure.
     */
    List<Figure> figures(List<Result> results);
}
