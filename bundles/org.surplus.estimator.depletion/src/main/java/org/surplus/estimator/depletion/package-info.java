/** The size of a closed population from its falling catch rate. */
@NullMarked
package org.surplus.estimator.depletion;

import org.jspecify.annotations.NullMarked;
