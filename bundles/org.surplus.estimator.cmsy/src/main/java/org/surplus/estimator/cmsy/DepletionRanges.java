package org.surplus.estimator.cmsy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Option;
import org.surplus.api.Settings;

/** The priors on B/K in the first, an intermediate and the last year: the user's, CMSY++'s for a branch, or else those of the rules of 2019. */
final class DepletionRanges {
    private static final int FEWEST_YEARS = 10;

    /** Where a range came from. */
    enum Source {
        GIVEN("given"),
        BRANCH("CMSY++'s, for the branch"),
        RULES("the rules of 2019");

        final String words;

        Source(String words) {
            this.words = words;
        }
    }

    /** The year counts from 0. */
    record Range(int year, Bounds bounds, Source source, Option<?> option) {}

    final Range first;
    final Range middle;
    final Range last;

    private final CatchHistory catches;
    private final double[] smoothed;
    private final int n;
    private final Settings settings;

    DepletionRanges(CatchHistory catches, Settings settings) {
        this.catches = catches;
        this.settings = settings;
        smoothed = catches.smoothed;
        n = catches.years;
        if (n < FEWEST_YEARS
                && (n < 3
                        || Stream.of(Choices.FIRST, Choices.MIDDLE, Choices.LAST)
                                .map(settings::get)
                                .anyMatch(Optional::isEmpty))) {
            throw new InputException(
                    "TOO_FEW_POINTS",
                    Message.of(
                            "There are " + n + " years of catches, and the default priors need " + FEWEST_YEARS
                                    + ". Add years or, with at least 3, give ",
                            Choices.FIRST,
                            ", ",
                            Choices.YEAR,
                            ", ",
                            Choices.MIDDLE,
                            " and ",
                            Choices.LAST,
                            "."));
        }
        if (settings.get(Choices.MIDDLE).isPresent()
                && settings.get(Choices.YEAR).isEmpty()) {
            throw InputException.about(Choices.YEAR, Choices.MIDDLE, " needs its year. Give ", Choices.YEAR, ".");
        }
        double early = StatUtils.mean(catches.recorded, 0, Math.min(5, n)) / catches.usualYield;
        first = chosen(0, Choices.FIRST, Choices.FIRST_BRANCH, early, early)
                .orElseGet(() -> new Range(0, firstByRule(), Source.RULES, Choices.FIRST));
        middle = middle();
        double late = StatUtils.mean(catches.recorded, Math.max(0, n - 5), Math.min(5, n)) / catches.usualYield;
        last = chosen(
                        n - 1,
                        Choices.LAST,
                        Choices.LAST_BRANCH,
                        Math.min(late, smoothed[n - 1] / catches.usualYield),
                        late)
                .orElseGet(() -> new Range(n - 1, lastByRule(), Source.RULES, Choices.LAST));
    }

    List<Range> all() {
        return List.of(first, middle, last);
    }

    private Optional<Range> chosen(
            int year, Option<Optional<Bounds>> range, Option<Choices.Branch> branch, double ratio, double tested) {
        return settings.get(range)
                .map(bounds -> new Range(year, bounds, Source.GIVEN, range))
                .or(() -> Optional.of(settings.get(branch))
                        .filter(side -> side != Choices.Branch.AUTO)
                        .map(side -> new Range(year, onBranch(side, ratio, tested), Source.BRANCH, range)));
    }

    /** Takes the catch over MSY's prior. */
    private static Bounds onBranch(Choices.Branch side, double ratio, double tested) {
        return tested >= 1.21
                ? Bounds.of(0.256, 0.721)
                : side == Choices.Branch.HIGH
                        ? Bounds.of(0.8 - 0.45 * ratio, 1.02 - 0.247 * ratio)
                        : Bounds.of(0.01 + 0.203 * ratio, 0.2 + 0.431 * ratio);
    }

