package org.surplus.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.surplus.api.InputException;
import org.surplus.api.fit.Result;
import org.surplus.assessment.Assessment;
import org.surplus.core.Catalog;
import org.surplus.core.Plan;
import org.surplus.core.data.InputFiles;
import org.surplus.core.data.LoadedData;
import org.surplus.core.output.Reports;

/** The files that a command was asked to write. */
record Outputs(Optional<Path> report, Optional<Path> assessment) {
    static final Flag OUT = Flag.once("--out", "DIR", "Write the report, figures and tables into a folder");
    static final Flag SAVE = Flag.once("--save", "FILE", "Write an assessment file, which 'surplus run' repeats");

    /** Refuses places that cannot be used, before any work is done. */
    static Outputs of(Arguments arguments) {
        var outputs = new Outputs(
                arguments.value(OUT).map(InputFiles::path),
                arguments.value(SAVE).map(InputFiles::path));
        outputs.report
                .filter(folder -> Files.exists(folder) && !Files.isDirectory(folder))
                .ifPresent(file -> {
                    throw new InputException("--out: " + file + " is a file. Name a folder.");
                });
        outputs.assessment
                .filter(file -> Files.exists(file)
                        && !file.toString().toLowerCase(Locale.ROOT).endsWith(".toml"))
                .ifPresent(file -> {
                    throw new InputException(
                            "--save: " + file
                                    + " exists and is not an assessment file, so it was left alone. Choose a name that ends in .toml.");
                });
        return outputs;
    }

    boolean any() {
        return report.isPresent() || assessment.isPresent();
    }

    void writeReport(String title, List<Result> results, Catalog catalog, Terminal terminal) {
        report.ifPresent(folder -> {
            Reports.write(folder, title, results, catalog, terminal.progress());
            terminal.tell("Wrote the report into " + folder + ".");
        });
    }

    /** Saves runs on one dataset, with the columns' roles and every setting spelled out. */
    void saveAssessment(LoadedData data, List<Plan> plans, Terminal terminal) {
        assessment.ifPresent(file -> {
            Assessment saved = Assessment.create(file, plans.getFirst().settings());
            if (!data.source().files().isEmpty()) {
                saved = saved.withData(
                        data.name(),
                        data.pinnedForAll(plans.stream()
                                .map(plan -> plan.estimator().tables())
                                .distinct()
                                .toList()));
            }
            for (Plan plan : plans) {
                saved = saved.withRun(
                        plan.complete().name().isEmpty()
                                ? "base"
                                : plan.complete().name(),
                        data.source().files().isEmpty() ? "" : data.name(),
                        plan);
            }
            saved.save();
            terminal.tell("Saved " + file + ".");
        });
    }
}
