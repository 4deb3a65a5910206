/** The tables that users of SPiCT and ICES TAF keep, and the timing of indices. */
@NullMarked
package org.surplus.io.spict;

import org.jspecify.annotations.NullMarked;
