package org.surplus.kit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Progress;
import org.surplus.kit.parameters.ParameterSpace;
import org.surplus.numerics.Bisection;
import org.surplus.numerics.UnitCube;

/**
 * Finds the optima of a stock with exact dynamics, with no starting values.
 *
 * <p>The best fits often lie in a thin valley beside the parameters at which the stock collapses. So along lines that cover the
 * other coordinates, this finds the least size that survives, and scans the size by the logarithm of its distance from that edge.
 * Local searches then start from the best dips that are not neighbours.
 */
public final class EdgeSearch {
    /** How far apart starts must be along some side of the unit cube. */
    private static final double SEPARATION = 0.03;

    /** What is searched. A workspace. */
    public interface Surface {
        /** Whether the stock can give its catches. */
        boolean survives(double[] x);

        /** The objective, or infinity. It may write the best value of any coordinate that is not scanned into x. */
        double value(double[] x);

        /** The nearest optimum. */
        Minimum descend(double[] start);

        /** Whether a dip is worth a search. Like {@link #value}, it may complete x. */
        default boolean admits(double[] x) {
            return true;
        }

        /** The sizes on a line with the objective at each, if there is a quicker way than {@link #value}. Only a fine search asks. */
        default Optional<Line> recall(double[] x, Supplier<double[]> sizes) {
            return Optional.empty();
        }
    }

    /** Coordinates of size in rising order, and the objective at each of them. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    public record Line(double[] sizes, IntToDoubleFunction value) {}

    /** How closely to look. */
    public enum Density {
        /** For an objective that is cheap. In several dimensions, it looks again along each axis through the best. */
        FINE(40, 160, 1e-12, steps(1e-11, 30, offset -> offset * (offset < 1e-4 ? 4 : 1.45))),

        /** For one that is costly. With so few starts, the ground near the edge and that far from it each get their own. */
        COARSE(16, 24, 1e-6, steps(1e-6, 0.1, offset -> 3 * offset), steps(0.1, 20, offset -> 1.5 * offset));

        /** For one coordinate beside the size, and for each further one. */
        private final int lines;

        private final int moreLines;
        private final double precision;

        /** Distances above the edge, closer together where optima are common. */
        @SuppressWarnings("ImmutableEnumChecker") // Never written.
        private final double[][] bands;

        Density(int lines, int moreLines, double precision, double[]... bands) {
            this.lines = lines;
            this.moreLines = moreLines;
            this.precision = precision;
            this.bands = bands;
        }

