package org.surplus.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
    private static final Option<OptionalInt> YEAR = Option.integerOr("year", "A year", "auto", 1, 9000);

    @Test
    void aWholeNumberMayBeLeftToItsWord() {
        assertThat(YEAR.parse("auto")).isEmpty();
        assertThat(YEAR.parse("2020")).hasValue(2020);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020.5", "0", "9001", "soon"})
    void andIsNeverRounded(String text) {
        assertThatThrownBy(() -> YEAR.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("auto")
                .hasMessageContaining(text);
    }
}
