package org.surplus.cli;

import java.util.ArrayList;
import java.util.List;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.fit.Result;
import org.surplus.core.Batch;
import org.surplus.core.Catalog;
import org.surplus.core.Common;
import org.surplus.core.Job;

/** The flags of every command that fits. */
final class WorkFlags {
    private static final Option<Integer> THREAD_COUNT = Option.integer(
            "threads", "Fits to run at once", Runtime.getRuntime().availableProcessors(), 1, 4096);

    static final Flag LEVEL = Flag.of("level", Common.LEVEL);
    static final Flag SEED = Flag.once("--seed", "N", "The seed of any random numbers (default 1)");
    static final Flag THREADS = Flag.once("--threads", "N", THREAD_COUNT.help() + " (default: one for each core)");

    static final List<Flag> ALL = List.of(LEVEL, SEED, THREADS, Flag.JSON, Outputs.OUT);

    private WorkFlags() {}

    /** The seed and the level, where the flags change them. */
    static Settings common(Arguments arguments, Settings otherwise) {
        return otherwise
                .withLevel(arguments.value(LEVEL).map(Common.LEVEL::parse).orElse(otherwise.level()))
                .withSeed(arguments.value(SEED).map(Common::seed).orElse(otherwise.seed()));
    }

    /** Runs jobs and keeps their results. If the only one is refused, that is an error and nothing is written. */
    static List<Result> runAll(List<Job> jobs, Arguments arguments, Catalog catalog, Terminal terminal) {
        List<Result> results = new ArrayList<>();
        Batch.run(jobs, catalog, threads(arguments), terminal.progress(), results::add);
        ResultPrinter.requireNotTheOnlyRefusal(results.getFirst(), results.size());
        return results;
    }

    static int threads(Arguments arguments) {
        return THREAD_COUNT.parse(arguments.value(THREADS).orElse(THREAD_COUNT.defaultText()));
    }
}
