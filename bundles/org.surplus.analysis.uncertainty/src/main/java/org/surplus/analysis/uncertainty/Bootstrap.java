package org.surplus.analysis.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Resampling;
import org.surplus.api.fit.Status;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.DeltaMethod;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.fit.Tally;

/** Intervals from refits to new data like the fit's own. */
@Component
public final class Bootstrap implements Analysis {
    private enum Kind {
        AUTO,
        RESIDUAL,
        PARAMETRIC
    }

    private enum Interval {
        PERCENTILE,
        BIAS_CORRECTED
    }

    private static final String ID = "bootstrap";
    private static final Option<Integer> REPLICATES = Option.integer("replicates", "Refits", 1000, 20, 10_000_000);
    private static final Option<Kind> KIND = Option.choice(
                    "kind", "Where the new noise comes from; auto is the estimator's custom", Kind.AUTO)
            .labelled("Source of noise")
            .advanced();
    private static final Option<Interval> INTERVAL = Option.choice(
                    "interval", "The interval shown beside each estimate", Interval.PERCENTILE)
            .labelled("Interval shown")
            .advanced();

    /** Replicates beyond this share of all, failed or on a bound, can move an interval's ends. */
    private static final double TOLERATED = 0.025;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(ID, "Bootstrap", "Intervals and bands from refits to resampled or simulated data.")
                .withOptions(REPLICATES, KIND, INTERVAL)
                .citing("Efron, B. and Tibshirani, R.J. 1993. An Introduction to the Bootstrap. Chapman and Hall.");
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(Resampling.class);
    }

    @Override
    public List<Class<? extends Capability>> gainsFrom() {
        return List.of(StockHistory.class);
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        Resampling resampling = fit.capability(Resampling.class).orElseThrow();
        Settings settings = context.settings();
        Resampling.Kind kind = kind(settings.get(KIND), resampling);
        int count = settings.get(REPLICATES);
        Set<String> estimated = fit.estimates().keySet();
        List<Quantity> quantities = fit.report().quantities().stream()
                .filter(quantity -> !quantity.held()
                        && quantity.group() != Quantity.Group.STATISTIC
                        && estimated.contains(quantity.name()))
                .toList();
        double[][] values = new double[quantities.size()][count];
        var tally = new Tally();
        Optional<Bands> bands = fit.capability(StockHistory.class).map(history -> new Bands(history, count));
        context.inParallel("Bootstrap", count, i -> {
            Fit replicate = resampling.replicate(kind, context.random(i), context.progress());
            Status status = replicate.outcome().status();
            // Leaving out the replicates whose parameters have the wrong sign would hide how uncertain they are.
            Map<String, Double> estimates =
                    status.usable() || status == Status.INADMISSIBLE ? replicate.estimates() : Map.of();
            for (int k = 0; k < values.length; k++) {
                values[k][i] = estimates.getOrDefault(quantities.get(k).name(), Double.NaN);
            }
            tally.add(replicate.outcome());
            bands.ifPresent(all -> all.add(i, replicate));
        });
        Report.Builder report = Report.builder()
                .under(new Topic(Topic.Part.TRUST, 860, "Bootstrap"))
                .featuring("replicates");
        addIntervals(quantities, Stream.of(values).map(Sample::sorting).toList(), settings, report);
        addCounts(tally, count, report);
        bands.ifPresent(all -> all.addTo(report, settings.level()));
        return report.note("There were " + count + " replicates of a " + Words.of(kind)
                        + " bootstrap. The intervals assume that the model is right.")
                .build();
    }

    private static Resampling.Kind kind(Kind asked, Resampling resampling) {
        Resampling.Kind customary = resampling.kinds().getFirst();
        Resampling.Kind kind = asked == Kind.AUTO ? customary : Resampling.Kind.valueOf(asked.name());
        if (!resampling.kinds().contains(kind)) {
            throw InputException.of(
                    "This estimator has no " + Words.of(kind) + " bootstrap. Use ",
                    Setting.of(ID, KIND).to(Words.of(customary)),
                    ".");
        }
        return kind;
    }

    private static void addIntervals(
            List<Quantity> quantities, List<Sample> samples, Settings settings, Report.Builder report) {
        double level = settings.level();
        var table = ResultTable.builder(
                "replicates",
                "The replicates' spread, with " + Numbers.percent(level) + " percentile and bias-corrected intervals",
                "quantity",
                "estimate",
                "mean",
                "sd",
                "cv",
                "median",
                "lower",
                "upper",
                "bc_lower",
                "bc_upper",
                "n");
        for (int k = 0; k < samples.size(); k++) {
            Quantity quantity = quantities.get(k);
            Sample sample = samples.get(k);
            double estimate = quantity.estimate().value();
            double mean = sample.mean();
            Estimate plain = sample.central(level);
            Estimate corrected = biasCorrected(sample, estimate, level);
            Estimate chosen = settings.get(INTERVAL) == Interval.PERCENTILE ? plain : corrected;
            var shown = new Quantity(
                    quantity.name(),
                    quantity.group(),
                    quantity.definition(),
                    quantity.unit(),
                    new Estimate(estimate, plain.se(), chosen.lower(), chosen.upper()),
                    false);
            report.add(shown);
            table.row(
                    quantity.name(),
                    estimate,
                    mean,
                    plain.se(),
                    plain.se() / mean,
                    plain.value(),
                    plain.lower(),
                    plain.upper(),
                    corrected.lower(),
                    corrected.upper(),
                    sample.size());
            if (k == 0 && chosen.hasInterval()) {
                report.summary("The " + Numbers.percent(level) + " " + Words.of(settings.get(INTERVAL))
                                + " interval of " + Wording.symbol(quantity.name()) + " is " + Wording.interval(shown)
                                + ".")
                        .add(Histogram.of(shown, sample, level));
            }
        }
        report.repeating(quantities.stream()
                        .map(one -> Wording.family(one.name()))
                        .toArray(String[]::new))
                .add(table.build()
                        .showing(
                                Field.of("quantity"),
                                Field.of("estimate"),
                                Field.of("cv"),
                                Field.of("median").between("lower", "upper"),
                                Field.of("bc_lower", "Bias-corrected, lower"),
                                Field.of("bc_upper", "Bias-corrected, upper"),
                                Field.of("n", "Replicates")));
    }

    /** Efron's percentiles, moved by twice the normal score of the share of replicates below the estimate. */
    static Estimate biasCorrected(Sample sample, double estimate, double level) {
        if (sample.size() == 0) {
            return Estimate.of(estimate);
        }
        var normal = new NormalDistribution(null, 0, 1);
        double least = 0.5 / sample.size();
        double shift =
                2 * normal.inverseCumulativeProbability(Math.clamp(sample.shareBelow(estimate), least, 1 - least));
        double z = DeltaMethod.normalQuantile(level);
        return new Estimate(
                estimate,
                Double.NaN,
                sample.quantile(normal.cumulativeProbability(shift - z)),
                sample.quantile(normal.cumulativeProbability(shift + z)));
    }

    private static void addCounts(Tally tally, int count, Report.Builder report) {
        long failed = tally.failed();
        long atBound = tally.count(Status.AT_BOUND);
        String finding = "Of " + count + " replicates, " + failed + " failed"
                + (failed == 0 ? "" : " (" + tally.reasons() + ")") + " and " + atBound + " ended at a bound.";
        report.add(Quantities.statistic("replicates", "Refits", count))
                .add(Quantities.statistic(
                        "failed", "Refits that were inadmissible or gave no estimates", (double) failed))
                .add(Quantities.statistic("at_bound", "Refits that ended at a bound, which are kept", (double) atBound))
                .add((failed + atBound <= TOLERATED * count
                                ? Check.pass("failures", finding)
                                : Check.warn(
                                        "failures",
                                        finding
                                                + " Inadmissible replicates keep their signed parameters but give no reference points, "
                                                + "and bounds cut the spread short, so the intervals are likely too narrow."))
                        .measured((double) (failed + atBound) / count, TOLERATED)
                        .labelled("Share of replicates that failed or ended at a bound"));
    }
}
