/** Simulation studies: reading, running, resuming, merging and reporting them. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.laboratory;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
