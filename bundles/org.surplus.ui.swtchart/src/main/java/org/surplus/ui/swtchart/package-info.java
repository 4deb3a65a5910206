/** Figures on screen, drawn with SWTChart. */
@NullMarked
package org.surplus.ui.swtchart;

import org.jspecify.annotations.NullMarked;
