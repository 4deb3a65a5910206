/** The yield of a cohort against fishing mortality. */
@NullMarked
package org.surplus.estimator.yield;

import org.jspecify.annotations.NullMarked;
