package org.surplus.estimator.lengths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surplus.harness.Surplus;

/** Samples with a known truth, the forms in which people save them, and mistakes. */
class SimulatedLengthsTest {
    private static final Path SNAPPER = Surplus.example("simulated/snapper-lengths");

    @TempDir
    Path folder;

    /** Fish with Linf 100 (CV 0.1), K 0.2 and M 0.3, each followed through fishing at F = 0.3 with SL50 40 and SL95 50. */
    private Path steadyFishery(double cv, long seed, int fish) throws IOException {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder("length\n");
        for (int caught = 0; caught < fish; ) {
            double deviate = random.nextGaussian();
            double linf = 100 * (1 + cv * deviate);
            for (double age = random.nextExponential() / 0.6;
                    Math.abs(deviate) < 2.15 && random.nextBoolean();
                    age += random.nextExponential() / 0.6) {
                double length = -linf * Math.expm1(-0.2 * age);
                if (random.nextDouble() < 1 / (1 + Math.pow(19, (40 - length) / 10))) {
                    text.append(String.format(Locale.ROOT, "%.2f%n", length));
                    caught++;
                    break;
                }
            }
        }
        return Files.writeString(folder.resolve("fish.csv"), text);
    }

    @Test
    void aSteadyFisheryGivesBackItsMortalityAndSelection() throws IOException {
        JsonNode spr = Surplus.fit(
                steadyFishery(0.1, 1, 20_000), "--estimator lbspr --Linf 100 --L50 55 --L95 65 --class-width 1");
        assertThat(Surplus.estimate(spr, "F_M")).isCloseTo(1, within(0.1));
        assertThat(Surplus.estimate(spr, "SL50")).isCloseTo(40, within(1.0));
        assertThat(Surplus.estimate(spr, "SL95")).isCloseTo(50, within(1.5));

        Path alike = steadyFishery(0, 2, 20_000);
        JsonNode curve =
                Surplus.fit(alike, "--estimator length-catch-curve --Linf 100 --K 0.2 --M 0.3 --from 55 --to 91");
        assertThat(Surplus.estimate(curve, "Z")).isCloseTo(0.6, within(0.03));
        assertThat(Surplus.estimate(curve, "E")).isCloseTo(0.5, within(0.03));
        assertThat(Surplus.estimate(
                        Surplus.fit(alike, "--estimator mean-length-z --Linf 100 --K 0.2 --L-prime 56"), "Z"))
                .isCloseTo(0.6, within(0.03));
    }

    @Test
    void theIntervalsOfMortalityHoldTheTruthAsOftenAsTheySay() throws IOException {
        int held = 0;
        for (int seed = 0; seed < 60; seed++) {
            JsonNode z = Surplus.fit(
                            steadyFishery(0, seed, 600),
                            "--estimator mean-length-z --Linf 100 --K 0.2 --L-prime 56 --class-width 2 --level 0.8")
                    .requiredAt("/quantities/Z");
            held += z.get("lower").asDouble() < 0.6 && z.get("upper").asDouble() > 0.6 ? 1 : 0;
        }
        assertThat(held).isBetween(40, 56);
    }

    @Test
    void theErrorOfSelectivityIsItsScatterAmongSamples() throws IOException {
        var found = new DescriptiveStatistics();
        var stated = new DescriptiveStatistics();
        for (int seed = 0; seed < 30; seed++) {
            JsonNode half = Surplus.fit(
                            steadyFishery(0, seed, 2000),
                            "--estimator length-catch-curve --Linf 100 --K 0.2 --class-width 4 --from 54 --to 86")
                    .requiredAt("/quantities/L50");
            found.addValue(half.get("estimate").asDouble());
            stated.addValue(half.get("se").asDouble());
        }
        // The scatter of 30 samples is itself known to 13%.
        assertThat(stated.getPercentile(50)).isCloseTo(found.getStandardDeviation(), withinPercentage(35));
        assertThat(found.getMean()).isCloseTo(40, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.02, at or above the target",
        "0.98, 0.99, below the limit",
        "0.01, 0.99, which is below the target",
        "0.3, 0.4, perhaps below the limit"
    })
    void spawningPotentialTakesASideOnlyWhereItsIntervalDoes(double limit, double target, String words)
            throws IOException {
        assertThat(Surplus.fit(
                                steadyFishery(0.1, 3, 200),
                                "--estimator lbspr --Linf 100 --L50 55 --L95 65 --class-width 4 --spr-limit " + limit
                                        + " --spr-target " + target)
                        .get("summary")
                        .asText())
                .contains(words);
    }

