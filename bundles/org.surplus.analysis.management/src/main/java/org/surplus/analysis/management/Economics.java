package org.surplus.analysis.management;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.AssumedCovariates;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.EquilibriumYield;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.ProductionCurve;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.api.report.Topic;
import org.surplus.numerics.Peak;
import org.surplus.simulation.operating.FittedModel;

/** Gordon's bioeconomic equilibria, on any curve of sustainable yield against effort. */
@Component
public final class Economics implements Analysis {
    private static final String ID = "economics";
    private static final Option<OptionalDouble> PRICE = Option.numberOr(
                    "price", "The price of a unit of catch", "none", 1e-15, 1e15)
            .measuredIn("money per unit of catch");
    private static final Option<OptionalDouble> COST = Option.numberOr(
                    "cost", "The cost of a unit of effort", "none", 1e-15, 1e15)
            .measuredIn("money per unit of effort");

    /** The efforts that are tabulated. */
    private enum Equilibrium {
        MSY(Term.MSY.label()),
        MEY("MEY"),
        OPEN_ACCESS("Open access");

        final String label;

        Equilibrium(String label) {
            this.label = label;
        }
    }

    /** The curve with its price and cost. */
    private record Fishery(EquilibriumYield curve, double price, double cost) {
        double landed(double effort) {
            return curve.curve().applyAsDouble(effort);
        }

        double profit(double effort) {
            return price * landed(effort) - cost * effort;
        }

        double largestEffort() {
            return curve.years().stream()
                    .mapToDouble(EquilibriumYield.Year::effort)
                    .max()
                    .orElse(1);
        }

        /** Where profit, which is positive at the effort given, runs out. Bisection copes with a curve that jumps to zero. */
        double openAccess(double profitable) {
            double high = 2 * profitable;
            while (profit(high) > 0) {
                high *= 2;
            }
            return new BisectionSolver(1e-13 * profitable).solve(1000, this::profit, profitable, high);
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(ID, "Economics", "Maximum economic yield and open access, from a price and a cost.")
                .withOptions(PRICE, COST)
                .citing(
                        "Gordon, H.S. 1954. The economic theory of a common-property resource: the fishery. Journal of Political Economy 62: 124-142.");
    }

    @Override
    public List<Class<? extends Capability>> needs() {
        return List.of(EquilibriumYield.class);
    }

    @Override
    public List<Class<? extends Capability>> gainsFrom() {
        return List.of(Dynamics.class, ProductionCurve.class);
    }

