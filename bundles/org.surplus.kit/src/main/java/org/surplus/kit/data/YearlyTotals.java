package org.surplus.kit.data;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.data.Series;
import org.surplus.api.data.Series.Point;

/** Sums a series of catch or effort into calendar years. */
public final class YearlyTotals {
    /** Months written to two decimals overshoot by up to this share of a year. */
    private static final double SLACK = 0.045;

    private YearlyTotals() {}

    /** The sum of the records that start in each year, whether or not they cover it. */
    public static NavigableMap<Integer, Double> recorded(List<Point> points) {
        NavigableMap<Integer, Double> byYear = new TreeMap<>();
        points.forEach(point -> byYear.merge((int) point.time(), point.value(), Double::sum));
        return byYear;
    }

    /** The total of each year from the first, NaN for a year with no record. Records of other years are left out. */
    public static double[] of(Series series, int firstYear, int years, Consumer<String> notes) {
        double[] totals = new double[years];
        double[] covered = new double[years];
        boolean summed = false;
        for (Point point : series.points()) {
            int year = (int) point.time();
            if (point.time() + point.duration() > year + 1 + SLACK) {
                throw InputException.at(
                        series.cell(point),
                        "the record that starts at " + Numbers.exact(point.time())
                                + " runs into the next year, and this method works in whole years. Give each year's total, timed at a whole year.");
            }
            if (year >= firstYear && year < firstYear + years) {
                totals[year - firstYear] += point.value();
                covered[year - firstYear] += point.duration();
                summed |= point.duration() < 1;
            }
        }
        for (int t = 0; t < years; t++) {
            if (covered[t] == 0) {
                totals[t] = Double.NaN;
            } else if (Math.abs(covered[t] - 1) > SLACK) {
                throw InputException.at(
                        series.cellOfMissing(firstYear + t),
                        "the records of '" + series.name()
                                + "' for " + (firstYear + t) + " cover " + Numbers.brief(covered[t])
                                + " years, not one. Complete the year, or choose other years with ",
                        Setting.YEARS,
                        ". If there was no fishing in the rest of it, add up what there is with ",
                        Setting.SUM_BY.to("year"),
                        ".");
            }
        }
        if (summed) {
            notes.accept("The records of '" + series.name() + "' were summed to whole years.");
        }
        return totals;
    }
}