    private double meanLength(String table, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), table);
        return Surplus.estimate(Surplus.fit(file, "--estimator mean-length-z --Linf 20 --K 1 " + flags), "Lmean");
    }

    /** Twelve monthly samples of 150 fish with Linf 40 (CV 0.07), K 0.8 and Z 2, born about one date, of which those over 10 are caught. */
    private Path monthlySamples(long seed) throws IOException {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder("date,length\n");
        for (int month = 1; month <= 12; month++) {
            double youngest = (month - 0.5) / 12 + 0.7 - Math.floor((month - 0.5) / 12 + 0.7);
            for (int caught = 0; caught < 150; ) {
                double age = youngest + Math.floor(random.nextExponential() / 2) + 0.05 * random.nextGaussian();
                double length = -40 * (1 + 0.07 * random.nextGaussian()) * Math.expm1(-0.8 * age);
                if (random.nextDouble() < 1 / (1 + Math.pow(19, (10 - length) / 3))) {
                    text.append(String.format(Locale.ROOT, "2020-%02d-15,%.1f%n", month, length));
                    caught++;
                }
            }
        }
        return Files.writeString(folder.resolve("months.csv"), text);
    }

    /** The figures are on the validation page. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "--class-width 2, 0",
        "--class-width 1 --window 7, 62",
        "--class-width 1, 100",
        "--class-width 1 --window 7 --bounds K=0.3:3, 0"
    })
    void elefanWarnsOfEachCurveThatIsFarTooSlowAndOfNoOther(String flags, int warned) throws IOException {
        List<JsonNode> fits = new ArrayList<>();
        for (int seed = 0; seed < 100; seed++) {
            fits.add(Surplus.fit(monthlySamples(seed), "--estimator elefan " + flags));
        }
        assertThat(fits)
                .filteredOn(fit -> Surplus.warnings(fit).contains("crowded"))
                .hasSize(warned)
                .isEqualTo(fits.stream()
                        .filter(fit -> Surplus.estimate(fit, "K") < 0.3)
                        .toList());
        if (warned == 0) {
            Map.of("Linf", 40.0, "K", 0.8, "phi_prime", Math.log10(0.8 * 40 * 40))
                    .forEach((name, truth) -> assertThat(fits)
                            .extracting(fit -> fit.get("quantities").get(name))
                            .filteredOn(one -> one.get("lower").asDouble() <= truth
                                    && truth <= one.get("upper").asDouble())
                            .hasSizeGreaterThanOrEqualTo(94));
        }
    }

    @Test
    void elefanWarnsOfACurveThatThreadsTheNoiseOfNarrowClasses() throws IOException {
        Path fish = monthlySamples(0);
        assertThat(Surplus.warnings(Surplus.fit(fish, "--estimator elefan --class-width 1 --searches 6")))
                .contains("crowded");
        JsonNode wider = Surplus.fit(fish, "--estimator elefan --class-width 2 --searches 6");
        assertThat(Surplus.warnings(wider)).doesNotContain("crowded");
        assertThat(Surplus.estimate(wider, "phi_prime")).isCloseTo(Math.log10(0.8 * 40 * 40), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,length\n2016-01-15,10.5\n2016-01-15,12.2\n2016-02-15,14.9",
                "Sample date;Length\n15.01.2016;10,5\n15.01.2016;12,2\n15.02.2016;14,9"
            })
    void singleFishMayHaveDates(String text) throws IOException {
        assertThat(meanLength(text, "--class-width 2 --L-prime 10")).isCloseTo(13, within(1e-12));
    }

    /** The example was simulated with Linf 40, K 0.8 and an anchor of 0.3. */
    @Test
    void elefanFindsTheSimulatedGrowthAndAdmitsItsRivals() {
        JsonNode near = Surplus.fit(SNAPPER, "--estimator elefan --window 7 --bounds Linf=37:45");
        assertThat(Surplus.estimate(near, "Linf")).isCloseTo(40, within(2.5));
        assertThat(Surplus.estimate(near, "K")).isCloseTo(0.8, within(0.12));
        assertThat(Surplus.estimate(near, "t_anchor")).isCloseTo(0.3, within(0.1));

        JsonNode free = Surplus.fit(SNAPPER, "--estimator elefan --window 7 --threads 2");
        assertThat(Surplus.warnings(free)).contains("rivals");
        assertThat(0.8)
                .isBetween(
                        free.at("/quantities/K/lower").asDouble(),
                        free.at("/quantities/K/upper").asDouble());
        assertThat(free.get("quantities"))
                .isEqualTo(Surplus.fit(SNAPPER, "--estimator elefan --window 7 --threads 1")
                        .get("quantities"));
    }

    @ParameterizedTest
    @CsvSource({
        "'lbspr --Linf 40%1$s --L50 22%1$s --L95 26%1$s', SPR",
        "'length-indicators --Linf 40%1$s --Lmat 22%1$s', Lmean_LFeM",
        "'length-catch-curve --Linf 40%1$s --K 0.8', Z",
        "'mean-length-z --Linf 40%1$s --K 0.8', Z",
        "elefan --searches 4, K"
    })
    void millimetresGiveWhatCentimetresDo(String flags, String quantity) throws IOException {
        Path millimetres = Files.writeString(
                folder.resolve("mm.csv"),
                Files.readString(SNAPPER).replace("(cm)", "(mm)").replace(".5,", "5,"));

        assertThat(Surplus.estimate(Surplus.fit(millimetres, "--estimator " + flags.formatted("0")), quantity))
                .isCloseTo(
                        Surplus.estimate(Surplus.fit(SNAPPER, "--estimator " + flags.formatted("")), quantity),
                        withinPercentage(1e-3));
    }

    @Test
    void naturalMortalityTakesItsUnit() {
        ToDoubleFunction<String> natural = flags -> Surplus.estimate(
                Surplus.run("fit --json --estimator empirical-m --K 0.5", flags)
                        .json()
                        .getFirst(),
                "M");
        assertThat(natural.applyAsDouble("--Linf 400 --length-unit mm"))
                .isCloseTo(natural.applyAsDouble("--Linf 40"), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Length,2016\n10,2\n12,4\n16,1",
                "10,2\n12,4\n14,0\n16,1",
                "lengthClass;X2016\n10,0;2\n12,0;4\n14,0;NA\n16,0;1",
                "DATE,Length_CM,Frequency\n15.01.2016,10,2\n15.01.2016,12,1\n15.02.2016,12,3\n15.01.2016,16,1",
                "date,length,n\n15 Jan 2016,10,2\n3-MAY-2016,12,4\n1 June 2016,16,1",
                "Stock,Year,Length,CatchNo\na,2016,10,2\na,2016,12,4\na,2016,16,1",
                "year,catch_category,length,numbers\n2016,L,10,2\n2016,L,12,3\n2016,D,12,1\n2016,D,16,1"
            })
    void everyLayoutGivesTheSameMeanLength(String text) throws IOException {
        assertThat(meanLength(text, "--L-prime 9")).isCloseTo(12, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    length,2016/10,2/12,-4/14,1          | mean-length-z --Linf 20 --K 1              | row 3
    length,2016/10,2/12,4/15,1           | mean-length-z --Linf 20 --K 1              | one width
    length,2016,2017/10,2,0/12,4,0/14,1,0 | mean-length-z --Linf 20 --K 1             | 2017 has no fish
    length,2016/10,2/12,4/14,1           | mean-length-z --Linf 20 --K 1 --L-prime 12 | lower edge
    length,2016/100,2/120,4/140,1        | lbspr --Linf 20 --L50 10 --L95 12          | one unit
    length,2016/10,2/12,4/14,1           | lbspr --Linf 20 --L50 12 --L95 10          | --L50 must be below --L95
    length,2016/10,2/12,4/14,1           | length-indicators --Linf 20                | --Lmat
    length,2016/10,2/12,4/14,1           | length-catch-curve --Linf 20 --K 1         | needs three
    length,2016/10,2/12,4/14,1           | elefan                                     | only a year
    length,2016-01-15/10,2/12,4/14,1     | elefan --window 4                          | must be odd
    HI,UK,2016,Quarter,1,OTB/SI,UK,2016,Quarter,1,OTB/SD,UK,2016,Quarter,1,OTB | elefan | InterCatch
    """)
    void mistakesAreNamed(String rows, String flags, String words) throws IOException {
        assertThat(Surplus.run(
                                "fit",
                                Files.writeString(folder.resolve("a.csv"), rows.replace('/', '\n')),
                                "--estimator " + flags)
                        .refusal())
                .contains(words);
    }

    @Test
    void inAnAssessmentGrowthFeedsTheRest() {
        Map<String, JsonNode> runs =
                Surplus.run("run --json", Surplus.ROOT.resolve("examples/lengths-only.toml")).json().stream()
                        .collect(Collectors.toMap(run -> run.get("run").asText(), run -> run));
        assertThat(runs.values())
                .hasSize(6)
                .allSatisfy(run -> assertThat(run.get("status").asText()).isEqualTo("converged"));
        assertThat(Surplus.estimate(runs.get("natural"), "M"))
                .isCloseTo(
                        4.118
                                * Math.pow(Surplus.estimate(runs.get("growth"), "K"), 0.73)
                                * Math.pow(Surplus.estimate(runs.get("growth"), "Linf"), -0.33),
                        within(1e-9));
        assertThat(Surplus.estimate(runs.get("total"), "Z")).isCloseTo(1.1 + 1.2, within(0.5));
    }
}
