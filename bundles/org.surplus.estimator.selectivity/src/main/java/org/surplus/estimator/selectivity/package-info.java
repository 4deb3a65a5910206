/** What a trawl or a gillnet retains at each length. */
@NullMarked
package org.surplus.estimator.selectivity;

import org.jspecify.annotations.NullMarked;
