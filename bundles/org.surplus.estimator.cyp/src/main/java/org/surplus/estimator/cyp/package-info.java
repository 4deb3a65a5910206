/** The integrated Fox regression. */
@NullMarked
package org.surplus.estimator.cyp;

import org.jspecify.annotations.NullMarked;
