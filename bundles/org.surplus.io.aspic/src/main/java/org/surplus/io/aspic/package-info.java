/** The data and settings of ASPIC 5 and 7 input files. */
@NullMarked
package org.surplus.io.aspic;

import org.jspecify.annotations.NullMarked;
