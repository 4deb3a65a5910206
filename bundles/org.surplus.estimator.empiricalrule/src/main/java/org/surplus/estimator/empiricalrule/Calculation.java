package org.surplus.estimator.empiricalrule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Settings;
import org.surplus.kit.data.YearSpan;

/**
 * A rule with its reference values, which are frozen when it is first used (Fischer, De Oliveira, Mumford and Kell 2021, 2022).
 *
 * <pre>
 * r = index A / index B,  f = Lmean / Lref,  b = min(1, I / Itrigger)
 * rfb: A r f b m     rb: A r b m     chr: I HR b m,    each within the stability clause while b = 1
 * 2-over-3: A cap(r) buffer          1-over-2: A cap(r) b
 * </pre>
 */
final class Calculation {
    private static final double BUFFER = 0.8;
    private static final double FIFTH_PERCENTILE = 1.645;

    final Kind kind;
    final double multiplier;
    /** NaN where the rule has none, as is the rate. */
    final double trigger;

    final double rate;
    final OptionalInt lossYear;
    final List<Integer> rateYears;
    final Optional<LengthReference> lengths;
    final double up;
    final double down;

    private final Settings settings;

    /** One year's steps. What the rule does not use is NaN. */
    record Steps(
            YearSpan recent,
            YearSpan earlier,
            double indexA,
            double indexB,
            double index,
            int lengthYear,
            double meanLength,
            double f,
            double b,
            double uncapped,
            boolean capped,
            double advice) {
        double r() {
            return indexA / indexB;
        }
    }

    /** Takes k and Linf as they are known apart from the settings, or NaN. */
    Calculation(Kind kind, Fishery fishery, Settings settings, double knownK, double knownLinf) {
        this.kind = kind;
        this.settings = settings;
        up = settings.get(RuleOptions.UP).orElse(kind.up);
        down = settings.get(RuleOptions.DOWN).orElse(kind.down);
        double k = settings.get(RuleOptions.K).orElse(knownK);
        if (kind == Kind.RFB && k >= 0.32 && settings.get(RuleOptions.M).isEmpty()) {
            throw new InputException(
                    "RULE_NOT_APPLICABLE",
                    Message.of(
                            "rfb is not precautionary when k is 0.32 or more. Use chr, or give ",
                            RuleOptions.M,
                            " from simulations of this stock."));
        }
        multiplier = !kind.isCurrent()
                ? Double.NaN
                : settings.get(RuleOptions.M).orElse(kind != Kind.RFB ? 0.5 : k < 0.2 ? 0.95 : 0.9);
        int last = fishery.lastIndexed();
        lossYear = !kind.isCurrent() || settings.get(RuleOptions.TRIGGER).isPresent()
                ? OptionalInt.empty()
                : OptionalInt.of(settings.get(RuleOptions.LOSS_YEAR)
                        .orElseGet(() -> fishery.span()
                                .years()
                                .reduce(
                                        last,
                                        (lowest, year) -> fishery.index().applyAsDouble(year)
                                                        < fishery.index().applyAsDouble(lowest)
                                                ? year
                                                : lowest)));
        trigger = kind == Kind.TWO_OVER_THREE
                ? Double.NaN
                : settings.get(RuleOptions.TRIGGER).orElseGet(() -> triggerOf(fishery));
        lengths = readsLengths(kind, settings)
                ? Optional.of(LengthReference.of(fishery, settings, knownLinf))
                : Optional.empty();
        rateYears = kind == Kind.CHR && settings.get(RuleOptions.RATE).isEmpty() ? rateYearsOf(fishery) : List.of();
        rate = settings.get(RuleOptions.RATE_FACTOR)
                * settings.get(RuleOptions.RATE)
                        .orElse(rateYears.stream()
                                .mapToDouble(year -> harvestRate(fishery, year))
                                .average()
                                .orElse(Double.NaN));
    }

    static boolean readsLengths(Kind kind, Settings settings) {
        return kind == Kind.RFB
                || (kind == Kind.CHR
                        && settings.get(RuleOptions.RATE).isEmpty()
                        && settings.get(RuleOptions.RATE_YEARS).isEmpty());
    }

    static double harvestRate(Fishery fishery, int year) {
        return fishery.deadCatch().applyAsDouble(year) / fishery.index().applyAsDouble(year);
    }

