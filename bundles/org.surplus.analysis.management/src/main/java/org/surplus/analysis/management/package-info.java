/** What follows from a fit for catch limits and for profit. */
@NullMarked
package org.surplus.analysis.management;

import org.jspecify.annotations.NullMarked;
