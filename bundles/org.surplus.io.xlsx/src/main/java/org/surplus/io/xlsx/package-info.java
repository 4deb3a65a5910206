/** Reads the cells of xlsx workbooks. */
@NullMarked
package org.surplus.io.xlsx;

import org.jspecify.annotations.NullMarked;
