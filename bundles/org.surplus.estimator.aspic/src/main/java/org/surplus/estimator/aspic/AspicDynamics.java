package org.surplus.estimator.aspic;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Population;

/** Fishes a fitted stock again. Effort is that of the longest index, which follows each year's mean biomass. */
record AspicDynamics(Stock stock) implements Dynamics {
    private Records records() {
        return stock.unknowns.records;
    }

    @Override
    public Population past() {
        return new Simulated(0);
    }

    @Override
    public Population future() {
        return new Simulated(records().years());
    }

    @Override
    public List<Population.Year> history() {
        Index index = records().longest();
        double[] observed = new double[records().years()];
        Arrays.fill(observed, Double.NaN);
        IntStream.range(0, index.size()).forEach(i -> observed[index.years()[i]] = Math.exp(index.logs()[i]));
        return IntStream.range(0, observed.length)
                .mapToObj(t -> {
                    double landed = records().fisheries.catchIn(t);
                    return new Population.Year(
                            records().stock().calendarYear(t),
                            stock.biomass[t],
                            landed,
                            landed / observed[t],
                            observed[t]);
                })
                .toList();
    }

    @Override
    public OptionalDouble fishingPerEffort() {
        return OptionalDouble.of(stock.q(records().longest()));
    }

    @Override
    public boolean hasProcessNoise() {
        return false;
    }

    private final class Simulated implements Population {
        private final Flow flow = stock.unknowns.flow(stock.curveValues);
        private final double q = stock.q(records().longest());
        private int year;
        private double biomass;

        Simulated(int t) {
            year = records().stock().calendarYear(t);
            biomass = stock.biomass[t];
        }

        @Override
        public double biomass() {
            return biomass;
        }

        @Override
        public Year takeCatch(double amount, double deviate) {
            Year taken = applyEffort(biomass > 0 ? flow.take(biomass, amount) / q : 0, deviate);
            biomass = taken.landed() < amount * (1 - 1e-3) ? 0 : biomass;
            return taken;
        }

        @Override
        public Year applyEffort(double effort, double deviate) {
            if (!(biomass > 0)) {
                return new Year(year++, 0, 0, effort, 0);
            }
            flow.run(biomass, q * effort);
            var fished = new Year(year++, biomass, q * effort * flow.mean, effort, q * flow.mean);
            biomass = flow.end;
            return fished;
        }

        @Override
        public void disturb(double factor) {
            biomass *= factor;
        }
    }
}