        private static double[] steps(double first, double limit, DoubleUnaryOperator next) {
            return DoubleStream.iterate(first, offset -> offset < limit, next).toArray();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Dips are never compared.
    private record Dip(int band, int line, double[] x, double[] place, double value) {
        boolean isNear(Dip other) {
            for (int c = 0; c < place.length; c++) {
                if (Math.abs(place[c] - other.place[c]) > SEPARATION) {
                    return false;
                }
            }
            return true;
        }
    }

    private final ParameterSpace space;
    private final Surface surface;
    private final int size;
    private final int[] others;
    private final Density density;
    private final Progress progress;

    private final List<Dip> dips = new ArrayList<>();
    private final List<Minimum> optima = new ArrayList<>();
    private int scanned;

    private EdgeSearch(
            ParameterSpace space, int size, int[] others, Surface surface, Density density, Progress progress) {
        this.space = space;
        this.size = size;
        this.others = others;
        this.surface = surface;
        this.density = density;
        this.progress = progress;
    }

    /**
     * The optima found, best first. None if the stock collapses at every value tried.
     *
     * @param size the coordinate that sets the stock's size, or a negative number if that is held
     * @param moves whether a coordinate moves the biomass, and so is scanned
     */
    public static List<Minimum> optima(
            ParameterSpace space, int size, IntPredicate moves, Surface surface, Density density, Progress progress) {
        int[] others = IntStream.range(0, space.size())
                .filter(c -> c != size && moves.test(c))
                .toArray();
        var search = new EdgeSearch(space, size, others, surface, density, progress);
        search.scanCube();
        search.descend();
        if (density == Density.FINE && others.length > 1 && !search.optima.isEmpty()) {
            search.scanAxesThrough(search.optima.getFirst().point());
            search.descend();
        }
        return search.optima;
    }

    private void scanCube() {
        // With the size held, a line is one point, so many more are affordable.
        int lines =
                (density.lines + (others.length - 1) * density.moreLines) * (size < 0 ? density.bands[0].length : 1);
        for (double[] unit : UnitCube.points(others.length, lines)) {
            double[] place = new double[space.size()];
            for (int i = 0; i < others.length; i++) {
                place[others[i]] = unit[i];
            }
            scan(space.start(), place, others);
        }
    }

    /** In several dimensions the cube's points are sparse, so this looks closely along each axis through the best. */
    private void scanAxesThrough(double[] best) {
        for (int c : others) {
            for (double[] unit : UnitCube.points(1, density.lines)) {
                double[] place = new double[best.length];
                place[c] = unit[0];
                scan(best.clone(), place, c);
            }
        }
    }

    /** The line through x, once some of its coordinates have been moved to a place. */
    private void scan(double[] x, double[] place, int... moved) {
        progress.checkCancelled();
        double[] there = space.pointAt(place);
        for (int c : moved) {
            x[c] = there[c];
        }
        scanned++;
        if (size < 0) {
            consider(0, x, place, surface.value(x));
            return;
        }
        Optional<Line> known =
                density == Density.FINE ? surface.recall(x, () -> sizes(edge(x.clone()), 0)) : Optional.empty();
        double edge = known.isEmpty() ? edge(x) : Double.NaN;
        for (int band = 0; band < density.bands.length; band++) {
            double[] sizes = known.isEmpty() ? sizes(edge, band) : known.get().sizes();
            findDips(band, x, place, known.orElse(new Line(sizes, i -> surface.value(at(x, sizes[i])))));
        }
    }

    private void findDips(int band, double[] x, double[] place, Line line) {
        double before = Double.POSITIVE_INFINITY;
        double here = line.value().applyAsDouble(0);
        for (int i = 0; i < line.sizes().length; i++) {
            double after = i + 1 < line.sizes().length ? line.value().applyAsDouble(i + 1) : Double.POSITIVE_INFINITY;
            if (here <= before && here < after) {
                place[size] = (i + 1.0) / density.bands[band].length;
                consider(band, at(x, line.sizes()[i]), place, here);
            }
            before = here;
            here = after;
        }
    }

    private double[] at(double[] x, double coordinate) {
        x[size] = coordinate;
        return x;
    }

    /** The least size at which the stock survives, by bisection. */
    private double edge(double[] x) {
        double least = space.lower()[size];
        DoublePredicate survives = coordinate -> surface.survives(at(x, coordinate));
        return survives.test(least) ? least : Bisection.edge(space.upper()[size], least, density.precision, survives);
    }

    private double[] sizes(double edge, int band) {
        double top = space.upper()[size];
        double[] offsets = density.bands[band];
        double[] sizes = new double[offsets.length];
        int count = 0;
        while (count < sizes.length && (count == 0 || sizes[count - 1] < top)) {
            sizes[count] = Math.min(edge + offsets[count], top);
            count++;
        }
        return Arrays.copyOf(sizes, count);
    }

    private void consider(int band, double[] x, double[] place, double value) {
        if (Double.isFinite(value) && surface.admits(x)) {
            dips.add(new Dip(band, scanned, x.clone(), place.clone(), value));
        }
    }

    private void descend() {
        dips.sort(Comparator.comparingDouble(Dip::value));
        List<Dip> starts = density == Density.FINE
                ? bestApart()
                : Stream.concat(bestLines(1), bestLines(0)).toList();
        dips.clear();
        optima.addAll(Multistart.optima(starts.stream().map(Dip::x).toList(), surface::descend, progress));
        optima.sort(Comparator.comparingDouble(Minimum::value));
    }

    private List<Dip> bestApart() {
        List<Dip> starts = new ArrayList<>();
        for (Dip dip : dips) {
            if (starts.size() <= 6 * (others.length + (size < 0 ? 0 : 1))
                    && starts.stream().noneMatch(dip::isNear)) {
                starts.add(dip);
            }
        }
        return starts;
    }

    /** The best few lines in a band and, where lines are in order, each that beats its neighbours. */
    private Stream<Dip> bestLines(int band) {
        Map<Integer, Dip> byLine = new LinkedHashMap<>();
        dips.stream().filter(dip -> dip.band == band).forEach(dip -> byLine.putIfAbsent(dip.line, dip));
        Predicate<Dip> beatsNeighbours = dip -> others.length == 1
                && dip.line > 1
                && dip.line < scanned
                && Stream.of(dip.line - 1, dip.line + 1)
                        .allMatch(line -> !byLine.containsKey(line) || dip.value < byLine.get(line).value);
        return Stream.concat(
                        byLine.values().stream().limit(2L * Math.max(others.length, 1)),
                        byLine.values().stream().filter(beatsNeighbours))
                .distinct();
    }
}
