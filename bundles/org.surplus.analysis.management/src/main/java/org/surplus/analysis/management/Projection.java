package org.surplus.analysis.management;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Resampling;
import org.surplus.api.report.Check;
import org.surplus.api.report.Report;

/** The stock's future under a ladder of constant catches or efforts. */
@Component
public final class Projection implements Analysis {
    private static final Option<Integer> YEARS = Option.integer("years", "Years of fishing to project", 10, 1, 200);
    private static final Option<Integer> REPLICATES =
            Option.integer("replicates", "Draws of the parameters and the noise", 1000, 20, 100_000);
    private static final Option<Double> LIMIT =
            Option.number("limit", "The biomass to stay above, as a multiple of Bmsy", 0.5, 0.001, 10);
    private static final Option<Double> RISK =
            Option.number("risk", "The chance of falling below the limit that is accepted", 0.05, 0, 1);
    private static final long MOST_CELLS = 5_000_000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "projection",
                        "Projection",
                        "The stock under constant catches or efforts, and the risk of falling below a limit.")
                .withOptions(YEARS, Ladder.CATCHES, Ladder.EFFORTS, Ladder.BY, LIMIT, RISK, REPLICATES);
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(Dynamics.class);
    }

    @Override
    public Optional<String> objectionTo(Fit fit, Dataset dataset) {
        return fit.estimates().containsKey("Bmsy")
                ? Optional.empty()
                : Optional.of("the fit has no biomass, or no Bmsy to measure it against");
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        Settings settings = context.settings();
        Ladder ladder = Ladder.of(settings, fit);
        int years = settings.get(YEARS);
        int count = settings.get(REPLICATES);
        if ((long) ladder.levels().size() * years * count > MOST_CELLS) {
            throw new InputException(
                    "Levels times years times replicates may not exceed " + MOST_CELLS + ". Lower one of them.");
        }
        List<Futures> futures = ladder.levels().stream()
                .map(level -> new Futures(level, years, count))
                .toList();
        Optional<Resampling> resampling = fit.capability(Resampling.class);
        context.inParallel("Projection", count, i -> {
            RandomGenerator random = context.random(i);
            Fit drawn = resampling
                    .map(source -> source.replicate(source.kinds().getFirst(), random, context.progress()))
                    .orElse(fit);
            Double bmsy = drawn.outcome().status().usable() ? drawn.estimates().get("Bmsy") : null;
            if (bmsy != null) {
                // Every level meets the same noise, so that their differences are not chance.
                double[] deviates = DoubleStream.generate(random::nextGaussian)
                        .limit(years + 1L)
                        .toArray();
                drawn.capability(Dynamics.class)
                        .ifPresent(dynamics -> futures.forEach(
                                future -> future.project(i, dynamics.future(), ladder, bmsy, deviates)));
            }
        });
        int failed = count - futures.getFirst().relative(0).size();
        if (failed == count) {
            throw new InputException("No refit to resampled data gave estimates to project.");
        }
        Dynamics dynamics = fit.capability(Dynamics.class).orElseThrow();
        Report.Builder report = Report.builder();
        new ProjectionReport(
                        ladder,
                        futures,
                        dynamics.future().takeCatch(0, 0).time(),
                        years,
                        settings.get(LIMIT),
                        settings.level())
                .addTo(report, settings.get(RISK));
        String finding =
                "Of " + count + " draws of the parameters, " + failed + " gave no usable fit and are left out.";
        return report.add(
                        failed <= count / 40
                                ? Check.pass("failures", finding)
                                : Check.warn("failures", finding + " The true risks may be higher."))
                .note((resampling.isPresent()
                                ? "The parameters vary as in a bootstrap."
                                : "This estimator cannot draw parameters, so they are taken as known.")
                        + (dynamics.hasProcessNoise()
                                ? " The fit's process noise is added each year."
                                : " The fit has no process noise, so the risks leave out good and bad years."))
                .build();
    }
}
