package org.surplus.laboratory.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Words;
import org.surplus.api.figure.Figure;
import org.surplus.api.output.Block;
import org.surplus.api.output.Chapter;
import org.surplus.api.report.Check;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.core.document.Chapters;
import org.surplus.core.document.Plates;
import org.surplus.core.document.Tables;
import org.surplus.core.document.Text;
import org.surplus.kit.fit.Tally;
import org.surplus.laboratory.parts.Layout;
import org.surplus.laboratory.parts.Results;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.laboratory.report.Findings;
import org.surplus.laboratory.report.StudyReport;
import org.surplus.simulation.strategy.Statistic;

/** What an evaluation found. Its document opens with which procedures meet the objectives, and what each gives up. */
public final class EvaluationFindings implements Findings {
    private static final double MANY_FAILED = 0.1;
    private static final int ENOUGH_FOR_PROB3 = 1000;

    private final Layout layout;
    private final Scheme scheme;
    private final List<Outcomes> all;
    private final Outcomes reference;
    // The blocks are made at once, since the parts that they are read from are closed afterwards.
    private final List<Block> opening;
    private final List<Block> tuned;
    private final List<Block> byStock;
    private final List<Block> byPeriod;
    private final List<Block> withErrors;
    private final ResultTable start;
    private final ResultTable checked;
    private final Report report;
    private final Map<Topic.Part, List<Figure>> figures = new EnumMap<>(Topic.Part.class);

    public EvaluationFindings(Results results) {
        layout = results.layout;
        scheme = layout.scheme().orElseThrow();
        all = Outcomes.of(results);
        reference = all.getFirst();
        var tables = new PerformanceTables(all, scheme, layout.level());
        var verdicts = new Verdicts(tables);
        var scorecards = new Scorecards(reference, scheme);
        var circumstances = new Circumstances(reference);
        start = tables.start();
        checked = circumstances.checked();
        List<Paths> paths = all.stream()
                .limit(scheme.split() ? all.size() : 1)
                .map(Paths::new)
                .toList();
        Report.Builder builder = Report.builder().summary(verdicts.summary());
        Stream.of(
                        tables.performance(),
                        start,
                        verdicts.objectives(),
                        tables.tuning(),
                        tables.differences(),
                        PerformanceTables.paths(paths),
                        circumstances.expected(),
                        checked)
                .filter(table -> !table.rows().isEmpty())
                .forEach(builder::add);
        circumstances.verdict().ifPresent(builder::add);
        addChecks(builder);
        draw(paths);
        figures.values().forEach(some -> some.forEach(builder::add));
        builder.note(StudyReport.size(layout, scheme) + " The seed is " + layout.seed() + ", and Blim is "
                + scheme.blim() + ". Every procedure meets the same stocks and the same noise.");
        if (reference.stocks.size() > 1) {
            builder.note("The reference set pools "
                    + Words.all(reference.stocks.stream()
                            .map(scheme.stocks()::get)
                            .map(stock -> "'" + stock.name() + "' (" + Format.CHANCE.text(stock.weight()) + ")")
                            .toList())
                    + ".");
        }
        layout.notes().forEach(builder::note);
        report = builder.build();
        opening = opening(verdicts, scorecards);
        tuned = scorecards.tuned();
        byStock = verdicts.againstObjectives(all.size() == 1 ? List.of() : all, "The objectives on each true stock");
        byPeriod = scheme.periods().stream()
                .filter(period -> !period.equals(scheme.all()))
                .flatMap(period -> scorecards.quilt(period).stream())
                .toList();
        withErrors = scorecards.withErrors();
    }

    private void addChecks(Report.Builder builder) {
        for (int p = 0; p < scheme.procedures().size(); p++) {
            Scheme.Candidate procedure = scheme.procedures().get(p);
            double failed = reference.value(p, Statistic.FAILED);
            if (failed > MANY_FAILED) {
                builder.add(Check.warn(
                                "failures." + procedure.name(),
                                "Under '" + procedure.name() + "', " + Wording.chance(failed)
                                        + " of the decisions failed (" + Tally.describe(reference.failures(p))
                                        + "), so its results owe much to what happens then. Give its estimator priors, or set on-failure.")
                        .measured(failed, MANY_FAILED));
            }
            double closed = reference.share(
                    reference.column(scheme.column(p, Scheme.Yearly.TAC, 0, scheme.years() - 1)), tac -> tac == 0);
            if (closed > 0 && !procedure.hasLeastTac()) {
                builder.add(Check.warn(
                                "closed." + procedure.name(),
                                "Under '" + procedure.name() + "' the TAC ends at zero in " + Format.CHANCE.text(closed)
                                        + " of the replicates. A rule or a limit that multiplies the last TAC can never leave zero: give it a min-tac.")
                        .measured(closed, 0));
            }
        }
        if (reference.replicates() < ENOUGH_FOR_PROB3
                && scheme.objectives().stream().anyMatch(one -> one.statistic() == Statistic.PROB3)) {
            builder.add(Check.warn(
                            "few-replicates",
                            "The worst year's risk is the largest of many noisy shares, so with "
                                    + reference.replicates()
                                    + " replicates it tends to be too high. Run at least 1,000.")
                    .measured(reference.replicates(), ENOUGH_FOR_PROB3));
        }
        for (Outcomes one :
                all.stream().filter(outcomes -> outcomes.stocks.size() == 1).toList()) {
            double accepted =
                    1 / one.pooled(scheme.column(Scheme.Initial.DRAWS)).mean().value();
            if (accepted < 1) {
                builder.note(
                        "Of the stocks drawn for '" + one.name + "', " + Format.CHANCE.text(accepted)
                                + " were accepted. The rest could not supply the catches or had no sustainable yield, and drawing again favours productive stocks.");
            }
        }
    }

