/** What the workbench holds and computes, free of any widget. */
@NullMarked
package org.surplus.ui.workbench.session;

import org.jspecify.annotations.NullMarked;
