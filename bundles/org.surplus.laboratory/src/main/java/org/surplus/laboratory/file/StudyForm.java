package org.surplus.laboratory.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.figure.Figure;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.Model;
import org.surplus.api.report.Wording;
import org.surplus.api.strategy.Procedure;
import org.surplus.api.strategy.Rule;
import org.surplus.assessment.Section;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.TableKinds;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Run;
import org.surplus.laboratory.Study;
import org.surplus.laboratory.evaluation.EvaluationFindings;

/** A study as a form shows it: each table with the options that it can have. Immutable; a change gives the study's new text. */
public final class StudyForm {
    private static final Option<String> TITLE = text("title");

    /**
     * One setting.
     *
     * @param written as it is in the table, or empty text
     * @param inherited what it is when the table does not say
     */
    public record Entry(Option<?> option, String written, String inherited) {}

    /**
     * One table.
     *
     * @param path empty for the study's own keys
     * @param curve that of a procedure's rule
     */
    public record Table(List<String> path, String title, String about, List<Entry> entries, Optional<Figure> curve) {}

    private final TomlFile toml;
    private final Catalog catalog;

    /** Throws an {@link InputException} if the text is no TOML. */
    public StudyForm(String text, Path file, Catalog catalog) {
        toml = new TomlFile(text, file);
        toml.requireWellFormed();
        this.catalog = catalog;
    }

    /** The name of its first dataset. */
    public Optional<String> data() {
        return toml.keys(List.of("data")).stream().findFirst();
    }

    public boolean isEvaluation() {
        return EvaluationTables.KINDS.stream().anyMatch(kind -> toml.isTable(List.of(kind)));
    }

    /** With empty text, the key is removed. */
    public String with(List<String> path, Option<?> option, String text) {
        var section = new Section(toml, path);
        return section.edited(
                option.name(),
                text,
                (option.isList() || section.isList(option.name()))
                        && (text.contains(",") || section.isList(option.name())));
    }

    /** With another service, less the keys that only the old one had. */
    public String choosing(Table table, Option<?> option, String id) {
        var next = new StudyForm(with(table.path, option, id), Path.of(""), catalog);
        Set<String> kept = next.declared(table.path).stream().map(Option::name).collect(Collectors.toSet());
        boolean ofFamily = option.name().equals(ProcedureTable.FAMILY);
        String text = with(table.path, option, id);
        for (Entry entry : table.entries) {
            String key = entry.option.name();
            boolean gone = ofFamily
                    ? !kept.contains(key) || TuneKeys.OPTIONS.contains(entry.option)
                    : !kept.contains(key)
                            && declared(table.path).stream()
                                    .anyMatch(old -> old.name().equals(key));
            if (gone && !entry.written.isEmpty()) {
                text = new StudyForm(text, Path.of(""), catalog).with(table.path, entry.option, "");
            }
        }
        return text;
    }

    public String without(Table table) {
        return new Section(toml, table.path).removed();
    }

    /** The ids that a key can name, if it names a service. */
    public List<String> choicesOf(Option<?> option) {
        if (option.name().equals(Run.ESTIMATOR)) {
            return catalog.all(Estimator.class).stream()
                    .filter(one -> one.fitsData() && one.tables().equals(TableKinds.SERIES))
                    .map(one -> one.descriptor().id())
                    .toList();
        }
        return option.name().equals(ProcedureTable.FAMILY)
                ? catalog.ids(Procedure.class)
                : option.name().equals(Run.MODEL) ? catalog.ids(Model.class) : option.choices();
    }

    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        if (isEvaluation()) {
            each("procedure", "Procedure", tables);
            tables.add(table(List.of("objectives"), "Objectives"));
            tables.add(table(List.of("management"), "Management"));
        }
        each("truth", "True stock", tables);
        if (!isEvaluation()) {
            each("fishing", "Fishing", tables);
            each("noise", "Noise", tables);
            each("estimator", "Estimator", tables);
            tables.add(table(List.of("score"), "Scoring"));
        }
        tables.add(new Table(
                List.of(),
                "The study",
                "",
                Stream.of(
                                TITLE,
                                Study.REPLICATES,
                                Option.integer("seed", "The source of every random number", 1, 0, Integer.MAX_VALUE))
                        .map(option -> new Entry(option, toml.text(List.of(option.name())), option.defaultText()))
                        .toList(),
                Optional.empty()));
        return tables;
    }

    private void each(String kind, String title, List<Table> tables) {
        Section.all(toml, kind)
                .forEach(section -> tables.add(table(List.of(kind, section.name()), title + ": " + section.name())));
    }

    /** With what it extends. */
    private Section whole(List<String> path) {
        var section = new Section(toml, path);
        return !section.has("extends")
                ? section
                : EvaluationTables.resolved(toml, path.getFirst()).stream()
                        .filter(one -> one.name().equals(section.name()))
                        .findFirst()
                        .orElseThrow();
    }

    private TableOptions options() {
        return new TableOptions(catalog, isEvaluation());
    }

    private List<Option<?>> declared(List<String> path) {
        return options().declared(path.getFirst(), whole(path));
    }

    private Table table(List<String> path, String title) {
        var section = new Section(toml, path);
        Section defaults = path.size() == 2 && isEvaluation()
                ? whole(path).over(new Section(toml, List.of("management")))
                : section;
        Map<String, Option<?>> options = new LinkedHashMap<>();
        declared(path).forEach(option -> options.putIfAbsent(option.name(), option));
        section.keys().forEach(key -> options.putIfAbsent(key, text(key)));
        Optional<Procedure> family =
                path.getFirst().equals("procedure") ? options().familyOf(whole(path)) : Optional.empty();
        return new Table(
                path,
                title,
                family.map(own -> own.descriptor().summary()).orElse(""),
                options.values().stream()
                        .map(option -> new Entry(
                                option,
                                section.text(option.name()),
                                !section.has(option.name()) && defaults.has(option.name())
                                        ? defaults.text(option.name())
                                        : option.defaultText()))
                        .toList(),
                family.flatMap(own -> TableOptions.ruleOf(own, whole(path)))
                        .flatMap(Rule::response)
                        .map(response -> EvaluationFindings.curve(ProcedureTable.curveOf(response), section.name())));
    }

    private static Option<String> text(String key) {
        return Option.of(key, "", "text", "", Optional::of)
                .labelled(key.contains(".") ? key.replaceFirst("\\.", ": ") : Wording.label(key));
    }
}
