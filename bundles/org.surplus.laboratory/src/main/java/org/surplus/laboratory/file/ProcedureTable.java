package org.surplus.laboratory.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Style;
import org.surplus.api.strategy.Procedure;
import org.surplus.api.strategy.Rule;
import org.surplus.assessment.Section;
import org.surplus.core.data.TableKinds;
import org.surplus.core.run.Fitters;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Subset;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.strategy.Assessor;
import org.surplus.simulation.strategy.Limits;
import org.surplus.simulation.strategy.Strategy;

/** Reads a {@code [procedure.NAME]} table: its family's keys, its limits, its tuning, and then those of the run that assesses the stock. */
final class ProcedureTable {
    /** When the limits on change hold. */
    enum Holding {
        ALWAYS,
        ABOVE_TRIGGER
    }

    static final String FAMILY = "family";

    private static final String LIMITS = "Limits";
    private static final Option<OptionalDouble> UP = Option.numberOr(
                    "up", "The largest rise of the TAC, as a share", "none", 0, 100)
            .labelled("Largest rise")
            .under(LIMITS);
    private static final Option<OptionalDouble> DOWN = Option.numberOr("down", "Its largest fall", "none", 0, 1)
            .labelled("Largest fall")
            .under(LIMITS);
    private static final Option<Holding> HOLDING = Option.choice(
                    "limits-hold",
                    "Whether those two hold always, or only while the stock is at or above the rule's trigger",
                    Holding.ALWAYS)
            .under(LIMITS)
            .advanced();
    private static final Option<Double> LEAST_CHANGE = Option.number(
                    "min-change", "A smaller change than this share is not made", 0, 0, 1)
            .labelled("Least change")
            .under(LIMITS)
            .advanced();
    private static final Option<Double> LEAST = Option.number("min-tac", "The least TAC", 0, 0, 1e15)
            .labelled("Least TAC")
            .under(LIMITS)
            .advanced();
    private static final Option<OptionalDouble> MOST = Option.numberOr("max-tac", "The highest TAC", "none", 0, 1e15)
            .labelled("Highest TAC")
            .under(LIMITS)
            .advanced();
    private static final Option<String> ON_FAILURE = Option.of(
                    "on-failure",
                    "What follows a decision that fails",
                    "keep for the last TAC, a share to cut it by, or another procedure's name",
                    "keep",
                    Optional::of)
            .under(LIMITS)
            .advanced();
    private static final Option<OptionalDouble> SHORTCUT = Option.numberOr(
                    "shortcut",
                    "In place of a fit, the true status with a lognormal error of this size; 0 is perfect knowledge",
                    "none",
                    0,
                    3)
            .under("Assessment")
            .advanced();
    private static final Option<Double> SHORTCUT_RHO = Option.number(
                    "shortcut-rho", "That error's correlation from one decision to the next", 0, -0.999, 0.999)
            .labelled("Its autocorrelation")
            .under("Assessment")
            .advanced();
    private static final Option<Boolean> WARM = Option.yesNo(
                    "warm-start", "Start each fit from the one before, where the estimator can", true)
            .under("Assessment")
            .advanced();

    static final List<Option<?>> OF_ALL = List.of(
            UP,
            DOWN,
            HOLDING,
            LEAST_CHANGE,
            LEAST,
            MOST,
            ON_FAILURE,
            ManagementTable.CYCLE.under(LIMITS).advanced(),
            ManagementTable.LAG.under(LIMITS).advanced());
    static final List<Option<?>> OF_ASSESSING = List.of(SHORTCUT, SHORTCUT_RHO, WARM);

    final Section section;
    final Procedure family;
    final Optional<TuneKeys> tune;
    final List<String> identity = new ArrayList<>();

    private final Settings settings;
    private final Optional<Assessor> assessor;
    private final Set<String> ofFamily;
    private String assessedBy = "";

    ProcedureTable(Section own, ManagementTable management, Settings common, Sources sources) {
        section = own.over(management.section.without(
                key -> !key.equals(ManagementTable.CYCLE.name()) && !key.equals(ManagementTable.LAG.name())));
        if (!own.has(FAMILY)
                && sources.catalog.find(Procedure.class, own.name()).isEmpty()) {
            throw own.error(
                    "",
                    "say which kind of procedure '" + own.name() + "' is, with family = \"ID\". "
                            + Spelling.suggest(own.name(), sources.catalog.ids(Procedure.class)));
        }
        family = sources.require(
                Procedure.class, "procedure", own, FAMILY, own.has(FAMILY) ? own.text(FAMILY) : own.name());
        ofFamily = Sources.keysOf(family).collect(Collectors.toSet());
        settings = Sources.settingsOf(family, own).withSeed(common.seed());
        tune = TuneKeys.read(own, family);
        Rule rule = ruleAt(tune.map(TuneKeys::low).orElse(Double.NaN));
        tune.ifPresent(keys -> ruleAt(keys.high()));
        List<String> known = Stream.of(
                        ofFamily.stream(),
                        Stream.of(FAMILY),
                        OF_ALL.stream().map(Option::name),
                        TuneKeys.OPTIONS.stream().map(Option::name),
                        rule.assesses() ? OF_ASSESSING.stream().map(Option::name) : Stream.<String>empty())
                .flatMap(keys -> keys)
                .toList();
        if (!rule.assesses() || section.get(SHORTCUT).isPresent()) {
            section.allowOnly(known);
            assessor = rule.assesses()
                    ? Optional.of(new Assessor.Shortcut(section.get(SHORTCUT).getAsDouble(), section.get(SHORTCUT_RHO)))
                    : Optional.empty();
            assessedBy = rule.assesses()
                    ? " It reads the true status"
                            + (section.get(SHORTCUT).getAsDouble() > 0
                                    ? " with an error of " + section.text(SHORTCUT.name())
                                    : "")
                            + ", and so has none of an estimator's biases."
                    : "";
        } else {
            assessor = Optional.of(fitting(known, common, sources));
        }
    }

