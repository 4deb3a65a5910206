/** Assembles products from features. */
@NullMarked
package org.surplus.product;

import org.jspecify.annotations.NullMarked;
