package org.surplus.production;

import java.time.Year;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Population;

/** Fishes a {@link FamilyStock} again. */
record FamilyDynamics(FamilyStock stock, YearRule rule, double noise) implements Dynamics {
    /** A catch that this F cannot take is more than the stock has. */
    private static final double MOST_FISHING = 50;

    @Override
    public Population past() {
        return new Simulated(0, stock.biomass(0) / stock.unfished());
    }

    @Override
    public Population future() {
        int last = stock.fishery.years() - 1;
        double level = stock.biomass(last) / stock.unfished();
        double fishing = stock.fishing(last);
        // A year's mean stands for its middle.
        return new Simulated(
                last + 1,
                stock.timing == FamilyStock.Timing.MEAN
                        ? stock.growth().after(level, fishing, 0.5)
                        : next(level, fishing));
    }

    @Override
    public List<Population.Year> history() {
        Fishery fishery = stock.fishery;
        return IntStream.range(0, fishery.years())
                .mapToObj(t -> new Population.Year(
                        fishery.year(t), stock.biomass(t), fishery.catchIn(t), fishery.effortIn(t), fishery.cpueIn(t)))
                .toList();
    }

    @Override
    public boolean hasProcessNoise() {
        return noise > 0;
    }

    private boolean inSteps() {
        return stock.timing == FamilyStock.Timing.STEPS;
    }

    private double next(double level, double fishing) {
        double next = inSteps()
                ? level + stock.growth().surplus(level) - fishing * level
                : stock.growth().after(level, fishing, 1);
        return level > 0 && next > 0 ? next : 0;
    }

    private final class Simulated implements Population {
        private int t;

        /** Biomass over K. */
        private double level;

        Simulated(int t, double level) {
            this.t = t;
            this.level = level;
        }

        @Override
        public double biomass() {
            return level * stock.unfished();
        }

        @Override
        public Year takeCatch(double amount, double deviate) {
            if (amount <= 0 || level == 0) {
                return fish(0, deviate);
            }
            if (inSteps()) {
                return fish(amount / biomass(), deviate);
            }
            double low = 0;
            for (double high = Math.min(amount / biomass(), 1); high < MOST_FISHING; high *= 1.5) {
                if (high * exposed(high) >= amount) {
                    return fish(
                            new BrentSolver(1e-12, 0, 0)
                                    .solve(1000, fishing -> fishing * exposed(fishing) - amount, low, high),
                            deviate);
                }
                low = high;
            }
            Year last = fish(low, deviate);
            level = 0;
            return last;
        }

        @Override
        public Year applyEffort(double effort, double deviate) {
            return fish(stock.q * effort, deviate);
        }

        @Override
        public void disturb(double factor) {
            level *= factor;
        }

        /** The biomass that the year's catch and index are proportional to. */
        private double exposed(double fishing) {
            return inSteps() || level == 0
                    ? biomass()
                    : stock.unfished() * stock.growth().mean(level, fishing, rule);
        }

        private Year fish(double fishing, double deviate) {
            double exposed = exposed(fishing);
            double available = inSteps() && level > 0 ? stock.unfished() * next(level, 0) : Double.POSITIVE_INFINITY;
            var year = new Year(
                    stock.fishery.year(t++),
                    biomass(),
                    Math.min(fishing * exposed, available),
                    fishing / stock.q,
                    stock.q * exposed);
            level = next(level, fishing) * Math.exp(noise * deviate);
            return year;
        }
    }
}