    private void draw(List<Paths> paths) {
        var main = new Comparisons(reference, scheme, "", "");
        figures.put(Topic.Part.FIRST_SCREEN, main.tradeOffs());
        figures.put(
                Topic.Part.ADVICE,
                IntStream.range(0, scheme.procedures().size())
                        .boxed()
                        .flatMap(p -> scheme.procedures().get(p).curves().stream()
                                .map(curve -> Comparisons.curve(curve, "rule-" + (p + 1), scheme.nameOf(p))))
                        .toList());
        figures.put(
                Topic.Part.STOCK,
                Stream.of(paths.getFirst().figures("", ""), List.of(main.kobe()), main.boxes())
                        .flatMap(List::stream)
                        .toList());
        figures.put(
                Topic.Part.APPENDIX,
                IntStream.range(1, paths.size())
                        .boxed()
                        .flatMap(i -> {
                            var own =
                                    new Comparisons(all.get(i), scheme, "-stock" + i, ", on '" + all.get(i).name + "'");
                            return Stream.of(
                                            own.tradeOffs(),
                                            paths.get(i).figures(own.id(), own.title()),
                                            List.of(own.kobe()),
                                            own.boxes())
                                    .flatMap(List::stream);
                        })
                        .toList());
    }

    /** The figure of a rule's response, for a form. */
    public static Figure curve(Scheme.Curve curve, String name) {
        return Comparisons.curve(curve, "rule", name);
    }

    @Override
    public Report report() {
        return report;
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(start);
    }

    private List<Block> opening(Verdicts verdicts, Scorecards scorecards) {
        return Stream.of(
                        verdicts.againstObjectives(
                                List.of(reference),
                                "The objectives, on "
                                        + (reference.stocks.size() > 1
                                                ? "the reference set"
                                                : "the stock '" + reference.name + "'")),
                        verdicts.costs().stream().map(Text::plain).toList(),
                        Wording.messages(report, Check.Verdict.WARNING).stream()
                                .map(Text::warning)
                                .toList(),
                        scorecards.quilt(scheme.all()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Block> notes() {
        return report.notes().stream().map(Text::note).toList();
    }

    @Override
    public List<Block> inBrief() {
        return Stream.of(opening, tuned, byStock, Tables.of(checked, layout.level()), notes())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Chapter> chapters(Plates plates) {
        Function<Topic.Part, List<Block>> drawn = part -> plates.all().stream()
                .filter(plate -> requireNonNull(figures.get(part)).stream()
                        .anyMatch(figure -> figure.id().equals(plate.id())))
                .map(Block.class::cast)
                .toList();
        return Chapters.numbered(Stream.of(
                        chapter(
                                Topic.Part.FIRST_SCREEN,
                                "Summary",
                                List.of(
                                        List.of(Text.plain(report.summary())),
                                        opening,
                                        drawn.apply(Topic.Part.FIRST_SCREEN),
                                        Tables.of(checked, layout.level()))),
                        chapter(
                                Topic.Part.ADVICE,
                                "The procedures",
                                List.of(
                                        scheme.procedures().stream()
                                                .map(one -> Text.plain("'" + one.name() + "': " + one.description()))
                                                .toList(),
                                        tuned,
                                        drawn.apply(Topic.Part.ADVICE))),
                        chapter(
                                Topic.Part.STOCK,
                                "The stock and the fishery under each",
                                List.of(drawn.apply(Topic.Part.STOCK), byPeriod)),
                        chapter(
                                Topic.Part.TRUST,
                                "How far to trust it",
                                List.of(byStock, Tables.of(start, layout.level()), withErrors, notes())),
                        chapter(Topic.Part.APPENDIX, "Each true stock", List.of(drawn.apply(Topic.Part.APPENDIX))))
                .filter(chapter -> !chapter.blocks().isEmpty())
                .toList());
    }

    private static Chapter chapter(Topic.Part part, String title, List<List<Block>> blocks) {
        return new Chapter(
                part, title, false, blocks.stream().flatMap(List::stream).toList());
    }
}
