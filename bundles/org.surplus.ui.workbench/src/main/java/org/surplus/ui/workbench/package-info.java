/** The e4 application: its window, commands and files. */
@NullMarked
package org.surplus.ui.workbench;

import org.jspecify.annotations.NullMarked;
