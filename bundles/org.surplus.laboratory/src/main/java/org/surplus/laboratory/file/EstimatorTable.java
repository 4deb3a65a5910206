package org.surplus.laboratory.file;

import org.surplus.api.Numbers;
import org.surplus.api.Settings;
import org.surplus.api.fit.Estimator;
import org.surplus.assessment.Section;
import org.surplus.core.data.TableKinds;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Covariates;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Subset;
import org.surplus.laboratory.design.Truth;

/** Reads an {@code [estimator.NAME]} table. */
final class EstimatorTable {
    private static final String GIVEN = "given";

    private EstimatorTable() {}

    /** An estimator whose table does not say which it is, is the one of the table's name. */
    static Plan read(Section section, Truth truth, Settings common, Catalog catalog) {
        Run run = section.run(GIVEN::equals);
        if (section.has(Run.DATA)) {
            throw section.error(Run.DATA, "an estimator in a study fits the simulated data. Remove 'data'.");
        }
        if (!section.has(Run.ESTIMATOR)) {
            if (catalog.find(Estimator.class, section.name()).isEmpty()) {
                throw section.error(
                        "",
                        "say which estimator '" + section.name() + "' is, with estimator = \"ID\". "
                                + Spelling.suggest(section.name(), catalog.ids(Estimator.class)));
            }
            run = run.with(Run.ESTIMATOR, section.name());
        }
        for (String name : section.texts(GIVEN)) {
            if (!truth.model().values().containsKey(name)) {
                throw section.error(
                        GIVEN,
                        "the true stock '" + truth.name() + "' has no '" + name + "' to give. "
                                + Spelling.suggest(name, truth.model().values().keySet()));
            }
            run = run.with(Run.FIX + name, Numbers.exact(truth.model().value(name)));
        }
        Run whole = run;
        Covariates covariates = truth.data()
                .map(data -> Covariates.of(whole, () -> data, catalog))
                .orElse(Covariates.NONE);
        Plan plan = section.at("", () -> Subset.requireUnused(Plan.of(whole, covariates, common, catalog)));
        if (!plan.estimator().tables().equals(TableKinds.SERIES)) {
            throw section.error(
                    Run.ESTIMATOR,
                    "a study simulates a stock's catch, effort and index, which "
                            + plan.estimator().descriptor().id() + " does not read. Choose another.");
        }
        return plan;
    }
}
