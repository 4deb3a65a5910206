package org.surplus.estimator.statespace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.Covariate;
import org.surplus.api.fit.AssumedCovariates;
import org.surplus.api.report.Check;
import org.surplus.numerics.SmoothingSpline;

/**
 * A covariate z on which productivity depends, as SPiCT's logmcovariate: ln M = effect z(t). z is a smoothing spline through its
 * yearly values, or else each year's own.
 */
final class ProductivityCovariate {
    static final String NONE = "none";

    /** At a limit, one standard deviation of the covariate changes ln M by this much. */
    private static final double STRONGEST = 3;

    /** In standard deviations, how far from zero its mean must be for r and m to describe no real year. */
    private static final double OFF_CENTRE = 2;

    private final Covariate source;
    private final DoubleUnaryOperator byTime;
    private final DescriptiveStatistics values;

    /** The time after which it stays as it was. */
    private final double until;

    private final boolean smooth;

    private ProductivityCovariate(Covariate source, Observations data, Settings settings) {
        this.source = source;
        until = data.time(data.lastObserved);
        OptionalDouble spar = settings.get(StateSpace.COVARIATE_SMOOTHING);
        smooth = spar.isPresent();
        int last = data.year(data.of(0)
                .mapToInt(datum -> datum.first() + datum.count() - 1)
                .max()
                .orElseThrow());
        // A spline bridges gaps, but must not be stretched to reach the first or the last year.
        IntStream.rangeClosed(data.firstYear(), last)
                .filter(year -> !smooth || year == data.firstYear() || year == last)
                .forEach(source::in);
        List<Integer> years = source.years();
        values =
                new DescriptiveStatistics(years.stream().mapToDouble(source::in).toArray());
        if (years.size() < SmoothingSpline.FEWEST || values.getMin() == values.getMax()) {
            throw InputException.of(
                    source.table().source() + ": the covariate '" + source.name() + "' needs at least "
                            + SmoothingSpline.FEWEST
                            + " years, with values that differ, to show an effect. Check the column, or remove ",
                    StateSpace.COVARIATE,
                    ".");
        }
        double share = settings.get(StateSpace.COVARIATE_TIME);
        byTime = smooth
                ? new SmoothingSpline(
                        years.stream().mapToDouble(year -> year + share).toArray(),
                        values.getValues(),
                        spar.getAsDouble())
                : time -> yearly(source, (int) Math.floor(time + 1e-6));
    }

    /** That of the nearest earlier year that has one, or else the first. */
    private static double yearly(Covariate source, int year) {
        return source.in(
                source.has(year)
                        ? year
                        : source.years().stream()
                                .filter(known -> known < year)
                                .reduce(source.years().getFirst(), Math::max));
    }

    /** Empty if the settings name none. */
    static Optional<ProductivityCovariate> of(Observations data, Settings settings) {
        String name = settings.get(StateSpace.COVARIATE);
        requireEffect(!name.equals(NONE), settings, StateSpace.COVARIATE_SMOOTHING, Setting.of(StateSpace.COVARIATE));
        requireEffect(!name.equals(NONE), settings, StateSpace.COVARIATE_TIME, Setting.of(StateSpace.COVARIATE));
        requireEffect(
                settings.get(StateSpace.COVARIATE_SMOOTHING).isPresent(),
                settings,
                StateSpace.COVARIATE_TIME,
                Setting.of(StateSpace.COVARIATE_SMOOTHING));
        if (name.equals(NONE)) {
            return Optional.empty();
        }
        return Optional.of(new ProductivityCovariate(
                Covariate.in(data.dataset).stream()
                        .filter(one -> one.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> InputException.of(
                                data.files() + ": ",
                                StateSpace.COVARIATE,
                                " names '" + name
                                        + "', which heads no free column of numbers. Give the header of one that is not"
                                        + " the year, the catch, the effort or an index.")),
                data,
                settings));
    }

    private static void requireEffect(boolean acts, Settings settings, Option<?> option, Setting needed) {
        if (!acts && !settings.isDefault(option)) {
            throw InputException.of(option, " has no effect without ", needed, ". Remove it.");
        }
    }

    /** The same for data that run on to a later time. */
    ProductivityCovariate through(Observations longer, Settings settings) {
        return new ProductivityCovariate(source, longer, settings);
    }

    double at(double time) {
        return byTime.applyAsDouble(Math.min(time, until));
    }

    /** The effects by which one standard deviation of it changes ln M by at most 1. */
    Bounds likelyEffects() {
        return Bounds.of(-1 / values.getStandardDeviation(), 1 / values.getStandardDeviation());
    }

    Bounds possibleEffects() {
        return Bounds.of(
                STRONGEST * likelyEffects().lower(), STRONGEST * likelyEffects().upper());
    }

    AssumedCovariates.Value assumed() {
        return new AssumedCovariates.Value(
                source.name(), at(until), "its " + (smooth ? "smoothed " : "") + "value at the end of the data");
    }

    /** A warning if r and SPiCT's m, which hold where the covariate is zero, describe no year on record. */
    Optional<Check> offCentre(boolean hasPrior) {
        return Optional.of(new Check(
                        "covariate-centre",
                        hasPrior ? Check.Verdict.SERIOUS : Check.Verdict.WARNING,
                        "r and MSY_d describe a year in which '" + source.name() + "' is zero, unlike any on record"
                                + (hasPrior ? ", so a prior on them distorts the covariate's effect" : "")
                                + ". For a usual year, subtract its mean, " + Numbers.brief(values.getMean())
                                + ", from the column."))
                .filter(any -> Math.abs(values.getMean()) > OFF_CENTRE * values.getStandardDeviation());
    }
}
