package org.surplus.laboratory.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.output.Block;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Wording;
import org.surplus.core.document.Tables;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.strategy.Statistic;

/** Which procedures meet the objectives, and what each gives up. */
final class Verdicts {

    /** How a value stands to its objective. */
    enum Standing {
        MET("met", Tone.GOOD),
        NEAR("missed, within its error", Tone.CAUTION),
        MISSED("missed", Tone.BAD);

        private final String words;
        private final Tone tone;

        Standing(String words, Tone tone) {
            this.words = words;
            this.tone = tone;
        }
    }

    private final List<Outcomes> all;
    private final Outcomes reference;
    private final Scheme scheme;
    private final PerformanceTables tables;

    Verdicts(PerformanceTables tables) {
        this.tables = tables;
        all = tables.all();
        reference = all.getFirst();
        scheme = tables.scheme();
    }

    private static Standing standing(Outcomes outcomes, int p, Scheme.Objective objective) {
        Outcomes.Score score = outcomes.score(p, objective);
        double margin = objective.statistic().margin(score.value(), objective.target());
        return margin >= -1e-12 ? Standing.MET : margin >= -2 * score.se() ? Standing.NEAR : Standing.MISSED;
    }

    private Standing standing(Outcomes outcomes, int p) {
        return Collections.max(scheme.objectives().stream()
                .map(objective -> standing(outcomes, p, objective))
                .toList());
    }

    private List<Integer> with(Standing standing) {
        return scheme.procedureNumbers().stream()
                .filter(p -> standing(reference, p) == standing)
                .toList();
    }

    private String names(List<Integer> some) {
        return Words.all(some.stream().map(p -> "'" + scheme.nameOf(p) + "'").toList());
    }

    /** The highest catch among those that meet the objectives. */
    private Optional<Integer> leader() {
        return with(Standing.MET).stream().max(Comparator.comparingDouble(p -> reference.value(p, Statistic.CATCH)));
    }

    String summary() {
        List<Integer> met = with(Standing.MET);
        String goals = scheme.objectives().size() == 1 ? "the objective" : "every objective";
        return (met.isEmpty()
                        ? "No procedure meets " + goals + "."
                        : names(met) + (met.size() == 1 ? " meets " : " meet ") + goals + ".")
                + leader().map(p -> (met.size() == 1
                                        ? " Its mean catch is "
                                        : " Of those, '" + scheme.nameOf(p) + "' catches most: ")
                                + Wording.amount(reference.value(p, Statistic.CATCH), scheme.unit()) + " a year.")
                        .orElse("")
                + (with(Standing.NEAR).isEmpty()
                        ? ""
                        : " " + names(with(Standing.NEAR)) + " fell short by no more than the Monte Carlo error.");
    }

    ResultTable objectives() {
        var table = ResultTable.builder(
                "objectives",
                "The objectives",
                "procedure",
                "truth",
                "statistic",
                "period",
                "target",
                "value",
                "se",
                "verdict");
        scheme.procedureNumbers()
                .forEach(p -> all.forEach(outcomes -> scheme.objectives()
                        .forEach(one -> table.row(
                                scheme.nameOf(p),
                                outcomes.name,
                                one.statistic().id,
                                one.period().name(),
                                one.target(),
                                outcomes.score(p, one).value(),
                                outcomes.score(p, one).se(),
                                standing(outcomes, p, one).words))));
        return table.build();
    }

