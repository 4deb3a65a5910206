/** Prager's continuous-time production model, for any production function. */
@NullMarked
package org.surplus.estimator.aspic;

import org.jspecify.annotations.NullMarked;
