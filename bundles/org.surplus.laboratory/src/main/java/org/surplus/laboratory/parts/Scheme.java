package org.surplus.laboratory.parts;

import java.util.List;
import java.util.stream.IntStream;
import org.surplus.kit.data.YearSpan;
import org.surplus.simulation.strategy.Statistic;

/**
 * An evaluation, as far as its results need it. A replicate is a row: its start, its past, and then each procedure's years and statistics.
 *
 * @param lastYear the last before the projection
 * @param past how many years before it are kept
 * @param blim in words
 * @param split whether each true stock gets figures of its own
 */
public record Scheme(
        int lastYear,
        int years,
        int past,
        String unit,
        String blim,
        boolean split,
        List<Stock> stocks,
        List<String> indices,
        List<Candidate> procedures,
        List<Period> periods,
        List<Objective> objectives,
        List<Reading> readings) {
    /** Its weight is a share of the reference set's, and 0 in the robustness set. */
    public record Stock(String name, double weight) {}

    /** The years of the projection from one up to, but not including, another, counted from 0. */
    public record Period(String name, int from, int to) {}

    public record Objective(Statistic statistic, Period period, double target) {}

    /**
     * A procedure.
     *
     * @param curves its response, if it has one
     * @param tunings how it was tuned, if it was
     */
    public record Candidate(
            String name, String description, boolean hasLeastTac, List<Curve> curves, List<Tuning> tunings) {}

    public record Curve(String signal, String result, List<Double> x, List<Double> y) {}

    /**
     * The search for one setting.
     *
     * @param chosen the trial of the value that was taken
     * @param fresh that value on other random numbers
     */
    public record Tuning(
            String setting, List<Objective> targets, int replicates, List<Trial> trials, Trial chosen, Trial fresh) {}

    /** Each target's statistic and its error, at one value. */
    public record Trial(double value, List<Double> statistics, List<Double> errors) {}

    /** A real value from a year of the projection, to set against those simulated. It is NaN if it is missing. */
    public record Reading(int procedure, int year, Yearly what, int index, double value) {}

    /** What is kept of each replicate's start. */
    public enum Initial {
        DRAWS,
        BIOMASS,
        FISHING,
        DEPLETION,
        YIELD,
        FIRST_BIOMASS
    }

    /** What is kept of each year. The past has the first three, and the last stands for every index. */
    public enum Yearly {
        BIOMASS,
        FISHING,
        CATCH,
        BELOW_LIMIT,
        TAC,
        REPORTED,
        OVER_TAC,
        SIGNAL,
        INDEX
    }

    public static final List<Yearly> OF_PAST = List.of(Yearly.BIOMASS, Yearly.FISHING, Yearly.CATCH);

    private static final List<Initial> INITIALS = List.of(Initial.values());
    private static final List<Yearly> YEARLIES = List.of(Yearly.values());
    private static final List<Statistic> STATISTICS = List.of(Statistic.values());

    public Scheme with(List<Candidate> tuned) {
        return new Scheme(
                lastYear, years, past, unit, blim, split, stocks, indices, tuned, periods, objectives, readings);
    }

    public int column(Initial what) {
        return INITIALS.indexOf(what);
    }

    /** Years count from 0, so those of the past are negative, and are the same for every procedure. */
    public int column(int procedure, Yearly what, int index, int year) {
        return year < 0
                ? INITIALS.size() + OF_PAST.indexOf(what) * past + past + year
                : first(procedure) + (YEARLIES.indexOf(what) + index) * years + year;
    }

    public int column(int procedure, Statistic statistic, Period period) {
        return first(procedure)
                + yearly()
                + periods.indexOf(period) * STATISTICS.size()
                + STATISTICS.indexOf(statistic);
    }

    private int yearly() {
        return (YEARLIES.size() - 1 + indices.size()) * years;
    }

    private int first(int procedure) {
        return INITIALS.size() + OF_PAST.size() * past + procedure * (yearly() + periods.size() * STATISTICS.size());
    }

    public int width() {
        return first(procedures.size());
    }

    public List<Integer> procedureNumbers() {
        return IntStream.range(0, procedures.size()).boxed().toList();
    }

    public String nameOf(int procedure) {
        return procedures.get(procedure).name();
    }

    /** The whole projection. */
    public Period all() {
        return periods.getLast();
    }

    public int calendar(int year) {
        return lastYear + 1 + year;
    }

    public YearSpan span(Period period) {
        return new YearSpan(calendar(period.from), calendar(period.to - 1));
    }

    /** Such as {@code P(green) at least 60% in 2020-2049}. */
    public String inWords(Objective one) {
        return one.statistic.label + (one.statistic.higherIsBetter ? " at least " : " at most ")
                + one.statistic.format.text(one.target) + " in " + span(one.period);
    }
}
