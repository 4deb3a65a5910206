package org.surplus.estimator.aspic;

import java.util.Optional;

/** The stock's path at one set of parameter values. Years count from 0. */
final class Stock {
    /** Beyond this share of K a stock is gone, and its logarithm need fall no further. */
    private static final double FLOOR = 1e-12;

    final Unknowns unknowns;
    final double[] values;
    final double[] curveValues;

    /** At the start of each year, and of the year after the last. */
    final double[] biomass;

    final double[] means;
    final double[] fishing;
    private final Flow flow;

    private Stock(Unknowns unknowns, double[] values, double[] curveValues, Records records) {
        this.unknowns = unknowns;
        this.values = values;
        this.curveValues = curveValues;
        flow = unknowns.flow(curveValues);
        biomass = new double[records.years() + 1];
        means = new double[records.years()];
        fishing = new double[records.years()];
        biomass[0] = values[unknowns.b1] * unfished();
        for (int t = 0; t < means.length; t++) {
            if (records.onEffort) {
                for (Index index : records.indices) {
                    fishing[t] += index.efforts().length == 0 ? 0 : q(index) * index.efforts()[t];
                }
                flow.run(biomass[t], fishing[t]);
            } else {
                fishing[t] = flow.take(biomass[t], records.stock().catchIn(t));
            }
            means[t] = Math.max(flow.mean, FLOOR * unfished());
            biomass[t + 1] = Math.max(flow.end, FLOOR * unfished());
        }
    }

    /** Empty where no curve has the values. */
    static Optional<Stock> at(Unknowns unknowns, double[] x) {
        double[] values = unknowns.space.values(x);
        return unknowns.curveValues(values).map(own -> new Stock(unknowns, values, own, unknowns.records));
    }

    /** The same parameters under other records, which start in the same year. */
    Stock under(Records records) {
        return new Stock(unknowns, values, curveValues, records);
    }

    /** NaN for an index that was not fitted. */
    double q(Index index) {
        for (int j = 0; j < unknowns.records.indices.size(); j++) {
            if (unknowns.records.indices.get(j).name().equals(index.name())) {
                return values[unknowns.q(j)];
            }
        }
        return Double.NaN;
    }

    /** The biomass that an observation follows. */
    double seenBy(Index index, int i) {
        int t = index.years()[i];
        double share = index.shares()[i];
        return Double.isNaN(share)
                ? means[t]
                : share == 0 ? biomass[t] : share == 1 ? biomass[t + 1] : flow.after(biomass[t], fishing[t], share);
    }

    /** The logarithm of a year's catch over what the largest F could take of it: 0 if it was all taken. */
    double shortfall(int t) {
        double landed = unknowns.records.stock().catchIn(t);
        double taken = fishing[t] * means[t];
        return unknowns.records.onEffort || landed <= taken * (1 + 1e-9) ? 0 : Math.log(landed / taken);
    }

    double unfished() {
        return curveValues[unknowns.curve.unfished()];
    }

    double bmsy() {
        return flow.curve.bmsy();
    }

    double msy() {
        return flow.curve.production(bmsy());
    }

    double fmsy() {
        return msy() / bmsy();
    }

    /** At the start of the year after the data. */
    double current() {
        return biomass[biomass.length - 1];
    }
}
