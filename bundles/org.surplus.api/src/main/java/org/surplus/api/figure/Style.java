package org.surplus.api.figure;

import java.util.List;

/**
 * A layer's colour and line.
 *
 * @param rgb as 0xRRGGBB
 */
public record Style(int rgb, Dash dash) {
    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    /** For observations and reference lines. */
    public static final Style INK = new Style(0x333333, Dash.SOLID);

    /** For bars, boxes and clouds of points that other marks are drawn over. */
    public static final Style PALE = new Style(0xb9d9ec, Dash.SOLID);

    /** Okabe and Ito's colours, which people with any common colour blindness can tell apart. Yellow is too faint. */
    private static final List<Integer> PALETTE =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

    /** The style of the n-th series, from 0. When the colours run out, the dashes change. */
    public static Style series(int n) {
        return new Style(PALETTE.get(n % PALETTE.size()), Dash.SOLID).dashed(n / PALETTE.size());
    }

    /** The same colour with the n-th pattern, from 0 for solid. */
    public Style dashed(int n) {
        return new Style(rgb, Dash.values()[n % Dash.values().length]);
    }
}
