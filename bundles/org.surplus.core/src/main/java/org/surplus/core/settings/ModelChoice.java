package org.surplus.core.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Model;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Catalog.Found;
import org.surplus.core.services.SettingException;
import org.surplus.core.services.Spelling;

/** Finds the model that a run names or types, or else its estimator's default. */
final class ModelChoice {
    private ModelChoice() {}

    /** Spells it out in {@code complete}, and adds its bundle to {@code bundles}. */
    static Optional<Model> of(
            Run run,
            Covariates covariates,
            Estimator estimator,
            Catalog catalog,
            Map<String, String> complete,
            Map<String, String> bundles) {
        String estimatorId = estimator.descriptor().id();
        boolean typed = run.get(Run.FORMULA).isPresent();
        String key = typed ? Run.FORMULA : Run.MODEL;
        if (typed && run.get(Run.MODEL).isPresent()) {
            throw new SettingException(key, "A run has a model or a formula, not both. Remove one.");
        }
        if (!typed && !run.under(Run.DIMENSION).isEmpty()) {
            throw new SettingException(
                    Run.DIMENSION + run.under(Run.DIMENSION).keySet().iterator().next(),
                    "dimension applies only to the parameters of a typed formula. Remove it.");
        }
        if (!estimator.takesModel()) {
            if (run.get(key).isPresent()) {
                throw new SettingException(key, estimatorId + " takes no model. Remove the " + key + ".");
            }
            return Optional.empty();
        }
        Model model;
        if (typed) {
            model = covariates.columns.isEmpty()
                    ? TypedFormula.of(run, complete)
                    : CovariateModels.typed(run, covariates, complete);
        } else {
            Found<Model> found = run.get(Run.MODEL)
                    .or(estimator::defaultModel)
                    .map(id -> catalog.require(Model.class, Run.MODEL, id))
                    .orElseGet(() -> defaultModel(estimator, catalog));
            complete.put(Run.MODEL, found.id());
            bundles.put(found.bundle(), found.version());
            model = covariates.columns.isEmpty()
                    ? found.service()
                    : CovariateModels.installed(
                            CovariateCurve.definitionOf(found.service()), run, covariates, complete);
        }
        if (model instanceof CovariateCurve && !estimator.takesCovariates()) {
            throw new SettingException(
                    key,
                    Message.of(
                            estimatorId + " cannot follow a covariate from year to year, and the formula reads "
                                    + Words.all(covariates.columns.keySet()) + ". Use ",
                            Setting.ESTIMATOR,
                            " "
                                    + Words.either(catalog.all(Estimator.class).stream()
                                            .filter(Estimator::takesCovariates)
                                            .map(able -> able.descriptor().id())
                                            .toList())
                                    + "."));
        }
        Optional<String> objection = estimator.objectionTo(model);
        if (objection.isPresent()) {
            throw new SettingException(
                    key,
                    estimatorId + " cannot fit the " + model.descriptor().name() + " model: " + objection.get() + ". "
                            + Spelling.suggest("", accepted(estimator, catalog)));
        }
        return Optional.of(model);
    }

    private static Found<Model> defaultModel(Estimator estimator, Catalog catalog) {
        return catalog.byDefault(Model.class)
                .filter(model -> estimator.objectionTo(model.service()).isEmpty())
                .orElseGet(() -> {
                    List<String> accepted = accepted(estimator, catalog);
                    if (accepted.size() != 1) {
                        throw new SettingException(
                                Run.MODEL,
                                "Name a model for " + estimator.descriptor().id() + ". "
                                        + Spelling.suggest("", accepted));
                    }
                    return catalog.require(Model.class, Run.MODEL, accepted.getFirst());
                });
    }

    private static List<String> accepted(Estimator estimator, Catalog catalog) {
        return catalog.all(Model.class).stream()
                .filter(model -> estimator.objectionTo(model).isEmpty())
                .map(model -> model.descriptor().id())
                .toList();
    }
}
