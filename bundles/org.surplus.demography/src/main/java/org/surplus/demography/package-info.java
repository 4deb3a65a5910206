/** What estimators of samples share: checked rows, small fits, and their reports. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.demography;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
