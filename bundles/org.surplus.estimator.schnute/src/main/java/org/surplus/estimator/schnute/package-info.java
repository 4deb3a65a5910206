/** Schnute's integrated Schaefer regression. */
@NullMarked
package org.surplus.estimator.schnute;

import org.jspecify.annotations.NullMarked;
