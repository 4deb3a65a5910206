package org.example;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Result;

/** Shows which years a robust fit has discounted. */
@Component
public final class WeightsFigure implements Visualization {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("weights", "Weights", "How much each index value counted.");
    }

    @Override
    public List<Figure> figures(List<Result> results) {
        return results.size() != 1
                ? List.of()
                : results.getFirst().fit().capability(Weights.class).map(WeightsFigure::figure).stream()
                        .toList();
    }

    private static Figure figure(Weights weights) {
        var points = weights.years().stream().map(year -> Layer.Point.at(year.time(), year.value()));
        return new Figure(
                "weights",
                "Weight of each index value",
                "A short bar is a year that the fit treats as an outlier.",
                Axis.ofYears(weights.years().stream().mapToDouble(Weights.Weight::time)),
                Axis.withZero("Weight", weights.years().stream().mapToDouble(Weights.Weight::value)),
                List.of(Layer.of("Weight", Layer.Mark.BARS, Style.series(0), points)
                        .withoutLegend()));
    }
}
