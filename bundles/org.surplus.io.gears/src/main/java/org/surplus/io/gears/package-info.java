/** Standard effort from several gears, and effort creep. */
@NullMarked
package org.surplus.io.gears;

import org.jspecify.annotations.NullMarked;
