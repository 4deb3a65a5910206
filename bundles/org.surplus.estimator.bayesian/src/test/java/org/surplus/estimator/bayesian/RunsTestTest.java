package org.surplus.estimator.bayesian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RunsTestTest {
    /** Five of each sign in two runs: the mean is 6 and the variance 20/9, so z is -2.683. */
    @Test
    void givesTheNormalApproximation() {
        assertThat(RunsTest.fewRuns(new double[] {1, 2, 1, 2, 1, -1, -2, -1, -2, -1}))
                .isCloseTo(0.003645, within(1e-6));
        assertThat(RunsTest.fewRuns(new double[] {1, 2, 3, 4})).isEqualTo(0.001);
    }

    @Test
    void theLimitPassesOverAnOutlyingStep() {
        assertThat(RunsTest.limit(new double[] {0, 1, 0, 1, 0, 1, 0, 1, 50})).isCloseTo(3 / 1.128, within(1e-12));
    }
}
