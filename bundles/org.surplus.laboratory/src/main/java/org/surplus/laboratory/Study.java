package org.surplus.laboratory;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Encoding;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Section;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.InputFiles;
import org.surplus.core.services.Catalog;
import org.surplus.laboratory.file.EvaluationTables;
import org.surplus.laboratory.file.StockTables;
import org.surplus.laboratory.file.StudyTables;

/** A study file: true stocks, fishing, noise and estimators to cross, and how to score them. With management procedures, it is an evaluation of those. */
public final class Study {
    /** The newest format that can be read. */
    public static final int FORMAT = 1;

    public static final Option<Integer> REPLICATES =
            Option.integer("replicates", "Simulated datasets in each design", 200, 1, 10_000_000);

    private static final int MAX_MEGABYTES = 4;
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("format", "title", "seed", "level", "replicates", "data", "score"),
                    Stream.concat(StudyTables.KINDS.stream(), EvaluationTables.KINDS.stream()))
            .toList();

    private final TomlFile toml;
    private final Path file;
    private final Settings common;
    private final int replicates;

    private Study(TomlFile toml, Path file, Settings common, int replicates) {
        this.toml = toml;
        this.file = file;
        this.common = common;
        this.replicates = replicates;
    }

    public static String textOf(Path file) {
        return Encoding.decode(InputFiles.read(file, MAX_MEGABYTES));
    }

    /** Whether a TOML text is meant as a study, and not as an assessment. */
    public static boolean isStudy(String text) {
        return new TomlFile(text, Path.of("")).isTable(List.of("truth"));
    }

    /** Reads text as if it were in the file given, against whose folder its paths are resolved. */
    public static Study parse(String text, Path file) {
        var toml = new TomlFile(text, file);
        if (toml.isTable(List.of("run"))) {
            throw toml.error(List.of("run"), "this is an assessment, not a study. Run it with 'surplus run'.");
        }
        toml.requireFormat(FORMAT, "a study", KEYS);
        return new Study(
                toml,
                file,
                toml.common(),
                toml.read(REPLICATES.name(), REPLICATES::parse, REPLICATES.parse(REPLICATES.defaultText())));
    }

    public Study with(Settings otherCommon, int otherReplicates) {
        return new Study(toml, file, otherCommon, otherReplicates);
    }

    /** The study's text as it must be in another place. */
    public String movedTo(Path other) {
        String text = toml.movedTo(other);
        for (Section truth : Section.all(toml, "truth")) {
            if (truth.has(StockTables.ASSESSMENT)) {
                var moved = new TomlFile(text, other);
                text = new Section(moved, List.of("truth", truth.name()))
                        .edited(
                                StockTables.ASSESSMENT,
                                moved.pathTo(toml.resolve(truth.text(StockTables.ASSESSMENT))),
                                false);
            }
        }
        return text;
    }

    /** The file itself, and those of its data. */
    public List<Path> inputs() {
        return Stream.concat(
                        toml.inputs().stream(),
                        Section.all(toml, "truth").stream()
                                .filter(truth -> truth.has(StockTables.ASSESSMENT))
                                .flatMap(truth -> truth
                                        .at(
                                                StockTables.ASSESSMENT,
                                                () -> Assessment.read(toml.resolve(truth.text(StockTables.ASSESSMENT))))
                                        .inputs()
                                        .stream()))
                .toList();
    }

    /** The seed and the interval level. */
    public Settings common() {
        return common;
    }

    public int replicates() {
        return replicates;
    }

    public String title() {
        String title = toml.text(List.of("title"));
        return title.isEmpty() ? "Simulation study" : title;
    }

    /** The file's name without its extension. */
    public String stem() {
        return InputFiles.stem(file);
    }

    /** Checks everything, and fits the true stocks that are fits. Throws an {@link InputException} for the first mistake. */
    public Experiment prepare(Catalog catalog, Progress progress) {
        if (EvaluationTables.KINDS.stream().anyMatch(kind -> toml.isTable(List.of(kind)))) {
            var tables = new EvaluationTables(toml, common, replicates, catalog, progress);
            return new Experiment(tables.rows(), tables.layout(title()));
        }
        var tables = new StudyTables(toml, common, catalog, progress);
        return new Experiment(tables.rows(), tables.layout(title(), replicates));
    }
}
