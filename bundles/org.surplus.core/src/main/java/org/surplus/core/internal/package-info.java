/** The link to the OSGi service registry. */
@NullMarked
package org.surplus.core.internal;

import org.jspecify.annotations.NullMarked;