    @Override
    public Report analyse(Fit fit, Context context) {
        EquilibriumYield curve = fit.capability(EquilibriumYield.class).orElseThrow();
        Supplier<InputException> missing = () -> InputException.of(
                "It needs the price of a unit of catch (" + curve.catchUnit() + ") and the cost of a unit of effort ("
                        + curve.effortUnit() + "), in one currency. Set ",
                Setting.of(ID, PRICE),
                " and ",
                Setting.of(ID, COST),
                ".");
        var fishery = new Fishery(
                curve,
                context.settings().get(PRICE).orElseThrow(missing),
                context.settings().get(COST).orElseThrow(missing));
        Report.Builder report = Report.builder()
                .under(new Topic(Topic.Part.ADVICE, 400, "Economics"))
                .featuring("equilibria");
        AssumedCovariates.noteOn(report, fit);
        Map<Equilibrium, Double> efforts = new EnumMap<>(Equilibrium.class);
        double emsy = Peak.around(fishery.largestEffort(), fishery::landed);
        if (emsy > 0 && Double.isFinite(emsy)) {
            efforts.put(Equilibrium.MSY, emsy);
        }
        double emey = Peak.around(fishery.largestEffort(), fishery::profit);
        if (Double.isFinite(emey) && fishery.profit(emey) > 0) {
            double open = fishery.openAccess(emey);
            efforts.put(Equilibrium.MEY, emey);
            efforts.put(Equilibrium.OPEN_ACCESS, open);
            addLevel("MEY", "mey", "of greatest profit", emey, fishery, fit, report);
            report.add(Quantity.of(
                    "profit",
                    Quantity.Group.REFERENCE_POINT,
                    "Yearly profit at MEY",
                    "",
                    Estimate.of(fishery.profit(emey))));
            addLevel("Yoa", "oa", "under open access, where there is no profit", open, fishery, fit, report);
            report.summary("Profit is greatest, at " + Format.FIGURES.text(fishery.profit(emey))
                    + " a year, with an effort of " + Format.FIGURES.text(emey)
                    + ". Under open access, effort grows to " + Format.FIGURES.text(open) + " and profit vanishes.");
        } else {
            String finding = Double.isFinite(emey)
                    ? "At this price and cost the fishery never pays: even the unfished stock yields less than a unit of effort costs."
                    : "At this price and cost, profit is still rising at 10,000 times the highest effort on record.";
            report.summary(finding)
                    .add(Check.warn("profitable", finding + " Check that both are in the data's units.")
                            .shownBy(ID));
        }
        var table = ResultTable.builder(
                "equilibria", "Each equilibrium, per year", "level", "effort", "catch", "revenue", "cost", "profit");
        efforts.forEach((level, effort) -> table.row(
                level.label,
                effort,
                fishery.landed(effort),
                fishery.price * fishery.landed(effort),
                fishery.cost * effort,
                level == Equilibrium.OPEN_ACCESS ? 0 : fishery.profit(effort)));
        return report.repeatingQuantities()
                .add(table.build().describing(Field.of("catch").as(Format.FIGURES)))
                .add(figure(fishery, efforts))
                .note(
                        "These are equilibria at the fit's estimates, with no discounting, and they share the uncertainty of MSY.")
                .build();
    }

    private static void addLevel(
            String yieldName,
            String suffix,
            String words,
            double effort,
            Fishery fishery,
            Fit fit,
            Report.Builder report) {
        EquilibriumYield curve = fishery.curve;
        report.add(Quantity.of(
                        yieldName,
                        Quantity.Group.REFERENCE_POINT,
                        "Catch " + words,
                        curve.catchUnit(),
                        Estimate.of(fishery.landed(effort))))
                .add(Quantity.of(
                        "E" + suffix,
                        Quantity.Group.REFERENCE_POINT,
                        "Effort " + words,
                        curve.effortUnit(),
                        Estimate.of(effort)));
        double q = fit.capability(Dynamics.class).isPresent()
                ? FittedModel.past(fit).value("q")
                : fit.estimates().getOrDefault("q", Double.NaN);
        // Catch is q E B for a production curve, but not for a model in which fishing is a pulse.
        if (!Double.isNaN(q) && fit.capability(ProductionCurve.class).isPresent()) {
            report.add(Quantity.of(
                    "B" + suffix,
                    Quantity.Group.REFERENCE_POINT,
                    "Biomass " + words,
                    curve.catchUnit(),
                    Estimate.of(fishery.landed(effort) / (q * effort))));
        }
    }

    private static Figure figure(Fishery fishery, Map<Equilibrium, Double> efforts) {
        double end = 1.25 * efforts.values().stream().max(Double::compare).orElse(fishery.largestEffort());
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.curve("Revenue", Style.series(0), 0, end, effort -> fishery.price * fishery.landed(effort)),
                Layer.curve("Cost", Style.series(1), 0, end, effort -> fishery.cost * effort)));
        efforts.forEach((level, effort) -> layers.add(Layer.of(
                level.label,
                Layer.Mark.DISC,
                Style.series(layers.size()),
                Stream.of(Layer.Point.at(effort, fishery.price * fishery.landed(effort))))));
        return new Figure(
                ID,
                "Revenue and cost",
                "Profit is the gap between the lines: widest at MEY, and gone under open access.",
                Axis.withZero(Axis.label("Effort", fishery.curve.effortUnit()), Layer.xs(layers)),
                Axis.withZero("Money per year", Layer.ys(layers)),
                layers);
    }

    @Override
    public Topic.Part part() {
        return Topic.Part.ADVICE;
    }
}
