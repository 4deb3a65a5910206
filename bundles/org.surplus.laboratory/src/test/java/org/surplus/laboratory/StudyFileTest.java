package org.surplus.laboratory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surplus.api.Option;
import org.surplus.api.Progress;
import org.surplus.core.services.Catalog;
import org.surplus.engine.LocalEngine;
import org.surplus.harness.Surplus;
import org.surplus.laboratory.file.StudyForm;

/** Mistakes in a study file. */
class StudyFileTest {
    private static final String STUDY = """
format = 1
replicates = 40
[truth.a]
model = "schaefer"
fix = { r = 0.4, K = 1000 }
[fishing.a]
effort = [0.1, 0.35, 0.1]
spans = [5, 10, 10]
[noise.a]
index = 0.3
process = 0.1
[estimator.observation-error]
[estimator.finite-difference]
            [score]
            fail-beyond = 0.3
""";

    @TempDir
    Path folder;

    @Test
    void everyPriorThatTheFormOffersIsOneThatTheStudyTakes() throws IOException {
        String text = STUDY.replace("[estimator.finite-difference]", "[estimator.state-space]");
        Catalog catalog = ((LocalEngine) Surplus.engine()).catalog();
        var form = new StudyForm(text, folder.resolve("study.toml"), catalog);
        StudyForm.Table table = form.tables().stream()
                .filter(one -> one.path().contains("state-space"))
                .findFirst()
                .orElseThrow();
        List<Option<?>> priors = table.entries().stream()
                .<Option<?>>map(StudyForm.Entry::option)
                .filter(option -> option.label().startsWith("Prior on "))
                .toList();

        assertThat(priors).extracting(Option::label).contains("Prior on r");
        for (Option<?> prior : priors) {
            String changed = form.with(table.path(), prior, "lognormal(0.5,0.5)");
            assertThat(Study.parse(changed, folder.resolve("study.toml"))
                            .prepare(catalog, Progress.NONE)
                            .size())
                    .startsWith("1 design");
        }
    }

    private Path study(String text) throws IOException {
        return Files.writeString(folder.resolve("study.toml"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
format = 1 | format = 2 | line 1 | newer Surplus
replicates = 40 | replicates = 0 | line 2 | a whole number from 1
"schaefer" | "shaefer" | line 4 | Did you mean 'schaefer'?
, K = 1000 | `` | line 3 | needs a value of K
K = 1000 | K = 1000, k = 2 | line 5 | 'fix.k' cannot be used here
[5, 10, 10] | [5, 10] | line 8 | a whole number of years for each
0.35 | -1 | line 7 | numbers from 0 up
index = 0.3 | indx = 0.3 | line 10 | Did you mean 'index'?
index = 0.3 | index = "fitted" | line 10 | is not a fit
.finite- | .finit- | line 13 | Did you mean 'finite-difference'?
index = 0.3 | index = "fit" | line 10 | must be fitted or a number
index = 0.3 | observation = "independant" | line 10 | Did you mean 'independent'?
fail-beyond = 0.3 | statistics = ["gren"] | line 15 | Did you mean 'green'?
fail-beyond = 0.3 | statistics = ["green"] | line 15 | no fishing here has a rule
[5, 10, 10] | [5, 10, 10]; rule = "hocky-stick" | line 9 | the rule may be hockey-stick
[5, 10, 10] | [5, 10, 10]; rule = "hocky-stick"; trigger = 1 | line 9 | Did you mean 'hockey-stick'?
[5, 10, 10] | [5, 10, 10]; rule = "hockey-stick"; zero-at = 1 | line 10 | must be below 'trigger'
[5, 10, 10] | [5, 10, 10]; rule = "Emsy"; trigger = 1 | line 10 | 'trigger' cannot be used here
0.35 | 9 | design 'a, a, a' | survived the fishing
""")
    void aMistakeNamesItsPlaceAndTheFix(String from, String to, String place, String fix) throws IOException {
        assertThat(Surplus.run("simulate", study(STUDY.replace(from, to.replace("; ", "\n"))))
                        .refusal())
                .contains(place, fix);
    }
}
