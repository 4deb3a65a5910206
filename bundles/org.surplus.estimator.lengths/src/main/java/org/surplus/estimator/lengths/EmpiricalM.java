package org.surplus.estimator.lengths;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Listing;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.DeltaMethod;
import org.surplus.kit.samples.Findings;
import org.surplus.kit.samples.SampleEstimator;

/** Natural mortality from regressions across many stocks. */
@Component(service = Estimator.class)
public final class EmpiricalM extends SampleEstimator {
    /** In the order that they are preferred. */
    enum Method {
        AUTO("", "", ""),
        THEN_AGE("M_then_age", "Then, from age", "oldest-age"),
        THEN_GROWTH("M_then_growth", "Then, from growth", "Linf and K"),
        PAULY("M_pauly", "Pauly", "Linf, K and temperature");

        final String key;
        final String label;
        final String needs;

        Method(String key, String label, String needs) {
            this.key = key;
            this.label = label;
            this.needs = needs;
        }
    }

    /** The unit of Linf. */
    enum Unit {
        CM(1),
        MM(0.1),
        M(100);

        final double centimetres;

        Unit(double centimetres) {
            this.centimetres = centimetres;
        }
    }

    private static final Option<OptionalDouble> LINF =
            Option.numberOr("Linf", "Asymptotic length", "none", 1e-6, 1e6).under(LifeHistory.GROUP);
    private static final Option<Unit> UNIT =
            Option.choice("length-unit", "The unit of Linf", Unit.CM).under(LifeHistory.GROUP);
    private static final Option<OptionalDouble> TEMPERATURE = Option.numberOr(
                    "temperature", "The year's mean surface temperature, for Pauly's formula", "none", 0.01, 40)
            .measuredIn("degrees Celsius");
    private static final Option<OptionalDouble> OLDEST = Option.numberOr(
                    "oldest-age", "The greatest age seen", "none", 0.01, 500)
            .measuredIn("years")
            .under(LifeHistory.GROUP);
    private static final Option<Method> METHOD =
            Option.choice("method", "The formula that gives M; auto prefers age to growth", Method.AUTO);
    private static final Option<Boolean> SCHOOLING = Option.yesNo(
                    "schooling", "Multiply Pauly's M by 0.8, for schooling fish", false)
            .advanced();
    private static final Option<Double> SCATTER = Option.number(
                    "log-sd", "The assumed scatter of stocks about a formula, in ln M", 0.5, 0, 3)
            .labelled("Scatter")
            .advanced();
    private static final double LONGEST_CM = 400;

    public EmpiricalM() {
        super(
                Descriptor.of(
                                "empirical-m",
                                "Empirical natural mortality",
                                "M from growth, temperature or the oldest age, by regressions across stocks. Takes no data.")
                        .withOptions(LINF, UNIT, LifeHistory.K, OLDEST, TEMPERATURE, METHOD, SCHOOLING, SCATTER)
                        .citing(
                                "Pauly, D. 1980. On the interrelationships between natural mortality, growth parameters, and mean environmental temperature in 175 fish stocks. Journal du Conseil 39: 175-192.",
                                "Then, A.Y., Hoenig, J.M., Hall, N.G. and Hewitt, D.A. 2015. Evaluating the predictive performance of empirical estimators of natural mortality rate using information on over 200 fish species. ICES Journal of Marine Science 72: 82-92."),
                "Then: M = 4.899 * oldest age^-0.916,  or  M = 4.118 * K^0.73 * Linf^-0.33\nPauly: log10 M = -0.0066 - 0.279 log10 Linf + 0.6543 log10 K + 0.4634 log10 T\nLinf is in centimetres");
    }

