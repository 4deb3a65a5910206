package org.surplus.laboratory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Population;
import org.surplus.simulation.Truth;

/** One simulated stock, and what has been observed of it. Each year takes as many random numbers, whatever is done in it. */
final class Fished {
    final List<Population.Year> years = new ArrayList<>();

    private final Population population;
    private final Disturbance noise;
    private final RandomGenerator random;
    private final List<double[]> observed = new ArrayList<>();

    Fished(Truth truth, Disturbance noise, long seed) {
        population = truth.start().get();
        this.noise = noise;
        random = new SplittableRandom(seed);
    }

    double deviate() {
        return random.nextGaussian();
    }

    /** Fishes for a year. If it is on record, it keeps the record's catch and its lack of an index. */
    Population.Year fish(boolean byEffort, double level, Optional<Population.Year> recorded) {
        double deviate = deviate();
        if (noise.process() > 0 && !years.isEmpty()) {
            population.disturb(Math.exp(noise.process() * (deviate - noise.process() / 2)));
        }
        double own = Double.isNaN(noise.process()) ? deviate : 0;
        Population.Year year = byEffort ? population.applyEffort(level, own) : population.takeCatch(level, own);
        double catchFactor = noise.factor(noise.landed(), deviate());
        double index = year.index() * catchFactor * noise.factor(noise.index(), deviate());
        boolean unseen = recorded.filter(one -> Double.isNaN(one.index())).isPresent() || !(index > 0);
        double landed = recorded.isPresent() && !byEffort ? level : year.landed();
        observed.add(new double[] {year.time(), landed * catchFactor, unseen ? Double.NaN : index});
        years.add(year);
        return year;
    }

    Population.Year last() {
        return years.getLast();
    }

    /** The catch of the last year, as it was observed. */
    double lastCatch() {
        return observed.getLast()[1];
    }

    Dataset dataset() {
        double[][] columns = new double[4][observed.size()];
        for (int t = 0; t < observed.size(); t++) {
            double[] year = observed.get(t);
            columns[0][t] = year[0];
            columns[1][t] = year[1];
            columns[2][t] = year[1] / year[2];
            columns[3][t] = year[2];
        }
        return Dataset.of(
                "simulated",
                DataTable.of(
                        StockData.TABLE,
                        Column.ofNumbers(StockData.YEAR, "year", "", columns[0]),
                        Column.ofNumbers(StockData.CATCH, "catch", "", columns[1]),
                        Column.ofNumbers(StockData.EFFORT, "effort", "", columns[2]),
                        Column.ofNumbers(StockData.INDEX, "cpue", "", columns[3])));
    }
}
