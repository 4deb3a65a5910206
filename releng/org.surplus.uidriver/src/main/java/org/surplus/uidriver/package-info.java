/** A bundle that tests and benchmarks add to the workbench, to see inside it. It never ships. */
@NullMarked
package org.surplus.uidriver;

import org.jspecify.annotations.NullMarked;
