package org.surplus.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DerivativeTest {
    /** Each form maps positive arguments to a moderate positive value, so any nesting stays in every domain. */
    private static final List<String> FORMS = List.of(
            "(@+#)",
            "(@*#)",
            "(@/#)",
            "(1+@)^(1/(1+#))",
            "exp(-@)",
            "log(2+@)",
            "sqrt(@)",
            "expm1(1/(1+@))",
            "log1p(@)",
            "exprel(1/(1+@)-#)",
            "(1+(@-#)^2)",
            "min(@,#+0.123)",
            "max(@,#+0.123)",
            "(@)^1.7");

    private static String randomFormula(Random random, int depth) {
        if (depth == 0) {
            return List.of("x", "y", "x", "0.7").get(random.nextInt(4));
        }
        return FORMS.get(random.nextInt(FORMS.size()))
                .replace("@", randomFormula(random, depth - 1))
                .replace("#", randomFormula(random, depth - 1));
    }

    @Test
    void eachOrderUpToThreeAgreesWithFiniteDifferencesOfTheOneBelow() {
        var random = new Random(2);
        double h = 1e-6;
        for (int trial = 0; trial < 400; trial++) {
            String formula = randomFormula(random, 3);
            Expression f = Expression.parse(formula);
            double x = random.nextDouble(0.5, 1.5);
            double y = random.nextDouble(0.5, 1.5);
            for (int order = 1; order <= 3; order++) {
                boolean byX = random.nextBoolean();
                double dx = byX ? h : 0;
                double dy = h - dx;
                double difference =
                        (ParserTest.evaluate(f, x + dx, y + dy) - ParserTest.evaluate(f, x - dx, y - dy)) / (2 * h);
                f = f.derivative(byX ? "x" : "y");

                assertThat(ParserTest.evaluate(f, x, y))
                        .as("order %d of %s", order, formula)
                        .isCloseTo(difference, within(1e-6 * (1 + Math.abs(difference))));
            }
        }
    }

    @Test
    void exprelAndItsDerivativesMatchTheirIntegralOnBothSidesOfZero() {
        for (int n = 0; n <= 4; n++) {
            for (double x : new double[] {-30, -2.01, -1.49, -0.51, -1e-9, 0, 1e-12, 0.49, 0.51, 1.51, 8}) {
                int panels = 20_000;
                double simpson = 0;
                for (int i = 0; i <= panels; i++) {
                    double t = (double) i / panels;
                    simpson +=
                            (i % panels == 0 ? 1 : 2 + 2 * (i % 2)) * Math.pow(t, n) * Math.exp(x * t) / (3 * panels);
                }
                assertThat(Functions.exprel(x, n))
                        .as("order %d at %s", n, x)
                        .isCloseTo(simpson, withinPercentage(1e-9));
            }
        }
    }

    @Test
    void aPowerOfZeroDoesNotChangeWithItsExponent() {
        assertThat(ParserTest.evaluate(Expression.parse("x^y").derivative("y"), 0, 1.5))
                .isZero();
    }

    @Test
    void sharesSubexpressions() {
        // x, y, x*y, exp, and the sum.
        assertThat(Expression.inEvaluationOrder(List.of(Expression.parse("exp(x*y) + exp(x*y)"))))
                .hasSize(5);
    }

    @Test
    void thirdDerivativeOfTheLongestProductStaysSmallEnoughToCompile() {
        Expression f = Expression.parse("x*".repeat(249) + "x");

        assertThat(ParserTest.evaluate(f.derivative("x").derivative("x").derivative("x"), 1, 0))
                .isEqualTo(250.0 * 249 * 248);
    }
}
