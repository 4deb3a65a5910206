/** The observation-error estimator. */
@NullMarked
package org.surplus.estimator.observationerror;

import org.jspecify.annotations.NullMarked;
