package org.surplus.analysis.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestsTest {
    /** Shapiro and Wilk's (1965) weights of eleven men, for which R gives p = 0.006704. */
    @Test
    void normalityMatchesThePublishedExample() {
        assertThat(Tests.normality(new double[] {148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236}))
                .isCloseTo(0.006704, within(2e-6));
    }

    /** Swed and Eisenhart's (1943) table, for ten of each sign. */
    @ParameterizedTest
    @CsvSource({"++++----+++---+++---, 0.0185", "+++----+++---++---++, 0.0513"})
    void theRunsTestIsExact(String signs, double p) {
        assertThat(Tests.fewRuns(
                        signs.chars().mapToDouble(sign -> sign == '+' ? 1 : -1).toArray()))
                .isCloseTo(p, within(1e-4));
    }

    @Test
    void independentNormalNoiseFailsEachTestAboutOneTimeInTwenty() {
        var random = new SplittableRandom(1);
        List<double[]> samples = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(60).toArray())
                .limit(2000)
                .toList();

        for (ToDoubleFunction<double[]> test : List.<ToDoubleFunction<double[]>>of(
                Tests::fewRuns, Tests::normality, values -> Tests.ljungBox(values, 4))) {
            assertThat(samples.stream().mapToDouble(test).filter(p -> p < 0.05).count())
                    .isBetween(50L, 135L);
        }
    }
}
