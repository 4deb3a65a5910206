package org.surplus.estimator.bayesian;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.kit.age.Ogive;
import org.surplus.kit.parameters.Prior;
import org.surplus.numerics.UnitCube;

/**
 * The lognormal prior on r that follows from what is known of growth, maturity, natural mortality and steepness. It has the mean
 * and the standard deviation of ln r over many {@link LifeTable}s, whose traits are drawn independently. The draws are a Halton
 * sequence, so the prior does not depend on the seed.
 *
 * @param impossible the share of draws that were no life history, and were left out
 */
record LifeHistoryPrior(Prior prior, double impossible) {
    private static final int DRAWS = 2000;
    private static final String NONE = "none";
    private static final String GROUP = "Prior on r from life history";

    /** A trait that is known, or has a distribution. */
    record Trait(double known, Optional<Prior> distribution) {
        /** The value with a share of the distribution below it. */
        double quantile(double share) {
            return distribution.map(prior -> prior.quantile(share)).orElse(known);
        }
    }

    private static final Option<Optional<Trait>> MORTALITY = trait(
                    "natural-mortality", "Natural mortality, M", NONE, "Natural mortality")
            .measuredIn("per year");
    private static final Option<Optional<Trait>> STEEPNESS =
            trait("steepness", "The steepness of Beverton and Holt's recruitment, from 0.2 to 1", NONE, "Steepness");
    private static final Option<Optional<Trait>> K =
            trait("growth-k", "Von Bertalanffy's K", NONE, "Growth coefficient").measuredIn("per year");
    private static final Option<Optional<Trait>> MATURITY = trait(
            "maturity", "The age at which half are mature, or with growth-linf the length", NONE, "Half are mature at");
    private static final Option<Optional<Trait>> WIDTH =
            trait("maturity-width", "From there to where 95% are mature; 0 for a knife edge", "0", "Width of maturity");
    private static final Option<Optional<Trait>> T0 = trait(
                    "growth-t0", "Von Bertalanffy's t0", "0", "Age at length zero")
            .measuredIn("years");
    private static final Option<Optional<Trait>> EXPONENT =
            trait("weight-exponent", "The power of length that weight follows", "3", "Length-weight exponent");
    private static final Option<Optional<Trait>> LINF =
            trait("growth-linf", "The asymptotic length, only if maturity is by length", NONE, "Asymptotic length");
    private static final Option<Integer> FIRST_AGE = Option.integer(
                    "first-age", "The age of recruits a year after they were spawned; JABBA's default is 0", 1, 0, 1)
            .labelled("First age")
            .under(GROUP)
            .advanced();
    private static final Option<Integer> LAST_AGE = Option.integer(
                    "last-age", "The age that holds all older fish", 50, 2, 200)
            .labelled("Plus group")
            .under(GROUP)
            .advanced();

    private static final List<Option<Optional<Trait>>> NEEDED = List.of(MORTALITY, STEEPNESS, K, MATURITY);

    /** In the order of the sequence's dimensions, whose first are the most even. */
    private static final List<Option<Optional<Trait>>> TRAITS =
            List.of(MORTALITY, STEEPNESS, K, MATURITY, WIDTH, T0, EXPONENT, LINF);

    static final List<Option<?>> OPTIONS = Stream.<Option<?>>concat(TRAITS.stream(), Stream.of(FIRST_AGE, LAST_AGE))
            .toList();

    /** The option that stands for them all in a message. */
    static final Option<?> LEADING = MORTALITY;

    private static Option<Optional<Trait>> trait(String name, String help, String byDefault, String label) {
        return Option.<Optional<Trait>>of(
                        name,
                        help,
                        (byDefault.equals(NONE) ? "none, " : "")
                                + "a number, or a distribution such as lognormal(0.2,0.3)",
                        byDefault,
                        text -> text.strip().equals(NONE)
                                ? Optional.of(Optional.<Trait>empty()).filter(any -> byDefault.equals(NONE))
                                : Optional.of(parse(name, text)).filter(Optional::isPresent))
                .labelled(label)
                .under(GROUP)
                .advanced();
    }

    private static Optional<Trait> parse(String name, String text) {
        return text.contains("(")
                ? Optional.of(new Trait(Double.NaN, Prior.parse(name, text)))
                : Numbers.parse(text).stream()
                        .mapToObj(value -> new Trait(value, Optional.empty()))
                        .findFirst();
    }