    private Assessor fitting(List<String> known, Settings common, Sources sources) {
        Run run = new Run(section.name(), family.usualAssessment()).overriddenBy(section.run(known::contains));
        Set<String> ofRun = section.at(
                Run.ESTIMATOR, () -> Plan.optionsOf(run, sources.catalog).keySet());
        section.without(key -> Run.PREFIXES.stream().anyMatch(key::startsWith))
                .allowOnly(Stream.of(known, ofRun, Run.KEYS)
                        .flatMap(Collection::stream)
                        .filter(key -> !key.equals(Run.DATA))
                        .toList());
        Plan plan = section.at("", () -> Subset.requireUnused(Plan.of(run, common, sources.catalog)));
        if (!plan.estimator().fitsData() || !plan.estimator().tables().equals(TableKinds.SERIES)) {
            throw section.error(
                    Run.ESTIMATOR,
                    "a procedure's estimator is given a stock's catch and indices, which "
                            + plan.estimator().descriptor().id() + " does not fit. Choose another.");
        }
        sources.bundles.putAll(plan.bundles());
        identity.add(plan.complete().toString());
        assessedBy =
                " The stock is assessed by " + plan.estimator().descriptor().id()
                        + plan.model()
                                .map(model -> ", with the " + model.descriptor().name() + " model")
                                .orElse("") + ".";
        return new Assessor.Fitting(
                (data, progress) -> Fitters.analysed(plan, data, common.seed(), sources.catalog, progress),
                section.get(WARM) && plan.analyses().isEmpty());
    }

    /** With the tuned settings at a value, which is NaN if there are none. */
    private Rule ruleAt(double value) {
        Settings tuned = settings;
        for (String name : tune.map(TuneKeys::settings).orElse(List.of())) {
            tuned = tuned.withOption(name, Numbers.exact(value));
        }
        Settings whole = tuned;
        return section.at("", () -> family.rule(whole));
    }

    /** A limit that the family has an option for is the family's own business. */
    private <T> T limit(Option<T> option) {
        return ofFamily.contains(option.name()) ? option.parse(option.defaultText()) : section.get(option);
    }

    /** Takes every procedure, among which is any that it falls back on. */
    Strategy strategy(double value, Map<String, ProcedureTable> all) {
        var limits = new Limits(
                limit(UP).orElse(Double.POSITIVE_INFINITY),
                limit(DOWN).orElse(1),
                limit(HOLDING) == Holding.ALWAYS,
                limit(LEAST_CHANGE),
                limit(LEAST),
                limit(MOST).orElse(Double.POSITIVE_INFINITY));
        if (limits.least() > limits.most()) {
            throw section.error(LEAST.name(), "'min-tac' is above 'max-tac'. Lower it.");
        }
        String then = section.get(ON_FAILURE);
        double cut =
                then.equals(ON_FAILURE.defaultText()) ? 0 : Numbers.parse(then).orElse(Double.NaN);
        Optional<ProcedureTable> fallback = fallbackIn(all)
                .filter(other -> other.tune.isEmpty() && other.fallbackIn(all).isEmpty());
        if (fallback.isEmpty() && !(cut >= 0 && cut <= 1)) {
            throw section.error(
                    ON_FAILURE.name(),
                    "'on-failure' is keep, a share from 0 to 1, or the name of another procedure that is not tuned and falls back on none, but was '"
                            + then + "'.");
        }
        return new Strategy(
                ruleAt(value),
                assessor,
                limits,
                section.get(ManagementTable.CYCLE),
                section.get(ManagementTable.LAG),
                fallback.isPresent() ? 0 : cut,
                fallback.map(other -> other.strategy(Double.NaN, all)));
    }

    private Optional<ProcedureTable> fallbackIn(Map<String, ProcedureTable> all) {
        return Optional.of(section.get(ON_FAILURE))
                .filter(name -> !name.equals(ON_FAILURE.defaultText()))
                .map(all::get);
    }

    String description() {
        List<String> set = section.keys().stream()
                .filter(key -> (ofFamily.contains(key)
                                || OF_ALL.stream()
                                        .anyMatch(option -> option.name().equals(key)))
                        && tune.filter(keys -> keys.settings().contains(key)).isEmpty())
                .map(key -> key + " = " + section.text(key))
                .toList();
        return family.descriptor().name() + ". " + family.descriptor().summary() + assessedBy
                + (set.isEmpty() ? "" : " It has " + Words.all(set) + ".");
    }

    static Scheme.Curve curveOf(Rule.Response response) {
        List<Layer.Point> points = Layer.curve("", Style.INK, response.from(), response.to(), response.curve())
                .points();
        return new Scheme.Curve(
                response.signal(),
                response.result(),
                points.stream().map(Layer.Point::x).toList(),
                points.stream().map(Layer.Point::y).toList());
    }
}
