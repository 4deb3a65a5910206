package org.surplus.laboratory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Bounds;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Template;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.AgeModel;
import org.surplus.api.model.Model;
import org.surplus.api.strategy.Procedure;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Section;
import org.surplus.assessment.Starts;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.TableKinds;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.laboratory.file.StockTables;
import org.surplus.laboratory.file.StudyTables;

/** Text to start a study from, and tables to add to one. */
public final class Templates {
    private static final String HEAD = "# A Surplus study. Run it with: surplus simulate FILE\nformat = " + Study.FORMAT
            + "\ntitle = \"My study\"\nreplicates = 200\n";

    private static final String HISTORY = """
# Multiples of the optimal effort, each held for its span of years.
effort = [0.5, 1.5, 0.5]
spans = [8, 12, 10]
relative = true
""";

    private Templates() {}

    /** A table to add, which the study heads with its kind and a name. */
    public record Table(String title, String kind, String name, String body) {
        /** The table's text, under a name that the study does not yet use. */
        public String addedTo(String study) {
            String free = IntStream.iterate(1, copy -> copy + 1)
                    .mapToObj(copy -> copy == 1 ? name : name + "-" + copy)
                    .filter(candidate -> !study.contains("[" + kind + "." + candidate + "]"))
                    .findFirst()
                    .orElseThrow();
            return "\n[" + kind + "." + free + "]\n" + body;
        }
    }

    /** A study of the default model and estimator. */
    public static String blank(Catalog catalog) {
        List<Table> tables = tables(catalog);
        return HEAD
                + StudyTables.KINDS.stream()
                        .flatMap(kind -> tables.stream()
                                .filter(table -> table.kind.equals(kind))
                                .limit(1))
                        .map(table -> table.addedTo(""))
                        .collect(Collectors.joining());
    }

    /** An evaluation whose true stock is a run's fit to its data, with the procedures of the template for that. */
    public static String evaluationOf(Run run, DataSource source, Path file, Catalog catalog) {
        return evaluationWith(fitOf(run, source, file, catalog), catalog);
    }

    /** The same for a run of a saved assessment, such as an ensemble. */
    public static String evaluationOf(Path assessment, String run, Path file, Catalog catalog) {
        String text = evaluationWith("\n[truth.fit]\n", catalog);
        for (var key : List.of(
                Map.entry(
                        StockTables.ASSESSMENT,
                        assessment.toAbsolutePath().toString().replace('\\', '/')),
                Map.entry("run", run))) {
            text = new Section(new TomlFile(text, file), List.of("truth", "fit"))
                    .edited(key.getKey(), key.getValue(), false);
        }
        return text;
    }

