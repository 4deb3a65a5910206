package org.surplus.kit.age;

/** The logistic share that is mature or selected, given the ages or lengths at which it is a half and 95%. */
public record Ogive(double half, double most) {
    private static final double LOG_ODDS_OF_MOST = Math.log(19);

    /** 1 / (1 + 19^((x50 - x) / (x95 - x50))). */
    public double at(double x) {
        return 1 / (1 + Math.exp(-LOG_ODDS_OF_MOST * (x - half) / (most - half)));
    }
}
