package org.surplus.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void itEndsOnTheSideWhereTheTestHolds() {
        assertThat(Bisection.edge(0, 5, 1e-9, x -> x * x <= 2)).isBetween(Math.sqrt(2) - 1e-9, Math.sqrt(2));
        assertThat(Bisection.edge(5, 0, 1e-9, x -> x * x >= 2)).isBetween(Math.sqrt(2), Math.sqrt(2) + 1e-9);
    }
}