    private Range middle() {
        OptionalInt named = settings.get(Choices.YEAR);
        if (named.isEmpty() && settings.get(Choices.MIDDLE_BRANCH) == Choices.Branch.AUTO) {
            return middleByRule();
        }
        int year = named.isPresent() ? named.getAsInt() - catches.stock.calendarYear(0) : usualYear();
        if (year < 0 || year >= n) {
            throw InputException.about(
                    Choices.YEAR,
                    Choices.YEAR,
                    " must be from " + catches.stock.calendarYear(0) + " to " + catches.stock.calendarYear(n - 1)
                            + ", the years of the catches. Correct it.");
        }
        double ratio = smoothed[year] / catches.usualYield;
        return chosen(year, Choices.MIDDLE, Choices.MIDDLE_BRANCH, ratio, ratio)
                .orElseGet(() ->
                        new Range(year, onBranch(Choices.Branch.LOW, ratio, ratio), Source.BRANCH, Choices.MIDDLE));
    }

    /** CMSY++ takes the trough after the peak, among the last 30 years but for the ends. */
    private int usualYear() {
        if (catches.evenness > 0.7) {
            return (n - 1) / 2;
        }
        int from = Math.max(4, n - 30);
        int low = catches.lowest(from, n - 6);
        int high = catches.highest(from, n - 6);
        int after = catches.lowest(high, n - 6);
        return low < high && smoothed[after] < 0.75 * smoothed[high] ? after : low;
    }

    private int peak() {
        return catches.highest(3, n - 4);
    }

    private Bounds firstByRule() {
        double share = smoothed[0] / smoothed[peak()];
        return share < 0.1
                ? Bounds.of(0.9, 1)
                : share < 0.25
                        ? Bounds.of(0.8, 1)
                        : share < 0.33
                                ? Bounds.of(0.6, 1)
                                : share < 0.66 || catches.stock.calendarYear(0) <= 1960
                                        ? Bounds.of(0.4, 0.8)
                                        : Bounds.of(0.2, 0.6);
    }

    private Range middleByRule() {
        if (catches.evenness > 0.6) {
            return new Range((n - 1) / 2, first.bounds, Source.RULES, Choices.MIDDLE);
        }
        int trough = catches.lowest(3, n - 4);
        int peak = peak();
        int year = Math.max(trough, peak) - 1;
        boolean early = first.bounds.lower() >= 0.5 && year < n - 1 - year;
        double share = smoothed[trough] / smoothed[peak];
        Bounds bounds;
        if (trough > peak) {
            bounds = early && share > 0.3 ? Bounds.of(0.2, 0.6) : Bounds.of(0.01, 0.4);
        } else if (early || (1 - share) / (peak - trough) > 0.04) {
            bounds = Bounds.of(0.5, 0.9);
        } else {
            bounds =
                    year >= 5 && smoothed[year - 5] / smoothed[peak] < 0.33 ? Bounds.of(0.4, 0.8) : Bounds.of(0.2, 0.6);
        }
        return new Range(year, bounds, Source.RULES, Choices.MIDDLE);
    }

    /** These rules never let a stock recover after the intermediate year. */
    private Bounds lastByRule() {
        double share = catches.recorded[n - 1] / catches.largest;
        Bounds own = smoothed[n - 1] > 0.8 * catches.largest
                ? Bounds.of(0.4, 0.8)
                : share < 0.5 ? Bounds.of(0.01, 0.4) : Bounds.of(0.2, 0.6);
        Bounds held = own.lower() > middle.bounds.lower() ? middle.bounds : own;
        double top = share < 0.05 ? 0.1 : share < 0.15 ? 0.2 : share < 0.35 ? 0.3 : 0.4;
        return held.upper() == 0.4 && top > held.lower() ? Bounds.of(held.lower(), top) : held;
    }

    /** Whether the first range is a default, although small early catches may be of an untouched stock or a depleted one. */
    boolean startIsUnclear() {
        return first.source == Source.RULES && StatUtils.mean(smoothed, 0, 3) < catches.largest / 3;
    }
}