    /** w Iloss, or for 1-over-2 exp(mean(ln I) - 1.645 sd(ln I)). */
    private double triggerOf(Fishery fishery) {
        double found;
        if (lossYear.isPresent()) {
            found = settings.get(RuleOptions.TRIGGER_FACTOR)
                    * fishery.meanIndex(new YearSpan(lossYear.getAsInt(), lossYear.getAsInt()));
        } else {
            var logs = new DescriptiveStatistics(
                    fishery.indices(settings.get(RuleOptions.TRIGGER_YEARS).orElse(fishery.span()))
                            .map(Math::log)
                            .toArray());
            if (logs.getN() < 3) {
                throw new InputException(
                        "TOO_FEW_YEARS",
                        Message.of(
                                "The trigger needs three index values. Add years, or give ", RuleOptions.TRIGGER, "."));
            }
            found = Math.exp(logs.getMean() - FIFTH_PERCENTILE * logs.getStandardDeviation());
        }
        if (!(found > 0)) {
            throw new InputException(
                    "ZERO_INDEX",
                    Message.of(
                            "An index of zero gives no trigger. Give ",
                            RuleOptions.TRIGGER,
                            ", such as the series' 20th percentile."));
        }
        return found;
    }

    private List<Integer> rateYearsOf(Fishery fishery) {
        if (lengths.filter(own -> fishery.span().years().allMatch(year -> Double.isNaN(own.meanIn(fishery, year))))
                .isPresent()) {
            throw LengthReference.noLengths();
        }
        List<Integer> years = settings.get(RuleOptions.RATE_YEARS)
                .orElse(fishery.span())
                .years()
                .filter(year -> Double.isFinite(harvestRate(fishery, year))
                        && lengths.map(own -> own.meanIn(fishery, year) >= own.reference())
                                .orElse(true))
                .boxed()
                .toList();
        if (years.isEmpty()) {
            throw new InputException(
                    "NO_REFERENCE_YEARS",
                    Message.of(
                            "No year has a catch, an index"
                                    + (lengths.isPresent()
                                            ? " and a mean length that reaches Lref"
                                            : " and a place in those named")
                                    + ", so chr has no harvest rate. Give ",
                            RuleOptions.RATE_YEARS,
                            " or ",
                            RuleOptions.RATE,
                            "."));
        }
        return years;
    }

    /** Takes the last advice, as dead catch. */
    Steps apply(Fishery fishery, double previous, boolean buffered) {
        int last = fishery.lastIndexed();
        int count = kind == Kind.CHR
                ? settings.get(RuleOptions.INDEX_YEARS)
                : settings.get(RuleOptions.RECENT).orElse(kind.recent);
        var recent = new YearSpan(last - count + 1, last);
        var earlier = new YearSpan(
                recent.first() - settings.get(RuleOptions.EARLIER).orElse(kind.recent + 1), recent.first() - 1);
        double indexA = fishery.meanIndex(recent);
        double indexB = kind == Kind.CHR ? Double.NaN : fishery.meanIndex(earlier);
        if (indexB == 0) {
            throw new InputException(
                    "ZERO_INDEX", "The index is zero in " + earlier + ", so it has no trend. Change the windows.");
        }
        double r = indexA / indexB;
        double index = kind == Kind.CHR ? indexA : fishery.index().applyAsDouble(last);
        double b = Math.min(1, index / trigger);
        int lengthYear = kind == Kind.RFB
                ? fishery.last(year -> fishery.lengths().apply(year).isPresent())
                        .orElseThrow(LengthReference::noLengths)
                : last;
        double meanLength = kind == Kind.RFB ? lengths.orElseThrow().meanIn(fishery, lengthYear) : Double.NaN;
        if (kind == Kind.RFB && Double.isNaN(meanLength)) {
            throw LengthReference.noLengths();
        }
        double f = meanLength / lengths.map(LengthReference::reference).orElse(Double.NaN);
        double uncapped =
                switch (kind) {
                    case RFB -> previous * r * f * b * multiplier;
                    case RB -> previous * r * b * multiplier;
                    case CHR -> index * rate * b * multiplier;
                    case TWO_OVER_THREE, ONE_OVER_TWO -> previous * r;
                };
        double held =
                kind.isCurrent() && b < 1 ? uncapped : Math.clamp(uncapped, previous * (1 - down), previous * (1 + up));
        return new Steps(
                recent,
                earlier,
                indexA,
                indexB,
                index,
                lengthYear,
                meanLength,
                f,
                b,
                uncapped,
                held != uncapped,
                held * (kind == Kind.ONE_OVER_TWO ? b : buffered ? BUFFER : 1));
    }
}
