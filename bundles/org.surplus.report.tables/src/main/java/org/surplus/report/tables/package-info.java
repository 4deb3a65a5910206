/** A report's tables as CSV files and as a workbook. */
@NullMarked
package org.surplus.report.tables;

import org.jspecify.annotations.NullMarked;
