/** Starts a product's bundles in an OSGi framework. */
@NullMarked
package org.surplus.launcher;

import org.jspecify.annotations.NullMarked;
