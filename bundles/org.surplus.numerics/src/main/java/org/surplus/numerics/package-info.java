/** Optimisation, regression and the delta method. Exported for estimators, but not a promised API. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
