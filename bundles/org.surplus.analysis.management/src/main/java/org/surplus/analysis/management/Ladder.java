package org.surplus.analysis.management;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.report.Check;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.Term;
import org.surplus.kit.fit.UncertaintySampler;
import org.surplus.simulation.Simulation;
import org.surplus.simulation.observation.ObservationModel;
import org.surplus.simulation.operating.FittedModel;
import org.surplus.simulation.operating.OperatingModel;
import org.surplus.simulation.operating.ProcessError;
import org.surplus.simulation.procedure.Control;
import org.surplus.simulation.procedure.Decision;
import org.surplus.simulation.procedure.ManagementProcedure;

/**
 * The constant levels of fishing to try.
 *
 * @param interim the catches of the years before the levels start
 * @param ofFmsy whether the levels of effort are multiples of each draw's own Fmsy
 */
record Ladder(Control control, List<Double> levels, List<Double> interim, boolean ofFmsy) {

    private static final int MOST = 40;
    private static final long MOST_CELLS = 5_000_000;

    /** The share of draws that may fail before the risks are in doubt. */
    private static final double TOLERATED = 0.025;

    Ladder {
        if (levels.size() > MOST) {
            throw new InputException("A ladder has at most " + MOST + " levels. Shorten the list.");
        }
        levels = levels.stream().distinct().sorted().toList();
    }

    static final Option<List<Double>> CATCHES = Option.numbersOr("catches", "Constant catches to try", "auto", 0, 1e15)
            .measuredIn("catch per year")
            .under("Levels to try");
    static final Option<List<Double>> EFFORTS = Option.numbersOr(
                    "efforts", "Constant efforts to try instead", "auto", 0, 1e15)
            .measuredIn("effort per year")
            .under("Levels to try");
    static final Option<Control> BY = Option.choice(
                    "by", "What an automatic ladder, from 0 to 1.25 times the MSY level, holds constant", Control.CATCH)
            .labelled("Held constant")
            .under("Levels to try");

    static Ladder of(Settings settings, Fit fit) {
        List<Double> catches = settings.get(CATCHES);
        List<Double> efforts = settings.get(EFFORTS);
        boolean byEffort = !efforts.isEmpty() || settings.get(BY) == Control.EFFORT;
        if (byEffort && !catches.isEmpty()) {
            throw InputException.of(
                    "A projection holds either the catch or the effort constant. Remove ",
                    Setting.of(Projection.ID, CATCHES),
                    " or ",
                    Setting.of(Projection.ID, efforts.isEmpty() ? BY : EFFORTS),
                    ".");
        }
        List<Double> given = byEffort ? efforts : catches;
        Control control = byEffort ? Control.EFFORT : Control.CATCH;
        return new Ladder(control, given.isEmpty() ? automatic(control, fit).toList() : given, List.of(), false);
    }

    /**
     * Carries draws of a fit through so many years at each level.
     *
     * @param seen is shown each usable draw, with its number, on any thread
     */
    List<Futures> project(
            UncertaintySampler sampler, int count, int years, Analysis.Context context, ObjIntConsumer<Fit> seen) {
        if ((long) levels.size() * years * count > MOST_CELLS) {
            throw new InputException(
                    "Levels times years times replicates may not exceed " + MOST_CELLS + ". Lower one of them.");
        }
        List<Futures> futures =
                levels.stream().map(level -> new Futures(level, years, count)).toList();
        context.inParallel("Projection", count, i -> {
            RandomGenerator random = context.random(i);
            Fit drawn = sampler.draw(i, count, random, context.progress());
            if (drawn.outcome().status().usable()
                    && drawn.estimates().containsKey(Term.BMSY.key())
                    && drawn.capability(Dynamics.class).isPresent()) {
                // Every level meets the same noise, so that their differences are not chance.
                double[] deviates = DoubleStream.generate(random::nextGaussian)
                        .limit(years + 1L)
                        .toArray();
                OperatingModel model = FittedModel.future(drawn);
                double scale = ofFmsy ? model.optimalEffort() : 1;
                if (Double.isNaN(scale)) {
                    throw new InputException(
                            "This fit cannot be fished at a multiple of Fmsy, because it has no catchability. Project catches instead.");
                }
                for (Futures future : futures) {
                    var stock = new Simulation(
                            model, ProcessError.OWN, ObservationModel.NONE, (t, purpose, index) -> deviates[t]);
                    stock.run(
                            ManagementProcedure.constant(interim, new Decision(control, scale * future.level)),
                            years + 1,
                            Simulation.StopAt.END);
                    future.add(i, stock.trajectory(), interim.size());
                }
                seen.accept(drawn, i);
            }
        });
        if (futures.getFirst().relative(0).size() == 0) {
            throw new InputException("No draw of the parameters gave estimates to project.");
        }
        return futures;
    }

    /** Says how the draws were made, and how many were of no use. */
    static void describe(UncertaintySampler sampler, int count, List<Futures> futures, Report.Builder report) {
        int failed = count - futures.getFirst().relative(0).size();
        String finding =
                "Of " + count + " draws of the parameters, " + failed + " gave no usable fit and are left out.";
        report.add((failed <= TOLERATED * count
                                ? Check.pass("failures", finding)
                                : Check.warn("failures", finding + " The true risks may be higher."))
                        .measured((double) failed / count, TOLERATED)
                        .labelled("Share of the draws that gave no fit"))
                .note(sampler.inWords()
                        + (sampler.fit()
                                        .capability(Dynamics.class)
                                        .orElseThrow()
                                        .hasProcessNoise()
                                ? " The fit's process noise is added each year."
                                : " The fit has no process noise, so the risks leave out good and bad years."));
    }

    /** Shares of the MSY level, and the last year's level. */
    private static Stream<Double> automatic(Control control, Fit fit) {
        double[] history = fit.capability(Dynamics.class).orElseThrow().history().stream()
                .mapToDouble(control::in)
                .filter(Double::isFinite)
                .toArray();
        double last = history.length == 0 ? 0 : history[history.length - 1];
        double optimum = (control == Control.EFFORT ? Term.EMSY : Term.MSY)
                .keyIn(fit)
                .map(fit.estimates()::get)
                .orElse(last);
        return DoubleStream.concat(
                        DoubleStream.of(0, 0.5, 0.75, 1, 1.25).map(share -> share * optimum), DoubleStream.of(last))
                .mapToObj(level -> Numbers.rounded(level, 4));
    }

    /** Says which index's effort the levels are, if there are several, and when they cannot be shares of the optimum. */
    void addNotes(Fit fit, Report.Builder report) {
        List<String> optima = Term.EMSY.keysIn(fit.estimates());
        if (byEffort() && optima.size() > 1) {
            fit.capability(Dynamics.class)
                    .flatMap(Dynamics::mainIndex)
                    .ifPresent(index -> report.note(
                            "Effort is in the units of '" + index + "', as " + Term.EMSY.key(index) + " is."));
        } else if (byEffort() && optima.isEmpty()) {
            report.note(
                    "The fit has no optimal effort, so an automatic ladder is of shares of the last year's effort.");
        }
    }

    /** Such as {@code 21,000} or {@code 0.75 Fmsy}. */
    String inWords(double level) {
        return ofFmsy ? Numbers.exact(level) + " " + Term.FMSY.label() : Format.AMOUNT.text(level);
    }

    boolean byEffort() {
        return control == Control.EFFORT;
    }

    String name() {
        return ofFmsy ? "F_multiple" : byEffort() ? "effort" : "catch";
    }
}
