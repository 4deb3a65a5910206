/** The standard figures of a production assessment. */
@NullMarked
package org.surplus.figures;

import org.jspecify.annotations.NullMarked;
