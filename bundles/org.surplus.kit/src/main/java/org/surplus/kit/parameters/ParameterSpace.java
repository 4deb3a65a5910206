package org.surplus.kit.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Bounds;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.kit.parameters.SpaceBuilder.Entry;
import org.surplus.numerics.UnitCube;

/**
 * Parameters as a search sees them. Each has a position, and each that is neither held nor tied is also a coordinate, of order one
 * whatever the data's units. Immutable.
 */
public final class ParameterSpace {
    /** A coordinate this near a limit counts as on it. */
    private static final double AT_BOUND = 1e-3;

    private final Entry[] entries;
    private final List<Parameter> parameters;
    private final int[] free;

    // What every step of a search reads.
    private final Coordinate[] coordinates;
    private final double[] held;
    private final int[] tied;

    /** By position, the coordinates that a scan keeps between, for those that do not go from limit to limit. */
    private final Map<Integer, Bounds> scanned;

    ParameterSpace(Entry[] entries) {
        this(entries, Map.of());
    }

    private ParameterSpace(Entry[] entries, Map<Integer, Bounds> scanned) {
        this.scanned = scanned;
        this.entries = entries;
        parameters = Stream.of(entries).map(entry -> entry.named().parameter()).toList();
        free = IntStream.range(0, entries.length)
                .filter(i -> entries[i].isFree())
                .toArray();
        tied = IntStream.range(0, entries.length)
                .filter(i -> entries[i].leader() >= 0)
                .toArray();
        held = Stream.of(entries).mapToDouble(Entry::held).toArray();
        coordinates = Arrays.stream(free).mapToObj(i -> entries[i].coordinate()).toArray(Coordinate[]::new);
    }

    /** For parameters that have one name each, and need no more than they declare. A {@link SpaceBuilder} serves the rest. */
    public static ParameterSpace of(List<Parameter> parameters, Settings settings, double biomassScale) {
        var builder = new SpaceBuilder(new ParameterChoices(settings), biomassScale);
        parameters.forEach(one -> builder.add(NamedParameter.of(one)));
        return builder.build();
    }

    /**
     * The same limits, with some parameters expected in narrower ranges, by name. {@link #pointAt} keeps to those, and a signed
     * parameter is counted in half of its range, so that its coordinate is of order one.
     */
    public ParameterSpace focusedOn(Map<String, Bounds> likely, double biomassScale) {
        Entry[] focused = entries.clone();
        Map<Integer, Bounds> ranges = new HashMap<>();
        for (int i : free) {
            Bounds declared = likely.get(name(i));
            if (declared != null) {
                Bounds range = declared.absolute(SpaceBuilder.scaleOf(parameters.get(i), biomassScale));
                Entry entry = entries[i].coordinate().isLogarithmic()
                        ? entries[i]
                        : entries[i].countedIn((range.upper() - range.lower()) / 2);
                double low = Math.max(entry.coordinate().of(range.lower()), entry.lower());
                double high = Math.min(entry.coordinate().of(range.upper()), entry.upper());
                focused[i] = entry;
                if (low < high) {
                    ranges.put(i, Bounds.of(low, high));
                }
            }
        }
        return new ParameterSpace(focused, ranges);
    }

    /** The number of coordinates. */
    public int size() {
        return free.length;
    }

    /** By position. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** As results show it. */
    public String name(int position) {
        return entries[position].named().name();
    }

    public boolean isHeld(int position) {
        return !Double.isNaN(entries[position].held());
    }

    /** The position of the parameter that a coordinate stands for. */
    public int position(int coordinate) {
        return free[coordinate];
    }

    /** The coordinate of the parameter at a position, or a negative number if it is held or tied. */
    public int coordinateAt(int position) {
        return Arrays.binarySearch(free, position);
    }

    /** The names of the parameters that need not be positive. */
    public Set<String> signedNames() {
        return IntStream.range(0, entries.length)
                .filter(i -> parameters.get(i).above() < 0)
                .mapToObj(this::name)
                .collect(Collectors.toSet());
    }

    public double[] lower() {
        return ofFree(Entry::lower);
    }

    public double[] upper() {
        return ofFree(Entry::upper);
    }

    /** The typical values, moved inside the limits. */
    public double[] start() {
        return ofFree(Entry::start);
    }

