package org.surplus.estimator.cmsy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Progress;
import org.surplus.api.Setting;
import org.surplus.api.data.Series;
import org.surplus.api.fit.Draws;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Mixing;
import org.surplus.api.fit.Population;
import org.surplus.api.fit.ProductionCurve;
import org.surplus.api.fit.Residuals;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Term;
import org.surplus.kit.data.AnnualIndex;
import org.surplus.kit.fit.Capabilities;
import org.surplus.kit.fit.LazyFit;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.fit.Sample;
import org.surplus.kit.fit.Uncertainty;
import org.surplus.kit.posterior.Sampled;
import org.surplus.kit.posterior.Sampler;
import org.surplus.kit.stock.FishedStock;
import org.surplus.kit.stock.ProcessNoise;
import org.surplus.kit.stock.YearlyStep;

/** A posterior, with what analyses can do with it. */
final class CmsyFit {
    private static final Set<String> KEY = Set.of(Term.MSY.key(), Term.B_BMSY.key(), Term.F_FMSY.key(), "r", "K");

    final Setup setup;
    final Sampled<Draw> drawn;
    final StockHistory history;
    private final Draw typical;

    CmsyFit(Setup setup, Progress progress) {
        this.setup = setup;
        Quantities<Draw> quantities = setup.terms()
                .<Draw>list(Stream.of(Term.values())
                        .filter(term -> term != Term.EMSY || setup.index.isPresent())
                        .toArray(Term[]::new))
                .derived("r", "Intrinsic growth rate", "per year", Draw::rate)
                .derived("K", "Unfished biomass", setup.stock.unit(), Draw::unfished)
                .derived("sigma", "Yearly noise in ln B", "", Draw::sigma);
        addDepletion(quantities, "first", setup.ranges.first.year());
        addDepletion(quantities, "middle", setup.ranges.middle.year());
        if (setup.index.isPresent()) {
            quantities
                    .derived(Quantities.Q.name(), "Catchability", "", Draw::catchability)
                    .derived("tau", "The index's error, beyond a floor of 0.2", "", Draw::tau);
        }

        drawn = new Sampler<>(
                        Start.chains(setup, progress),
                        new Density(setup)::draw,
                        new Sampled<>(quantities, one -> KEY.contains(one.name()), setup.settings),
                        progress)
                .finish(any -> true);
        List<Draw> some = drawn.thinned(2000);
        history = history((quantity, above) ->
                Sample.of(some.stream().mapToDouble(quantity)).central(setup.settings.level()));
        double unfished = median(Draw::unfished);
        float[] levels = new float[setup.catches.years];
        float[] taken = new float[levels.length];
        for (int t = 0; t < levels.length; t++) {
            levels[t] = (float) (history.years().get(t).relativeBiomass().value() / 2);
            taken[t] = (float) (setup.catches.smoothed[t] / unfished);
        }
        typical = new Draw(
                median(Draw::rate),
                unfished,
                median(Draw::catchability),
                median(Draw::sigma),
                median(Draw::tau),
                levels,
                taken);
    }

    private void addDepletion(Quantities<Draw> quantities, String which, int year) {
        quantities.derived(
                which + "_" + Term.DEPLETION.key(),
                "Biomass over K, start of " + setup.stock.calendarYear(year),
                "",
                draw -> draw.levels()[year]);
    }

    private double median(ToDoubleFunction<Draw> quantity) {
        return drawn.sample(quantity).median();
    }

    private StockHistory history(Uncertainty<Draw> uncertainty) {
        return setup.terms().history(setup.stock, setup.stock::catchIn, uncertainty);
    }

    Fit fit() {
        Capabilities capabilities = new Capabilities()
                .offer(Mixing.class, drawn::mixing)
                .offer(StatusBasis.class, () -> setup.terms().basis())
                .offer(StockHistory.class, () -> history)
                .offer(Dynamics.class, () -> new Onward(setup, typical))
                .offer(
                        Draws.class,
                        () -> drawn.asDraws(draw -> new Capabilities()
                                .offer(Dynamics.class, () -> new Onward(setup, draw))
                                .offer(StockHistory.class, () -> history(Uncertainty.none(draw)))))
                .offer(
                        ProductionCurve.class,
                        () -> new ProductionCurve(
                                typical::production,
                                typical.unfished(),
                                setup.stock.unit(),
                                IntStream.range(0, setup.index.isPresent() ? setup.catches.years - 1 : 0)
                                        .mapToObj(t -> new ProductionCurve.Surplus(
                                                setup.stock.calendarYear(t),
                                                typical.biomass(t),
                                                typical.biomass(t + 1)
                                                        - typical.biomass(t)
                                                        + setup.catches.smoothed[t]))
                                        .toList()));
        setup.index.ifPresent(index -> capabilities.offer(
                Residuals.class,
                () -> new Residuals(List.of(new Residuals.Fitted(
                                index.name(),
                                index.unit(),
                                "ln(observed / fitted)",
                                setup.observations.stream()
                                        .map(one -> {
                                            double fitted =
                                                    median(draw -> draw.catchability() * draw.biomass(one.year()));
                                            return new Residuals.Point(
                                                    setup.stock.calendarYear(one.year()),
                                                    one.value(),
                                                    fitted,
                                                    Math.log(one.value() / fitted));
                                        })
                                        .toList())
                        .of(Series.Kind.INDEX)))));
        return new LazyFit(
                drawn.outcome(Setting.of(Choices.LAST)),
                Double.NaN,
                drawn.medians(),
                () -> new CmsyReport(this).build(),
                capabilities);
    }

    /** Fishes one draw's stock again. With no index, effort is the harvest fraction and the index is the biomass. */
    private record Onward(Setup setup, Draw draw) implements Dynamics {
        @Override
        public Population past() {
            return FishedStock.known(
                    new YearlyStep(draw::production),
                    ProcessNoise.lognormal(draw.sigma()),
                    draw.catchability(),
                    setup.stock.calendarYear(0),
                    draw.biomass(0));
        }

        @Override
        public Population future() {
            int last = setup.catches.years - 1;
            double next =
                    draw.biomass(last) + draw.production(draw.biomass(last)) - draw.taken()[last] * draw.unfished();
            return FishedStock.expected(
                    new YearlyStep(draw::production),
                    ProcessNoise.lognormal(draw.sigma()),
                    draw.catchability(),
                    setup.stock.calendarYear(last + 1),
                    Math.max(next, 0.01 * draw.unfished()));
        }

        @Override
        public List<Population.Year> history() {
            return setup.stock.records(setup.index, draw::biomass, setup.stock::catchIn);
        }

        @Override
        public boolean hasProcessNoise() {
            return true;
        }

        @Override
        public OptionalDouble fishingPerEffort() {
            return OptionalDouble.of(draw.catchability());
        }

        @Override
        public Optional<String> mainIndex() {
            return setup.index.map(AnnualIndex::name);
        }
    }
}
