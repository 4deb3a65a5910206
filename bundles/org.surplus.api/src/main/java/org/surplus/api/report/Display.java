package org.surplus.api.report;

import org.surplus.api.Numbers;
import org.surplus.api.fit.Status;

/** The words for results, the same in the terminal, the workbench and reports. */
public final class Display {
    private Display() {}

    /** A status such as {@code at bound}. */
    public static String status(Status status) {
        return status.id().replace('_', ' ');
    }

    /** {@code 17.2 to 22.0}, {@code fixed}, or empty text. */
    public static String interval(Quantity quantity) {
        Estimate estimate = quantity.estimate();
        if (!estimate.hasInterval()) {
            return quantity.held() ? "fixed" : "";
        }
        return end(estimate.lower()) + " to " + end(estimate.upper());
    }

    /** The quantity's definition, with its unit in brackets. */
    public static String meaning(Quantity quantity) {
        return quantity.definition() + (quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")");
    }

    /** A table's cell. A number that does not exist is empty text, and a decimal year keeps its decimals. */
    public static String cell(Object cell) {
        if (!(cell instanceof Double number)) {
            return cell.toString();
        }
        boolean shortDecimal =
                Math.abs(number) >= 1000 && Math.abs(number) < 10_000 && Math.rint(number * 1000) / 1000 == number;
        return number.isNaN() ? "" : shortDecimal ? Numbers.exact(number) : Numbers.brief(number);
    }

    private static String end(double value) {
        return Double.isFinite(value) ? Numbers.brief(value) : "open";
    }
}
