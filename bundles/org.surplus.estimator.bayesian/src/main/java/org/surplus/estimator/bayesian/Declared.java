package org.surplus.estimator.bayesian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.model.Definition;
import org.surplus.api.report.Term;
import org.surplus.formula.Expression;
import org.surplus.kit.curve.Curve;
import org.surplus.kit.curve.FamilyShape;
import org.surplus.kit.fit.Quantities;
import org.surplus.kit.parameters.PriorChoices;

/** The parameters and priors that users can set. Several have a second name, from JABBA or SPiCT. */
final class Declared {

    static final Parameter B1 = Parameter.unlimited("b1", "Expected biomass over K at the start");
    static final Parameter PSI = Parameter.unlimited("psi", "JABBA's name for b1");
    static final Parameter M = Parameter.unlimited("m", "Shape of the production curve, p + 1");
    static final Parameter N = Parameter.unlimited("n", "SPiCT's name for m");
    static final Parameter PEAK = Parameter.unlimited("Bmsy_K", "Where production peaks, as a share of K");
    static final Parameter Q = Quantities.Q.forEachIndex();
    static final Parameter SIGMA = Parameter.unlimited("sigma", "Process noise of log biomass");
    static final Parameter TAU = Parameter.unlimited("tau", "Further observation error of the log index")
            .forEachIndex();
    static final Parameter Q_AUX = Parameter.unlimited("q_aux", "An auxiliary series over what it follows")
            .forEachIndex();
    static final Parameter TAU_AUX = Parameter.unlimited("tau_aux", "Further observation error of an auxiliary series")
            .forEachIndex();
    static final String AUXILIARY_PRECISION = "auxiliary-precision";
    static final String PROCESS_PRECISION = "process-precision";
    static final String INDEX_PRECISION = "index-precision";
    static final List<Term> STATUS = List.of(Term.DEPLETION, Term.B_BMSY, Term.F_FMSY);

    static final String RATE = "r";

    /** What the priors that are on no parameter are about. */
    static final Map<String, String> MEANINGS = Map.of(
            PROCESS_PRECISION,
            "One over the variance of the process noise",
            INDEX_PRECISION,
            "One over an index's further variance",
            AUXILIARY_PRECISION,
            "One over an auxiliary series' further variance",
            Term.DEPLETION.key(),
            "Biomass over K in the last year",
            Term.B_BMSY.key(),
            "Stock size in the last year",
            Term.F_FMSY.key(),
            "Fishing pressure in the last year");

    private Declared() {}

    /** Priors take the place of the limits that a model declares for searches. */
    static List<Parameter> parameters(Definition curve) {
        List<Parameter> all = new ArrayList<>(
                curve.parameters().stream().map(one -> one.within(Bounds.NONE)).toList());
        FamilyShape.parameterOf(curve).ifPresent(shape -> all.addAll(List.of(M, N, PEAK)));
        all.addAll(List.of(B1, PSI, Q, SIGMA, TAU, Q_AUX, TAU_AUX));
        return all;
    }

    /** The curve's own defaults, and otherwise JABBA's. One that depends on the data, or on another name's prior, is auto. */
    static Map<String, String> priors(Definition curve) {
        Map<String, String> priors = new LinkedHashMap<>();
        parameters(curve).forEach(one -> priors.put(one.name(), PriorChoices.AUTO));
        if (hasIntrinsicRate(curve)) {
            priors.put(RATE, "lognormal(0.2,0.5)");
        }
        FamilyShape.parameterOf(curve)
                .filter(shape -> !curve.priors().containsKey(shape.name()))
                .ifPresent(shape -> priors.put(M.name(), "lognormal(1.188,0.3)"));
        priors.put(B1.name(), "lognormal(0.9,0.246221)");
        priors.put(PROCESS_PRECISION, "gamma(4,0.01)");
        priors.put(INDEX_PRECISION, "gamma(0.001,0.001)");
        priors.put(AUXILIARY_PRECISION, "gamma(0.001,0.001)");
        STATUS.forEach(term -> priors.put(term.key(), PriorChoices.NONE));
        priors.putAll(curve.priors());
        return priors;
    }

    /**
     * Whether the curve's r is the rate that JABBA's prior and the classes of resilience are about. In their family Fmsy is
     * r / m, so another curve's counts if Fmsy is proportional to it, as for an m from 1 to 4.
     */
    static boolean hasIntrinsicRate(Definition definition) {
        int position =
                definition.parameters().stream().map(Parameter::name).toList().indexOf(RATE);
        if (position < 0 || definition.pellaTomlinsonShape().isPresent()) {
            return position >= 0;
        }
        // Any covariate is taken as 0, where it usually has no effect.
        List<Parameter> inputs = new ArrayList<>(definition.parameters());
        for (String name : Expression.parse(definition.formula()).variables()) {
            if (!name.equals(Definition.BIOMASS)
                    && inputs.stream().noneMatch(one -> one.name().equals(name))) {
                inputs.add(Parameter.number(name, "A covariate", -1, 1, 0));
            }
        }
        Curve curve = Curve.of(
                Definition.of(definition.descriptor(), definition.formula(), inputs.toArray(Parameter[]::new)));
        double[] values = inputs.stream().mapToDouble(Parameter::start).toArray();
        double[] shares = DoubleStream.of(0.2, 0.6)
                .map(rate -> {
                    values[position] = rate;
                    Curve.At at = curve.at(values);
                    return at.production(at.bmsy()) / at.bmsy() / rate;
                })
                .toArray();
        return shares[0] > 0.249 && shares[0] < 1.001 && Math.abs(shares[1] / shares[0] - 1) < 1e-3;
    }

    /** The priors in force. A class of resilience, or a life history, stands for one on r. */
    static PriorChoices chosen(Definition curve, Settings settings, Optional<LifeHistoryPrior> lifeHistory) {
        var given = new PriorChoices(settings, priors(curve));
        Optional<String> range = settings.get(Bayesian.RESILIENCE)
                .growthRate()
                .map(rates -> "range(" + Numbers.exact(rates.lower()) + "," + Numbers.exact(rates.upper()) + ")");
        Optional<String> prior = lifeHistory.map(LifeHistoryPrior::written).or(() -> range);
        if (prior.isEmpty()) {
            return given;
        }
        Message source = lifeHistory.isPresent()
                ? Message.of("The life history, with ", LifeHistoryPrior.LEADING, ",")
                : Message.of(Bayesian.RESILIENCE);
        if (given.isGiven(RATE) || (range.isPresent() && lifeHistory.isPresent())) {
            throw InputException.of(source, " gives r its prior, so r cannot have another. Remove one.");
        }
        if (!hasIntrinsicRate(curve)) {
            throw InputException.of(
                    source,
                    " is about the intrinsic growth rate, and this curve has no r that is one. Give its parameters their priors with ",
                    Setting.PRIOR,
                    ".");
        }
        return new PriorChoices(settings.withPrior(RATE, prior.get()), priors(curve));
    }

    /** Refuses an option that has been set, although another that it serves has not. */
    static void requireDefault(Option<?> option, Option<?> served, Settings settings) {
        if (!settings.isDefault(option)) {
            throw InputException.of(option, " has no effect without ", served, ". Remove it.");
        }
    }
}
