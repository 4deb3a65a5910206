/** The Bayesian annual state-space model of JABBA, sampled by the No-U-Turn sampler. */
@NullMarked
package org.surplus.estimator.bayesian;

import org.jspecify.annotations.NullMarked;
