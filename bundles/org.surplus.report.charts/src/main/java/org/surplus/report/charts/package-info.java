/** Figures as SVG and PNG files. */
@NullMarked
package org.surplus.report.charts;

import org.jspecify.annotations.NullMarked;
