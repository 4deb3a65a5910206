/** The window's parts and dialogs. */
@NullMarked
package org.surplus.ui.workbench.parts;

import org.jspecify.annotations.NullMarked;
