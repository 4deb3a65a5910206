package org.surplus.estimator.empiricalrule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.surplus.api.Option;
import org.surplus.kit.data.YearSpan;

/** The settings that this year's advice and a closed loop share. */
final class RuleOptions {
    enum Buffer {
        NO,
        YES,
        EVERY_3_YEARS
    }

    enum Method {
        POOL,
        AVERAGE
    }

    static final Option<OptionalDouble> K = Option.numberOr(
                    "k",
                    "Von Bertalanffy's growth coefficient, which picks the rule and its multiplier",
                    "unknown",
                    0.001,
                    20)
            .measuredIn("per year");
    static final Option<OptionalDouble> M = Option.numberOr(
                    "m", "The precautionary multiplier; auto is ICES's for the rule and k", "auto", 0.001, 100)
            .labelled("Multiplier m");
    static final Option<OptionalInt> RECENT = whole("recent", "The years of index A", 1, 30, "Trend");
    static final Option<OptionalInt> EARLIER = whole("earlier", "The years of index B, before those", 1, 30, "Trend");
    static final Option<OptionalDouble> TRIGGER =
            auto("trigger", "The index below which the advice is cut", 1e-300, 1e300, "Safeguard");
    static final Option<OptionalInt> LOSS_YEAR =
            whole("loss-year", "The year of Iloss; auto is that of the lowest index", 0, 9999, "Safeguard");
    static final Option<Double> TRIGGER_FACTOR = Option.number(
                    "trigger-factor", "The trigger over Iloss", 1.4, 0.01, 100)
            .under("Safeguard")
            .advanced();
    static final Option<Optional<YearSpan>> TRIGGER_YEARS = YearSpan.option(
                    "trigger-years", "The years that give 1-over-2 its trigger; auto is all")
            .under("Safeguard")
            .advanced();
    static final Option<OptionalDouble> UP = auto("up", "The largest rise, as a share", 0, 100, "Stability");
    static final Option<OptionalDouble> DOWN = auto("down", "The largest fall, as a share", 0, 1, "Stability");
    static final Option<Buffer> BUFFER = Option.choice(
                    "buffer",
                    "Whether 2-over-3 takes off a further fifth; every 3 years is for a closed loop",
                    Buffer.NO)
            .under("Stability")
            .advanced();
    static final Option<OptionalDouble> LINF = Option.numberOr(
                    "linf", "The asymptotic length, in the unit of the lengths", "unknown", 1e-6, 1e6)
            .labelled("Linf")
            .under("Lengths");
    static final Option<OptionalDouble> LREF = auto(
                    "lref", "The mean length at F = M; auto is from Linf and Lc", 1e-6, 1e6, "Lengths")
            .labelled("Lref");
    static final Option<OptionalDouble> LC =
            auto("lc", "The length at first capture", 0, 1e6, "Lengths").labelled("Lc");
    static final Option<Optional<YearSpan>> LC_YEARS = YearSpan.option(
                    "lc-years", "The years that give Lc; auto is the last five with lengths")
            .under("Lengths")
            .advanced();
    static final Option<Method> LC_METHOD = Option.choice(
                    "lc-method", "Whether those years are pooled, or their own Lc averaged", Method.POOL)
            .under("Lengths")
            .advanced();
    static final Option<OptionalDouble> LC_BIN = Option.numberOr(
                    "lc-bin", "Regroups the lengths into classes this wide, to find Lc", "none", 1e-6, 1e6)
            .under("Lengths")
            .advanced();
    static final Option<Boolean> INCLUDE_LC = Option.yesNo(
                    "include-lc", "Whether the class at Lc counts in the mean length", true)
            .under("Lengths")
            .advanced();
    static final Option<Double> M_OVER_K = Option.number("m-over-k", "Natural mortality over k", 1.5, 0.01, 100)
            .labelled("M/k")
            .under("Lengths")
            .advanced();
    static final Option<Double> F_OVER_M = Option.number("f-over-m", "The F/M that stands for Fmsy", 1, 0.01, 100)
            .labelled("F/M")
            .under("Lengths")
            .advanced();
    static final Option<OptionalDouble> RATE =
            auto("rate", "The target catch per unit of index", 1e-300, 1e300, "Harvest rate");
    static final Option<Optional<YearSpan>> RATE_YEARS = YearSpan.option(
                    "rate-years", "The years that give it; auto is those whose mean length reaches Lref")
            .under("Harvest rate")
            .advanced();
    static final Option<Double> RATE_FACTOR = Option.number("rate-factor", "Multiplies that rate", 1, 0.001, 100)
            .under("Harvest rate")
            .advanced();
    static final Option<Integer> INDEX_YEARS = Option.integer(
                    "index-years", "The years over which chr averages the index", 1, 1, 30)
            .under("Harvest rate")
            .advanced();

    private RuleOptions() {}

    private static Option<OptionalDouble> auto(String name, String help, double least, double most, String group) {
        return Option.numberOr(name, help, "auto", least, most).under(group).advanced();
    }

    private static Option<OptionalInt> whole(String name, String help, int least, int most, String group) {
        return Option.integerOr(name, help, "auto", least, most).under(group).advanced();
    }

    /** Those that have an effect on a rule. */
    static List<Option<?>> of(Kind kind) {
        List<Option<?>> options = new ArrayList<>(
                kind.isCurrent()
                        ? List.of(M, TRIGGER, LOSS_YEAR, TRIGGER_FACTOR)
                        : kind == Kind.ONE_OVER_TWO ? List.of(TRIGGER, TRIGGER_YEARS) : List.of(BUFFER));
        options.addAll(
                kind == Kind.CHR ? List.of(RATE, RATE_YEARS, RATE_FACTOR, INDEX_YEARS) : List.of(RECENT, EARLIER));
        options.addAll(List.of(UP, DOWN));
        if (kind == Kind.RFB || kind == Kind.CHR) {
            options.addAll(List.of(K, LINF, LREF, LC, LC_YEARS, LC_METHOD, LC_BIN, INCLUDE_LC, M_OVER_K, F_OVER_M));
        }
        return options;
    }
}
