package org.surplus.api.figure;

import org.surplus.api.Described;

/** Draws figures for files, with no display. */
public interface FigureRenderer extends Described {
    /** An {@code svg} element, fit both for a file of its own and for a place in an HTML page. */
    String svg(Figure figure);

    /** A PNG image, sharp enough to print. */
    byte[] png(Figure figure);
}
