package org.surplus.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Setting;
import org.surplus.api.engine.Request;
import org.surplus.api.fit.Status;
import org.surplus.core.output.ResultJson;
import org.surplus.core.results.ResultStore;
import org.surplus.core.services.Catalog;
import org.surplus.engine.LocalEngine;
import org.surplus.engine.Work;
import org.surplus.plugins.Plugins;

/** Runs every estimator and model that applies, and shows them side by side. */
record CompareCommand(LocalEngine engine, Catalog catalog, Plugins plugins) implements Command {
    private static final Flag FORMULA = Flag.repeated(
            Setting.FORMULA, "TEXT", "A production function of your own, to compare with the installed ones");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Fit every estimator and model that applies, side by side.";
    }

    @Override
    public Flag operands() {
        return DataFlags.FILES;
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return Stream.of(List.of(FORMULA), DataFlags.all(catalog), WorkFlags.ALL, List.of(Outputs.SAVE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<String> hintFor(String flag) {
        boolean ofOneRun = RunFlags.include(flag, catalog)
                || RunFlags.ownerOf(flag, catalog).isPresent();
        return ofOneRun
                ? Optional.of(
                        "It compares every method at its defaults. To compare runs of your own, add --save FILE, edit that file and use 'surplus run'.")
                : Optional.empty();
    }

    @Override
    public String wording(Setting setting, Arguments arguments) {
        return AssessCommand.standingFor(setting, arguments, catalog).orElseGet(() -> wording(setting));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Outputs outputs = Outputs.of(arguments, arguments.files(), catalog, plugins);
        Work work = engine.prepare(arguments.request(Request.Kind.COMPARE));
        var printer = new ResultPrinter(arguments, work, terminal, catalog);
        try (ResultStore results = work.store()) {
            Set<Status> statuses = EnumSet.noneOf(Status.class);
            results.run(
                    work.threads(),
                    terminal.progress(),
                    result -> statuses.add(result.fit().outcome().status()));
            if (statuses.equals(Set.of(Status.REFUSED))) {
                throw new InputException(
                        results.all().getFirst().fit().outcome().message());
            }
            outputs.saveAssessment(work, terminal);
            outputs.writeReport(work.contents(), results, catalog, terminal);
            if (arguments.has(Flag.JSON)) {
                results.all().forEach(result -> terminal.json(ResultJson.of(result)));
            } else {
                printer.printCompared(results);
            }
            return statuses.stream().anyMatch(Status::usable) ? 0 : Cli.SOME_FAILED;
        }
    }
}
