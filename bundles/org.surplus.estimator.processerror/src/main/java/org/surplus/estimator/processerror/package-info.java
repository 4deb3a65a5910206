/** The process-error estimator. */
@NullMarked
package org.surplus.estimator.processerror;

import org.jspecify.annotations.NullMarked;
