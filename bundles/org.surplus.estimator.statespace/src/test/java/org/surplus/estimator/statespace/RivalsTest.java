package org.surplus.estimator.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surplus.harness.Surplus;

/** Stocks with several optima. Expected values are SPiCT 1.3.9's. */
class RivalsTest {
    private static final String ADVICE = "--with advice --advice.year 2019 ";

    private static JsonNode fit(String stock, String flags) {
        return Surplus.fit(
                Surplus.shared("reference/settings/" + stock + "/input.csv"), "--estimator state-space " + flags);
    }

    private static JsonNode cell(JsonNode report, int row, String column) {
        JsonNode table = report.requiredAt("/tables/rivals");
        return table.requiredAt("/rows/" + row + "/"
                + table.get("columns")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList()
                        .indexOf(column));
    }

    private static String startOf(JsonNode fit, int rival) {
        return "--start " + cell(fit, rival, "start").asText().replace(" ", " --start ");
    }

    @Test
    @Tag("slow")
    void irishSeaSoleReachesItsOptimumAtAHighShape() {
        JsonNode fit = fit("sole-7a", ADVICE);
        JsonNode advice = fit.requiredAt("/analyses/advice");

        assertThat(fit.get("objective").asDouble()).isCloseTo(23.3097023, within(1e-3));
        assertThat(Surplus.estimate(fit, "n")).isCloseTo(11.982773, withinPercentage(1));
        assertThat(Surplus.estimate(advice, "TAC")).isCloseTo(0.4360522, withinPercentage(1));
        assertThat(cell(fit, 0, "objective").asDouble()).isCloseTo(25.467, within(1e-3));
        assertThat(cell(advice, 0, "TAC").asDouble(-1)).isZero();
        assertThat(Surplus.warnings(advice)).contains("rival-advice");
    }

    @Test
    void haddockShowsSpictsOptimumWithItsAdviceAndEachRivalCanBeKept() {
        JsonNode fit = fit("haddock-7b-k", ADVICE);

        assertThat(fit.get("objective").asDouble()).isCloseTo(38.031, within(1e-3));
        assertThat(cell(fit, 0, "objective").asDouble()).isCloseTo(39.674771, within(1e-3));
        assertThat(cell(fit, 0, "B_Bmsy").asDouble()).isCloseTo(2.311093, withinPercentage(1));
        assertThat(cell(fit.requiredAt("/analyses/advice"), 0, "TAC").asDouble())
                .isCloseTo(93.17303, withinPercentage(1));
        assertThat(Surplus.warnings(fit)).contains("rival-optimum");
        for (int rival = 0; rival < fit.requiredAt("/tables/rivals/rows").size(); rival++) {
            JsonNode kept = fit("haddock-7b-k", startOf(fit, rival));
            assertThat(kept.get("objective").asDouble())
                    .isCloseTo(cell(fit, rival, "objective").asDouble(), within(1e-3));
            assertThat(kept.get("tables").has("rivals")).isFalse();
        }
    }

    @Test
    @Tag("slow")
    void theChecklistLeavesAChosenOptimumAndSaysThatThereIsABetter() {
        JsonNode kept = fit(
                "haddock-7b-k",
                startOf(fit("haddock-7b-k", ""), 0) + " --with checklist --retrospective.peels 1 --hindcast.peels 1");

        assertThat(kept.get("objective").asDouble()).isCloseTo(39.674771, within(1e-3));
        assertThat(kept.requiredAt("/analyses/checklist/checks").toString()).contains("found a better one");
    }

    /** At one optimum's parameters the states have two modes, in which the stock starts near K or far below it. */
    @Test
    @Tag("slow")
    void aStartAlsoKeepsTheModeOfTheStates() {
        Path corpus = Surplus.shared("data/corpus/stocks.csv");
        String flags = "--estimator state-space --stock Gadu_mor_SGrandBanks ";
        JsonNode fit = Surplus.fit(corpus, flags);

        assertThat(fit.requiredAt("/tables/rivals/rows")).isNotEmpty();
        for (int rival = 0; rival < fit.requiredAt("/tables/rivals/rows").size(); rival++) {
            assertThat(Surplus.fit(corpus, flags + startOf(fit, rival))
                            .get("objective")
                            .asDouble())
                    .isCloseTo(cell(fit, rival, "objective").asDouble(), within(1e-3));
        }
    }

    @Test
    void aShapeAloneIsEnoughToChooseAnOptimum() {
        assertThat(fit("sole-7a", "--start n=12").get("objective").asDouble()).isCloseTo(23.310, within(1e-3));
        assertThat(fit("sole-7a", "--start n=2").get("objective").asDouble()).isCloseTo(25.467, within(1e-3));
    }

    @Test
    void aSavedAssessmentKeepsItsStart(@TempDir Path folder) throws IOException {
        Path saved = folder.resolve("kept.toml");
        Surplus.run("fit --estimator state-space --start n=0.7 --start alpha=3 --save", saved, Surplus.ALBACORE);

        JsonNode fit = Surplus.run("run --json", saved).json().getFirst();

        assertThat(fit.requiredAt("/provenance/settings/start.n").asText()).isEqualTo("0.7");
        assertThat(fit.get("objective").asDouble()).isCloseTo(2.06549383, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state-space --start sdx=1                | no parameter 'sdx'
            state-space --start n=high               | n must start at a number above 0
            state-space --start K=-5                 | K must start at a number above 0
            state-space --start n=3 --fix p=1        | start of n would have no effect
            state-space --start n=3 --start p=1      | start of n and that of p
            state-space --start sdi=1 --start alpha=2 | start of alpha and that of sdi
            state-space --start r=2 --bounds r=0.1:1 | start of r is outside
            state-space --start q.trawl=1            | start of q.trawl has nothing to act on
            state-space --start sde=0.1              | start of sde has nothing to act on
            observation-error --start r=0.3          | takes no starting values
            """)
    void aStartThatCannotTakeEffectIsRefusedByName(String flags, String message) {
        assertThat(Surplus.run("fit --estimator " + flags, Surplus.ALBACORE).refusal())
                .contains(message);
    }
}
