package org.surplus.estimator.statespace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.fit.FittedBands;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Residuals;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Quantity.Group;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.numerics.Ribbon;
import org.surplus.production.Quantities;
import org.surplus.production.Warnings;

/** Describes a state-space fit. */
final class StateSpaceReport {
    private static final double FASTEST_PER_STEP = 0.5;

    /** One line of the report, with the variance that the states add to its logarithm. */
    private record Item(
            String name,
            Group group,
            String definition,
            String unit,
            double above,
            ToDoubleFunction<State> value,
            Optional<ToDoubleFunction<Posterior>> variance) {
        static Item of(String name, Group group, String definition, String unit, ToDoubleFunction<State> value) {
            return new Item(name, group, definition, unit, 0, value, Optional.empty());
        }

        Item withVariance(ToDoubleFunction<Posterior> ofStates) {
            return new Item(name, group, definition, unit, above, value, Optional.of(ofStates));
        }
    }

    private final Optional<Posterior> uncertainty;
    private final Setup setup;
    private final Observations data;
    private final State state;
    private final boolean corrected;

    StateSpaceReport(State state, boolean corrected, Optional<Posterior> uncertainty) {
        this.state = state;
        this.corrected = corrected;
        this.uncertainty = uncertainty;
        setup = state.setup;
        data = setup.data;
    }

    static Map<String, Double> estimates(State state, boolean corrected) {
        return values(state, items(state.setup, corrected).stream());
    }

    static Map<String, Double> ofParameters(State state, boolean corrected) {
        return values(
                state,
                items(state.setup, corrected).stream()
                        .filter(item -> item.variance().isEmpty()));
    }

    private static Map<String, Double> values(State state, Stream<Item> items) {
        Map<String, Double> values = new LinkedHashMap<>();
        items.forEach(item -> values.put(item.name(), item.value().applyAsDouble(state)));
        return values;
    }

    static String effortUnit(Observations data, int series) {
        return series <= data.indices
                ? "catch/index units"
                : data.series.get(series).unit().isEmpty()
                        ? "effort units"
                        : data.series.get(series).unit();
    }

