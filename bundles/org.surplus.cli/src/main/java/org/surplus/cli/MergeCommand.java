package org.surplus.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.surplus.api.InputException;
import org.surplus.api.Setting;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.InputFiles;
import org.surplus.core.services.Catalog;
import org.surplus.laboratory.Merger;
import org.surplus.laboratory.Study;
import org.surplus.laboratory.report.StudyReport;
import org.surplus.plugins.Plugins;

/** Joins the shards of a study. */
record MergeCommand(Catalog catalog, Plugins plugins) implements Command {
    @Override
    public String name() {
        return "merge";
    }

    @Override
    public String summary() {
        return "Join the parts that 'simulate --shard' wrote, and report on the whole study.";
    }

    @Override
    public Flag operands() {
        return Flag.repeated("", "PARTS", "Parts or their folders and, to check that they are its own, the study file");
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return List.of(Flag.JSON, Outputs.OUT);
    }

    @Override
    public String wording(Setting setting) {
        return Flag.wordingBesideFile(setting);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {

        Map<Boolean, List<Path>> files =
                arguments.operands().stream().map(InputFiles::path).collect(Collectors.partitioningBy(TomlFile::isOne));
        List<Path> studies = requireNonNull(files.get(true));
        List<Path> parts = requireNonNull(files.get(false));
        if (studies.size() > 1 || arguments.operands().isEmpty()) {
            throw new InputException("Name the parts of one study, or their folder, as in: surplus merge study-parts");
        }
        Optional<Study> study = studies.stream().findFirst().map(file -> SimulateCommand.read(file, arguments));
        Outputs outputs = Outputs.of(arguments, study.map(Study::inputs).orElse(List.of()), catalog, plugins);
        StudyReport report = Merger.merge(
                parts.isEmpty() ? List.of(SimulateCommand.partsFolder(study.orElseThrow())) : parts,
                study.map(one -> one.prepare(catalog, terminal.progress())));
        return SimulateCommand.show(report, outputs, arguments, catalog, terminal);
    }
}
