package org.surplus.estimator.observationerror;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.surplus.api.Progress;
import org.surplus.kit.parameters.ParameterSpace;
import org.surplus.kit.search.EdgeSearch;
import org.surplus.kit.search.Minimum;
import org.surplus.numerics.Bisection;

/**
 * Further searches for a free b1, whose best value often lies where an even scan does not look: on its lower limit, or just
 * below the b1 at which so large a stock would crash in its first year.
 */
final class StartSearch implements EdgeSearch.Surface {
    /** The range of distances in ln b1 below that edge. */
    private static final double NEAREST = 1e-5;

    private static final double FARTHEST = 0.3;
    private static final double PRECISION = 1e-8;

    private final EdgeSearch.Surface whole;
    /** From a point of the scan to the one that it stands for. */
    private final UnaryOperator<double[]> place;

    private StartSearch(EdgeSearch.Surface whole, UnaryOperator<double[]> place) {
        this.whole = whole;
        this.place = place;
    }

    /** None unless b1 and K are both free. */
    static List<Minimum> optima(IndexLikelihood likelihood, EdgeSearch.Surface whole, Progress progress) {
        ParameterSpace space = likelihood.space;
        int k = likelihood.trajectory.sizeCoordinate();
        int b1 = space.coordinateAt(likelihood.curve.size());
        if (k < 0 || b1 < 0) {
            return List.of();
        }
        double low = space.lower()[b1];
        double high = space.upper()[b1];
        var lowest = new StartSearch(whole, x -> with(x, b1, low));
        Map<List<Double>, Double> edges = new HashMap<>();
        var crashing = new StartSearch(whole, x -> {
            double[] large = with(with(x, k, space.upper()[k]), b1, low);
            double edge = edges.computeIfAbsent(
                    ScanMemory.listOf(large),
                    key -> Bisection.edge(low, high, PRECISION, level -> whole.survives(with(large, b1, level))));
            double share = (high - x[b1]) / (high - low);
            return with(x, b1, Math.max(edge - NEAREST * Math.pow(FARTHEST / NEAREST, share), low));
        });
        return Stream.concat(
                        EdgeSearch.optima(space, k, c -> c != b1, lowest, EdgeSearch.Density.FINE, progress).stream(),
                        EdgeSearch.optima(space, k, c -> true, crashing, EdgeSearch.Density.FINE, progress).stream())
                .toList();
    }

    private static double[] with(double[] x, int coordinate, double value) {
        double[] changed = x.clone();
        changed[coordinate] = value;
        return changed;
    }

    @Override
    public boolean survives(double[] x) {
        return whole.survives(place.apply(x));
    }

    @Override
    public double value(double[] x) {
        return whole.value(place.apply(x));
    }

    @Override
    public boolean admits(double[] x) {
        return whole.admits(place.apply(x));
    }

    @Override
    public Minimum descend(double[] start) {
        return whole.descend(place.apply(start));
    }
}
