/** Turns a user's choices into runs and results, for both shells. Not a promised API. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
