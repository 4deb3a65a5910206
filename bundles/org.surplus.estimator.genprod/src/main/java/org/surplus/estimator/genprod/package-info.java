/** Pella and Tomlinson's transition prediction. */
@NullMarked
package org.surplus.estimator.genprod;

import org.jspecify.annotations.NullMarked;
