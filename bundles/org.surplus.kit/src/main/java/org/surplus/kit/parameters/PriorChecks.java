package org.surplus.kit.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Report;
import org.surplus.kit.fit.DeltaMethod;

/** Sets each estimate beside its prior, to find those that contradict it and those that only repeat it. */
public final class PriorChecks {
    public static final String CONFLICT = "prior-conflict";
    public static final String UNCHANGED = "prior-only";

    /** The prior's mass beyond an estimate, on one side, below which the two conflict. */
    private static final double TAIL = 0.005;

    /** The share of its prior's spread that an estimate keeps, above which the data have added next to nothing. */
    private static final double KEPT = 0.85;

    /** How much hangs on a quantity. */
    public enum Bearing {
        /** The stock's present size or fishing, which is the answer itself. */
        STATUS,
        /** Its productivity or scale, from which the reference points follow. */
        PRODUCTION,
        /** A noise, a shape or a starting state, about which data seldom say much. */
        NUISANCE
    }

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, Bearing bearing, Prior prior, Estimate estimate, double spread) {
        double tail() {
            double below = prior.shareBelow(estimate.value());
            return Math.min(below, 1 - below);
        }

        /** A prior that piles up at an end, as a vague gamma does, has no body to be far from. */
        boolean conflicts() {
            return tail() < TAIL
                    && switch (prior.form()) {
                        case LOGNORMAL, NORMAL -> true;
                        case UNIFORM -> false;
                        case GAMMA, LOG_GAMMA -> prior.first() >= 1;
                        case BETA -> prior.first() >= 1 && prior.second() >= 1;
                    };
        }

        /** The estimate is within the middle of its prior, and nearly as uncertain. */
        boolean isUnchanged() {
            return bearing != Bearing.NUISANCE && tail() > 0.16 && spread > KEPT;
        }
    }

    private final double level;
    private boolean indexed = true;
    private Function<String, Setting> remedy = name -> Setting.PRIOR;

    /** Takes the level of the estimates' intervals. */
    public PriorChecks(double level) {
        this.level = level;
    }

    /** Takes the estimate of the very quantity that the prior is on. */
    public PriorChecks add(String name, Bearing bearing, Prior prior, Estimate estimate) {
        // On the scale of the prior's own normal scores, the prior's interval is that of a standard normal.
        var normal = new NormalDistribution(null, 0, 1);
        DoubleUnaryOperator score =
                value -> normal.inverseCumulativeProbability(Math.clamp(prior.shareBelow(value), 1e-12, 1 - 1e-12));
        double spread = estimate.hasInterval() && prior.form() != Prior.Form.UNIFORM
                ? (score.applyAsDouble(estimate.upper()) - score.applyAsDouble(estimate.lower()))
                        / (2 * DeltaMethod.normalQuantile(level))
                : Double.NaN;
        entries.add(new Entry(name, bearing, prior, estimate, spread));
        return this;
    }

    /** For a fit of catches alone, whose status can come from nothing but priors. */
    public PriorChecks withNoIndex() {
        indexed = false;
        return this;
    }

    /** For a method whose priors are options of its own: the setting that changes the prior with a name. */
    public PriorChecks changedBy(Function<String, Setting> setting) {
        remedy = setting;
        return this;
    }

    public void addTo(Report.Builder report) {
        entries.stream()
                .filter(one -> one.prior.form() != Prior.Form.UNIFORM)
                .findAny()
                .ifPresent(any -> report.add(conflict()));
        unchanged().ifPresent(report::add);
    }

    private Check conflict() {
        List<Entry> far = entries.stream().filter(Entry::conflicts).toList();
        if (far.isEmpty()) {
            return Check.pass(CONFLICT, "No estimate lies far outside its prior.");
        }
        return new Check(
                        CONFLICT,
                        verdictOn(far),
                        Message.of(
                                far.stream()
                                        .map(one -> "The estimate of " + one.name + ", "
                                                + Numbers.brief(one.estimate.value()) + ", is far outside its prior, "
                                                + one.prior + ". ")
                                        .collect(Collectors.joining()),
                                "Either that prior is wrong, or the data or the other priors are. Check which, and change it with ",
                                remedy.apply(far.getFirst().name),
                                "."))
                .measured(far.stream().mapToDouble(Entry::tail).min().orElseThrow(), TAIL)
                .labelled("Prior conflict: the prior's tail beyond the estimate");
    }

    private Optional<Check> unchanged() {
        if (!indexed) {
            return Optional.of(
                    Check.serious(
                            UNCHANGED,
                            "There is no index, so the status and most else come from the priors. Catches alone can only rule out stocks too small to have supplied them."));
        }
        List<Entry> same = entries.stream().filter(Entry::isUnchanged).toList();
        return same.stream()
                .map(Entry::spread)
                .max(Double::compare)
                .map(spread -> new Check(
                                UNCHANGED,
                                verdictOn(same),
                                "The data say next to nothing about "
                                        + Words.either(
                                                same.stream().map(Entry::name).toList()) + ": "
                                        + (same.size() == 1
                                                ? "its estimate is only its prior"
                                                : "their estimates are only their priors")
                                        + ", and "
                                        + (verdictOn(same) == Check.Verdict.SERIOUS
                                                ? "so is the status"
                                                : "the reference points rest on that")
                                        + ". Make sure that the prior suits this stock.")
                        .measured(spread, KEPT)
                        .labelled("Share of a prior's spread that the data leave"));
    }

    private static Check.Verdict verdictOn(List<Entry> failed) {
        return failed.stream().anyMatch(one -> one.bearing == Bearing.STATUS)
                ? Check.Verdict.SERIOUS
                : Check.Verdict.WARNING;
    }
}
