package org.surplus.estimator.statespace;

import java.util.List;
import java.util.Map;
import org.surplus.api.data.Series;
import org.surplus.kit.data.YearlyTotals;

/** How nearly an index is the catch over a recorded effort, by the logs of index times effort over catch in each year. */
record EffortRecords(List<Double> sortedLogs) {
    static EffortRecords of(Series catches, Series effort, Series index) {
        Map<Integer, Double> landed = YearlyTotals.recorded(catches.points());
        Map<Integer, Double> spent = YearlyTotals.recorded(effort.points());
        return new EffortRecords(index.points().stream()
                .map(point -> Math.log(point.value()
                        * spent.getOrDefault((int) point.time(), Double.NaN)
                        / landed.getOrDefault((int) point.time(), Double.NaN)))
                .filter(Double::isFinite)
                .sorted()
                .toList());
    }

    /** Whether it is so in most years, in some unit. */
    boolean isProportional() {
        int years = sortedLogs.size();
        return years > 2 && sortedLogs.get(years * 3 / 4) - sortedLogs.get(years / 4) < 0.03;
    }

    /** Whether it is so in the effort's own unit. */
    boolean isExact() {
        return isProportional() && Math.abs(sortedLogs.get(sortedLogs.size() / 2)) < 0.05;
    }
}
