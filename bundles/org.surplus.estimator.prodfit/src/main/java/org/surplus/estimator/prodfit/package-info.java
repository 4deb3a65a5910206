/** Fox's equilibrium approximation. */
@NullMarked
package org.surplus.estimator.prodfit;

import org.jspecify.annotations.NullMarked;
