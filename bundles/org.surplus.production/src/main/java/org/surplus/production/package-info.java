/** What the production estimators share: compiled curves, yearly series, standard quantities and warnings. Not a promised API. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.production;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
