/** The equilibrium regressions. */
@NullMarked
package org.surplus.estimator.equilibrium;

import org.jspecify.annotations.NullMarked;
