package org.surplus.estimator.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.fit.Draws;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.kit.parameters.Resilience;

/**
 * What it would be worth to know. Over the joined draws of the fits, knowing X would remove a share of the variance of Y that
 * is about the squared correlation of their logarithms.
 */
final class FurtherInformation {
    private static final int DRAWS_EACH = 200;

    /** Something that could be learnt from outside the data. */
    private record Source(String what, ToDoubleBiFunction<Panel.Shape, Map<String, Double>> value, Message how) {}

    private record Draw(Panel.Shape shape, Map<String, Double> estimates) {}

    private FurtherInformation() {}

    private static List<Source> sources(Answer answer) {
        boolean classed = answer.priors.settings.get(Resilience.OPTION) != Resilience.NONE
                || answer.priors.isGiven(WeakPriors.RATE);
        Setting rate = Setting.PRIOR.about(WeakPriors.RATE);
        return List.of(
                new Source(
                        "the growth rate",
                        logOf(WeakPriors.RATE),
                        classed
                                ? Message.of("Give an estimate from its life history with ", rate, ".")
                                : Message.of(
                                        "Look up its resilience in FishBase and give it with ",
                                        Resilience.OPTION,
                                        ", or give an estimate with ",
                                        rate,
                                        ".")),
                new Source(
                        "the depletion at the start",
                        logOf(WeakPriors.START),
                        Message.of(
                                "Add earlier catches, or say what share of the unfished stock was left then with ",
                                Setting.PRIOR.about(WeakPriors.START),
                                ".")),
                new Source(
                        "today's absolute biomass",
                        logOf(Term.B_CURRENT.key()),
                        Message.of(
                                "Give an estimate from a survey or from tagging with ",
                                Setting.PRIOR.about(WeakPriors.BIOMASS),
                                ".")),
                new Source(
                        "the shape of the curve",
                        (shape, estimates) -> shape.p,
                        Message.of(
                                "If studies of the species show it, fit that curve alone, with ",
                                Setting.ESTIMATOR.to(answer.fits.estimator().id()),
                                ".")));
    }

    private static ToDoubleBiFunction<Panel.Shape, Map<String, Double>> logOf(String name) {
        return (shape, estimates) -> Math.log(estimates.getOrDefault(name, Double.NaN));
    }

    static void addTo(Report.Builder report, Answer answer) {
        List<Draw> draws = draws(answer);
        if (draws.size() < DRAWS_EACH / 2) {
            return;
        }
        Function<Source, List<Double>> shares = source -> Calibration.TERMS.stream()
                .map(term -> percentRemoved(draws, source, term))
                .toList();
        List<Source> ranked = sources(answer).stream()
                .sorted(Comparator.comparingDouble(source -> -shares.apply(source).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()))
                .toList();
        var table = ResultTable.builder(
                "information",
                "What would help most: the per cent of the fits' variance that would go",
                Stream.concat(Stream.of("knowing"), Calibration.TERMS.stream().map(Term::key))
                        .toArray(String[]::new));
        ranked.forEach(source -> table.row(Stream.concat(Stream.of(source.what), shares.apply(source).stream())
                .toArray()));
        report.add(table.build().under(Verdict.FITS))
                .featuring("information")
                .note(
                        "It would help most to know " + ranked.getFirst().what + ". ",
                        ranked.getFirst().how,
                        " Next comes " + ranked.get(1).what + ". ",
                        ranked.get(1).how);
    }

    private static List<Draw> draws(Answer answer) {
        var random = new SplittableRandom(answer.priors.settings.seed());
        List<Draw> draws = new ArrayList<>();
        for (Panel.Member member : answer.members) {
            member.fit()
                    .capability(Draws.class)
                    .ifPresent(source -> IntStream.range(0, DRAWS_EACH)
                            .mapToObj(i -> source.draw(i, DRAWS_EACH, random))
                            .filter(draw -> draw.outcome().status().usable())
                            .forEach(draw -> draws.add(new Draw(member.shape(), draw.estimates()))));
        }
        return draws;
    }

    /** To the nearest 5, which is about its Monte Carlo error. What does not vary removes nothing. */
    private static double percentRemoved(List<Draw> draws, Source source, Term term) {
        var regression = new SimpleRegression();
        draws.forEach(draw -> regression.addData(
                source.value.applyAsDouble(draw.shape, draw.estimates), Math.log(term.in(draw.estimates))));
        double share = regression.getRSquare();
        return Double.isNaN(share) ? 0 : 5 * Math.rint(20 * share);
    }
}
