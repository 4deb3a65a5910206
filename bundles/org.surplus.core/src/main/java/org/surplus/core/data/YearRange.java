package org.surplus.core.data;

import org.surplus.api.InputException;
import org.surplus.api.Numbers;

/** The years to use, both ends included. */
record YearRange(double from, double to) {
    /** Reads FROM:TO, where either end may be left out. Empty text is every year. */
    static YearRange parse(String text) {
        String[] ends = (text.isEmpty() ? ":" : text).split(":", -1);
        if (ends.length == 2) {
            double from = ends[0].isBlank()
                    ? Double.NEGATIVE_INFINITY
                    : Numbers.parse(ends[0]).orElse(Double.NaN);
            double to = ends[1].isBlank()
                    ? Double.POSITIVE_INFINITY
                    : Numbers.parse(ends[1]).orElse(Double.NaN);
            if (from <= to) {
                return new YearRange(from, to);
            }
        }
        throw new InputException(
                "years must be FROM:TO with the earlier year first, such as 1970:1985, but was '" + text + "'.");
    }

    /** A missing time is not outside, so that it is reported rather than dropped. */
    boolean excludes(double time) {
        return time < from || Math.floor(time) > to;
    }
}
