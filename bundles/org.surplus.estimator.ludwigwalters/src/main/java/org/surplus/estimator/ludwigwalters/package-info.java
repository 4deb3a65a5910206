/** Ludwig and Walters' (1985) estimator of optimal effort. */
@NullMarked
package org.surplus.estimator.ludwigwalters;

import org.jspecify.annotations.NullMarked;
