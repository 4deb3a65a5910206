/** Loads data files and binds their columns to roles. Not a promised API. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.core.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
