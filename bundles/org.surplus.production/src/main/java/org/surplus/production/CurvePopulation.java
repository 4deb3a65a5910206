package org.surplus.production;

import java.time.Year;
import org.surplus.api.fit.Population;

/** A stock that follows B[t+1] = B[t] + g(B[t]) - C[t], with index q B and catch q E B. */
public final class CurvePopulation implements Population {
    private final Curve.At curve;
    private final double q;
    private final double noise;
    private double time;
    private double biomass;
    private boolean known = true;
    /** What last year's catch took beyond the stock, which this year's noise may yet make good. */
    private double deficit;

    private boolean collapsed;

    /**
     * Starts from a biomass that is known, so the first year has no noise.
     *
     * @param noise the standard deviation of what is added to the biomass each year
     */
    public CurvePopulation(Curve.At curve, double q, double noise, double time, double biomass) {
        this.curve = curve;
        this.q = q;
        this.noise = noise;
        this.time = time;
        this.biomass = biomass;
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
        Year year = land(q * effort * biomass);
        return new Year(year.time(), year.biomass(), year.landed(), effort, year.index());
    }

    @Override
    public void disturb(double factor) {
        biomass *= factor;
    }

    private void addNoise(double deviate) {
        if (!known && !collapsed) {
            biomass = Math.max(biomass - deficit + noise * deviate, 0);
        }
        known = false;
    }

    private Year land(double wanted) {
        double start = biomass;
        double grown = start > 0 ? start + curve.production(start) : 0;
        double available = grown > 0 && Double.isFinite(grown) ? grown : 0;
        double landed = Math.min(wanted, available);
        biomass = available - landed;
        deficit = wanted - landed;
        collapsed = available == 0;
        return new Year(time++, start, landed, landed / (q * start), q * start);
    }
}
