package org.surplus.analysis.management;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.fit.Population;
import org.surplus.numerics.Sample;

/** One level of fishing carried through the years in each replicate. NaN marks a replicate that gave no fit. */
final class Futures {
    final double level;

    /** By year, then replicate. The last year is the one after the last catch. */
    private final double[][] biomass;

    private final double[][] relative;
    private final double[][] landed;

    Futures(double level, int years, int replicates) {
        this.level = level;
        biomass = unknown(years + 1, replicates);
        relative = unknown(years + 1, replicates);
        landed = unknown(years + 1, replicates);
    }

    private static double[][] unknown(int years, int replicates) {
        double[][] cells = new double[years][replicates];
        Stream.of(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        return cells;
    }

    void project(int replicate, Population population, Ladder ladder, double bmsy, double[] deviates) {
        for (int t = 0; t < biomass.length; t++) {
            Population.Year year = ladder.fish(population, level, deviates[t]);
            biomass[t][replicate] = year.biomass();
            relative[t][replicate] = year.biomass() / bmsy;
            landed[t][replicate] = t + 1 < biomass.length ? year.landed() : Double.NaN;
        }
    }

    Sample biomass(int t) {
        return Sample.sorting(biomass[t].clone());
    }

    Sample relative(int t) {
        return Sample.sorting(relative[t].clone());
    }

    Sample landed(int t) {
        return Sample.sorting(landed[t].clone());
    }

    /** Each replicate's lowest B/Bmsy after the first year, which no choice made now can change. */
    Sample lowest() {
        return Sample.of(IntStream.range(0, relative[0].length)
                .mapToDouble(i -> Stream.of(relative)
                        .skip(1)
                        .mapToDouble(year -> year[i])
                        .min()
                        .orElseThrow()));
    }

    /** Each replicate's mean catch. */
    Sample meanCatch() {
        return Sample.of(IntStream.range(0, landed[0].length)
                .mapToDouble(i -> Stream.of(landed)
                        .limit(landed.length - 1L)
                        .mapToDouble(year -> year[i])
                        .average()
                        .orElseThrow()));
    }
}
