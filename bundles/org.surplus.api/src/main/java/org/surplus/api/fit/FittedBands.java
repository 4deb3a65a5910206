package org.surplus.api.fit;

import java.util.List;
import java.util.Map;
import org.surplus.api.figure.Layer;

/**
 * The intervals that go with the fitted values of {@link Residuals}.
 *
 * @param meaning such as {@code 95% interval}
 * @param bySeries each point's y is the lower end, and its top the upper
 */
public record FittedBands(String meaning, Map<String, List<Layer.Point>> bySeries) implements Capability {
    public FittedBands {
        bySeries = Map.copyOf(bySeries);
    }
}
