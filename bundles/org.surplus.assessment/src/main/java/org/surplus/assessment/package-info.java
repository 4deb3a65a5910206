/** The assessment file. Not a promised API, though the file's format is promised. */
@Export(attribute = "status=provisional")
@Version("0.1.0")
@NullMarked
package org.surplus.assessment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
