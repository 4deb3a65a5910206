package org.surplus.estimator.statespace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Population;

/** Fishes a fitted stock again, with F constant within each year but for its seasons. Effort and index are those of the first index. */
record Simulated(State state) implements Dynamics {
    /** A catch that this F cannot take is more than the stock has. */
    private static final double MOST_FISHING = 20;

    private Observations data() {
        return state.setup.data;
    }

    private int firstYear() {
        return (int) Math.ceil(data().of(0).findFirst().orElseThrow().time() - 1e-6);
    }

    private int openYear() {
        return (int) Math.floor(
                data().of(0).mapToDouble(Observations.Datum::end).max().orElseThrow() + 1e-6);
    }

    /** With no index, catch per effort is one. */
    double catchability() {
        return state.value(state.setup.unknowns.scales[1]);
    }

    @Override
    public Population past() {
        return new Stock(firstYear());
    }

    @Override
    public Population future() {
        return new Stock(openYear());
    }

    @Override
    public List<Population.Year> history() {
        return IntStream.range(firstYear(), openYear())
                .mapToObj(year -> {
                    double[] values = data().of(1)
                            .filter(datum -> (int) datum.time() == year)
                            .mapToDouble(datum -> Math.exp(datum.log()))
                            .toArray();
                    double recorded = landed(data(), year);
                    double landed = !Double.isNaN(recorded)
                            ? recorded
                            : IntStream.range(data().nodeFrom(year), data().nodeFrom(year + 1.0))
                                    .mapToDouble(i -> data().step * state.fishing(i) * state.biomass(i))
                                    .sum();
                    double index = values.length == 0
                            ? Double.NaN
                            : data().indices > 0 ? StatUtils.mean(values) : landed / StatUtils.sum(values);
                    return new Population.Year(
                            year, state.biomass(data().nodeFrom(year)), landed, landed / index, index);
                })
                .toList();
    }

    /** NaN unless the records cover the year. */
    static double landed(Observations data, int year) {
        List<Observations.Datum> own =
                data.of(0).filter(datum -> (int) datum.time() == year).toList();
        return Math.abs(own.stream().mapToDouble(Observations.Datum::duration).sum() - 1) < 0.05
                ? own.stream().mapToDouble(datum -> Math.exp(datum.log())).sum()
                : Double.NaN;
    }

    @Override
    public OptionalDouble fishingPerEffort() {
        return OptionalDouble.of(catchability());
    }

    @Override
    public boolean hasProcessNoise() {
        return true;
    }

    private final class Stock implements Population {
        private final Setup setup = state.setup;
        private final Drift drift = setup.drift.get();
        private final double[] growth = new double[3];
        private final double sdb = state.value(setup.unknowns.sdb);
        private final double meanSeason = setup.meanSeason(state.theta);
        private int year;
        private double biomass;
        private double end;

        Stock(int year) {
            this.year = year;
            biomass = state.biomass(data().nodeFrom(year));
            drift.set(state.theta);
        }

        /** The year's catch. The year's noise is spread evenly over it. */
        private double run(double fishing, double deviate) {
            double x = Math.log(biomass);
            double landed = 0;
            for (int node = data().nodeFrom(year), last = node + setup.stepsPerYear(); node < last; node++) {
                double removal = data().step * fishing * Math.exp(setup.season(state.theta, node) - meanSeason);
                landed += removal * Math.exp(x);
                drift.at(x, growth);
                x += data().step * (state.productivity(node) * growth[0] - sdb * sdb / 2 + sdb * deviate) - removal;
            }
            end = Math.exp(x);
            return landed;
        }

        @Override
        public double biomass() {
            return biomass;
        }

        @Override
        public Year takeCatch(double amount, double deviate) {
            double low = 0;
            for (double high = Math.min(amount / biomass, 1);
                    high > 0 && high < MOST_FISHING && biomass > 0;
                    high *= 1.5) {
                if (run(high, deviate) >= amount) {
                    return applyEffort(
                            new BrentSolver(1e-10, 0, 0)
                                            .solve(1000, fishing -> run(fishing, deviate) - amount, low, high)
                                    / catchability(),
                            deviate);
                }
                low = high;
            }
            Year last = applyEffort(low / catchability(), deviate);
            biomass = amount > 0 ? 0 : biomass;
            return last;
        }

        @Override
        public Year applyEffort(double effort, double deviate) {
            if (!(biomass > 0)) {
                return new Year(year++, 0, 0, effort, 0);
            }
            var fished =
                    new Year(year, biomass, run(catchability() * effort, deviate), effort, catchability() * biomass);
            year++;
            biomass = Double.isFinite(end) ? end : 0;
            return fished;
        }

        @Override
        public void disturb(double factor) {
            biomass *= factor;
        }
    }
}
