package org.surplus.assessment;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.Progress;
import org.surplus.api.fit.Combiner;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Result;
import org.surplus.core.data.Stock;
import org.surplus.core.data.StockSettings;
import org.surplus.core.run.Job;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Plan;

/**
 * A run that joins others, once they are done.
 *
 * @param members the jobs of each run that it names
 */
record CombinedJob(Plan plan, Stock stock, List<List<Jobs.Share>> members, BiFunction<Plan, Stock, Job> fitter)
        implements Job {
    /** A combiner with its members, which makes it an estimator like any other. */
    private record Supplied(Combiner combiner, List<List<Result>> results) implements Combiner {
        @Override
        public Fit combine(List<List<Result>> members, Problem problem, Progress progress) {
            return combiner.combine(members, problem, progress);
        }

        @Override
        public Descriptor descriptor() {
            return combiner.descriptor();
        }

        @Override
        public Fit fit(Problem problem, Progress progress) {
            return Fit.orRefused(() -> combine(results, problem, progress));
        }
    }

    @Override
    public Result run(Catalog catalog, Progress progress) {
        List<List<Result>> results = members.stream()
                .map(shares -> shares.stream()
                        .map(share -> share.job().run(catalog, progress))
                        .toList())
                .toList();
        return fitter.apply(
                        plan.by(new Supplied((Combiner) plan.estimator(), results)),
                        new Stock(
                                stock.name(),
                                stock.group(),
                                stock.dataset(),
                                stock.reading(),
                                stock.sha256(),
                                Stream.concat(
                                                stock.plugins().stream(),
                                                results.stream()
                                                        .flatMap(List::stream)
                                                        .flatMap(member -> member.provenance().plugins().stream()))
                                        .toList(),
                                () -> StockSettings.NONE))
                .run(catalog, progress);
    }

    @Override
    public List<Job> sources() {
        return members.stream().flatMap(List::stream).map(Jobs.Share::job).toList();
    }
}
