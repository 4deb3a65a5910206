/** Joins the draws of several runs. */
@NullMarked
package org.surplus.estimator.ensemble;

import org.jspecify.annotations.NullMarked;
