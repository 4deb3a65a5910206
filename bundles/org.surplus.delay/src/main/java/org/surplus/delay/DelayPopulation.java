package org.surplus.delay;

import java.time.Year;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.surplus.api.fit.Population;

/** A stock with memory, which grows and is then fished in a pulse each year. Its index is catch per unit of effort. */
public final class DelayPopulation implements Population {
    private final Chain chain;
    private final double q;
    private final double sigma;

    /** The years remembered, and then the coming one. */
    private final double[][] table;

    private final int now;
    private double time;
    private boolean known;
    private boolean collapsed;
    private double disturbance = 1;

    private DelayPopulation(Chain chain, double q, double sigma, double time) {
        this.chain = chain.at(chain.values());
        this.q = q;
        this.sigma = sigma;
        this.time = time;
        now = chain.memory();
        table = new double[chain.states() + 1][now + 1];
    }

    /**
     * A stock whose past is a steady biomass and escapement.
     *
     * @param known whether the first year's biomass is that one too, and not grown with noise
     */
    public static DelayPopulation steady(
            Chain chain, double q, double sigma, double time, double biomass, double escapement, boolean known) {
        var population = new DelayPopulation(chain, q, sigma, time);
        double[] states = population.chain.steady(biomass, escapement);
        IntStream.range(0, states.length).forEach(row -> Arrays.fill(population.table[row], states[row]));
        population.known = known;
        return population;
    }

    /** A stock in year t of a {@link Chain}'s table, whose past is the years before. */
    public static DelayPopulation resuming(
            Chain chain, double q, double sigma, double time, double[][] history, int t) {
        var population = new DelayPopulation(chain, q, sigma, time);
        int remembered = Math.min(population.now, t);
        for (int row = 0; row < history.length; row++) {
            System.arraycopy(
                    history[row], t - remembered, population.table[row], population.now - remembered, remembered);
        }
        return population;
    }

    @Override
    public double biomass() {
        return grow(0);
    }

    @Override
    public Year takeCatch(double amount, double deviate) {
        double biomass = grow(deviate);
        double landed = Math.min(amount, biomass);
        return harvest(biomass, landed, -Math.log1p(-landed / biomass) / q);
    }

    @Override
    public Year applyEffort(double effort, double deviate) {
        double biomass = grow(deviate);
        return harvest(biomass, -biomass * Math.expm1(-q * effort), effort);
    }

    @Override
    public void disturb(double factor) {
        disturbance *= factor;
    }

    private double grow(double deviate) {
        double biomass = disturbance
                * (collapsed
                        ? 0
                        : known
                                ? table[chain.biomassRow()][now]
                                : chain.advance(table, now, Math.exp(sigma * deviate)));
        return biomass > 0 && Double.isFinite(biomass) ? biomass : 0;
    }

    private Year harvest(double biomass, double landed, double effort) {
        table[chain.biomassRow()][now] = biomass;
        table[chain.escapementRow()][now] = biomass - landed;
        for (double[] row : table) {
            System.arraycopy(row, 1, row, 0, now);
        }
        known = false;
        disturbance = 1;
        collapsed = biomass == landed;
        return new Year(time++, biomass, landed, effort, effort > 0 ? landed / effort : q * biomass);
    }
}
