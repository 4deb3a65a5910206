package org.surplus.laboratory.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.output.Block;
import org.surplus.api.report.Format;
import org.surplus.api.report.Wording;
import org.surplus.core.document.Tables;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.strategy.Statistic;

/** An evaluation's statistics as tables to read. */
record Scorecards(Outcomes reference, Scheme scheme) {
    private static final List<Statistic> QUILT = List.of(
            Statistic.GREEN,
            Statistic.PROB3,
            Statistic.BIOMASS,
            Statistic.FISHING,
            Statistic.LOWEST,
            Statistic.CATCH,
            Statistic.FIRST_TAC,
            Statistic.AAV,
            Statistic.FAILED);
    /** From the best rank down. */
    private static final List<Integer> SHADES = List.of(0x9ecae1, 0xc0dcec, 0xdeecf6, 0xf5f9fc);

    private static final int NAME_WIDTH = 20;

    List<Block> quilt(Scheme.Period period) {
        List<String> columns = new ArrayList<>(List.of("Procedure"));
        QUILT.forEach(statistic -> columns.add(statistic.label));
        List<List<Block.Table.Cell>> rows = scheme.procedureNumbers().stream()
                .map(p -> Stream.concat(
                                Stream.of(Block.Table.Cell.of(Wording.shortened(scheme.nameOf(p), NAME_WIDTH))),
                                QUILT.stream().map(statistic -> {
                                    IntFunction<Double> value = one -> reference
                                            .score(one, statistic, period)
                                            .value();
                                    IntFunction<String> text = one -> reference.text(statistic, value.apply(one));
                                    long better = scheme.procedureNumbers().stream()
                                            .filter(other -> statistic.margin(value.apply(other), value.apply(p)) > 0
                                                    && !text.apply(other).equals(text.apply(p)))
                                            .count();
                                    Block.Table.Cell cell = Block.Table.Cell.of(text.apply(p));
                                    return scheme.procedureNumbers().stream()
                                                                    .map(text::apply)
                                                                    .distinct()
                                                                    .count()
                                                            == 1
                                                    || value.apply(p).isNaN()
                                            ? cell
                                            : cell.filled(SHADES.get((int) (better
                                                    * (SHADES.size() - 1)
                                                    / (scheme.procedureNumbers().size() - 1))));
                                }))
                        .toList())
                .toList();
        return Tables.ofCells(
                "Performance in " + scheme.span(period) + ". The darker a cell, the better its rank", columns, 1, rows);
    }

    /** Every statistic with its Monte Carlo error, and what it means. */
    List<Block> withErrors() {
        List<String> columns = Stream.concat(
                        Stream.of("Statistic", "What it is"),
                        scheme.procedureNumbers().stream().map(scheme::nameOf))
                .toList();
        return Tables.ofCells(
                "Every statistic over " + scheme.span(scheme.all()) + ", with its Monte Carlo error",
                columns,
                2,
                Stream.of(Statistic.values())
                        .map(statistic -> Stream.concat(
                                        Stream.of(statistic.label, statistic.meaning),
                                        scheme.procedureNumbers().stream()
                                                .map(p -> withError(
                                                        statistic,
                                                        reference.value(p, statistic),
                                                        reference
                                                                .score(p, statistic, scheme.all())
                                                                .se())))
                                .map(Block.Table.Cell::of)
                                .toList())
                        .toList());
    }

    private String withError(Statistic statistic, double value, double se) {
        return reference.text(statistic, value)
                + (se > 1e-9 * Math.abs(value)
                        ? " \u00b1 " + Numbers.figures((statistic.format == Format.CHANCE ? 100 : 1) * se, 1)
                        : "");
    }

    List<Block> tuned() {
        List<List<Block.Table.Cell>> rows = new ArrayList<>();
        scheme.procedures()
                .forEach(procedure -> procedure
                        .tunings()
                        .forEach(tuning -> IntStream.range(0, tuning.targets().size())
                                .forEach(k -> {
                                    Scheme.Objective target = tuning.targets().get(k);
                                    Function<Scheme.Trial, String> found = trial -> withError(
                                            target.statistic(),
                                            trial.statistics().get(k),
                                            trial.errors().get(k));
                                    rows.add(Stream.of(
                                                    procedure.name(),
                                                    tuning.setting(),
                                                    scheme.inWords(target),
                                                    Numbers.brief(
                                                            tuning.chosen().value()),
                                                    Integer.toString(
                                                            tuning.trials().size()),
                                                    found.apply(tuning.chosen()),
                                                    found.apply(tuning.fresh()))
                                            .map(Block.Table.Cell::of)
                                            .toList());
                                })));
        return rows.isEmpty()
                ? List.of()
                : Tables.ofCells(
                        "Tuning. A tuned value is fitted to its own noise, so it is run again on fresh replicates",
                        List.of("Procedure", "Setting", "Target", "Tuned to", "Trials", "Reached", "On a fresh seed"),
                        3,
                        rows);
    }
}
