package org.surplus.ui.workbench.setup;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Described;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Model;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.assessment.RunEntry;
import org.surplus.core.settings.CovariateValue;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Subset;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.parts.Field;
import org.surplus.ui.workbench.parts.Help;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.setup.OptionRows.Keyed;

/** The selected run's form. It knows no model or estimator: everything comes from what the services declare. */
public final class SetupPart {
    private final Session session;
    private final Fitting fitting;
    private final MPart part;
    private final Form form;
    private final Composite top;
    private final Label hint;
    private final Fold method;
    private final Fold data;
    private final Fold parameters;
    private final Fold options;
    private final Fold checks;
    private final Fold advice;
    private final Fold advanced;

    /** The names of the last good fit's estimates, and of the estimator that made it. */
    private Set<String> reported = Set.of();

    private Set<String> settled = Set.of();
    private String reporter = "";

    @Inject
    public SetupPart(Composite parent, MPart part, Session session, Fitting fitting, Help help) {
        this.session = session;
        this.fitting = fitting;
        this.part = part;
        form = new Form(parent, session, fitting);
        top = Widgets.grid(form.page, 1);
        ((GridLayout) top.getLayout()).marginWidth = 8;
        hint = Widgets.paragraph(top, "", 1, Palette.MUTED);
        hint.setFont(form.page.getFont());
        method = section("Method", true, () -> explainMethod(help, Manual.ESTIMATORS));
        data = section("Data", false, () -> help.show(Manual.DATA));
        parameters = section("Parameters and priors", true, () -> explainMethod(help, Manual.METHODS));
        options = section("Options", false, () -> explainMethod(help, Manual.METHODS));
        checks = section("Checks", false, () -> explainAnalyses(help, false, Manual.ANALYSES));
        advice = section("Advice", false, () -> explainAnalyses(help, true, Manual.ADVICE));
        advanced = section("Advanced", false, () -> explainMethod(help, Manual.METHODS));
        Widgets.follow(form.page, this::update, session.changed);
        // These come while the user may still be typing, and "1." must not turn into "1".
        Widgets.follow(form.page, () -> Field.sparingFocused(this::update), fitting.dataRead, fitting.finished);
    }

    private Fold section(String title, boolean open, Runnable help) {
        return new Fold(form, form.page, title, open, Optional.of(help));
    }

    private List<Fold> sections() {
        return List.of(method, data, parameters, options, checks, advice, advanced);
    }

    private void explainMethod(Help help, Manual page) {
        Optional<Estimator> estimator = MethodRows.estimatorOf(form);
        Optional<Model> model = MethodRows.modelOf(form);
        Settings settings = session.mistakeIn(form.entry()).isEmpty()
                ? session.outline(form.run()).settings()
                : Settings.defaults();
        help.show(
                Stream.<Described>concat(estimator.stream(), model.stream())
                        .map(Described::descriptor)
                        .toList(),
                Stream.concat(
                                model.stream().flatMap(one -> one.equations().stream()),
                                estimator.stream().flatMap(one -> one.equations(settings).stream()))
                        .toList(),
                page);
    }

    private void explainAnalyses(Help help, boolean advising, Manual page) {
        help.show(
                analyses(advising).stream()
                        .map(Analysis::descriptor)
                        .filter(one -> form.run().list(Run.ANALYSES).contains(one.id()))
                        .toList(),
                List.of(),
                page);
    }

    private List<Analysis> analyses(boolean advising) {
        return session.catalog().all(Analysis.class).stream()
                .filter(one -> (one.part() == Topic.Part.ADVICE) == advising)
                .toList();
    }

    private void update() {
        Optional<RunEntry> entry = session.entry();
        part.setLabel(entry.map(one -> "Set-up: " + Wording.shortened(one.section(), 24))
                .orElse("Set-up"));
        String note = entry.isEmpty()
                ? session.selectedEntries().isEmpty()
                        ? "These data have no run yet. Choose Run > New Run."
                        : "The runs are shown side by side. Choose one at the left to see its settings."
                : entry.get().gridKeys().isEmpty()
                        ? ""
                        : "A change here applies to every run of this grid. What the grid varies is greyed.";
        if (Widgets.any(Widgets.say(hint, note), Widgets.setShown(hint, !note.isEmpty()))) {
            form.relayout(top);
        }
        if (entry.isEmpty()) {
            sections().forEach(section -> section.show(List.of(), "", "", content -> {}));
        } else {
            show();
        }
        Optional<InputException> mistake = entry.flatMap(session::mistakeIn);
        // A formula's error ends with the formula and a pointer, which the field beside it makes needless.
        form.showMistake(
                mistake.flatMap(InputException::faultyKey).orElse(""),
                mistake.map(one -> Labels.in(one.message()).lines().findFirst().orElse(""))
                        .orElse(""),
                top);
    }

