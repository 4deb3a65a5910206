/** Walters and Hilborn's regression. */
@NullMarked
package org.surplus.estimator.waltershilborn;

import org.jspecify.annotations.NullMarked;
