package org.surplus.estimator.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Progress;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.AssumedCovariates;
import org.surplus.api.fit.Draws;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.EquilibriumYield;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.FittedBands;
import org.surplus.api.fit.Forecasting;
import org.surplus.api.fit.Innovations;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Population;
import org.surplus.api.fit.Prediction;
import org.surplus.api.fit.ProductionCurve;
import org.surplus.api.fit.Profiling;
import org.surplus.api.fit.Refit;
import org.surplus.api.fit.Resampling;
import org.surplus.api.fit.Residuals;
import org.surplus.api.fit.Restarts;
import org.surplus.api.fit.RivalOptima;
import org.surplus.api.fit.Status;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.fit.YearlyMeans;
import org.surplus.kit.curve.CurveChecks;
import org.surplus.kit.fit.Capabilities;
import org.surplus.kit.fit.LazyFit;
import org.surplus.kit.search.Minimum;
import org.surplus.numerics.Lazy;

/** An optimum, with what analyses can do with it. */
final class StateSpaceFit {
    private static final double START_SPREAD = Math.log(10);

    private final Search search;
    private final Setup setup;
    private final Observations data;

    private final Optima optima;

    StateSpaceFit(Search search) {
        this(Optima.alone(search));
    }

    StateSpaceFit(Optima found) {
        search = found.best();
        optima = found;
        setup = search.setup;
        data = setup.data;
    }

    Fit fit() {
        return fit(true);
    }

    /** A replicate goes without the Hessian, and so is judged by its search alone. */
    Fit fit(boolean whole) {
        if (search.state.isEmpty()) {
            return Fit.failed(Outcome.notConverged(
                    "The states have no mode at any start that was tried. Change any ",
                    Setting.FIX,
                    " or ",
                    Setting.PRIOR,
                    ", or try a shorter ",
                    StateSpace.STEP,
                    "."));
        }
        State state = search.state.get();
        Outcome outcome = outcome(state, whole);
        var report = new StateSpaceReport(
                state,
                state.hasStochastic(),
                whole && outcome.status() == Status.CONVERGED ? Optional.of(search.posterior()) : Optional.empty());
        var reported = new Reported(setup, state.hasStochastic());
        var rivals = new RivalReport(optima);
        Capabilities capabilities = new Capabilities();
        capabilities.offer(Residuals.class, () -> residuals(state, datum -> true));
        if (outcome.status().usable()) {
            capabilities.offer(StockHistory.class, new Lazy<>(() -> report.history(false)));
            capabilities.offer(YearlyMeans.class, new Lazy<>(() -> new YearlyMeans(report.history(true))));
            setup.assumed().ifPresent(assumed -> capabilities.offer(AssumedCovariates.class, () -> assumed));
            capabilities.offer(StatusBasis.class, reported.terms::basis);
            capabilities.offer(ProductionCurve.class, () -> productionCurve(state));
            capabilities.offer(EquilibriumYield.class, () -> equilibriumYield(state));
            capabilities.offer(Dynamics.class, () -> new StateSpaceDynamics(state));
            capabilities.offer(Prediction.class, () -> this::predict);
            capabilities.offer(Innovations.class, new Lazy<>(() -> OneStep.of(search)));
            capabilities.offer(Resampling.class, () -> new Replicates(search));
            capabilities.offer(Profiling.class, () -> () -> new MarginalSurface(search, this::fitAt));
            capabilities.offer(Restarts.class, () -> this::restart);
            capabilities.offer(Refit.class, () -> this::refit);
            if (rivals.hasRivals()) {
                capabilities.offer(RivalOptima.class, rivals::optima);
            }
        }
        if (whole && outcome.status() == Status.CONVERGED) {
            capabilities.offer(Draws.class, () -> new NormalDraws(search, reported));
            capabilities.offer(FittedBands.class, report::bands);
            capabilities.offer(Forecasting.class, () -> new Forecast(search.posterior(), state.hasStochastic()));
        }
        return new LazyFit(
                outcome,
                search.minimum.value(),
                outcome.status().usable() ? reported.list.at(state) : Map.of(),
                () -> report.build(outcome, residuals(state, datum -> true), rivals),
                capabilities);
    }

    private Outcome outcome(State state, boolean whole) {
        List<String> limits = search.limitsReached();
        if (search.minimum.stop() == Minimum.Stop.NO_SLOPE) {
            return Outcome.notConverged(
                    "The data allow rival histories of the stock, and Laplace's approximation breaks down between them. ",
                    remedy(state));
        }
        if (limits.isEmpty() && (whole ? !search.isSound() : !search.minimum.converged())) {
            return Outcome.notConverged(
                    (whole && Double.isInfinite(search.posterior().remainingGain())
                            ? "The likelihood has no clear peak: these data cannot tell the parameters apart. "
                            : "The search did not settle on an optimum. "),
                    remedy(state));
        }
        if (!state.deterministic.arePositive()) {
            return CurveChecks.noPeak();
        }
        return limits.isEmpty()
                ? Outcome.CONVERGED
                : Outcome.atBound(
                        Words.all(limits)
                                + ", so the limit and not the data set these estimates, and they are unreliable. ",
                        remedy(state));
    }

    private Message remedy(State state) {
        return Message.of(
                setup.hasFreeShape()
                        ? Message.of(
                                "Fix the shape, now n = " + Numbers.brief(setup.n(state.theta)) + ", with ",
                                Setting.MODEL.to("schaefer"),
                                ", or give")
                        : "Give",
                " priors from outside knowledge, such as ",
                Setting.PRIOR.about("r").to("lognormal(0.3,0.5)"),
                " and ",
                Setting.PRIOR.about("b1").to("lognormal(0.8,0.5)"),
                ".");
    }

