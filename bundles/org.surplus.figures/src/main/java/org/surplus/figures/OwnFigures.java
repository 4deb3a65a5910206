package org.surplus.figures;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Result;

/** The figures that an estimator draws for itself. They are of one fit, so a comparison has none. */
@Component
public final class OwnFigures implements Visualization {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("own", "The method's own figures", "The figures in an estimator's report.");
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public List<Figure> figures(List<Result> results) {
        return results.size() == 1 ? results.getFirst().fit().report().figures() : List.of();
    }
}
