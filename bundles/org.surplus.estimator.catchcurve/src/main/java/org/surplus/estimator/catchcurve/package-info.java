/** Total mortality from numbers at age. */
@NullMarked
package org.surplus.estimator.catchcurve;

import org.jspecify.annotations.NullMarked;
