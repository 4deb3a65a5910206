package org.surplus.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surplus.api.InputException;
import org.surplus.api.Settings;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.Model;
import org.surplus.core.data.LoadedData;

/** Every estimator with every model: what {@code compare} runs. */
public final class Candidates {
    private final List<Plan> plans = new ArrayList<>();
    private final Map<String, List<Job>> jobsByStock = new LinkedHashMap<>();
    private final Map<Run, InputException> inapplicable = new LinkedHashMap<>();

    /**
     * Tries every combination on the data. Throws an {@link InputException} if none can read them.
     *
     * @param formulas typed production functions to try beside the installed ones
     */
    public Candidates(LoadedData data, List<String> formulas, Settings common, Catalog catalog) {
        for (Estimator estimator : catalog.all(Estimator.class)) {
            for (Run run : runsOf(estimator, formulas, catalog)) {
                try {
                    Plan plan = Plan.of(run, common, catalog);
                    data.stocks(estimator.tables())
                            .forEach(stock -> jobsByStock
                                    .computeIfAbsent(stock.name(), name -> new ArrayList<>())
                                    .add(new FitJob(plan, stock)));
                    plans.add(plan);
                } catch (InputException reason) {
                    inapplicable.put(run, reason);
                }
            }
        }
        if (plans.isEmpty()) {
            throw inapplicable.values().stream()
                    .findFirst()
                    .orElseGet(() -> new InputException("No estimator is installed."));
        }
        jobsByStock.forEach((stock, jobs) ->
                inapplicable.forEach((run, reason) -> jobs.add(Job.refused(run, stock, common, reason))));
    }

    private static List<Run> runsOf(Estimator estimator, List<String> formulas, Catalog catalog) {
        String id = estimator.descriptor().id();
        if (!estimator.takesModel()) {
            return List.of(new Run(id, Map.of(Run.ESTIMATOR, id)));
        }
        List<Run> runs = new ArrayList<>();
        catalog.ids(Model.class)
                .forEach(model -> runs.add(new Run(id + ", " + model, Map.of(Run.ESTIMATOR, id, Run.MODEL, model))));
        for (String formula : formulas) {
            Run run = new Run(id + ", " + formula, Map.of(Run.ESTIMATOR, id, Run.FORMULA, formula));
            // A mistake in a formula is the user's to mend now, not a reason to leave it out.
            Plan.typedModel(formula);
            runs.add(run);
        }
        return runs;
    }

    /** The combinations that apply. */
    public List<Plan> plans() {
        return Collections.unmodifiableList(plans);
    }

    /** Stock by stock: those that apply, then those that do not, which give only their reason. */
    public List<Job> jobs() {
        return jobsByStock.values().stream().flatMap(List::stream).toList();
    }
}
