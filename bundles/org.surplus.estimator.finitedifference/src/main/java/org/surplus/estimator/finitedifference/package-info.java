/** The finite-difference regressions. */
@NullMarked
package org.surplus.estimator.finitedifference;

import org.jspecify.annotations.NullMarked;
