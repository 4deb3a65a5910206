/** Delimited text files. */
@NullMarked
package org.surplus.io.delimited;

import org.jspecify.annotations.NullMarked;
