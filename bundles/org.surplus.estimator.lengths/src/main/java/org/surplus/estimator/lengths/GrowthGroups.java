package org.surplus.estimator.lengths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.surplus.api.data.LengthSample;
import org.surplus.kit.age.Ogive;
import org.surplus.kit.samples.Rows;

/**
 * The growth-type-group model of Hordyk et al. (2016), with the conventions of the LBSPR package. Classes run from as near zero as whole ones go.
 *
 * <pre>
 * A[j+1,g] = A[j,g] ((U[g] - l[j+1]) / (U[g] - l[j]))^z[j],   N[j,g] = (A[j,g] - A[j+1,g]) / z[j],   z[j] = M/K (1 + F/M S)
 * </pre>
 */
final class GrowthGroups {
    /** The fish's own values. Fecundity goes as length to the exponent. */
    record Life(double linf, double mOverK, double mature50, double mature95, double cv, double exponent, int groups) {}

    /** F/M, and the lengths at which half and 95% are selected. */
    record Fishery(double pressure, double selected50, double selected95) {
        double selected(double length) {
            return new Ogive(selected50, selected95).at(length);
        }
    }

    private final Life life;
    private final LengthSample classes;
    private final Groups fitted;
    private final Groups spawning;
    private final double[][] eggs;
    private final double unfished;

    GrowthGroups(Life life, LengthSample classes) {
        this.life = life;
        this.classes = classes;
        fitted = new Groups(life.groups);
        // The package adds 1 to the span of the asymptotes, which would make the count depend on the unit.
        spawning = new Groups(Math.max(life.groups, (int) (4 * life.cv * life.linf / classes.width() + 1e-9) + 1));
        eggs = Arrays.stream(spawning.asymptotes)
                .map(own -> own / life.linf)
                .mapToObj(size -> Rows.each(
                        classes.classes(),
                        j -> Math.pow(classes.midpoint(j), life.exponent)
                                * new Ogive(size * life.mature50, size * life.mature95).at(classes.midpoint(j))))
                .toArray(double[][]::new);
        unfished = eggsUnder(Rows.each(classes.classes(), j -> life.mOverK));
    }

    private double edge(int j) {
        return classes.midpoint(j) - classes.width() / 2;
    }

    /** The expected share of the catch in each class. Selection acts at the lower edge, and the lowest class has no natural mortality. */
    double[] shares(Fishery fishery) {
        double[] shares = new double[classes.classes()];
        double[] z = Rows.each(
                shares.length, j -> life.mOverK * ((j == 0 ? 0 : 1) + fishery.pressure * fishery.selected(edge(j))));
        for (int g = 0; g < fitted.asymptotes.length; g++) {
            double[] standing = fitted.standing(g, z);
            Arrays.setAll(shares, j -> shares[j] + standing[j]);
        }
        Arrays.setAll(shares, j -> shares[j] * fishery.selected(classes.midpoint(j)));
        double total = StatUtils.sum(shares);
        return Rows.each(shares.length, j -> shares[j] / total);
    }

    /** Eggs per recruit over their unfished number, with selection acting so many class widths below the lower edge. */
    double spawningPotential(Fishery fishery, double shift) {
        return eggsUnder(Rows.each(
                        classes.classes(),
                        j -> life.mOverK
                                * (1 + fishery.pressure * fishery.selected(edge(j) - shift * classes.width()))))
                / unfished;
    }

    private double eggsUnder(double[] z) {
        return IntStream.range(0, eggs.length)
                .mapToDouble(g -> MathArrays.linearCombination(eggs[g], spawning.standing(g, z)))
                .sum();
    }

    /** Asymptotes evenly spaced over Linf (1 +- 2 CV), with normal shares of the recruits. */
    private final class Groups {
        final double[] asymptotes;
        private final double[] recruits;

        /** The log of the share of a group's growth that is left after each class. */
        private final double[][] left;

        Groups(int count) {
            double[] deviates = Rows.each(count, g -> 4.0 * g / (count - 1) - 2);
            asymptotes = Rows.each(count, g -> life.linf * (1 + life.cv * deviates[g]));
            recruits = Rows.each(count, g -> Math.exp(-deviates[g] * deviates[g] / 2));
            left = Arrays.stream(asymptotes)
                    .mapToObj(top -> Rows.each(
                            classes.classes(),
                            j -> top - edge(j + 1) < 1e-9 * top
                                    ? Double.NEGATIVE_INFINITY
                                    : Math.log((top - edge(j + 1)) / (top - edge(j)))))
                    .toArray(double[][]::new);
        }

        double[] standing(int g, double[] z) {
            double[] standing = new double[z.length];
            double arriving = recruits[g];
            for (int j = 0; j < z.length && arriving > 0; j++) {
                double rate = Math.max(z[j], 1e-200);
                double lost = -arriving * Math.expm1(rate * left[g][j]);
                standing[j] = lost / rate;
                arriving -= lost;
            }
            return standing;
        }
    }
}