    @Override
    protected Findings estimate(Dataset dataset, Settings settings) {
        double linf = settings.get(LINF).orElse(Double.NaN) * settings.get(UNIT).centimetres;
        double k = settings.get(LifeHistory.K).orElse(Double.NaN);
        Map<Method, Double> values = new EnumMap<>(Map.of(
                Method.THEN_AGE, 4.899 * Math.pow(settings.get(OLDEST).orElse(Double.NaN), -0.916),
                Method.THEN_GROWTH, 4.118 * Math.pow(k, 0.73) * Math.pow(linf, -0.33),
                Method.PAULY,
                        (settings.get(SCHOOLING) ? 0.8 : 1)
                                * Math.pow(10, -0.0066)
                                * Math.pow(linf, -0.279)
                                * Math.pow(k, 0.6543)
                                * Math.pow(settings.get(TEMPERATURE).orElse(Double.NaN), 0.4634)));
        values.values().removeIf(value -> value.isNaN());
        Method chosen = settings.get(METHOD) != Method.AUTO
                ? settings.get(METHOD)
                : values.keySet().stream()
                        .findFirst()
                        .orElseThrow(() -> InputException.about(
                                LINF,
                                "This method needs ",
                                LINF,
                                " and ",
                                LifeHistory.K,
                                ", or ",
                                OLDEST,
                                ". Give them."));
        Double natural = values.get(chosen);
        if (natural == null) {
            throw InputException.about(
                    METHOD, "That formula needs " + chosen.needs + ". Give them, or change ", METHOD, ".");
        }
        double scatter = settings.get(SCATTER);
        double factor = Math.exp(scatter * DeltaMethod.normalQuantile(settings.level()));
        DoubleFunction<Estimate> spread = value -> new Estimate(value, scatter * value, value / factor, value * factor);
        var findings = new Findings(settings)
                .add(
                        "M",
                        "Natural mortality, by the formula '" + chosen.label + "'",
                        "per year",
                        spread.apply(natural));
        List<Layer> layers = new ArrayList<>();
        values.forEach((method, value) -> {
            findings.add(method.key, "From " + method.needs, "per year", spread.apply(value));
            int place = layers.size() / 2;
            layers.add(Layer.of(
                            method.label + ": interval",
                            Layer.Mark.LINE,
                            Style.series(0),
                            Stream.of(Layer.Point.at(place, value / factor), Layer.Point.at(place, value * factor)))
                    .withoutLegend());
            layers.add(Layer.of(method.label, Layer.Mark.DISC, Style.INK, Stream.of(Layer.Point.at(place, value)))
                    .withoutLegend());
        });
        return findings.warnIf(
                        linf > LONGEST_CM,
                        "length-unit",
                        "Linf is " + Numbers.brief(linf)
                                + " cm, which few fish reach. If it is in millimetres, say so with ",
                        UNIT.to("mm"),
                        ".")
                .warnIf(
                        values.size() == 1 && chosen == Method.THEN_AGE && !(Double.isNaN(linf) && Double.isNaN(k)),
                        "unused",
                        "The formulas from growth need both ",
                        LINF,
                        " and ",
                        LifeHistory.K,
                        ".")
                .note(
                        (Double.isNaN(linf) ? "" : "Linf was taken as " + Numbers.brief(linf) + " cm. ")
                                + "The intervals assume that stocks scatter about each formula by "
                                + Numbers.exact(scatter)
                                + " in ln M. That is a round figure, not one from the papers: change it with ",
                        SCATTER,
                        ".")
                .with(report -> report.summary(
                                "M is about " + Wording.ratio(spread.apply(natural))
                                        + " a year. It is borrowed from other stocks, and says nothing that these data could test.")
                        .add(new Figure(
                                        "formulas",
                                        "M by each formula",
                                        "",
                                        Axis.ofCategories(values.keySet().stream()
                                                .map(method -> method.label)
                                                .toList()),
                                        Axis.withZero("M (per year)", Layer.ys(layers)),
                                        layers)
                                .under(Topic.OVERVIEW)));
    }

    @Override
    public boolean needsSettings() {
        return true;
    }

    @Override
    public Listing listing() {
        return SteadyState.LISTING;
    }
}
