package org.surplus.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    static double evaluate(Expression expression, double x, double y) {
        double[] output = new double[1];
        Kernel.compile(List.of("x", "y"), List.of(expression)).evaluate(new double[] {x, y}, output);
        return output[0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + x * y            | 7
            x - y - 1            | -2
            12 / x / y           | 2
            -x^2                 | -4
            x^y^2                | 512
            x^-1                 | 0.5
            (-x)^4               | 16
            1.5e1 + .5           | 15.5
            min(x,y) - max(x,y)  | -1
            exp(log(y)) + sqrt(4)| 5
            log1p(expm1(x))      | 2
            exprel(x - 2)        | 1
            """)
    void followsTheRulesOfArithmetic(String formula, double expected) {
        assertThat(evaluate(Expression.parse(formula), 2, 3)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r*B*(1-B/K      | 5  | never closed
            r*B)            | 4  | to match
            r B             | 3  | expected an operator
            r*              | 3  | the end
            r*ln(B)         | 3  | not a function
            B**2            | 3  | with ^
            min(B)          | 1  | two arguments
            r*exp           | 3  | is a function
            1e999           | 1  | too large
            System.exit(0)  | 7  | expected an operator
            """)
    void pointsAtTheColumnOfAMistake(String formula, int column, String cause) {
        assertThatThrownBy(() -> Expression.parse(formula))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        error -> assertThat(error.column()).isEqualTo(column));
    }

    @Test
    void refusesFormulasPastTheLimits() {
        assertThatThrownBy(() -> Expression.parse("x+".repeat(300) + "x")).hasMessageContaining("limit is 500");
        for (String deep :
                List.of("(".repeat(99) + "x" + ")".repeat(99), "-".repeat(99) + "x", "x^".repeat(99) + "x")) {
            assertThatThrownBy(() -> Expression.parse(deep)).hasMessageContaining("nested more than 30");
        }
    }

    @Test
    void givesAResultOrAClearErrorForRandomText() {
        var random = new Random(1);
        String[] tokens = {
            "x", "y", "2", ".", "e", "+", "-", "*", "/", "^", "(", ")", ",", " ", "min", "log", "\"", "\ud83d"
        };
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, tokens.length)
                    .mapToObj(k -> tokens[k])
                    .collect(Collectors.joining());
            try {
                Expression.parse(text);
                parsed++;
            } catch (FormulaException error) {
                assertThat(error.column()).isBetween(1, text.length() + 1);
            }
        }
        assertThat(parsed).isBetween(100, 19_000);
    }

    @Test
    void substitutesAndListsVariables() {
        Expression expression = Expression.parse("g * y + g").substitute("g", Expression.parse("x^2"));

        assertThat(expression.variables()).containsExactly("x", "y");
        assertThat(evaluate(expression, 2, 3)).isEqualTo(16);
    }
}
