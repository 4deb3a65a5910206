/** The continuous-time state-space production model, by Laplace's approximation. */
@NullMarked
package org.surplus.estimator.statespace;

import org.jspecify.annotations.NullMarked;
