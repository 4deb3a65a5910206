/** Benchmarks, run by {@code releng/benchmark}. */
@NullMarked
package org.surplus.benchmarks;

import org.jspecify.annotations.NullMarked;
