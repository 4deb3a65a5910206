package org.surplus.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.surplus.api.InputException;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.InputFiles;
import org.surplus.core.document.Contents;
import org.surplus.core.files.ReportFolder;
import org.surplus.core.output.Reports;
import org.surplus.core.results.ResultStore;
import org.surplus.core.services.Catalog;
import org.surplus.engine.Work;
import org.surplus.plugins.Plugins;

/** The files that a command was asked to write. */
record Outputs(Optional<ReportChoice> report, Optional<Path> assessment) {
    static final Flag OUT = Flag.once("--out", "DIR", "Write the report, figures and tables into a folder");
    static final Flag SAVE = Flag.once("--save", "FILE", "Write an assessment file, which 'surplus run' repeats");

    /**
     * Refuses what could not be written, before any work is done.
     *
     * @param inputs the files that the command reads
     */
    static Outputs of(Arguments arguments, List<Path> inputs, Catalog catalog, Plugins plugins) {
        if (arguments.has(OUT)) {
            plugins.requireWriters();
        }
        var outputs = new Outputs(
                ReportChoice.of(arguments, inputs, catalog),
                arguments.value(SAVE).map(InputFiles::path));
        outputs.report.ifPresent(chosen -> Reports.requirePossible(chosen.folder(), catalog));
        outputs.assessment.filter(Files::exists).ifPresent(file -> {
            if (!Files.isRegularFile(file) || !TomlFile.isOne(file)) {
                throw new InputException(
                        "--save: " + file
                                + " exists and is not an assessment file, so it was left alone. Choose a name that ends in .toml.");
            }
            if (InputFiles.isAmong(file, inputs)) {
                throw new InputException(
                        "--save: " + file + " is one of the input files, so it was left alone. Choose another name.");
            }
        });
        return outputs;
    }

    void writeReport(Contents contents, ResultStore results, Catalog catalog, Terminal terminal) {
        report.ifPresent(chosen -> writeReport(
                folder -> Reports.write(
                        folder,
                        contents.keeping(chosen.parts()),
                        chosen.writers(),
                        results,
                        catalog,
                        terminal.progress()),
                terminal));
    }

    /** Takes what writes a report and gives its remarks. */
    void writeReport(Function<ReportFolder, List<String>> writer, Terminal terminal) {
        report.map(ReportChoice::folder).ifPresent(folder -> {
            writer.apply(folder).forEach(terminal::error);
            terminal.tell("Wrote the report into " + folder.folder() + ".");
        });
    }

    void saveAssessment(Work work, Terminal terminal) {
        assessment.ifPresent(file -> {
            work.assessmentAt(file)
                    .saveWithBackup()
                    .ifPresent(backup ->
                            terminal.error(file + " was replaced, and the old one is kept as " + backup + "."));
            terminal.tell("Saved " + file + ".");
        });
    }
}
