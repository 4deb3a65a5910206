/** CMSY's catch and ID files. */
@NullMarked
package org.surplus.io.cmsy;

import org.jspecify.annotations.NullMarked;
