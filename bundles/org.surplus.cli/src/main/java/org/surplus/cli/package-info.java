/** The command line. */
@NullMarked
package org.surplus.cli;

import org.jspecify.annotations.NullMarked;
