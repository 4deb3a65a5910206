package org.surplus.estimator.cmsy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.Topic;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.parameters.Resilience;
import org.surplus.kit.posterior.DrawReport;
import org.surplus.kit.posterior.Sampled;

/** Describes a posterior, with each prior beside it. */
final class CmsyReport {
    private static final int PLOTTED = 500;
    private final CmsyFit fit;
    private final Setup setup;
    private final Sampled<Draw> drawn;
    private final Settings settings;
    private final Report.Builder report = Report.builder();

    CmsyReport(CmsyFit fit) {
        this.fit = fit;
        setup = fit.setup;
        drawn = fit.drawn;
        settings = setup.settings;
    }

    Report build() {
        var standard = new DrawReport<>(drawn);
        int last = setup.catches.years - 1;
        standard.addEstimates(report);
        standard.addStatus(
                report,
                setup.terms(),
                drawn.sample(draw -> draw.biomass(last) / draw.bmsy()),
                drawn.sample(draw -> draw.relativeFishing(last)));
        report.add(fit.history.table());
        new PriorReport(setup, drawn).addTo(report);
        addCloud();
        addCautions();
        standard.addMixing(report);
        standard.addTraces(report);
        setup.stock.notes().forEach(report::note);
        return report.note(
                        "The model sees smoothed catches. Below half of Bmsy its productivity is reduced, and Fmsy with it.")
                .note("Estimates are posterior medians, and intervals hold the central "
                        + Numbers.percent(settings.level()) + " of the draws.")
                .build();
    }

    /** The script prints a point on the ellipse in place of the medians, and leaves the lowest r out of its intervals. */
    private void addCloud() {
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.of(
                        "Draws",
                        Layer.Mark.POINTS,
                        Style.PALE,
                        drawn.thinned(PLOTTED).stream().map(draw -> Layer.Point.at(draw.rate(), draw.unfished()))),
                Layer.of(
                        "Medians",
                        Layer.Mark.DISC,
                        Style.INK,
                        Stream.of(Layer.Point.at(
                                drawn.sample(Draw::rate).median(),
                                drawn.sample(Draw::unfished).median())))));
        Ellipse.point(drawn.all()).filter(any -> setup.index.isEmpty()).ifPresent(point -> {
            double least = drawn.sample(Draw::rate).quantile(0.025);
            Function<ToDoubleFunction<Draw>, Estimate> trimmed = quantity -> Sample.of(drawn.all().stream()
                            .filter(draw -> draw.rate() >= least)
                            .mapToDouble(quantity))
                    .central(settings.level());
            Estimate rate = trimmed.apply(Draw::rate);
            Estimate unfished = trimmed.apply(Draw::unfished);
            String unit = setup.stock.unit();
            report.add(Quantity.of(
                            "r_ellipse",
                            Quantity.Group.PARAMETER,
                            "r as CMSY++ prints it",
                            "per year",
                            new Estimate(point[0], Double.NaN, rate.lower(), rate.upper())))
                    .add(Quantity.of(
                            "K_ellipse",
                            Quantity.Group.PARAMETER,
                            "K as CMSY++ prints it",
                            unit,
                            new Estimate(point[1], Double.NaN, unfished.lower(), unfished.upper())))
                    .add(Quantity.of(
                            "MSY_trimmed",
                            Quantity.Group.PARAMETER,
                            "MSY without the 2.5% of draws with the lowest r, as CMSY++'s authors publish it",
                            unit,
                            trimmed.apply(Draw::msy)));
            layers.add(Layer.of(
                    "As CMSY++ prints them",
                    Layer.Mark.SQUARE,
                    Style.series(1),
                    Stream.of(Layer.Point.at(point[0], point[1]))));
        });
        report.add(new Figure(
                        "r-K",
                        "The pairs of r and K that suit the data",
                        "A small, productive stock and a large, slow one can give the same catches, so MSY is better known than either.",
                        Axis.withZero("r (per year)", Layer.xs(layers)),
                        Axis.withZero(Axis.label("K", setup.stock.unit()), Layer.ys(layers)),
                        layers)
                .under(Topic.PRIORS));
    }

    private void addCautions() {
        if (setup.rateIsAssumed()) {
            report.add(Check.warn(
                    "prior-assumed",
                    "Nothing was said of how fast this stock can grow, so r was taken to be from "
                            + Setup.ANY_RATE.lower() + " to " + Setup.ANY_RATE.upper()
                            + ". Look the species up in FishBase, and give its ",
                    Resilience.OPTION,
                    "."));
        }
        if (setup.ranges.startIsUnclear()) {
            report.add(Check.warn(
                    "first-range",
                    "The first catches are small, so the stock may then have been either untouched or depleted. It was taken as "
                            + setup.ranges.first.bounds() + " of K. If you know better, give ",
                    Choices.FIRST,
                    "."));
        }
        List<DepletionRanges.Range> ruled = setup.depletions.keySet().stream()
                .filter(range -> range.source() == DepletionRanges.Source.RULES)
                .toList();
        if (!ruled.isEmpty()) {
            report.note(
                    "The priors on B/K in "
                            + Words.all(ruled.stream()
                                    .map(range -> "" + setup.stock.calendarYear(range.year()))
                                    .toList())
                            + " are guessed from the shape of the catches, by CMSY's rules of 2019. Those stand in for CMSY++'s neural networks, and often differ from them. Give your own, as with ",
                    ruled.getLast().option(),
                    ".");
        }
        if (setup.index.isPresent() && settings.get(Choices.PREFER)) {
            report.add(Check.warn(
                    "prefer-catches",
                    "This stock is marked to be advised on from its catches alone. Use ",
                    Setting.ESTIMATOR.to(Cmsy.ID),
                    "."));
        }
        if (setup.index.isPresent() && settings.get(Choices.CREEP) != 0) {
            report.note(
                    settings.get(Choices.TYPE) == Choices.IndexType.BIOMASS
                            ? "Creep applies only to a CPUE, so it was not used."
                            : "The index is shown and fitted after a creep of "
                                    + Numbers.exact(settings.get(Choices.CREEP)) + "% a year.");
        }
    }
}