    private static String evaluationWith(String truth, Catalog catalog) {
        String template = Starts.all(catalog).stream()
                .map(Template::text)
                .filter(text -> new TomlFile(text, Path.of("")).isTable(List.of("procedure")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No template of an evaluation is installed. Install the standard procedures."));
        String rest = new Section(new TomlFile(template, Path.of("")), List.of("truth")).removed();
        int tables = rest.indexOf("\n[");
        return rest.substring(0, tables).stripTrailing() + "\n" + truth + rest.substring(tables);
    }

    /** The tables to add to an evaluation. */
    public static List<Table> ofEvaluation(Catalog catalog, Optional<String> data) {
        List<Table> tables = new ArrayList<>();
        catalog.all(Procedure.class).stream()
                .map(Procedure::descriptor)
                .forEach(family -> tables.add(new Table(
                        "Procedure: " + family.name(),
                        "procedure",
                        family.id(),
                        "family = \"" + family.id() + "\"\n")));
        data.ifPresent(name -> {
            String own = "data = " + TomlFile.quoted(name) + "\n";
            tables.add(new Table("True stock: another fit", "truth", "fit", own));
            catalog.all(Model.class).stream()
                    .filter(AgeModel.class::isInstance)
                    .forEach(model -> tables.add(new Table(
                            "True stock: " + model.descriptor().name(),
                            "truth",
                            model.descriptor().id(),
                            "# This life history is only an example. Give your stock's.\n" + own + "model = \""
                                    + model.descriptor().id() + "\"\ndepletion = 0.35\nfix = { "
                                    + model.parameters().stream()
                                            .filter(one ->
                                                    !one.held() && !one.bounds().equals(Bounds.NONE))
                                            .map(one -> one.name() + " = " + Numbers.exact(one.start()))
                                            .collect(Collectors.joining(", "))
                                    + " }\n")));
        });
        return tables;
    }

    /** A dataset and the true stock that is a run's fit to it. */
    private static String fitOf(Run run, DataSource source, Path file, Catalog catalog) {
        String tables = Assessment.parse("format = " + Assessment.FORMAT + "\n", file)
                .withData("mine", source)
                .withRun(
                        "fit",
                        Map.of(),
                        Plan.withoutInapplicable(run.without(Run.ANALYSES::equals), catalog)
                                .with(Run.DATA, "mine")
                                .values())
                .text();
        return tables.substring(tables.indexOf('\n') + 1).replaceFirst("(?m)^\\[run\\.fit]", "[truth.fit]");
    }

    /** A study whose truth is a run's fit to its data. */
    public static String ofRun(Run run, DataSource source, Path file, Catalog catalog) {
        return HEAD + fitOf(run, source, file, catalog) + "\n[noise.fitted]\nindex = \"fitted\"\n"
                + estimator(Plan.estimatorOf(run, catalog).service()).addedTo("")
                + Stream.of(Run.MODEL, Run.FORMULA)
                        .flatMap(key -> run.get(key).stream().map(value -> key + " = " + TomlFile.quoted(value) + "\n"))
                        .collect(Collectors.joining());
    }

    public static List<Table> tables(Catalog catalog) {
        List<Table> tables = new ArrayList<>();
        for (Model model : catalog.all(Model.class).stream()
                .filter(one -> !(one instanceof AgeModel))
                .toList()) {
            tables.add(new Table(
                    "True stock: " + model.descriptor().name(),
                    "truth",
                    model.descriptor().id(),
                    "model = \"" + model.descriptor().id() + "\"\nfix = { "
                            + model.parameters().stream()
                                    .map(one -> one.name() + " = "
                                            + Numbers.exact(
                                                    one.start() * (one.bounds().relative() ? 100 : 1)))
                                    .collect(Collectors.joining(", "))
                            + " }\n"));
        }
        tables.add(new Table("Fishing: a history of effort", "fishing", "down-and-up", HISTORY));
        tables.add(
                new Table(
                        "Fishing: a harvest rule",
                        "fishing",
                        "rule",
                        HISTORY
                                + "# Then, after each assessment:\nrule = \"Emsy\"\nsets = \"effort\"\nrule-years = 20\nmax-change = 0.2\n"));
        tables.add(new Table("Noise: in the index", "noise", "index", "index = 0.2\n"));
        tables.add(new Table("Noise: in the stock", "noise", "process", "process = 0.1\n"));
        catalog.all(Estimator.class).stream()
                .filter(Estimator::fitsData)
                .filter(estimator -> estimator.tables().equals(TableKinds.SERIES))
                .map(Templates::estimator)
                .forEach(tables::add);
        return tables;
    }

    private static Table estimator(Estimator estimator) {
        Descriptor descriptor = estimator.descriptor();
        return new Table(
                "Estimator: " + descriptor.name(),
                "estimator",
                descriptor.id(),
                "estimator = \"" + descriptor.id() + "\"\n"
                        + descriptor.options().stream()
                                .map(option ->
                                        "# " + option.name() + " = " + TomlFile.quoted(option.defaultText()) + "\n")
                                .collect(Collectors.joining()));
    }
}
