/** Intervals by likelihood profile and by bootstrap. */
@NullMarked
package org.surplus.analysis.uncertainty;

import org.jspecify.annotations.NullMarked;