    /** A row for each procedure, on one set of outcomes or on each of several. */
    List<Block> againstObjectives(List<Outcomes> shown, String caption) {
        List<String> columns =
                new ArrayList<>(shown.size() > 1 ? List.of("True stock", "Procedure") : List.of("Procedure"));
        scheme.objectives().forEach(one -> columns.add(scheme.inWords(one)));
        columns.add(Axis.label(Statistic.CATCH.label, scheme.unit()));
        List<List<Block.Table.Cell>> rows = new ArrayList<>();
        shown.forEach(outcomes -> scheme.procedureNumbers().forEach(p -> {
            List<Block.Table.Cell> row = new ArrayList<>();
            if (shown.size() > 1) {
                row.add(Block.Table.Cell.of(outcomes.name + (outcomes.isRobustness() ? " (robustness)" : "")));
            }
            row.add(Block.Table.Cell.of(scheme.nameOf(p)));
            scheme.objectives()
                    .forEach(one -> row.add(Block.Table.Cell.of(outcomes.text(
                                            one.statistic(),
                                            outcomes.score(p, one).value())
                                    + ": " + standing(outcomes, p, one).words)
                            .filled(standing(outcomes, p, one).tone.tint())));
            row.add(Block.Table.Cell.of(Format.AMOUNT.text(outcomes.value(p, Statistic.CATCH))));
            rows.add(row);
        }));
        return rows.isEmpty() ? List.of() : Tables.ofCells(caption, columns, columns.size() - 1, rows);
    }

    /** Each against the best of the others that meet the objectives, where the paired difference is beyond its error. */
    List<String> costs() {
        List<Integer> rivals = with(Standing.MET).isEmpty() ? scheme.procedureNumbers() : with(Standing.MET);
        List<String> sentences = new ArrayList<>();
        for (int p : scheme.procedureNumbers()) {
            List<String> parts = new ArrayList<>();
            scheme.objectives().stream()
                    .filter(one -> standing(reference, p, one) == Standing.MISSED)
                    .forEach(one -> parts.add("misses the objective for " + one.statistic().label + ", at "
                            + reference.text(
                                    one.statistic(), reference.score(p, one).value())));
            behind(p, rivals, Statistic.CATCH)
                    .ifPresent(best -> parts.add("catches "
                            + Format.CHANCE.text(
                                    1 - reference.value(p, Statistic.CATCH) / reference.value(best, Statistic.CATCH))
                            + " less than '" + scheme.nameOf(best) + "'"));
            behind(p, rivals, Statistic.AAV)
                    .ifPresent(best ->
                            parts.add("has a catch that varies by " + against(p, best, Statistic.AAV, " a year")));
            behind(p, rivals, Statistic.PROB2)
                    .ifPresent(best -> parts.add(
                            "falls below Blim at some time in " + against(p, best, Statistic.PROB2, " of replicates")));
            List<String> troubles = all.stream()
                    .filter(outcomes -> outcomes.isRobustness()
                            && standing(reference, p) == Standing.MET
                            && standing(outcomes, p) == Standing.MISSED)
                    .map(outcomes -> "'" + outcomes.name + "'")
                    .toList();
            if (!troubles.isEmpty()) {
                parts.add("fails the robustness test" + (troubles.size() > 1 ? "s " : " ") + Words.all(troubles));
            }
            if (!parts.isEmpty() || scheme.procedureNumbers().size() > 1) {
                sentences.add("'" + scheme.nameOf(p) + "' "
                        + (parts.isEmpty()
                                ? "gives up nothing clear in catch, steadiness or safety"
                                : String.join("; ", parts))
                        + ".");
            }
        }
        return sentences;
    }

    private String against(int p, int best, Statistic statistic, String unit) {
        return reference.text(statistic, reference.value(p, statistic)) + unit + ", against "
                + reference.text(statistic, reference.value(best, statistic)) + " for '" + scheme.nameOf(best) + "'";
    }

    private Optional<Integer> behind(int p, List<Integer> rivals, Statistic statistic) {
        return rivals.stream()
                .filter(other -> Double.isFinite(reference.value(other, statistic)))
                .max(Comparator.comparingDouble(other -> statistic.margin(reference.value(other, statistic), 0)))
                .filter(best -> {
                    Estimate gap = tables.difference(p, best, statistic);
                    return statistic.margin(gap.value(), 0)
                            < -Math.max(
                                    Double.isNaN(gap.se()) ? 0 : 2 * gap.se(),
                                    0.005 * (statistic == Statistic.CATCH ? reference.value(best, statistic) : 1));
                });
    }
}