    /** Empty if the settings give no life history. */
    static Optional<LifeHistoryPrior> of(Settings settings) {
        if (OPTIONS.stream().allMatch(settings::isDefault)) {
            return Optional.empty();
        }
        List<Option<Optional<Trait>>> missing =
                NEEDED.stream().filter(option -> settings.get(option).isEmpty()).toList();
        if (!missing.isEmpty()) {
            throw InputException.of(
                    "A prior on r from life history also needs",
                    Message.of(missing.stream()
                            .flatMap(option -> Stream.of(" ", option))
                            .toArray()),
                    ". Give each a number or a distribution.");
        }

        var logs = new SummaryStatistics();
        // The sequence starts in a corner, where a quantile may be infinite.
        UnitCube.points(TRAITS.size(), DRAWS + 1).stream()
                .skip(1)
                .mapToDouble(shares -> growthRate(
                        trait -> settings.get(trait)
                                .map(given -> given.quantile(shares[TRAITS.indexOf(trait)]))
                                .orElse(Double.NaN),
                        settings))
                .filter(r -> r > 0)
                .forEach(r -> logs.addValue(Math.log(r)));
        return Optional.of(summarising(logs));
    }

    private static double growthRate(ToDoubleFunction<Option<Optional<Trait>>> drawn, Settings settings) {
        double k = drawn.applyAsDouble(K);
        double t0 = drawn.applyAsDouble(T0);
        double exponent = drawn.applyAsDouble(EXPONENT);
        double linf = drawn.applyAsDouble(LINF);
        double half = drawn.applyAsDouble(MATURITY);
        double width = drawn.applyAsDouble(WIDTH);
        int last = settings.get(LAST_AGE);
        IntToDoubleFunction grown = age -> Math.max(-Math.expm1(-k * (age - t0)), 0);
        IntToDoubleFunction past = age -> (Double.isNaN(linf) ? age : linf * grown.applyAsDouble(age)) - half;
        if (!(k > 0 && exponent > 0 && half > 0 && width >= 0 && past.applyAsDouble(last) >= 0)) {
            return Double.NaN;
        }
        double[] weights = IntStream.rangeClosed(0, last)
                .mapToDouble(age -> Math.pow(grown.applyAsDouble(age), exponent))
                .toArray();
        double[] mature = IntStream.rangeClosed(0, last)
                .mapToDouble(past)
                .map(beyond -> width == 0 ? (beyond >= 0 ? 1 : 0) : new Ogive(0, width).at(beyond))
                .toArray();
        return new LifeTable(
                        settings.get(FIRST_AGE),
                        last,
                        drawn.applyAsDouble(MORTALITY),
                        drawn.applyAsDouble(STEEPNESS),
                        age -> weights[age],
                        age -> mature[age])
                .growthRate();
    }

    private static LifeHistoryPrior summarising(SummaryStatistics logs) {
        double impossible = 1 - (double) logs.getN() / DRAWS;
        if (impossible > 0.5) {
            throw InputException.of(
                    "No fish could have this life history in " + Numbers.percent(impossible) + " of its draws. ",
                    STEEPNESS,
                    " must be between 0.2 and 1, the rates positive, and ",
                    MATURITY,
                    " reached by ",
                    LAST_AGE,
                    ". It is an age, unless ",
                    LINF,
                    " is given.");
        }
        double median = Math.exp(logs.getMean());
        if (logs.getStandardDeviation() < 1e-6) {
            throw InputException.of(
                    "This life history gives r = " + Numbers.brief(median) + " exactly, which is no prior. Give ",
                    MORTALITY,
                    " or ",
                    STEEPNESS,
                    " a distribution, or replace the life history with ",
                    Setting.PRIOR.about(Declared.RATE).to("lognormal(" + Numbers.brief(median) + ",0.3)"),
                    ".");
        }
        return new LifeHistoryPrior(new Prior(Prior.Form.LOGNORMAL, median, logs.getStandardDeviation()), impossible);
    }

    /** As users write a prior, with every digit. */
    String written() {
        return "lognormal(" + Numbers.exact(prior.first()) + "," + Numbers.exact(prior.second()) + ")";
    }

    String note() {
        return "The prior on r, " + prior + ", is from Euler and Lotka's equation for " + DRAWS
                + " draws of the life history."
                + (impossible > 0
                        ? " " + Math.round(impossible * DRAWS) + " of them were impossible, and were left out."
                        : "");
    }
}
