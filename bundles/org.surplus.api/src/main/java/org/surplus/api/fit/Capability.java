package org.surplus.api.fit;

/** Something optional that a fit offers. Analyses and figures use only these, and so serve every estimator. */
public interface Capability {}
