package org.surplus.estimator.lengths;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.surplus.api.Numbers;
import org.surplus.api.data.LengthSample;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.report.ResultTable;
import org.surplus.kit.samples.Rows;
import org.surplus.kit.samples.Squares;

/**
 * A sample's numbers as rates by age (Pauly 1983).
 *
 * <pre>age = t0 - ln(1 - L / Linf) / K,   rate = number / the years that a fish takes to cross the class</pre>
 */
final class ConvertedCurve {
    /** The fish's growth. */
    record Growth(double linf, double k, double t0) {
        double age(double length) {
            return t0 - Math.log1p(-length / linf) / k;
        }

        double length(double age) {
            return -linf * Math.expm1(-k * (age - t0));
        }
    }

    final LengthSample sample;
    final double[] ages;
    final double[] logRates;

    /** The classes that have fish, and end below Linf. */
    final int[] known;

    private final Growth growth;

    ConvertedCurve(LengthSample sample, Growth growth) {
        this.sample = sample;
        this.growth = growth;
        double half = sample.width() / 2;
        ages = Rows.each(sample.classes(), j -> growth.age(sample.midpoint(j)));
        logRates = Rows.each(
                sample.classes(),
                j -> Math.log(sample.count(j)
                        / (growth.age(sample.midpoint(j) + half) - growth.age(sample.midpoint(j) - half))));
        known = IntStream.range(0, logRates.length)
                .filter(j -> Double.isFinite(logRates[j]))
                .toArray();
    }

    /** The class with the highest rate. */
    int peak() {
        return Arrays.stream(known)
                .reduce((best, j) -> logRates[j] > logRates[best] ? j : best)
                .orElse(0);
    }

    /** The known classes whose midpoints are from one length to another. */
    int[] between(double from, double to) {
        double slack = 1e-6 * sample.width();
        return Arrays.stream(known)
                .filter(j -> sample.midpoint(j) >= from - slack && sample.midpoint(j) <= to + slack)
                .toArray();
    }

    /** The regression through three classes or more. */
    Squares line(int[] used) {
        return Squares.line(Rows.select(logRates, used), Rows.select(ages, used))
                .orElseThrow();
    }

    /**
     * The length at which a share is selected, from ln(1 / s - 1) = T1 - T2 age, where s is the share of the line that an
     * earlier class reaches. NaN if too few of those lie below the line, or they do not rise towards it.
     */
    DoubleUnaryOperator selection(int[] used) {
        if (used.length < 3) {
            return share -> Double.NaN;
        }
        Squares line = line(used);
        var logit = new SimpleRegression();
        for (int j : known) {
            double selected = Math.exp(logRates[j] - line.value(0) - line.value(1) * ages[j]);
            if (j < used[0] && selected < 1) {
                logit.addData(ages[j], Math.log(1 / selected - 1));
            }
        }
        return share -> logit.getSlope() < 0
                ? growth.length((logit.getIntercept() + Math.log(share / (1 - share))) / -logit.getSlope())
                : Double.NaN;
    }

    Figure figure(int[] used) {
        Squares line = line(used);
        List<Layer> layers = List.of(
                points("Left out", Style.series(1), Arrays.stream(known).filter(j -> Arrays.binarySearch(used, j) < 0)),
                points("In the regression", Style.INK, Arrays.stream(used)),
                Layer.curve(
                        "Fitted",
                        Style.series(0),
                        ages[used[0]],
                        ages[used[used.length - 1]],
                        at -> line.value(0) + line.value(1) * at));
        return new Figure(
                "catch-curve",
                "Length-converted catch curve",
                "The points in the regression should lie along the line. Those before it are not fully selected, and those near Linf have unreliable ages.",
                Axis.around("Relative age (years)", Layer.xs(layers)),
                Axis.around("ln(number per year of age)", Layer.ys(layers)),
                layers);
    }

    private Layer points(String name, Style style, IntStream classes) {
        return Layer.of(
                name,
                Layer.Mark.POINTS,
                style,
                classes.mapToObj(
                        j -> new Layer.Point(ages[j], logRates[j], Double.NaN, Numbers.exact(sample.midpoint(j)))));
    }

    ResultTable table(int[] used) {
        var table =
                ResultTable.builder("classes", "The classes as ages", "length", "number", "age", "log_rate", "used");
        Arrays.stream(known)
                .forEach(j -> table.row(
                        sample.midpoint(j),
                        sample.count(j),
                        ages[j],
                        logRates[j],
                        Arrays.binarySearch(used, j) >= 0 ? "yes" : "no"));
        return table.build();
    }
}
