package org.surplus.estimator.prodfit;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.classic.effort.Fishery;
import org.surplus.classic.equilibrium.Averaging;
import org.surplus.kit.data.StockSeries;

/** How the user asked for effort to be averaged. */
record Scheme(Kind kind, AgeClasses classes, List<Double> weights, Averaging.LeadIn leadIn) {
    enum Kind {
        WEIGHTED,
        UNWEIGHTED,
        /** The efforts are averages already. */
        NONE
    }

    static final Option<Kind> KIND = Option.choice(
            "averaging",
            "Fox's weights k, ..., 1; Gulland's equal weights; or none, for efforts that are averages already",
            Kind.WEIGHTED);
    static final Option<List<Double>> WEIGHTS = Option.numbersOr(
                    "weights", "Weights of your own, the current year's first, such as 2.5,1.5,0.5", "none", 0, 1e9)
            .labelled("Own weights")
            .advanced();
    static final Option<Averaging.LeadIn> LEAD_IN = Option.choice(
                    "lead-in",
                    "Effort before the record: unknown, so the first years drop out; zero; or as in the first year",
                    Averaging.LeadIn.DROP)
            .labelled("Effort before the record");

    /** Refuses options that contradict each other. */
    static Scheme of(Settings settings) {
        var scheme = new Scheme(
                settings.get(KIND), settings.get(AgeClasses.OPTION), settings.get(WEIGHTS), settings.get(LEAD_IN));
        boolean otherK = !settings.isDefault(AgeClasses.OPTION)
                && !scheme.classes.equals(AgeClasses.constant(Math.max(scheme.weights.size(), 1)));
        if (!scheme.weights.isEmpty() && (otherK || scheme.kind != Kind.WEIGHTED)) {
            throw InputException.of(
                    WEIGHTS,
                    " sets both the weights and their number, so ",
                    AgeClasses.OPTION,
                    " and ",
                    KIND,
                    " would have no effect. Remove them.");
        }
        if (!scheme.weights.isEmpty() && Collections.max(scheme.weights) == 0) {
            throw InputException.of("Every one of ", WEIGHTS, " is zero. Make at least one positive.");
        }
        if (scheme.kind == Kind.NONE && (otherK || scheme.leadIn != Averaging.LeadIn.DROP)) {
            throw InputException.of(
                    "With ",
                    KIND.to("none"),
                    ", ",
                    AgeClasses.OPTION,
                    " and ",
                    LEAD_IN,
                    " would have no effect. Remove them.");
        }
        return scheme;
    }

    /** The same kind of average over a constant number of years. */
    Scheme over(int k) {
        return new Scheme(kind, AgeClasses.constant(k), List.of(), leadIn);
    }

    boolean isReadyMade() {
        return kind == Kind.NONE;
    }

    Fishery read(Dataset dataset) {
        StockSeries data = StockSeries.of(dataset);
        return Fishery.of(isReadyMade() ? Fishery.effortAndIndex(data) : data);
    }

    Averaging averaging() {
        return new Averaging(this::weightsIn, leadIn);
    }

    double[] weightsIn(Fishery fishery, int t) {
        if (!weights.isEmpty()) {
            return weights.stream().mapToDouble(Double::doubleValue).toArray();
        }
        return switch (kind) {
            case WEIGHTED -> Averaging.declining(classes.in(fishery, t));
            case UNWEIGHTED ->
                DoubleStream.generate(() -> 1).limit(classes.in(fishery, t)).toArray();
            case NONE -> new double[] {1};
        };
    }
}
