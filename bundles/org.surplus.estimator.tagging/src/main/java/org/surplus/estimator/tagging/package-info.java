/** Natural and fishing mortality from tags, or from one cohort against effort. */
@NullMarked
package org.surplus.estimator.tagging;

import org.jspecify.annotations.NullMarked;
