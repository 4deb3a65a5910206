package org.surplus.api.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.surplus.api.Numbers;
import org.surplus.api.report.Wording;

/**
 * An axis, with the range to show, so that every renderer shows the same.
 *
 * @param label with the unit, if there is one
 * @param years whether ticks are whole years
 * @param categories the names of the positions 0, 1 and so on, or none for an axis of numbers
 */
public record Axis(String label, double lower, double upper, boolean years, List<String> categories) {
    private static final double MARGIN = 0.06;

    public Axis {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new IllegalArgumentException("The axis '" + label + "' cannot run from " + lower + " to " + upper);
        }
        categories = List.copyOf(categories);
    }

    public Axis(String label, double lower, double upper, boolean years) {
        this(label, lower, upper, years, List.of());
    }

    /** Named positions, from 0. */
    public static Axis ofCategories(List<String> names) {
        return new Axis("", -0.6, names.size() - 0.4, false, names);
    }

    /** Years, with room for a bar at each end. */
    public static Axis ofYears(DoubleStream times) {
        var range = times.summaryStatistics();
        return new Axis("Year", range.getMin() - 1, range.getMax() + 1, true);
    }

    /** An axis that shows zero and every finite value. */
    public static Axis withZero(String label, DoubleStream values) {
        var range = DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
                .summaryStatistics();
        double margin = range.getMax() > range.getMin() ? MARGIN * (range.getMax() - range.getMin()) : 1;
        return new Axis(label, range.getMin() < 0 ? range.getMin() - margin : 0, range.getMax() + margin, false);
    }

    /** An axis that shows every finite value, and zero only if it is among them. */
    public static Axis around(String label, DoubleStream values) {
        var range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new Axis(label, 0, 1, false);
        }
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double margin = size == 0 ? 1 : MARGIN * Math.max(range.getMax() - range.getMin(), 1e-6 * size);
        return new Axis(label, range.getMin() - margin, range.getMax() + margin, false);
    }

    /** The distance between ticks: 1, 2 or 5 times a power of ten, for at most eight or so. */
    public double tickStep() {
        return tickStep(8);
    }

    /** The same for another number of ticks. */
    public double tickStep(int most) {
        if (!categories.isEmpty()) {
            return 1;
        }
        double least = Math.max((upper - lower) / most, years ? 1 : 0);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(multiple -> multiple * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** A tick's label, with none of the noise of binary fractions. A number that could be a year has no thousands separator. */
    public String tickLabel(double value) {
        if (!categories.isEmpty()) {
            long position = Math.round(value);
            return Math.abs(value - position) < 1e-6 && position >= 0 && position < categories.size()
                    ? Wording.shortened(Wording.printable(categories.get((int) position)), 32)
                    : "";
        }
        double tidy = Math.abs(value) < 1e-9 * (upper - lower) ? 0 : Numbers.rounded(value, 9);
        return Math.max(-lower, upper) >= 10_000 && !years ? Numbers.figures(tidy, 9) : Numbers.exact(tidy);
    }

    /** A quantity's name with its unit, if it has one. */
    public static String label(String quantity, String unit) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }
}
