package org.surplus.laboratory.evaluation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.strategy.Statistic;

/** An evaluation's numbers in full, for programs and spreadsheets. The first outcomes are the reference set's. */
record PerformanceTables(List<Outcomes> all, Scheme scheme, double level) {
    static final List<Statistic> COMPARED = List.of(Statistic.GREEN, Statistic.PROB2, Statistic.CATCH, Statistic.AAV);

    ResultTable performance() {
        var table = ResultTable.builder(
                "performance",
                "Performance statistics",
                "procedure",
                "truth",
                "period",
                "statistic",
                "value",
                "se",
                "p05",
                "median",
                "p95",
                "p05_se",
                "median_se",
                "p95_se");
        for (int p = 0; p < scheme.procedures().size(); p++) {
            for (Outcomes outcomes : all) {
                for (Scheme.Period period : scheme.periods()) {
                    for (Statistic statistic : Statistic.values()) {
                        Outcomes.Score score = outcomes.score(p, statistic, period);
                        table.row(
                                scheme.nameOf(p),
                                outcomes.name,
                                period.name(),
                                statistic.id,
                                score.value(),
                                score.se(),
                                score.spread().get(0),
                                score.spread().get(2),
                                score.spread().get(4),
                                score.errors().get(0),
                                score.errors().get(1),
                                score.errors().get(2));
                    }
                }
            }
        }
        return table.build();
    }

    ResultTable start() {
        var table = ResultTable.builder(
                "start",
                "The stocks that the replicates start from. Status is as each fit or life history defines it",
                "truth",
                "quantity",
                "median",
                "lower",
                "upper");
        for (Outcomes outcomes : all) {
            for (Scheme.Initial what : Scheme.Initial.values()) {
                Pooled pooled = outcomes.pooled(scheme.column(what));
                if (what != Scheme.Initial.DRAWS && !pooled.isEmpty()) {
                    table.row(
                            outcomes.name,
                            switch (what) {
                                case BIOMASS -> Term.B_BMSY.key();
                                case FISHING -> Term.F_FMSY.key();
                                case DEPLETION -> Term.DEPLETION.key();
                                case YIELD -> Term.MSY.key();
                                default -> Term.B_BMSY.key(Integer.toString(scheme.calendar(0)));
                            },
                            pooled.quantile(0.5),
                            pooled.quantile((1 - level) / 2),
                            pooled.quantile((1 + level) / 2));
                }
            }
        }
        return table.build()
                .showing(
                        Field.of("truth", "True stock"),
                        Field.of("quantity").as(Format.NAME),
                        Field.of("median").between("lower", "upper"));
    }

    /** Every procedure meets the same stocks and noise, so the error of a difference is that of its pairs. */
    ResultTable differences() {
        var table = ResultTable.builder(
                "differences",
                "Paired differences over the whole projection",
                "procedure",
                "versus",
                "statistic",
                "difference",
                "se");
        for (int p = 0; p < scheme.procedures().size(); p++) {
            for (int other = 0; other < p; other++) {
                for (Statistic statistic : COMPARED) {
                    Estimate difference = difference(p, other, statistic);
                    table.row(
                            scheme.nameOf(p), scheme.nameOf(other), statistic.id, difference.value(), difference.se());
                }
            }
        }
        return table.build();
    }

    Estimate difference(int procedure, int other, Statistic statistic) {
        Outcomes reference = all.getFirst();
        return reference
                .pooled(reference.joined(
                        scheme.column(procedure, statistic, scheme.all()),
                        scheme.column(other, statistic, scheme.all()),
                        (one, two) -> one - two))
                .mean();
    }

    ResultTable tuning() {
        var table = ResultTable.builder(
                "tuning",
                "Every trial of the tuning",
                "procedure",
                "setting",
                "trial",
                "at",
                "statistic",
                "period",
                "target",
                "value",
                "se");
        for (Scheme.Candidate procedure : scheme.procedures()) {
            for (Scheme.Tuning tuning : procedure.tunings()) {
                BiConsumer<String, Scheme.Trial> add =
                        (kind, trial) -> IntStream.range(0, tuning.targets().size())
                                .forEach(k -> {
                                    Scheme.Objective target = tuning.targets().get(k);
                                    table.row(
                                            procedure.name(),
                                            tuning.setting(),
                                            kind,
                                            trial.value(),
                                            target.statistic().id,
                                            target.period().name(),
                                            target.target(),
                                            trial.statistics().get(k),
                                            trial.errors().get(k));
                                });
                tuning.trials().forEach(trial -> add.accept(trial.equals(tuning.chosen()) ? "chosen" : "tried", trial));
                add.accept("fresh", tuning.fresh());
            }
        }
        return table.build();
    }

    static ResultTable paths(List<Paths> drawn) {
        var table = ResultTable.builder(
                "paths",
                "Each year's spread among the replicates",
                "procedure",
                "truth",
                "quantity",
                "year",
                "p05",
                "p25",
                "median",
                "p75",
                "p95");
        drawn.forEach(paths -> paths.addTo(table));
        return table.build();
    }
}
