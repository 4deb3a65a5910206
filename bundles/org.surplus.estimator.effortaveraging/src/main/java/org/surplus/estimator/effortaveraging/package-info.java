/** The effort-averaging estimator. */
@NullMarked
package org.surplus.estimator.effortaveraging;

import org.jspecify.annotations.NullMarked;
