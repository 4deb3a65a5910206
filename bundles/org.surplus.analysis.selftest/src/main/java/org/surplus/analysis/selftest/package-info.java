/** Which estimator can be trusted for a stock, found by simulation. */
@NullMarked
package org.surplus.analysis.selftest;

import org.jspecify.annotations.NullMarked;