    private static List<Item> items(Setup setup, boolean corrected) {
        Observations data = setup.data;
        Unknowns unknowns = setup.unknowns;
        int now = data.lastObserved;
        String unit = data.unit();
        String kind = corrected && setup.family.isPresent() && setup.settings.get(StateSpace.STOCHASTIC)
                ? ", stochastic"
                : ", deterministic";
        String when = " at " + Numbers.exact(Math.rint(100 * data.time(now)) / 100);
        List<Item> items = new ArrayList<>(List.of(
                Item.of(
                        "MSY",
                        Group.REFERENCE_POINT,
                        "Maximum sustainable yield per year" + kind,
                        unit,
                        one -> one.references(now, corrected).msy()),
                Item.of(
                        "Bmsy",
                        Group.REFERENCE_POINT,
                        "Biomass that gives MSY" + kind,
                        unit,
                        one -> one.references(now, corrected).bmsy()),
                Item.of(
                        "Fmsy",
                        Group.REFERENCE_POINT,
                        "Instantaneous fishing rate that gives MSY" + kind,
                        "per year",
                        one -> one.references(now, corrected).fmsy()),
                Item.of(
                        "MSY_d",
                        Group.REFERENCE_POINT,
                        "MSY with no process noise, SPiCT's m",
                        unit,
                        one -> one.deterministic.msy()),
                Item.of(
                        "Bmsy_d",
                        Group.REFERENCE_POINT,
                        "Bmsy with no process noise",
                        unit,
                        one -> one.deterministic.bmsy()),
                Item.of(
                        "Fmsy_d",
                        Group.REFERENCE_POINT,
                        "Fmsy with no process noise",
                        "per year",
                        one -> one.deterministic.fmsy())));
        IntStream.range(1, data.series.size())
                .forEach(s -> items.add(Item.of(
                        data.series.size() == 2
                                ? "Emsy"
                                : "Emsy." + data.series.get(s).name(),
                        Group.REFERENCE_POINT,
                        "Optimal effort, which gives MSY",
                        effortUnit(data, s),
                        one -> one.references(now, corrected).fmsy() / one.value(unknowns.scales[s]))));
        if (setup.drifts) {
            items.replaceAll(item -> item.name().matches("MSY|Fmsy|Emsy.*")
                    ? item.withVariance(posterior -> posterior.driftVariance[now])
                    : item);
        }
        ToDoubleFunction<Posterior> ofRelativeFishing = posterior -> posterior.relativeFishingVariance(now);
        ToDoubleFunction<Posterior> ofBiomass = posterior -> posterior.biomassVariance[now];
        ToDoubleFunction<Posterior> ofFishing = posterior -> posterior.fishingVariance[now];
        int k = setup.curve.unfished();
        items.addAll(List.of(
                Item.of(
                                "B_Bmsy",
                                Group.STOCK_STATUS,
                                "Biomass over Bmsy" + when,
                                "",
                                one -> one.biomass(now)
                                        / one.references(now, corrected).bmsy())
                        .withVariance(ofBiomass),
                Item.of(
                                "F_Fmsy",
                                Group.STOCK_STATUS,
                                "Fishing rate over Fmsy" + when,
                                "",
                                one -> one.fishing(now)
                                        / one.references(now, corrected).fmsy())
                        .withVariance(ofRelativeFishing),
                Item.of(
                                "depletion",
                                Group.STOCK_STATUS,
                                "Biomass over K" + when,
                                "",
                                one -> one.biomass(now) / one.value(k))
                        .withVariance(ofBiomass),
                Item.of("B_current", Group.STOCK_STATUS, "Biomass" + when, unit, one -> one.biomass(now))
                        .withVariance(ofBiomass),
                Item.of("F_current", Group.STOCK_STATUS, "Fishing rate" + when, "per year", one -> one.fishing(now))
                        .withVariance(ofFishing)));
        if (data.seasons > 1) {
            items.add(Item.of(
                            "F_Fmsy_yearly",
                            Group.STOCK_STATUS,
                            "Fishing rate over Fmsy, without its seasons," + when,
                            "",
                            one -> Math.exp(one.logFishing[now] + setup.meanSeason(one.theta))
                                    / one.references(now, corrected).fmsy())
                    .withVariance(ofRelativeFishing));
        }
        IntStream.range(0, unknowns.entries.size())
                .forEach(i -> items.add(new Item(
                        unknowns.entries.get(i).name(),
                        Group.PARAMETER,
                        unknowns.entries.get(i).description(),
                        i < setup.curve.size()
                                ? Quantities.unitOf(
                                        setup.curve.definition().parameters().get(i), unit)
                                : "",
                        unknowns.entries.get(i).above(),
                        one -> one.value(i),
                        Optional.empty())));
        if (setup.family.isPresent()) {
            items.add(Item.of("n", Group.PARAMETER, Unknowns.N.description(), "", one -> setup.n(one.theta)));
        }
        IntStream.rangeClosed(1, data.indices)
                .forEach(s -> items.add(Item.of(
                        unknowns.nameFor(Unknowns.ALPHA, data.series.get(s).name()),
                        Group.PARAMETER,
                        Unknowns.ALPHA.description(),
                        "",
                        one -> one.value(unknowns.noises[s]) / one.value(unknowns.sdb))));
        items.add(Item.of(
                "beta",
                Group.PARAMETER,
                Unknowns.BETA.description(),
                "",
                one -> one.value(unknowns.noises[0]) / one.value(unknowns.sdf)));
        items.add(
                Item.of("b1", Group.PARAMETER, "Biomass over K at the start", "", one -> one.biomass(0) / one.value(k))
                        .withVariance(posterior -> posterior.biomassVariance[0]));
        items.add(Item.of(
                "Bmsy_K",
                Group.PARAMETER,
                "Where production peaks, as a share of K",
                "",
                one -> one.deterministic.bmsy() / one.value(k)));
        return items;
    }