    private Residuals residuals(State state, Predicate<Observations.Datum> wanted) {
        Observations own = state.setup.data;
        // The catch comes last, because figures and analyses take the first series for the index.
        return new Residuals(IntStream.rangeClosed(1, own.series.size())
                .map(s -> s % own.series.size())
                .mapToObj(s -> new Residuals.Fitted(
                                own.series.get(s).name(),
                                own.series.get(s).unit(),
                                "ln(observed / fitted)",
                                own.of(s)
                                        .filter(wanted)
                                        .map(datum -> new Residuals.Point(
                                                datum.time(),
                                                Math.exp(datum.log()),
                                                state.fitted(datum),
                                                datum.log() - Math.log(state.fitted(datum))))
                                        .toList())
                        .of(own.series.get(s).kind()))
                .toList());
    }

    /** Refits with the later catches, and efforts too if there is an index, and predicts what is left. */
    private Residuals predict(Dataset longer) {
        List<Series> all = StockData.of(longer).series();
        List<Series> same = data.series.stream()
                .flatMap(one -> all.stream()
                        .filter(other ->
                                other.kind() == one.kind() && other.name().equals(one.name())))
                .toList();
        var later = new Observations(
                same, longer, setup.settings.withOption(StateSpace.EFFORT.name(), data.hasEffort() ? "yes" : "no"));
        Predicate<Observations.Datum> unseen = datum -> datum.series() > 0
                && datum.series() <= Math.max(data.indices, 1)
                && data.of(datum.series()).allMatch(seen -> seen.time() < datum.time());
        var laplace = new Laplace(setup.onLonger(later));
        laplace.reset(search.state.orElseThrow());
        IntStream.range(0, later.data.size())
                .filter(t -> unseen.test(later.data.get(t)))
                .forEach(t -> laplace.joint.targets[t] = Double.NaN);
        return Search.from(laplace, search.minimum.point(), () -> false)
                .state
                .map(state -> residuals(state, unseen))
                .orElse(new Residuals(List.of()));
    }

    /** From this optimum with its curvature. If the series are others, or that finds no sound optimum, it searches afresh. */
    private Fit refit(Dataset dataset, Progress progress) {
        return Fit.orRefused(() -> {
            var later = new Observations(StockData.of(dataset).series(), dataset, setup.settings);
            if (later.series.stream()
                            .map(Series::name)
                            .toList()
                            .equals(data.series.stream().map(Series::name).toList())
                    && later.firstYear() == data.firstYear()
                    && later.seasons == data.seasons
                    && search.isSound()) {
                var laplace = new Laplace(setup.onLonger(later));
                laplace.reset(search.state.orElseThrow());
                Search end = Search.from(laplace, search.minimum.point(), search.posterior().hessian, progress);
                if (end.isSound() && !end.overshoots()) {
                    return new StateSpaceFit(end).fit();
                }
            }
            return new StateSpaceFit(GlobalSearch.of(
                            Setup.of(setup.curve.through(later.lastYear(), dataset), later, setup.settings),
                            1,
                            progress))
                    .fit();
        });
    }

    private Fit restart(RandomGenerator random, Progress progress) {
        double[] start = Arrays.stream(setup.parameters.space.start())
                .map(x -> x + random.nextDouble(-START_SPREAD, START_SPREAD))
                .toArray();
        var laplace = new Laplace(setup);
        laplace.reset(start);
        return fitAt(Search.from(laplace, start, progress));
    }

    /** The fit where a later search ended. If that is the better optimum, this one becomes its rival. */
    private Fit fitAt(Search end) {
        if (end.state.isPresent() && optima.isArtefact(end)) {
            return Fit.failed(
                    Outcome.notConverged("The search ended at a stock so fast that each time step overshoots."));
        }
        Optima all = optima.with(end);
        return (all.best().equals(end) ? new StateSpaceFit(all) : new StateSpaceFit(end)).fit();
    }

    private ProductionCurve productionCurve(State state) {
        List<Population.Year> years = new StateSpaceDynamics(state).history();
        double[] values = setup.curveValues(state.theta);
        return new ProductionCurve(
                level -> state.productivity(data.lastObserved)
                        * setup.curve.at(values).production(level),
                values[setup.curve.unfished()],
                data.unit(),
                IntStream.range(1, years.size())
                        .mapToObj(t -> new ProductionCurve.Surplus(
                                years.get(t - 1).time(),
                                (years.get(t - 1).biomass() + years.get(t).biomass()) / 2,
                                years.get(t).biomass()
                                        - years.get(t - 1).biomass()
                                        + years.get(t - 1).landed()))
                        .toList());
    }

    private EquilibriumYield equilibriumYield(State state) {
        var dynamics = new StateSpaceDynamics(state);
        double q = dynamics.catchability();
        double[] values = setup.curveValues(state.theta);
        return new EquilibriumYield(
                effort -> q
                        * effort
                        * setup.curve.at(values).equilibrium(q * effort / state.productivity(data.lastObserved)),
                data.effortUnit(1),
                data.unit(),
                dynamics.history().stream()
                        .filter(year -> Double.isFinite(year.effort()))
                        .map(year -> new EquilibriumYield.Year(year.time(), year.effort(), year.landed()))
                        .toList());
    }
}
