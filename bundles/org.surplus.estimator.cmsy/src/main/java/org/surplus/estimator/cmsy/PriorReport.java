package org.surplus.estimator.cmsy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.parameters.Prior;
import org.surplus.kit.parameters.PriorChecks;
import org.surplus.kit.posterior.DrawReport;
import org.surplus.kit.posterior.Sampled;

/** Each prior beside its posterior, in tables, figures and checks. */
record PriorReport(Setup setup, Sampled<Draw> drawn) {

    /** A prior, and the quantity that it is on. */
    private record Belief(
            String name,
            String unit,
            Prior prior,
            String source,
            PriorChecks.Bearing bearing,
            ToDoubleFunction<Draw> value) {}

    private String nameOf(DepletionRanges.Range range) {
        return Term.DEPLETION.key(Integer.toString(setup.stock.calendarYear(range.year())));
    }

    private List<Belief> beliefs() {
        Settings settings = setup.settings;
        double spread = setup.rateSpread();
        BiFunction<Double, Double, Prior> lognormal = (median, sd) -> new Prior(Prior.Form.LOGNORMAL, median, sd);
        String unit = setup.stock.unit();
        List<Belief> all = new ArrayList<>();
        setup.depletions.forEach((range, blurred) -> all.addFirst(new Belief(
                nameOf(range),
                "",
                blurred.beta,
                range.source().words,
                range.equals(setup.ranges.last) ? PriorChecks.Bearing.STATUS : PriorChecks.Bearing.NUISANCE,
                draw -> draw.levels()[range.year()])));
        all.add(new Belief(
                Term.MSY.key(),
                unit,
                lognormal.apply(setup.catches.usualYield, Math.sqrt(0.0864 - 0.0792 * spread * spread)),
                "the largest catches",
                PriorChecks.Bearing.PRODUCTION,
                Draw::msy));
        all.add(new Belief(
                "r",
                "per year",
                lognormal.apply(Setup.centre(setup.rate), 0.98 * spread),
                setup.rateIsAssumed() ? "assumed" : settings.get(Choices.RATE).isPresent() ? "given" : "the resilience",
                PriorChecks.Bearing.PRODUCTION,
                Draw::rate));
        all.add(new Belief(
                "K",
                unit,
                lognormal.apply(setup.usualUnfished(), 0.98 * Math.hypot(spread, Setup.YIELD_SPREAD)),
                "MSY and r",
                PriorChecks.Bearing.PRODUCTION,
                Draw::unfished));
        setup.index.ifPresent(any -> all.add(new Belief(
                Quantities.Q.name(),
                "",
                lognormal.apply(
                        Setup.centre(setup.catchability),
                        Math.log(setup.catchability.upper() / setup.catchability.lower()) / 4),
                "the index and K",
                PriorChecks.Bearing.NUISANCE,
                Draw::catchability)));
        return all;
    }

    void addTo(Report.Builder report) {
        double level = setup.settings.level();
        var checks = new PriorChecks(level)
                .changedBy(name -> Setting.of(setup.ranges.all().stream()
                        .filter(range -> name.equals(nameOf(range)))
                        .<Option<?>>map(DepletionRanges.Range::option)
                        .findFirst()
                        .orElse(Choices.RATE)));
        var table = ResultTable.builder(
                "priors",
                "Each prior beside its posterior",
                "quantity",
                "from",
                "prior",
                "prior_lower",
                "prior_upper",
                "posterior",
                "posterior_lower",
                "posterior_upper");
        Set<String> drawnAlready = new HashSet<>();
        for (Belief belief : beliefs()) {
            Prior prior = belief.prior;
            Sample sample = drawn.sample(belief.value);
            Estimate found = sample.central(level);
            double low = prior.quantile((1 - level) / 2);
            double high = prior.quantile((1 + level) / 2);
            checks.add(belief.name, belief.bearing, prior, found);
            table.row(
                    belief.name,
                    belief.source,
                    prior.quantile(0.5),
                    low,
                    high,
                    found.value(),
                    found.lower(),
                    found.upper());
            boolean share = prior.form() == Prior.Form.BETA;
            DrawReport.besidePrior(
                            belief.name,
                            belief.unit,
                            sample,
                            bars -> Optional.of(Layer.curve(
                                    "Prior",
                                    Style.INK,
                                    Math.min(bars.lower(), low / 1.2),
                                    Math.min(Math.max(bars.upper(), high * 1.1), share ? 0.999 : Double.MAX_VALUE),
                                    value -> Math.exp(-prior.penalty(value)) / (share ? 1 : value))))
                    .filter(figure -> drawnAlready.add(figure.id()))
                    .ifPresent(report::add);
        }
        (setup.index.isEmpty() ? checks.withNoIndex() : checks).addTo(report);
        var ranges = ResultTable.builder("ranges", "The ranges behind the priors", "quantity", "year", "low", "high")
                .row("r", Double.NaN, setup.rate.lower(), setup.rate.upper())
                .row("K", Double.NaN, setup.unfished.lower(), setup.unfished.upper());
        setup.depletions
                .keySet()
                .forEach(range -> ranges.row(
                        Term.DEPLETION.key(),
                        setup.stock.calendarYear(range.year()),
                        range.bounds().lower(),
                        range.bounds().upper()));
        setup.index.ifPresent(any ->
                ranges.row(Quantities.Q.name(), Double.NaN, setup.catchability.lower(), setup.catchability.upper()));
        var catches = ResultTable.builder(
                "smoothed-catch", "The catches as the model sees them", "year", "catch", "smoothed");
        IntStream.range(0, setup.catches.years)
                .forEach(t ->
                        catches.row(setup.stock.calendarYear(t), setup.catches.recorded[t], setup.catches.smoothed[t]));
        report.add(table.build()
                        .describing(Field.of("quantity").as(Format.NAME), Field.of("from", "The prior is from"))
                        .under(Topic.PRIORS))
                .featuring("priors")
                .add(ranges.build()
                        .describing(Field.of("quantity").as(Format.NAME))
                        .under(Topic.PRIORS))
                .add(catches.build().forExport());
    }
}
