package org.surplus.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final int SHOWN_DIGITS = 4;

    private Numbers() {}

    /** Reads a finite decimal number. Java's own extras, such as {@code 1d} and {@code NaN}, are not numbers. */
    public static OptionalDouble parse(String text) {
        String stripped = text.strip();
        double value = DECIMAL.matcher(stripped).matches() ? Double.parseDouble(stripped) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Text that reads back as the same number, with no trailing {@code .0}. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return needsExponent(value) ? withExponent(decimal) : decimal.toPlainString();
    }

    /** Four significant digits for people to read; whole units are never rounded away. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        if (Math.abs(value) >= 1000 && !needsExponent(value)) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(SHOWN_DIGITS));
        return needsExponent(value) || rounded.doubleValue() == value
                ? exact(rounded.doubleValue())
                : rounded.toPlainString();
    }

    /** So many significant figures, with commas between thousands: {@code 26,900}. A number that needs fewer gets no further zeros. */
    public static String figures(double value, int count) {
        if (!Double.isFinite(value)) {
            return brief(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(count));
        if (needsExponent(value)) {
            return exact(rounded.doubleValue());
        }
        var text = new StringBuilder(
                (rounded.doubleValue() == value ? rounded.stripTrailingZeros() : rounded).toPlainString());
        int units = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        for (int i = units - 3; i > (value < 0 ? 1 : 0); i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** A finite number to so many significant figures. */
    public static double rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures)).doubleValue();
    }

    /** A share as a percentage: 0.95 is {@code 95%}. */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    private static boolean needsExponent(double value) {
        return value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e10);
    }

    private static String withExponent(BigDecimal decimal) {
        int exponent = decimal.precision() - decimal.scale() - 1;
        return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
