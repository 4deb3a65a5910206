package org.surplus.laboratory.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.Bounds;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.AgeModel;
import org.surplus.api.model.Model;
import org.surplus.api.report.Format;
import org.surplus.api.strategy.Procedure;
import org.surplus.api.strategy.Rule;
import org.surplus.assessment.Section;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Run;
import org.surplus.simulation.observation.ObservationModel;
import org.surplus.simulation.procedure.HarvestControlRule;
import org.surplus.simulation.strategy.Statistic;

/** The options that one table of a study can have. */
record TableOptions(Catalog catalog, boolean evaluation) {

    private static Option<String> service(String key, String label, String help, String usual) {
        return Option.of(key, help, "an id", usual, Optional::of).labelled(label);
    }

    Optional<Procedure> familyOf(Section section) {
        return catalog.find(
                        Procedure.class,
                        section.has(ProcedureTable.FAMILY) ? section.text(ProcedureTable.FAMILY) : section.name())
                .map(Catalog.Found::service);
    }

    /** Empty while its settings are wrong, which the study's check reports. */
    static Optional<Rule> ruleOf(Procedure family, Section section) {
        try {
            return Optional.of(family.rule(Sources.settingsOf(family, section)));
        } catch (InputException mistake) {
            return Optional.empty();
        }
    }

    /** Takes the table with what it extends. */
    List<Option<?>> declared(String kind, Section section) {
        List<Option<?>> options = new ArrayList<>();
        switch (kind) {
            case "procedure" -> {
                options.add(service(
                        ProcedureTable.FAMILY,
                        "Kind of rule",
                        "The family of the procedure",
                        familyOf(section).map(own -> own.descriptor().id()).orElse("")));
                familyOf(section).ifPresent(family -> {
                    options.addAll(family.descriptor().options());
                    if (ruleOf(family, section)
                            .or(() -> ruleOf(family, section.without(key -> true)))
                            .filter(Rule::assesses)
                            .isPresent()) {
                        options.addAll(
                                ofRun(section, family.usualAssessment().getOrDefault(Run.ESTIMATOR, ""), "Assessment"));
                        options.addAll(ProcedureTable.OF_ASSESSING);
                    }
                });
                options.addAll(ProcedureTable.OF_ALL);
                options.addAll(TuneKeys.OPTIONS);
            }
            case "objectives" ->
                Stream.of(Statistic.values()).forEach(one -> {
                    Option<?> option = Option.numberOr(
                                    one.id,
                                    "The target for " + one.meaning
                                            + (one.format == Format.CHANCE ? ", from 0 to 1" : ""),
                                    "none",
                                    0,
                                    1e15)
                            .labelled(one.label + (one.higherIsBetter ? ", at least" : ", at most"));
                    options.add(
                            List.of(Statistic.GREEN, Statistic.PROB2, Statistic.PROB3, Statistic.AAV)
                                            .contains(one)
                                    ? option
                                    : option.advanced());
                });
            case "management" -> options.addAll(ManagementTable.OPTIONS);
            case "truth" -> options.addAll(ofTruth(section));
            case "fishing" -> {
                options.addAll(section.has("effort") || section.has("catch") ? FishingTable.OF_HISTORY : List.of());
                options.addAll(section.has(FishingTable.RULE) ? FishingTable.OF_LOOP : List.of());
                catalog.find(HarvestControlRule.Family.class, section.text(FishingTable.RULE))
                        .ifPresent(found ->
                                options.addAll(found.service().descriptor().options()));
            }
            case "noise" -> {
                catalog.byDefault(ObservationModel.Family.class)
                        .ifPresent(found ->
                                options.addAll(found.service().descriptor().options()));
                options.add(StockTables.PROCESS);
            }
            case "estimator" -> options.addAll(ofRun(section, section.name(), ""));
            default -> options.addAll(ScoreTable.OPTIONS);
        }
        return options;
    }

    private List<Option<?>> ofTruth(Section section) {
        List<Option<?>> options = new ArrayList<>();
        Optional<AgeModel> aged = StockTables.ageModelOf(section, catalog);
        if (section.has(Run.DATA) && aged.isEmpty()) {
            options.addAll(ofRun(section, "", ""));
        } else {
            catalog.find(Model.class, section.text(Run.MODEL))
                    .ifPresent(found -> found.service().parameters().forEach(one -> {
                        Option<?> option = Option.numberOr(
                                        Run.FIX + one.name(), one.description(), "none", -1e300, 1e300)
                                .byDefault(one.held() ? Numbers.exact(one.start()) : "none")
                                .labelled(one.name());
                        options.add(one.held() || one.bounds().equals(Bounds.NONE) ? option.advanced() : option);
                    }));
        }
        if (evaluation) {
            options.addAll(aged.isPresent() ? StockTables.OF_AGES : List.of());
            options.addAll(StockTables.COMMON);
            options.addAll(MonitoringKeys.optionsFor(aged.isPresent()));
        }
        return options;
    }

    /** An estimator with its model, and on request its options and priors. */
    private List<Option<?>> ofRun(Section section, String usual, String group) {
        Optional<Estimator> estimator = catalog.find(
                        Estimator.class, section.has(Run.ESTIMATOR) ? section.text(Run.ESTIMATOR) : usual)
                .or(() -> catalog.byDefault(Estimator.class))
                .map(Catalog.Found::service);
        List<Option<?>> options = new ArrayList<>(List.of(service(
                        Run.ESTIMATOR,
                        "Estimator",
                        "What fits the data",
                        estimator.map(one -> one.descriptor().id()).orElse(""))
                .under(group)));
        estimator.ifPresent(own -> {
            if (own.takesModel() && !section.has(Run.FORMULA)) {
                String model = own.defaultModel()
                        .or(() -> catalog.byDefault(Model.class).map(Catalog.Found::id))
                        .orElse("");
                options.add(service(Run.MODEL, "Model", "The production function that it fits", model)
                        .under(group));
                catalog.find(Model.class, section.has(Run.MODEL) ? section.text(Run.MODEL) : model)
                        .map(Catalog.Found::service)
                        .filter(found -> own.objectionTo(found).isEmpty())
                        .ifPresent(found -> own.priorOptions(Optional.of(found)).stream()
                                .filter(prior -> !prior.isAdvanced())
                                .forEach(prior -> options.add(Option.of(
                                                prior.name(),
                                                prior.help(),
                                                prior.allowed(),
                                                prior.defaultText(),
                                                Optional::of)
                                        .labelled("Prior on " + prior.label())
                                        .under(group)
                                        .advanced())));
            }
            own.descriptor()
                    .options()
                    .forEach(option -> options.add(option.under(group).advanced()));
        });
        return options;
    }
}
