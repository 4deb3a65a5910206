package org.surplus.analysis.management;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Population;

/**
 * The constant levels of fishing to try.
 *
 * @param byEffort whether they are efforts, and not catches
 */
record Ladder(boolean byEffort, List<Double> levels) {
    enum Control {
        CATCH,
        EFFORT
    }

    private static final int MOST = 40;

    static final Option<List<Double>> CATCHES = Option.numbersOr("catches", "Constant catches to try", "auto", 0, 1e15);
    static final Option<List<Double>> EFFORTS =
            Option.numbersOr("efforts", "Constant efforts to try instead", "auto", 0, 1e15);
    static final Option<Control> BY = Option.choice(
            "by", "What an automatic ladder, from 0 to 1.25 times the MSY level, holds constant", Control.CATCH);

    static Ladder of(Settings settings, Fit fit) {
        List<Double> catches = settings.get(CATCHES);
        List<Double> efforts = settings.get(EFFORTS);
        boolean byEffort = !efforts.isEmpty() || settings.get(BY) == Control.EFFORT;
        if (byEffort && !catches.isEmpty()) {
            throw new InputException(
                    "A projection holds either the catch or the effort constant. Remove projection.catches, or the setting for effort.");
        }
        List<Double> given = byEffort ? efforts : catches;
        if (given.size() > MOST) {
            throw new InputException("A ladder has at most " + MOST + " levels. Shorten the list.");
        }
        return new Ladder(
                byEffort,
                (given.isEmpty() ? automatic(byEffort, fit) : given.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** Shares of the MSY level, and the last year's level. */
    private static Stream<Double> automatic(boolean byEffort, Fit fit) {
        double[] history = fit.capability(Dynamics.class).orElseThrow().history().stream()
                .mapToDouble(byEffort ? Population.Year::effort : Population.Year::landed)
                .filter(Double::isFinite)
                .toArray();
        double last = history.length == 0 ? 0 : history[history.length - 1];
        double optimum = fit.estimates().getOrDefault(byEffort ? "Emsy" : "MSY", last);
        return DoubleStream.concat(
                        DoubleStream.of(0, 0.5, 0.75, 1, 1.25).map(share -> share * optimum), DoubleStream.of(last))
                .mapToObj(level ->
                        BigDecimal.valueOf(level).round(new MathContext(4)).doubleValue());
    }

    String name() {
        return byEffort ? "effort" : "catch";
    }

    Population.Year fish(Population population, double level, double deviate) {
        return byEffort ? population.applyEffort(level, deviate) : population.takeCatch(level, deviate);
    }
}
