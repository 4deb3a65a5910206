package org.surplus.kit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.Progress;

/**
 * Several chains of the No-U-Turn sampler, which share one metric and one step size. Each has its own random numbers, and
 * they pool what they learn only between rounds, so the number of threads never changes a draw.
 */
public final class Chains {
    /** The draws of one round, by chain and in order. */
    public record Round(List<List<double[]>> draws, int divergences, long gradients) {
        public List<double[]> pooled() {
            return draws.stream().flatMap(List::stream).toList();
        }
    }

    private final List<NoUTurn> chains = new ArrayList<>();
    private final int size;
    private Metric metric;
    private double step = 0.2;

    /**
     * Starts the chains at random about a point.
     *
     * @param targets makes workspaces that give minus the log density
     * @param curvature the Hessian there or a guess at it, row after row, which gives the first metric
     */
    public Chains(Supplier<Secant.Differentiable> targets, double[] centre, double[] curvature, int count, long seed) {
        size = centre.length;
        metric = Metric.ofCurvature(curvature, size);
        var streams = new SplittableRandom(seed);
        for (int i = 0; i < count; i++) {
            chains.add(new NoUTurn(targets.get(), centre, metric, streams.split()));
        }
    }

    /**
     * Leaves a noise's row of a Hessian only a positive diagonal. Its joint mode with the states is far from its bulk, so
     * the curvature there would mislead both a search and the first metric.
     */
    public static void setApart(double[] curvature, int size, int noise) {
        double own = Math.max(curvature[noise * size + noise], 4);
        for (int d = 0; d < size; d++) {
            curvature[noise * size + d] = 0;
            curvature[d * size + noise] = 0;
        }
        curvature[noise * size + noise] = own;
    }

    /** A round of warm-up, in which dual averaging tunes the step size towards a chance of acceptance. */
    public Round tune(int iterations, double acceptance, Progress progress) {
        double[] logSteps = new double[chains.size()];
        Round round = run("Warming up", progress, (number, record) -> {
            double centre = Math.log(2 * step);
            double logStep = Math.log(step);
            double shortfall = 0;
            for (int i = 1; i <= iterations; i++) {
                shortfall += (acceptance - chains.get(number).transition(Math.exp(logStep)) - shortfall) / (i + 10);
                logStep = centre - Math.sqrt(i) * shortfall / 0.15;
                logSteps[number] += (logStep - logSteps[number]) * Math.pow(i, -0.75);
                record.run();
            }
        });
        step = Math.exp(StatUtils.percentile(logSteps, 50));
        return round;
    }

    /** Takes the metric from some draws. The old one counts as a draw for every other dimension, which keeps it positive. */
    public void learn(List<double[]> draws) {
        metric = metric.updated(draws, size / 2.0);
        chains.forEach(chain -> chain.use(metric));
    }

    /** For a target with corners that the tuned step cannot turn. */
    public void halveStep() {
        step /= 2;
    }

    public Round sample(int iterations, Progress progress) {
        return run("Sampling", progress, (number, record) -> {
            for (int i = 0; i < iterations; i++) {
                chains.get(number).transition(step);
                record.run();
            }
        });
    }

    private Round run(String task, Progress progress, BiConsumer<Integer, Runnable> work) {
        List<List<double[]>> draws =
                chains.stream().<List<double[]>>map(chain -> new ArrayList<>()).toList();
        var divergences = new AtomicInteger();
        long before = gradients();
        progress.inParallel(
                task,
                chains.size(),
                number -> work.accept(number, () -> {
                    progress.checkCancelled();
                    draws.get(number).add(chains.get(number).position());
                    divergences.addAndGet(chains.get(number).diverged ? 1 : 0);
                }));
        return new Round(draws, divergences.get(), gradients() - before);
    }

    private long gradients() {
        return chains.stream().mapToLong(chain -> chain.gradients).sum();
    }
}