    private Estimate estimate(ToDoubleFunction<State> value, ToDoubleFunction<Posterior> variance, double above) {
        Estimate found = uncertainty
                .map(posterior -> posterior.estimate(value, variance.applyAsDouble(posterior), above))
                .orElseGet(() -> Estimate.of(value.applyAsDouble(state)));
        // What differences leave of a constant is rounding.
        return found.se() < 1e-9 * Math.abs(found.value()) ? Estimate.of(found.value()) : found;
    }

    /** On 1 January, or as each whole year's mean. A mean's interval takes the states' own spread from the year's middle. */
    StockHistory history(boolean means) {
        int span = means ? setup.stepsPerYear() : 1;
        List<StockHistory.Year> years = new ArrayList<>();
        for (int year = (int) Math.ceil(data.start - 1e-6);
                data.nodeFrom(year) + span - 1 <= data.lastObserved;
                year++) {
            int first = data.nodeFrom(year);
            int middle = first + span / 2;
            ToDoubleFunction<Posterior> ofBiomass = posterior -> posterior.biomassVariance[middle];
            BiFunction<ToDoubleBiFunction<State, Integer>, ToDoubleFunction<Posterior>, Estimate> over =
                    (value, variance) -> estimate(
                            one -> {
                                double sum = 0;
                                for (int node = first; node < first + span; node++) {
                                    sum += value.applyAsDouble(one, node);
                                }
                                return sum / span;
                            },
                            variance,
                            0);
            years.add(new StockHistory.Year(
                    year,
                    Simulated.landed(data, year),
                    over.apply(State::biomass, ofBiomass),
                    over.apply(
                            (one, node) -> one.biomass(node)
                                    / one.references(node, corrected).bmsy(),
                            ofBiomass),
                    over.apply(State::fishing, posterior -> posterior.fishingVariance[middle]),
                    over.apply(
                            (one, node) -> one.fishing(node)
                                    / one.references(node, corrected).fmsy(),
                            posterior -> posterior.relativeFishingVariance(middle))));
        }
        return new StockHistory(data.unit(), "instantaneous rate", years);
    }

    Report build(Outcome outcome, Residuals residuals, Optional<Search> rival) {
        Report.Builder report = Report.builder();
        if (outcome.status().usable()) {
            addEstimates(report);
            report.add(history(false).table());
            if (setup.drifts) {
                report.add(productivity());
            }
        }
        report.add(residuals.table());
        uncertainty.ifPresent(posterior -> addCorrelations(posterior, report));
        rival.ifPresent(
                other -> report.add(
                        Check.warn(
                                "rival-optimum",
                                "The objective is lower, at " + Numbers.brief(other.minimum.value()) + ", where "
                                        + Words.all(other.limitsReached())
                                        + ". This fit is the best inside the limits. Say which is plausible with priors or --bounds.")));
        if (setup.gaussNewton) {
            report.add(
                    Check.warn(
                            "curvature",
                            "Laplace's approximation uses Gauss-Newton's Hessian here, "
                                    + "which serves where the exact one has no optimum because the data allow rival histories of the stock. "
                                    + "SPiCT will not give these numbers, and they are rough. A fixed shape or priors may let the exact one work."));
        }
        PriorReport.addTo(report, setup);
        data.notes.forEach(report::note);
        addQuirks(report);
        return report.build();
    }

