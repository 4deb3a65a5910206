package org.surplus.ui.workbench.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HelpPagesTest {
    @Test
    void aPageLeadsToThoseThatItLinksTo() {
        assertThat(Manual.WORKBENCH.links())
                .contains(Manual.ASSESSMENTS, Manual.GLOSSARY)
                .doesNotContain(Manual.WORKBENCH);
    }

    @Test
    void aPrintedTableKeepsItsColumnsAndProseHasOne() {
        assertThat(PrintedColumns.cellsOf(List.of("  Stock size  0.6 (0.5 to 0.8)  Low", "  MSY           19 to 21")))
                .containsExactly(List.of("Stock size", "0.6 (0.5 to 0.8)", "Low"), List.of("MSY", "19 to 21", ""));
        assertThat(PrintedColumns.cellsOf(List.of("Caution: There is", "         no index.")))
                .allMatch(row -> row.size() == 1);
    }

    @ParameterizedTest
    @EnumSource(Manual.class)
    void everyPageShipsAndLosesItsMarkup(Manual page) {
        assertThat(page.chapter().blocks()).hasSizeGreaterThan(3);
        assertThat(page.chapter().toString()).doesNotContain(".md)", "|---");
    }
}
