package org.surplus.ui.workbench.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.Model;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;

/** The changes that a user can make to the selected run's settings. */
public record RunEdits(Session session) {
    /** Changes one setting of the selected run. Empty text gives it its default. */
    public void set(String key, String value) {
        changeRun(key, run -> value.isEmpty() ? run.without(key::equals) : run.with(key, value));
    }

    /** Holds a parameter at a value, given as typed. */
    public void fix(String parameter, String value) {
        changeRun(Run.FIX + parameter, run -> run.overriddenBy(new Run("", Map.of(Run.FIX + parameter, value))));
    }

    /**
     * Lets a parameter be estimated.
     *
     * @param prior its prior, or empty text for the default
     * @param held whether it is held by default
     */
    public void free(String parameter, String prior, boolean held) {
        changeRun("", run -> {
            Run freed = run.without(key -> key.equals(Run.FIX + parameter) || key.equals(Run.PRIOR + parameter));
            freed = held || isFixedByAncestor(parameter)
                    ? freed.with(Run.FREE, joined(run.list(Run.FREE), parameter, true))
                    : freed;
            return prior.isEmpty() ? freed : freed.with(Run.PRIOR + parameter, prior);
        });
    }

    private boolean isFixedByAncestor(String parameter) {
        String parent =
                session.assessment().parentOf(session.entry().orElseThrow().section());
        return session.entries().stream()
                .anyMatch(entry -> entry.section().equals(parent)
                        && entry.run().get(Run.FIX + parameter).isPresent());
    }

    /** Gives a parameter its defaults. */
    public void reset(String parameter) {
        changeRun(
                "",
                run -> run.with(Run.FREE, joined(run.list(Run.FREE), parameter, false))
                        .without(key -> Stream.of(Run.FIX, Run.PRIOR, Run.BOUNDS)
                                .anyMatch(prefix -> key.equals(prefix + parameter))));
    }

    /** Sets a key as a remedy does: a list gains an item, and what the value contradicts goes. */
    void apply(String key, String value) {
        if (key.equals(Run.MODEL) || key.equals(Run.FORMULA)) {
            switchTo(key, value);
        } else {
            changeRun(
                    "",
                    run -> run.overriddenBy(new Run(
                            "", Map.of(key, Run.LISTS.contains(key) ? joined(run.list(key), value, true) : value))));
        }
    }

    /** Puts the selected run on another dataset. */
    public void moveTo(String dataName) {
        set(Run.DATA, dataName);
    }

    public void tickAnalysis(String id, boolean ticked) {
        changeRun(
                "",
                run -> Plan.withoutInapplicable(
                        run.with(Run.ANALYSES, joined(run.list(Run.ANALYSES), id, ticked)), session.catalog()));
    }

    /** Changes the estimator, model or formula. What the user chose carries over if it applies; old defaults do not. */
    public void switchTo(String key, String value) {
        changeRun(key.equals(Run.FORMULA) ? key : "", run -> {
            Run switched = withoutDefaults(run).overriddenBy(new Run("", Map.of(key, value)));
            if (key.equals(Run.ESTIMATOR) && !acceptsModel(switched)) {
                switched = switched.without(name -> name.equals(Run.MODEL) || name.equals(Run.FORMULA));
            }
            if (Plan.estimatorOf(switched, session.catalog()).service().tables().isEmpty()) {
                switched = switched.without(Run.DATA::equals);
            }
            return Plan.withoutInapplicable(switched, session.catalog());
        });
    }

    private boolean acceptsModel(Run run) {
        Estimator estimator = Plan.estimatorOf(run, session.catalog()).service();
        return estimator.takesModel()
                && run.get(Run.MODEL)
                        .flatMap(id -> session.catalog().find(Model.class, id))
                        .flatMap(model -> estimator.objectionTo(model.service()))
                        .isEmpty();
    }

    private Run withoutDefaults(Run run) {
        Set<String> kept = Set.of(Run.DATA, Run.ESTIMATOR, Run.MODEL, Run.FORMULA, Run.ANALYSES);
        return plan(run.without(key -> !kept.contains(key)))
                .map(Plan::complete)
                .map(defaults -> run.with(
                                Run.FREE,
                                run.list(Run.FREE).stream()
                                        .filter(name -> !defaults.list(Run.FREE).contains(name))
                                        .collect(Collectors.joining(",")))
                        .without(key -> !kept.contains(key) && run.get(key).equals(defaults.get(key))))
                .orElse(run);
    }

    /** A run that stands alone is written in full, as {@code fit --save} writes it. In a family, only the change is. */
    private void changeRun(String field, UnaryOperator<Run> change) {
        session.entry().ifPresent(entry -> {
            Run after = change.apply(entry.run());
            if (entry.gridKeys().isEmpty()
                    && !entry.inherits()
                    && !session.assessment().isExtended(entry.section())) {
                after = spelledOut(after);
            }
            new Edits(session)
                    .apply(
                            session.assessment()
                                    .withRun(entry.section(), entry.run().values(), after.values()),
                            session.selection(),
                            field);
        });
    }

    Run spelledOut(Run run) {
        return plan(run)
                .map(plan -> run.without(key -> !key.equals(Run.DATA)).overriddenBy(plan.complete()))
                .orElse(run);
    }

    private Optional<Plan> plan(Run run) {
        try {
            return Optional.of(session.outline(run));
        } catch (InputException shownByTheForm) {
            return Optional.empty();
        }
    }

    private static String joined(List<String> items, String item, boolean present) {
        return Stream.concat(
                        items.stream().filter(other -> !other.equals(item)),
                        Stream.of(item).filter(unused -> present))
                .collect(Collectors.joining(","));
    }
}
