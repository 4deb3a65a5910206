package org.surplus.estimator.aspic;

/**
 * One series that is compared with the biomass. Years count from 0.
 *
 * @param shares how far through its year each observation is, or NaN for the year's mean
 * @param yearWeights each observation's own weight
 * @param efforts by year, if this index's fishery drives the stock; else none
 */
// Arrays, because every step of a search reads them. Indices are never compared.
@SuppressWarnings("ArrayRecordComponent")
record Index(
        String name,
        String unit,
        int[] years,
        double[] shares,
        double[] logs,
        double[] yearWeights,
        double weight,
        double[] efforts) {
    int size() {
        return years.length;
    }

    Index withLogs(double[] others) {
        return new Index(name, unit, years, shares, others, yearWeights, weight, efforts);
    }

    Index withWeight(double other) {
        return new Index(name, unit, years, shares, logs, yearWeights, other, efforts);
    }
}
