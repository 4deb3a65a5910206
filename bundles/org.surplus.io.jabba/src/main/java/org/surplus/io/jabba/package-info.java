/** JABBA's catch, cpue and se files. */
@NullMarked
package org.surplus.io.jabba;

import org.jspecify.annotations.NullMarked;
