/** The report as one self-contained web page. */
@NullMarked
package org.surplus.report.html;

import org.jspecify.annotations.NullMarked;
