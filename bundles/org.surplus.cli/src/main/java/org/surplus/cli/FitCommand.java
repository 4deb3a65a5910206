package org.surplus.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Result;
import org.surplus.core.Batch;
import org.surplus.core.Catalog;
import org.surplus.core.Job;
import org.surplus.core.Plan;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.TableKinds;

/** Fits one model by one estimator, to one stock or a batch. */
record FitCommand(Catalog catalog) implements Command {
    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String summary() {
        return "Fit a model to a stock, or to every stock in a file.";
    }

    @Override
    public Flag operands() {
        return DataFlags.FILES;
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return Stream.of(RunFlags.forArguments(args, catalog), DataFlags.ALL, WorkFlags.ALL, List.of(Outputs.SAVE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<String> hintFor(String flag) {
        return RunFlags.ownerOf(flag, catalog);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Plan plan =
                Plan.of(RunFlags.run(arguments, catalog), WorkFlags.common(arguments, Settings.defaults()), catalog);
        Outputs outputs = Outputs.of(arguments);
        LoadedData data = DataFlags.load(arguments, catalog);
        if (!arguments.has(RunFlags.ESTIMATOR)) {
            requireDataOfTheDefaultKind(plan, data);
        }
        List<Job> jobs = Job.of(plan, data);
        var printer = new ResultPrinter(terminal, arguments.has(Flag.JSON), jobs.size());
        if (outputs.any()) {
            List<Result> results = WorkFlags.runAll(jobs, arguments, catalog, terminal);
            outputs.saveAssessment(data, List.of(plan), terminal);
            outputs.writeReport("", results, catalog, terminal);
            results.forEach(printer::print);
        } else {
            // Printed as they come, so that a batch of any size needs little memory.
            Batch.run(jobs, catalog, WorkFlags.threads(arguments), terminal.progress(), printer::print);
        }
        return printer.finish();
    }

    /** Someone who names no estimator for data of another kind needs to hear of those that read them. */
    private void requireDataOfTheDefaultKind(Plan plan, LoadedData data) {
        TableKinds.objection(data, plan.estimator().tables()).ifPresent(reason -> {
            List<String> able = catalog.all(Estimator.class).stream()
                    .filter(other -> !other.tables().isEmpty()
                            && TableKinds.objection(data, other.tables()).isEmpty())
                    .map(other -> other.descriptor().id())
                    .toList();
            throw new InputException(reason
                    + (able.isEmpty() ? "" : " As they are, the columns suit --estimator " + Words.either(able) + "."));
        });
    }
}