    private void addEstimates(Report.Builder report) {
        for (Item item : items(setup, corrected)) {
            Estimate estimate = estimate(item.value(), item.variance().orElse(posterior -> 0), item.above());
            boolean held = setup.unknowns.entries.stream()
                            .anyMatch(entry -> entry.held() && entry.name().equals(item.name()))
                    || setup.settings.fixed().containsKey(item.name());
            report.add(new Quantity(item.name(), item.group(), item.definition(), item.unit(), estimate, held));
            if (item.name().equals("MSY")) {
                Warnings.precision(estimate).ifPresent(report::add);
            }
        }
        Map<String, Double> values = estimates(state, corrected);
        report.summary("At the end of the data the stock was at " + Numbers.brief(requireNonNull(values.get("B_Bmsy")))
                + " times Bmsy and was fished at "
                + Numbers.brief(values.getOrDefault("F_Fmsy_yearly", requireNonNull(values.get("F_Fmsy"))))
                + " times Fmsy.");
        double[] growth = new double[3];
        Drift drift = setup.drift.get();
        drift.set(state.theta);
        drift.at(Math.log(state.value(setup.curve.unfished())), growth);
        if (-growth[1] * data.step > FASTEST_PER_STEP) {
            report.add(Check.serious(
                    "time-step",
                    "The fitted stock returns to K at a rate of " + Numbers.brief(-growth[1])
                            + " a year, too fast for the time step to follow. Give r a prior with --prior."));
        }
        if (!corrected) {
            report.add(Check.serious(
                    "stochastic",
                    "The process noise is so large against Fmsy that the stochastic reference points are not above, so the deterministic ones stand in for them. "
                            + "Give r or sdb a prior with --prior."));
        }
    }

    FittedBands bands() {
        Map<String, List<Layer.Point>> bands = new HashMap<>();
        IntStream.range(0, data.data.size()).forEach(t -> {
            Observations.Datum datum = data.data.get(t);
            Estimate fitted = estimate(one -> one.fitted(datum), posterior -> posterior.termVariance[t], 0);
            bands.computeIfAbsent(data.series.get(datum.series()).name(), name -> new ArrayList<>())
                    .add(new Layer.Point(datum.time(), fitted.lower(), fitted.upper(), ""));
        });
        return new FittedBands(Numbers.percent(setup.settings.level()) + " interval", bands);
    }

    private Figure productivity() {
        Map<Double, Estimate> msy = new LinkedHashMap<>();
        IntStream.iterate(0, node -> node <= data.lastObserved, node -> node + setup.stepsPerYear())
                .forEach(node -> msy.put(
                        data.time(node),
                        estimate(
                                one -> one.references(node, false).msy(),
                                posterior -> posterior.driftVariance[node],
                                0)));
        List<Layer> layers = Ribbon.of("Estimate", Style.series(0), msy, setup.settings.level());
        return new Figure(
                "productivity",
                "Productivity through time",
                "The deterministic MSY as it drifts. The reference points are those at the end.",
                Axis.ofYears(Layer.xs(layers)),
                Axis.withZero(Axis.label("MSY", data.unit()), Ribbon.reach(layers)),
                layers);
    }

    private void addCorrelations(Posterior posterior, Report.Builder report) {
        List<String> names = Arrays.stream(setup.unknowns.free)
                .mapToObj(i -> setup.unknowns.entries.get(i).name())
                .toList();
        var table = ResultTable.builder(
                "correlations",
                "Correlations of the parameters, on the scale searched",
                Stream.concat(Stream.of("parameter"), names.stream()).toArray(String[]::new));
        IntStream.range(0, names.size())
                .forEach(c -> table.row(Stream.concat(
                                Stream.of(names.get(c)),
                                IntStream.range(0, names.size()).mapToObj(d -> posterior.correlation(c, d)))
                        .toArray()));
        report.add(table.build());
    }

    private void addQuirks(Report.Builder report) {
        if (setup.family.isEmpty()) {
            report.note(
                    "Stochastic reference points exist only for the Pella-Tomlinson family, so these are deterministic.");
        } else if (setup.n(state.theta) < 1 && corrected && setup.settings.get(StateSpace.STOCHASTIC)) {
            report.note(
                    "n is below 1, for which the stochastic reference points were not derived. As in SPiCT they are used all the same, but a forecast's final B/Bmsy uses the deterministic Bmsy.");
        }
        if (data.indices == 0) {
            report.note("With no index, the term on alpha stays, as in SPiCT, and acts as a prior on sdb about 0.2.");
        }
    }
}
