package org.surplus.estimator.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.fit.Draws;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.fit.StatusCards;
import org.surplus.kit.fit.UncertaintySampler;

/** Each run's draws, as many as its weight calls for. */
final class Pool implements Draws {
    /** Enough for a band in every year, and few enough to keep each one's history. */
    private static final int HISTORIES = 2000;

    private record MemberDraw(Result run, Fit fit) {}

    private final List<Result> runs;
    private final Settings settings;
    private final int[] counts;
    private final List<MemberDraw> draws;
    private final List<Quantity> shared;

    Pool(List<Result> runs, List<Double> weights, int size, Settings settings, Progress progress) {
        this.runs = runs;
        this.settings = settings;
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        counts = weights.stream()
                .mapToInt(weight -> (int) Math.max(Math.round(size * weight / total), 1))
                .toArray();
        var streams = new SplittableRandom(settings.seed());
        List<MemberDraw> made = new ArrayList<>();
        for (int r = 0; r < counts.length; r++) {
            Result run = runs.get(r);
            Fit[] fits = new Fit[counts[r]];
            List<SplittableRandom> randoms =
                    Stream.generate(streams::split).limit(fits.length).toList();
            progress.inParallel(
                    "Drawing from " + run.label(),
                    fits.length,
                    i -> fits[i] = new UncertaintySampler(run.fit()).draw(i, fits.length, randoms.get(i), progress));
            Stream.of(fits)
                    .filter(fit -> fit.outcome().status().usable())
                    .forEach(fit -> made.add(new MemberDraw(run, fit)));
        }
        if (made.isEmpty()) {
            throw new InputException("No member gave a usable draw. Mend them first.");
        }
        draws = List.copyOf(made);
        shared = runs.getFirst().fit().report().quantities().stream()
                .filter(quantity -> quantity.group() != Quantity.Group.STATISTIC
                        && runs.stream().allMatch(run -> run.fit().estimates().containsKey(quantity.name())))
                .toList();
    }

    Fit fit() {
        Report.Builder report = Report.builder().summary("The draws of " + runs.size() + " runs are joined.");
        for (Quantity quantity : shared) {
            Estimate estimate = Sample.of(draws.stream()
                            .mapToDouble(draw -> draw.fit.estimates().getOrDefault(quantity.name(), Double.NaN)))
                    .central(settings.level());
            Set<String> meanings = runs.stream()
                    .flatMap(run -> run.fit().report().quantity(quantity.name()).stream())
                    .map(Quantity::definition)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            report.add(Quantity.of(
                    quantity.name(), quantity.group(), String.join("; or ", meanings), quantity.unit(), estimate));
        }
        StockHistory history = history();
        addMembers(report);
        Optional<StatusBasis> basis = Optional.of(runs.stream()
                        .flatMap(run -> run.fit().capability(StatusBasis.class).stream())
                        .distinct()
                        .toList())
                .filter(all -> all.size() == 1)
                .map(List::getFirst);
        if (shared.stream().anyMatch(quantity -> Term.B_BMSY.names(quantity.name()))) {
            Sample biomass = Sample.of(draws.stream().mapToDouble(draw -> Term.B_BMSY.in(draw.fit.estimates())));
            Sample fishing = Sample.of(draws.stream().mapToDouble(draw -> Term.F_FMSY.in(draw.fit.estimates())));
            report.add(StatusCards.ofBiomass(
                            biomass.central(settings.level()),
                            basis.map(StatusBasis::ofBiomass),
                            biomass.shareBelow(1)))
                    .add(StatusCards.ofFishing(
                            fishing.central(settings.level()),
                            basis.map(StatusBasis::ofFishing),
                            1 - fishing.shareBelow(1)));
        }
        report.add(history.table())
                .note("Estimates are medians of the joined draws, and intervals hold the central "
                        + Numbers.percent(settings.level()) + " of them.");
        if (runs.stream()
                        .map(run -> run.fit()
                                .capability(StatusBasis.class)
                                .<Object>map(own -> own)
                                .orElse(run.estimator().id()))
                        .distinct()
                        .count()
                > 1) {
            report.add(Check.warn(
                    "definitions",
                    "The members may time the status or measure F differently. Read each quantity's meaning."));
        }
        return Fit.of(
                Outcome.CONVERGED,
                Double.NaN,
                report.build(),
                List.of(
                        this,
                        history,
                        runs.getFirst().fit().capability(Dynamics.class).orElseThrow()));
    }

