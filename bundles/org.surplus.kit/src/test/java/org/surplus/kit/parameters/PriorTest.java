package org.surplus.kit.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorTest {
    /** With a shape of 1, ln x is exponential, so x is Pareto: its density is b x^-(b + 1), and its distribution 1 - x^-b. */
    @Test
    void aLogGammaOfShapeOneIsPareto() {
        Prior prior = Prior.parse("n", "log-gamma(1, 3)").orElseThrow();

        assertThat(prior).hasToString("log-gamma(1,3)");
        assertThat(prior.shareBelow(2)).isCloseTo(0.875, within(1e-12));
        assertThat(prior.shareBelow(0.5)).isZero();
        assertThat(prior.negativeLogDensity(4) - prior.negativeLogDensity(2)).isCloseTo(4 * Math.log(2), within(1e-12));
        assertThat(prior.negativeLogDensitySlope(2)).isCloseTo(2, within(1e-12));
        assertThat(prior.penalty(2)).isCloseTo(Math.log(8.0 / 3), within(1e-12));
        assertThat(prior.penalty(0.9)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    lognormal(2,0.5) | 0.8413447460685429 | 3.2974425414002564
    normal(1,2)      | 0.975              | 4.919927969080108
    uniform(2,6)     | 0.25               | 3
    log-gamma(1,3)   | 0.875              | 2
    """)
    void aQuantileHasItsClosedForm(String text, double share, double value) {
        assertThat(Prior.parse("r", text).orElseThrow().quantile(share)).isCloseTo(value, within(1e-6));
    }
}
