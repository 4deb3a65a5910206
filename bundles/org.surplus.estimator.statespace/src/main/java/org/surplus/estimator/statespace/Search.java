package org.surplus.estimator.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.numerics.Lazy;
import org.surplus.numerics.LevenbergMarquardt;
import org.surplus.numerics.Minimum;
import org.surplus.numerics.SearchSpace;
import org.surplus.numerics.Secant;
import org.surplus.numerics.UnitCube;

/** A local optimum of the marginal likelihood, and how far it can be trusted. */
final class Search {
    private static final double FLAT = 2e-5;
    private static final int MOST_STEPS = 400;

    /**
     * Where a mode of the states is about to vanish, its curvature goes to zero and Laplace's approximation to minus infinity. A search
     * that loses the mode this often is sliding into such a hole, and is given up.
     */
    private static final int MOST_LOSSES = 6;

    private static final int STARTS_ALWAYS = 3;
    private static final int FURTHER_STARTS = 24;

    /** The gain that a Newton step may still promise at an optimum. */
    private static final double SETTLED = 1e-6;

    final Setup setup;
    final Minimum minimum;

    /** Empty if the states had no mode at the start. */
    final Optional<State> state;

    final double[] targets;
    private final Supplier<Posterior> posterior;

    private Search(Laplace laplace, Minimum minimum) {
        setup = laplace.setup;
        this.minimum = minimum;
        targets = laplace.joint.targets.clone();
        state = Double.isFinite(minimum.value()) && Double.isFinite(laplace.value(minimum.point()))
                ? Optional.of(laplace.state())
                : Optional.empty();
        posterior = new Lazy<>(() -> new Posterior(workspace(), minimum.point()));
    }

    /** The best trustworthy optimum from several starts, the first of them like SPiCT's own. Failing that, the best of any kind. */
    static Search global(Setup setup, Progress progress) {
        var laplace = new Laplace(setup);
        List<Search> found = new ArrayList<>();
        List<double[]> starts = starts(setup);
        for (int i = 0, agreeing = 0;
                i < starts.size() && (i < STARTS_ALWAYS || found.stream().noneMatch(Search::isSound));
                i++) {
            laplace.reset(starts.get(i));
            Search next = from(laplace, starts.get(i), progress);
            if (found.stream().noneMatch(other -> Math.abs(other.minimum.value() - next.minimum.value()) < 1e-5)) {
                found.add(next);
            }
            found.sort(Comparator.comparingDouble(search -> search.minimum.value()));
            // Starts that all settle on the same limit have found what there is.
            agreeing += next.minimum.converged() && !next.limitsReached().isEmpty() ? 1 : 0;
            if (agreeing > STARTS_ALWAYS) {
                break;
            }
        }
        return Stream.concat(
                        found.stream().filter(Search::isSound),
                        found.stream()
                                .filter(search -> search.minimum.converged()
                                        && !search.limitsReached().isEmpty()))
                .findFirst()
                .orElse(found.getFirst());
    }

    /** Stocks of several sizes, with the noise mostly in the process or mostly in the observations. */
    private static List<double[]> starts(Setup setup) {
        // Moves of size, sdb, sdi, shape and rate.
        List<double[]> shifts = new ArrayList<>(
                List.of(new double[5], new double[] {1, -1.5, 0, 0, 0}, new double[] {-0.5, 0.3, -1, -0.7, 0}));
        UnitCube.points(5, FURTHER_STARTS)
                .forEach(at -> shifts.add(
                        new double[] {4 * at[0] - 1, 3 * at[1] - 2.5, 2 * at[2] - 1, 1 - 3 * at[3], 3 * at[4] - 1.5}));
        Unknowns unknowns = setup.unknowns;
        return shifts.stream()
                .map(shift -> {
                    double[] moves = new double[unknowns.entries.size()];
                    for (int k = 0; k < setup.curve.size(); k++) {
                        Parameter.Dimension dimension =
                                setup.curve.definition().parameters().get(k).dimension();
                        moves[k] = dimension == Parameter.Dimension.BIOMASS
                                ? shift[0]
                                : dimension == Parameter.Dimension.NUMBER
                                        ? (k == setup.shapePosition() ? shift[3] : 0)
                                        : shift[4] - shift[0];
                    }
                    moves[unknowns.sdb] = shift[1];
                    for (int s = 1; s < unknowns.scales.length; s++) {
                        moves[unknowns.scales[s]] = -shift[0];
                        moves[unknowns.noises[s]] = shift[2];
                    }
                    double[] x = unknowns.start();
                    Arrays.setAll(x, c -> x[c] + moves[unknowns.free[c]]);
                    return x;
                })
                .toList();
    }

    /** The optimum nearest a start, from the workspace's present states. */
    static Search from(Laplace laplace, double[] start, Progress progress) {
        double[] curvature = new double[start.length * start.length];
        IntStream.range(0, start.length).forEach(c -> curvature[c * start.length + c] = laplace.setup.data.data.size());
        return from(laplace, start, curvature, progress);
    }

    static Search from(Laplace laplace, double[] start, double[] curvature, Progress progress) {
        Unknowns unknowns = laplace.setup.unknowns;
        double[] kept = laplace.states.clone();
        double[] lowest = {Double.POSITIVE_INFINITY};
        int[] losses = {0};
        // Each trial starts from the best point's mode, so that a wild step cannot lead the states astray.
        Secant.Sloped anchored = (x, gradient) -> {
            progress.checkCancelled();
            double value = losses[0] > MOST_LOSSES ? Double.POSITIVE_INFINITY : laplace.evaluate(x, gradient);
            losses[0] += Double.isFinite(value) ? 0 : 1;
            boolean better = value < lowest[0];
            System.arraycopy(better ? laplace.states : kept, 0, better ? kept : laplace.states, 0, kept.length);
            lowest[0] = Math.min(lowest[0], value);
            return value;
        };
        Minimum found = new LevenbergMarquardt(
                        unknowns.ofFree(Unknowns.Entry::lower), unknowns.ofFree(Unknowns.Entry::upper))
                .minimize(new Secant(anchored, curvature, FLAT), start, MOST_STEPS);
        return new Search(
                laplace,
                losses[0] > MOST_LOSSES ? new Minimum(found.point(), found.value(), Minimum.Stop.NO_SLOPE) : found);
    }

    /** A new workspace at this optimum. */
    Laplace workspace() {
        var laplace = new Laplace(setup);
        laplace.reset(state.orElseThrow());
        System.arraycopy(targets, 0, laplace.joint.targets, 0, targets.length);
        return laplace;
    }

    Posterior posterior() {
        return posterior.get();
    }

    /** A phrase for each parameter that rests on a limit. */
    List<String> limitsReached() {
        List<String> phrases = new ArrayList<>();
        double[] x = minimum.point();
        for (int c = 0; c < x.length; c++) {
            Unknowns.Entry entry = setup.unknowns.entries.get(setup.unknowns.free[c]);
            if (Math.min(x[c] - entry.lower(), entry.upper() - x[c]) < 1e-3) {
                phrases.add(SearchSpace.limitPhrase(entry.name(), x[c] - entry.lower() < 1e-3, entry.value(x[c])));
            }
        }
        return phrases;
    }

    /** Whether it is inside its limits, with a positive definite Hessian and no slope left. */
    boolean isSound() {
        return state.isPresent()
                && minimum.stop() != Minimum.Stop.NO_SLOPE
                && limitsReached().isEmpty()
                && posterior().remainingGain() < SETTLED;
    }
}