    private void addMembers(Report.Builder report) {
        var table = ResultTable.builder("members", "The runs joined", "member", "weight", "draws", "failed");
        int asked = IntStream.of(counts).sum();
        Map<String, Long> given =
                draws.stream().collect(Collectors.groupingBy(draw -> draw.run.label(), Collectors.counting()));
        for (int r = 0; r < counts.length; r++) {
            long usable = given.getOrDefault(runs.get(r).label(), 0L);
            table.row(runs.get(r).label(), (double) counts[r] / asked, usable, counts[r] - usable);
        }
        int failed = asked - draws.size();
        int tolerated = asked / 40;
        String finding = failed + " of " + asked + " draws gave no usable fit and are left out.";
        Check check = failed <= tolerated
                ? Check.pass("failures", finding)
                : Check.warn("failures", finding + " Their runs count for less than their weights.");
        report.add(table.build()
                        .describing(Field.of("weight").as(Format.CHANCE))
                        .under(Topic.ESTIMATES))
                .add(check.measured(failed, tolerated).labelled("Draws that gave no fit"));
    }

    /** Over the years that every member has. */
    private StockHistory history() {
        List<StockHistory> own = runs.stream()
                .map(run -> run.fit().capability(StockHistory.class).orElseThrow())
                .toList();
        int count = Math.min(HISTORIES, draws.size());
        Map<Double, List<StockHistory.Year>> byTime = IntStream.range(0, count)
                .boxed()
                .flatMap(i -> pick(i, count).fit.capability(StockHistory.class).stream())
                .flatMap(history -> history.years().stream())
                .collect(Collectors.groupingBy(StockHistory.Year::time));
        return new StockHistory(
                own.getFirst().biomassUnit(),
                Words.either(own.stream()
                        .map(StockHistory::fishingMeasure)
                        .distinct()
                        .toList()),
                own.getFirst().years().stream()
                        .filter(year -> own.stream()
                                .allMatch(history ->
                                        history.years().stream().anyMatch(other -> other.time() == year.time())))
                        .map(year -> {
                            Function<Function<StockHistory.Year, Estimate>, Estimate> pooled =
                                    part -> Sample.of(byTime.getOrDefault(year.time(), List.of()).stream()
                                                    .mapToDouble(one ->
                                                            part.apply(one).value()))
                                            .central(settings.level());
                            return new StockHistory.Year(
                                    year.time(),
                                    year.landed(),
                                    pooled.apply(StockHistory.Year::biomass),
                                    pooled.apply(StockHistory.Year::relativeBiomass),
                                    pooled.apply(StockHistory.Year::fishing),
                                    pooled.apply(StockHistory.Year::relativeFishing));
                        })
                        .toList());
    }

    private MemberDraw pick(int number, int count) {
        return draws.get((int) ((long) number * draws.size() / count));
    }

    @Override
    public OptionalInt stored() {
        return OptionalInt.of(draws.size());
    }

    @Override
    public Fit draw(int number, int count, RandomGenerator random) {
        return pick(number, count).fit;
    }

    @Override
    public Optional<ResultTable> table(int most) {
        var table = ResultTable.builder(
                "ensemble-draws",
                "The joined draws",
                Stream.concat(Stream.of("member"), shared.stream().map(Quantity::name))
                        .toArray(String[]::new));
        int count = Math.min(most, draws.size());
        IntStream.range(0, count)
                .mapToObj(i -> pick(i, count))
                .forEach(draw -> table.row(Stream.concat(
                                Stream.of(draw.run.label()),
                                shared.stream()
                                        .map(quantity ->
                                                draw.fit.estimates().getOrDefault(quantity.name(), Double.NaN)))
                        .toArray()));
        return Optional.of(table.build());
    }
}