    private double[] ofFree(ToDoubleFunction<Entry> field) {
        double[] x = new double[free.length];
        for (int c = 0; c < x.length; c++) {
            x[c] = field.applyAsDouble(entries[free[c]]);
        }
        return x;
    }

    /** Writes every parameter's value, by position. */
    public void fillValues(double[] x, double[] values) {
        System.arraycopy(held, 0, values, 0, held.length);
        for (int c = 0; c < free.length; c++) {
            values[free[c]] = coordinates[c].value(x[c]);
        }
        for (int i : tied) {
            values[i] = values[entries[i].leader()] * Math.exp(entries[i].start());
        }
    }

    public double[] values(double[] x) {
        double[] values = new double[entries.length];
        fillValues(x, values);
        return values;
    }

    /** Every parameter on the scale of the search, by position, for an objective that is written on that scale. */
    public double[] transformed(double[] x) {
        double[] all = new double[entries.length];
        for (int i = 0, c = 0; i < all.length; i++) {
            Entry entry = entries[i];
            all[i] = entry.isFree() ? x[c++] : entry.start() + (entry.leader() < 0 ? 0 : all[entry.leader()]);
        }
        return all;
    }

    /** One value, from those that are {@link #transformed}. */
    public double value(double[] transformed, int position) {
        return entries[position].coordinate().value(transformed[position]);
    }

    /** From slopes by the {@link #transformed} parameters, which it changes, to slopes by the coordinates. */
    public void reduce(double[] byTransformed, double[] gradient) {
        for (int i = 0; i < entries.length; i++) {
            if (entries[i].leader() >= 0) {
                byTransformed[entries[i].leader()] += byTransformed[i];
            }
        }
        Arrays.setAll(gradient, c -> byTransformed[free[c]]);
    }

    /** The coordinates of a full set of values. They may lie outside the limits. */
    public double[] coordinates(double[] values) {
        double[] x = new double[free.length];
        Arrays.setAll(x, c -> coordinates[c].of(values[free[c]]));
        return x;
    }

    /** The derivative of a parameter by its coordinate, at the value given. */
    public double slope(int coordinate, double value) {
        return coordinates[coordinate].slope(value);
    }

    /** The second derivative of a parameter by its coordinate. */
    public double secondDerivative(int coordinate, double value) {
        return coordinates[coordinate].isLogarithmic() ? slope(coordinate, value) : 0;
    }

    /** The point at a place in the unit cube. Rates are spread more densely at the top, where surfaces are rough. */
    public double[] pointAt(double[] unit) {
        double[] x = new double[free.length];
        for (int c = 0; c < x.length; c++) {
            Entry entry = entries[free[c]];
            double fromTop = 1 - unit[c];
            boolean rate = parameters.get(free[c]).dimension() == Parameter.Dimension.RATE;
            Bounds range = scanned.get(free[c]);
            double low = range == null ? entry.lower() : range.lower();
            double high = range == null ? entry.upper() : range.upper();
            x[c] = high - (high - low) * (rate ? fromTop * fromTop : fromTop);
        }
        return x;
    }

    /** The start, then points that fill the box evenly. */
    public List<double[]> spread(int count) {
        List<double[]> points = new ArrayList<>(List.of(start()));
        if (size() > 0) {
            UnitCube.points(size(), count).forEach(unit -> points.add(pointAt(unit)));
        }
        return points;
    }

    /** A phrase for each parameter that rests on a limit. */
    public List<String> limitsReached(double[] x) {
        List<String> phrases = new ArrayList<>();
        for (int c = 0; c < x.length; c++) {
            Entry entry = entries[free[c]];
            boolean low = x[c] - entry.lower() < AT_BOUND;
            if (low || entry.upper() - x[c] < AT_BOUND) {
                phrases.add(
                        limitPhrase(name(free[c]), low, entry.coordinate().value(low ? entry.lower() : entry.upper())));
            }
        }
        return phrases;
    }

    /** Says that a parameter rests on a limit. */
    public static String limitPhrase(String name, boolean low, double limit) {
        return name + " is at its " + (low ? "lower" : "upper") + " bound (" + Numbers.brief(Numbers.rounded(limit, 5))
                + ")";
    }
}
