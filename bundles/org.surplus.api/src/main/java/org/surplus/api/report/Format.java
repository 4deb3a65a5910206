package org.surplus.api.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.surplus.api.Numbers;

/** How people read the numbers of a column. */
public enum Format {
    /** Three figures, or whole units in a column that has only those. */
    FIGURES,
    /** Up to six figures, and every whole unit: for data, objectives and steps that are checked by hand. */
    PRECISE,
    /** A year, with any decimals and no separator. */
    TIME,
    /** A catch or a biomass, whose whole units are not rounded away. */
    AMOUNT,
    /** ICES's rounding of rates and ratios: two figures, or three if the first is 1 (ICES Advice Technical Guidelines 16.5.4). */
    ICES,
    /** A change in per cent, with its sign and ICES's rounding. */
    CHANGE,
    /** A probability or a share from 0 to 1, in per cent. */
    CHANCE,
    /** A chance that is already in per cent, shaded by its size. */
    SHADED_PERCENT,
    /** Two decimals. */
    HUNDREDTHS,
    /** A p-value, shaded below 0.05. */
    P_VALUE,
    /** Text that is a quantity's name, shown as its {@link Wording#label label}. */
    NAME;

    /** Empty text for NaN. */
    public String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "open";
        }
        return switch (this) {
            case FIGURES, NAME -> Numbers.figures(value, 3);
            case PRECISE -> {
                int figures = Math.max(6, wholeDigits(value));
                yield Numbers.figures(Numbers.rounded(value, figures), figures);
            }
            case TIME -> Numbers.exact(Math.rint(100 * value) / 100);
            case AMOUNT -> Numbers.figures(value, Math.max(3, wholeDigits(value)));
            case ICES -> ices(value);
            case CHANGE -> Math.abs(value) < 0.005 ? "0%" : (value > 0 ? "+" : "") + ices(value) + "%";
            case CHANCE ->
                value == 0 || value == 1
                        ? Numbers.percent(value)
                        : value < 0.01 ? "<1%" : value > 0.99 ? ">99%" : Wording.chance(value);
            case SHADED_PERCENT -> Long.toString(Math.round(value));
            case HUNDREDTHS ->
                BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
            case P_VALUE -> value < 0.001 ? "<0.001" : Numbers.figures(value, 2);
        };
    }

    private static int wholeDigits(double value) {
        return Math.abs(value) < 1e10 ? (int) Math.log10(Math.abs(value)) + 1 : 0;
    }

    /** Trailing zeros stay, and so do whole units. */
    private static String ices(double value) {
        if (value == 0) {
            return "0";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int figures = exact.unscaledValue().abs().toString().charAt(0) == '1' ? 3 : 2;
        int decimals = Math.max(figures - exact.precision() + exact.scale(), 0);
        return exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
}
