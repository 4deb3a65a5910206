package org.surplus.core;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import org.surplus.api.InputException;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Capability;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Problem;
import org.surplus.api.report.Check;
import org.surplus.api.report.Report;

/** Runs the analyses of one fit, each once however many others build on it. */
final class AnalysisRunner {
    private final Plan plan;
    private final Problem problem;
    private final Fit fit;
    private final Catalog catalog;
    private final Progress progress;
    private final Map<String, Report> finished = new LinkedHashMap<>();
    private final Set<String> started = new HashSet<>();

    AnalysisRunner(Plan plan, Problem problem, Fit fit, Catalog catalog, Progress progress) {
        this.plan = plan;
        this.problem = problem;
        this.fit = fit;
        this.catalog = catalog;
        this.progress = progress;
    }

    Map<String, Report> runAll() {
        plan.analyses()
                .keySet()
                .forEach(analysis -> resultOf(analysis.descriptor().id()));
        return finished;
    }

    private Report resultOf(String id) {
        Report known = finished.get(id);
        if (known != null) {
            return known;
        }
        if (!started.add(id)) {
            throw new InputException("The analysis " + id + " depends on itself.");
        }
        Map.Entry<Analysis, Settings> chosen = plan.analyses().entrySet().stream()
                .filter(entry -> entry.getKey().descriptor().id().equals(id))
                .findFirst()
                .orElseGet(() -> Map.entry(
                        catalog.require(Analysis.class, Run.ANALYSES, id).service(),
                        Settings.defaults()
                                .withSeed(plan.settings().seed())
                                .withLevel(plan.settings().level())));
        Report report = run(chosen.getKey(), chosen.getValue());
        finished.put(id, report);
        return report;
    }

    private Report run(Analysis analysis, Settings settings) {
        if (!fit.outcome().status().usable()) {
            return notRun("The fit gave no estimates to analyse.");
        }
        for (Class<? extends Capability> need : analysis.needs()) {
            if (fit.capability(need).isEmpty()) {
                return notRun("It needs the capability " + need.getSimpleName() + ", which fits by "
                        + plan.estimator().descriptor().id() + " lack.");
            }
        }
        try {
            return analysis.analyse(fit, new Context(settings));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (InputException refusal) {
            return notRun(refusal.getMessage());
        } catch (RuntimeException | LinkageError fault) {
            return notRun(FitJob.faultOf(analysis, fault));
        }
    }

    private static Report notRun(String reason) {
        return Report.builder()
                .add(Check.warn("not-run", "This analysis was not run. " + reason))
                .build();
    }

    private final class Context implements Analysis.Context {
        private final Settings settings;

        Context(Settings settings) {
            this.settings = settings;
        }

        @Override
        public Problem problem() {
            return problem;
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Report resultOf(String analysisId) {
            return AnalysisRunner.this.resultOf(analysisId);
        }

        @Override
        public RandomGenerator random(long replicate) {
            // The seed is mixed first, or replicate 1 of one seed would be replicate 0 of the next.
            return new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + replicate).split();
        }

        @Override
        public Progress progress() {
            return progress;
        }
    }
}