    private void show() {
        Optional<Model> model = MethodRows.modelOf(form);
        Optional<Estimator> estimator = MethodRows.estimatorOf(form);
        Optional<Estimator> usable = estimator.filter(one -> model.isPresent() || !one.takesModel());
        noteEstimates(estimator.map(one -> one.descriptor().id()).orElse(""));
        method.show(
                List.of(Run.ESTIMATOR, Run.MODEL, Run.FORMULA),
                "",
                "",
                content -> content.updates().add(new MethodRows(form, content.area())::update));
        List<Option<?>> ofData = estimator.map(Subset::optionsOf).orElse(List.of());
        showData(ofData);
        // A formula that is half typed has no parameters, and the rows of the last whole one stay.
        if (usable.isPresent() || form.run().get(Run.FORMULA).isEmpty()) {
            showParameters(usable.map(one -> Unknown.of(one, model, form.run(), reported, settled))
                    .orElse(List.of()));
        }
        List<Option<?>> own = estimator.map(Plan::optionsOf).orElse(List.of()).stream()
                .filter(option -> !ofData.contains(option))
                .filter(option -> !option.equals(CovariateValue.OPTION)
                        || model.filter(CovariateCurve.class::isInstance).isPresent()
                        || form.run().get(option.name()).isPresent())
                .toList();
        var rows = new OptionRows(form);
        List<Keyed> plain = Keyed.of("", own.stream().filter(option -> !option.isAdvanced()));
        options.show(Keyed.keys(plain), reporter, rows.summaryOf(plain), content -> rows.add(content, plain));
        List<String> missing = form.run().list(Run.ANALYSES).stream()
                .filter(id -> session.catalog().find(Analysis.class, id).isEmpty())
                .toList();
        new AnalysisRows(form, checks).show(analyses(false), missing);
        new AnalysisRows(form, advice).show(analyses(true), List.of());
        List<Keyed> rare = Keyed.of(
                "",
                Stream.concat(
                        own.stream().filter(Option::isAdvanced),
                        starts(usable.map(one -> one.startingValues(model)).orElse(List.of()))));
        advanced.show(
                Stream.concat(Keyed.keys(rare).stream(), Stream.of(Setting.LEVEL.key(), Setting.SEED.key()))
                        .toList(),
                reporter,
                rows.summaryOf(rare),
                content -> {
                    new CommonRows(form, top).add(content);
                    rows.add(content, rare);
                });
    }

    /** The names are kept through a failed fit, which a half-typed value may cause. */
    private void noteEstimates(String estimator) {
        if (!estimator.equals(reporter)) {
            reporter = estimator;
            settled = Set.of();
            reported = Set.of();
        }
        fitting.outputs().results().stream()
                .limit(1)
                .filter(result -> result.estimator().id().equals(estimator))
                .filter(result -> !result.fit().estimates().isEmpty())
                .forEach(result -> {
                    reported = result.fit().estimates().keySet();
                    settled = result.fit().report().quantities().stream()
                            .filter(Quantity::held)
                            .map(Quantity::name)
                            .filter(name -> !result.provenance().settings().containsKey(Run.FIX + name))
                            .collect(Collectors.toSet());
                });
    }

    private void showData(List<Option<?>> ofData) {
        var rows = new DataRows(form);
        boolean choosing = ofData.contains(Subset.INDICES)
                && (rows.indices().size() > 1
                        || form.run().get(Subset.INDICES.name()).isPresent());
        List<Keyed> others = Keyed.of(
                "",
                ofData.stream()
                        .filter(option -> !option.equals(Subset.INDICES) && (choosing || !option.equals(Subset.DROP))));
        List<String> keys = form.entry().dataName().isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(Run.DATA), ofData.stream().map(Option::name))
                        .toList();
        data.show(
                keys,
                List.of(
                        rows.indices(),
                        choosing,
                        List.copyOf(session.assessment().data().keySet())),
                rows.summary(),
                content -> {
                    rows.addDataset(content);
                    if (choosing) {
                        rows.addIndices(content);
                    }
                    new OptionRows(form).add(content, others);
                });
    }

    private void showParameters(List<Unknown> all) {
        List<Unknown> main = all.stream().filter(Unknown::main).toList();
        List<Unknown> rest = all.stream().filter(one -> !one.main()).toList();
        parameters.show(keysOf(all), all, changedAmong(all), content -> {
            addRows(content, main);
            Fold more = parameters.nested(content.area(), "More parameters");
            content.updates().add(() -> more.show(keysOf(rest), "", changedAmong(rest), inner -> addRows(inner, rest)));
        });
    }

    private static List<String> keysOf(List<Unknown> unknowns) {
        return unknowns.stream().flatMap(one -> one.keys().stream()).toList();
    }

    private String changedAmong(List<Unknown> unknowns) {
        List<String> changed = unknowns.stream()
                .filter(one -> one.isChangedIn(form.run()))
                .map(one -> Wording.symbol(one.name()))
                .toList();
        return changed.isEmpty() ? "" : "set: " + String.join(", ", changed);
    }

    private void addRows(Fold.Content content, List<Unknown> unknowns) {
        unknowns.forEach(one -> content.updates().add(new ParameterRow(form, content.area(), one)::update));
    }

    /** A field for each starting value, and for any narrower one that the fit or the file names. */
    private Stream<Option<?>> starts(List<Parameter> started) {
        return started.stream()
                .flatMap(one -> Stream.concat(
                                Stream.of(one.name()),
                                Stream.concat(reported.stream(), form.run().under(Run.START).keySet().stream())
                                        .filter(name -> name.startsWith(one.name() + "."))
                                        .distinct()
                                        .sorted())
                        .map(name -> Option.of(
                                        Run.START + name,
                                        one.description(),
                                        "a number, to search from there alone",
                                        "",
                                        Optional::of)
                                .labelled(Wording.symbol(name))
                                .under(Setting.START.label())));
    }

    /** Unfolds the first field of a setting, and gives it the focus. */
    public void reveal(Setting setting) {
        String start = setting.key().equals(Run.FREE) || setting.key().equals(Run.ANALYSES)
                ? (setting.key().equals(Run.FREE) ? Run.FIX : Run.ANALYSES + ".")
                        + setting.value().orElse("")
                : setting.path();
        sections().stream()
                .flatMap(section -> section.firstKey(start).stream().map(key -> Map.entry(section, key)))
                .findFirst()
                .ifPresent(found -> {
                    found.getKey().reveal(found.getValue());
                    form.rowOf(found.getValue()).ifPresent(row -> {
                        row.setFocus();
                        form.scroller.showControl(row);
                    });
                });
    }

    @Focus
    void focus() {
        form.page.setFocus();
    }
}
