/** What the self-test and the laboratory share: true stocks, and the scoring of errors. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
