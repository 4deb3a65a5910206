package org.surplus.estimator.bayesian;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Population;
import org.surplus.production.Curve;

/**
 * Fishes one draw's stock again. Effort and index are those of the first index, or with none, the harvest fraction and
 * the biomass.
 *
 * @param persistence the correlation of one future year's noise with the last
 */
record Drawn(Draw draw, double persistence) implements Dynamics {
    /** JABBA's least B/K in a projection. */
    private static final double LEAST = 0.005;

    double catchability() {
        return draw.setup.observations.isEmpty() ? 1 : draw.catchability(0);
    }

    @Override
    public Population past() {
        return new Stock(0, false);
    }

    @Override
    public Population future() {
        int last = draw.setup.years - 1;
        var stock = new Stock(last, true);
        stock.takeCatch(draw.catches[last], 0);
        return stock;
    }

    @Override
    public List<Population.Year> history() {
        Setup setup = draw.setup;
        double[] observed = new double[setup.years];
        Arrays.fill(observed, Double.NaN);
        setup.observations.stream()
                .filter(one -> one.index() == 0)
                .forEach(one -> observed[one.year()] = Math.exp(one.log()));
        return IntStream.range(0, setup.years)
                .mapToObj(t -> new Population.Year(
                        setup.stock.calendarYear(t),
                        draw.biomass(t),
                        setup.stock.catchIn(t),
                        setup.stock.catchIn(t) / observed[t],
                        observed[t]))
                .toList();
    }

    @Override
    public boolean hasProcessNoise() {
        return true;
    }

    @Override
    public OptionalDouble fishingPerEffort() {
        return OptionalDouble.of(catchability());
    }

    private final class Stock implements Population {
        private final Curve.At curve = draw.curve();

        /** As in JABBA, a projection has no hockey stick, and takes its whole catch however little is left. */
        private final boolean projected;

        private final double sigma;
        private int year;
        private double biomass;
        private double deviation;
        private boolean known = true;

        Stock(int t, boolean projected) {
            this.projected = projected;
            Setup setup = draw.setup;
            year = setup.stock.calendarYear(t);
            biomass = draw.biomass(t);
            deviation = draw.deviations[t];
            sigma = projected && setup.settings.get(Bayesian.FUTURE_NOISE) == Bayesian.FutureNoise.NONE
                    ? 0
                    : draw.values[setup.unknowns.sigma];
        }

        @Override
        public double biomass() {
            return biomass;
        }

        @Override
        public Year takeCatch(double amount, double deviate) {
            addNoise(deviate);
            return land(amount);
        }

        @Override
        public Year applyEffort(double effort, double deviate) {
            addNoise(deviate);
            return land(catchability() * effort * biomass);
        }

        @Override
        public void disturb(double factor) {
            biomass *= factor;
        }

        private void addNoise(double deviate) {
            if (!known) {
                double kept = projected ? persistence : 0;
                deviation = kept * deviation + Math.sqrt(1 - kept * kept) * sigma * deviate;
                biomass *= Math.exp(deviation);
            }
            known = false;
        }

        private Year land(double amount) {
            double start = biomass;
            double available =
                    start > 0 ? Math.max(start + (projected ? 1 : draw.stick(start)) * curve.production(start), 0) : 0;
            double landed = projected ? amount : Math.min(amount, available);
            biomass = Math.max(available - landed, projected ? LEAST * draw.unfished : 0);
            return new Year(year++, start, landed, landed / (catchability() * start), catchability() * start);
        }
    }
}
