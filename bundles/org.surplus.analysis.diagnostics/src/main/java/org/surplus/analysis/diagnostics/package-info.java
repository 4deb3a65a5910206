/** Tests of a fit: its residuals, and how it moves when data are taken away. */
@NullMarked
package org.surplus.analysis.diagnostics;

import org.jspecify.annotations.NullMarked;
