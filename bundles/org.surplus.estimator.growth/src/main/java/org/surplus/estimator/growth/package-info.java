/** Growth curves from lengths at age, increments or tags. */
@NullMarked
package org.surplus.estimator.growth;

import org.jspecify.annotations.NullMarked;
