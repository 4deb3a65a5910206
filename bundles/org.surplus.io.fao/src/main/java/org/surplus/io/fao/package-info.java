/** FAO's wide tables: SOFIA's and FishStatJ's. */
@NullMarked
package org.surplus.io.fao;

import org.jspecify.annotations.NullMarked;
