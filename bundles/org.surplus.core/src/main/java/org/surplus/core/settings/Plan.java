package org.surplus.core.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.surplus.api.Described;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Assessor;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Definition;
import org.surplus.api.model.Model;
import org.surplus.api.report.Check;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Catalog.Found;
import org.surplus.core.services.Faults;
import org.surplus.core.services.MissingService;
import org.surplus.core.services.SettingException;
import org.surplus.core.services.Spelling;
import org.surplus.kit.parameters.Prior;

/**
 * A run that has been checked, with its services found.
 *
 * @param complete the run with every default spelled out
 * @param analyses each analysis that was chosen, or that one of those uses, with its own settings
 * @param bundles the version of each bundle whose service takes part
 * @param warnings of how its formula was read
 */
public record Plan(
        Run complete,
        Estimator estimator,
        Optional<Model> model,
        Settings settings,
        Map<Analysis, Settings> analyses,
        Map<String, String> bundles,
        List<Check> warnings) {
    /** The id under which a typed formula appears as a model. */
    public static final String TYPED_MODEL = "formula";

    /**
     * Checks a run and finds its services. Throws a {@link SettingException} for the first mistake.
     *
     * @param common the seed and the interval level
     */
    public static Plan of(Run run, Settings common, Catalog catalog) {
        return of(run, Covariates.NONE, common, catalog);
    }

    /** The same for a run whose formula may read its data's columns. */
    public static Plan of(Run run, Covariates covariates, Settings common, Catalog catalog) {
        return Faults.contain(() -> check(covariates.withoutOutdated(run), covariates, common, catalog), fault -> {
            throw fault instanceof InputException mistake
                    ? mistake
                    : new MissingService(
                            Run.ESTIMATOR,
                            Faults.message(estimatorOf(run, catalog).service(), fault));
        });
    }

    private static Plan check(Run run, Covariates covariates, Settings common, Catalog catalog) {
        Map<String, String> complete = new LinkedHashMap<>();
        Map<String, String> bundles = new LinkedHashMap<>();
        Found<Estimator> found = estimatorOf(run, catalog);
        bundles.put(found.bundle(), found.version());
        Estimator estimator =
                found.service() instanceof Assessor assessor ? equipped(assessor, catalog, bundles) : found.service();
        complete.put(Run.ESTIMATOR, found.id());

        Optional<Model> model = ModelChoice.of(run, covariates, estimator, catalog, complete, bundles);
        if (!CovariateValue.optionsOf(estimator).isEmpty()
                && run.get(CovariateValue.OPTION.name()).isPresent()
                && !covariates.areAny()) {
            throw new SettingException(
                    CovariateValue.OPTION.name(),
                    "This model's formula reads no column of the data as a covariate, so there is no value to assume. Remove it.");
        }
        List<Found<Analysis>> chosen = analysesOf(run, catalog);
        requireKnownOptions(run, catalog);

        Settings settings = withOptions(common, estimator, "", run, complete);
        for (Option<?> option : Subset.optionsOf(estimator)) {
            run.get(option.name()).ifPresent(text -> {
                SettingException.blaming(option.name(), () -> option.parse(text));
                complete.put(option.name(), text);
            });
        }
        settings = new ParameterSettings(
                        found.id(),
                        estimator.parameters(model),
                        estimator.occasionalParameters(),
                        estimator.priors(model))
                .apply(run, settings, complete);
        settings = StartingValues.apply(run, found.id(), estimator.startingValues(model), settings, complete);
        Map<Analysis, Settings> analyses = new LinkedHashMap<>();
        if (!chosen.isEmpty()) {
            complete.put(Run.ANALYSES, String.join(",", run.list(Run.ANALYSES)));
        }
        for (Found<Analysis> analysis : chosen) {
            analyses.put(
                    analysis.service(), withOptions(common, analysis.service(), analysis.id() + ".", run, complete));
            bundles.put(analysis.bundle(), analysis.version());
        }
        return new Plan(
                new Run(run.name(), complete), estimator, model, settings, analyses, bundles, covariates.warnings);
    }

    private static Assessor equipped(Assessor assessor, Catalog catalog, Map<String, String> bundles) {
        Assessor ready = assessor.choosingFrom(catalog::all);
        for (Described service : ready.chosen()) {
            Class<? extends Described> kind = service instanceof Estimator ? Estimator.class : Model.class;
            catalog.find(kind, service.descriptor().id()).ifPresent(used -> bundles.put(used.bundle(), used.version()));
        }
        return ready;
    }

    /** The run's analyses, and then those that they use. If one of the latter is missing, its user says so when it is run. */
    public static List<Found<Analysis>> analysesOf(Run run, Catalog catalog) {
        List<Found<Analysis>> found = new ArrayList<>();
        run.list(Run.ANALYSES).forEach(id -> found.add(catalog.require(Analysis.class, Run.ANALYSES, id)));
        Set<String> seen = new HashSet<>(run.list(Run.ANALYSES));
        for (int i = 0; i < found.size(); i++) {
            for (String id : found.get(i).service().uses()) {
                if (seen.add(id)) {
                    catalog.find(Analysis.class, id).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Each kind of data that some plans read. */
    public static List<List<TableSpec>> tablesOf(List<Plan> plans) {
        return plans.stream().map(plan -> plan.estimator.tables()).distinct().toList();
    }

    /** The same for one stock, whose covariates may be on another scale than those of the rest of its batch. */
    public Plan on(Dataset stock) {
        if (!(model.orElse(null) instanceof CovariateCurve curve)) {
            return this;
        }
        List<Check> all = new ArrayList<>(warnings);
        return new Plan(
                complete,
                estimator,
                Optional.of(CovariateModels.focusedOn(stock, curve, settings, all::add)),
                settings,
                analyses,
                bundles,
                all);
    }

    /** With something that stands in for its estimator. */
    public Plan by(Estimator other) {
        return new Plan(complete, other, model, settings, analyses, bundles, warnings);
    }

    public Plan withoutAnalyses() {
        return new Plan(
                complete.without(Run.ANALYSES::equals), estimator, model, settings, Map.of(), bundles, warnings);
    }

    public Plan withSeed(long seed) {
        Map<Analysis, Settings> reseeded = new LinkedHashMap<>(analyses);
        reseeded.replaceAll((analysis, own) -> own.withSeed(seed));
        return new Plan(complete, estimator, model, settings.withSeed(seed), reseeded, bundles, warnings);
    }

    /** The run's model, whatever else is wrong with it. Throws a {@link SettingException} if that cannot be had. */
    public static Optional<Model> modelOf(Run run, Catalog catalog) {
        return modelOf(run, Covariates.NONE, catalog);
    }

    /** The same where its formula may read its data's columns. */
    public static Optional<Model> modelOf(Run run, Covariates covariates, Catalog catalog) {
        // What is assumed of a covariate may be half typed, and has no bearing on the parameters.
        Run plain = covariates.withoutOutdated(run).without(CovariateValue.OPTION.name()::equals);
        return ModelChoice.of(
                plain, covariates, estimatorOf(run, catalog).service(), catalog, new HashMap<>(), new HashMap<>());
    }

    /** A prior as it was written. Throws an {@link InputException} if it is no distribution. */
    public static String checkedPrior(String parameter, String text) {
        Prior.parse(parameter, text);
        return text;
    }

    /** A formula as a model, with the defaults for its parameters. */
    public static Model typedModel(String formula) {
        return typedModel(new Run("", Map.of(Run.FORMULA, formula)));
    }

    /** A run's formula as a model, whose parameters have the run's dimensions and bounds as their defaults. */
    public static Model typedModel(Run run) {
        Definition typed = TypedFormula.of(run, new HashMap<>()).definition();
        return new TypedFormula(Definition.of(
                typed.descriptor(),
                typed.formula(),
                typed.parameters().stream()
                        .map(one -> run.get(Run.BOUNDS + one.name())
                                .map(text -> one.within(ParameterSettings.bounds(Run.BOUNDS + one.name(), text, one)))
                                .orElse(one))
                        .toArray(Parameter[]::new)));
    }

    /** The run less the options and parameters that its services lack. If those are in doubt, it is left whole. */
    public static Run withoutInapplicable(Run run, Catalog catalog) {
        try {
            Set<String> options = optionsOf(run, catalog).keySet();
            Estimator estimator = estimatorOf(run, catalog).service();
            Optional<Model> model = modelOf(run, catalog);
            List<String> parameters =
                    estimator.parameters(model).stream().map(Parameter::name).toList();
            Predicate<String> applies = key -> {
                List<String> parts = List.of(key.split("\\.", -1));
                if (Run.PREFIXES.stream().noneMatch(key::startsWith)) {
                    boolean idle = key.equals(CovariateValue.OPTION.name()) && !Covariates.couldBeIn(run, catalog);
                    return Run.KEYS.contains(key) || (options.contains(key) && !idle);
                }
                if (key.startsWith(Run.START)) {
                    return estimator.startingValues(model).stream()
                            .anyMatch(one -> one.name().equals(parts.get(1)));
                }
                return (key.startsWith(Run.PRIOR) ? estimator.priors(model).keySet() : parameters)
                        .contains(parts.get(1));
            };
            return run.keepingFreed(name -> applies.test(Run.FIX + name)).without(applies.negate());
        } catch (RuntimeException | Error reportedByPlanning) {
            return run;
        }
    }

    /** The run's estimator, or the default one. */
    public static Found<Estimator> estimatorOf(Run run, Catalog catalog) {
        return run.get(Run.ESTIMATOR)
                .map(id -> catalog.require(Estimator.class, Run.ESTIMATOR, id))
                .or(() -> catalog.byDefault(Estimator.class))
                .orElseThrow(() -> new SettingException(
                        Run.ESTIMATOR,
                        "No default estimator is installed, so name one. "
                                + Spelling.suggest("", catalog.ids(Estimator.class))));
    }

    /** An estimator's own options, what it assumes of any covariates, and then those that choose its data. */
    public static List<Option<?>> optionsOf(Estimator estimator) {
        return Stream.of(
                        estimator.descriptor().options(),
                        CovariateValue.optionsOf(estimator),
                        Subset.optionsOf(estimator))
                .flatMap(List::stream)
                .toList();
    }

    /** The options of the run's estimator and analyses, by key. */
    public static Map<String, Option<?>> optionsOf(Run run, Catalog catalog) {
        Map<String, Option<?>> options = new LinkedHashMap<>();
        optionsOf(estimatorOf(run, catalog).service()).forEach(option -> options.put(option.name(), option));
        for (Found<Analysis> analysis : analysesOf(run, catalog)) {
            analysis.service()
                    .descriptor()
                    .options()
                    .forEach(option -> options.put(analysis.id() + "." + option.name(), option));
        }
        return options;
    }

    private static void requireKnownOptions(Run run, Catalog catalog) {
        Set<String> known = optionsOf(run, catalog).keySet();
        for (String key : run.optionKeys()) {
            if (!known.contains(key)) {
                String rest = key.contains(".") ? key.substring(key.indexOf('.') + 1) : "NAME";
                List<String> valid = Stream.of(
                                known.stream(),
                                Run.KEYS.stream(),
                                Run.PREFIXES.stream().map(prefix -> prefix + rest),
                                Stream.of("extends"))
                        .flatMap(keys -> keys)
                        .toList();
                throw new SettingException(
                        key,
                        "'" + key + "' is not a setting of a run with "
                                + estimatorOf(run, catalog).id() + ". " + Spelling.suggest(key, valid));
            }
        }
    }

    private static Settings withOptions(
            Settings common, Described service, String prefix, Run run, Map<String, String> complete) {
        Settings settings = common;
        for (Option<?> option : service.descriptor().options()) {
            String key = prefix + option.name();
            String text = run.get(key).orElse(option.defaultText());
            SettingException.blaming(key, () -> option.parse(text));
            settings = settings.withOption(option.name(), text);
            complete.put(key, text);
        }
        return settings;
    }
}
