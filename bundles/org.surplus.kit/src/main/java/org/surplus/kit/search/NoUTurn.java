package org.surplus.kit.search;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One chain of Hoffman and Gelman's (2014) No-U-Turn sampler, with Betancourt's (2017) multinomial choice and stopping
 * rule. Commons Math has no such sampler. A workspace.
 */
final class NoUTurn {
    private static final int DEEPEST = 10;

    /** The error in energy at which a path counts as diverged. */
    private static final double DIVERGED = 1000;

    /** A place, with the gradient and the momentum in the metric's own coordinates. */
    private final class Point {
        final double[] x = new double[size];
        final double[] slope = new double[size];
        final double[] momentum = new double[size];
        double potential;

        void set(Point other) {
            copy(other.x, x);
            copy(other.slope, slope);
            copy(other.momentum, momentum);
            potential = other.potential;
        }

        void evaluate() {
            gradients++;
            potential = target.evaluate(x, gradient);
            metric.whiten(gradient, slope);
        }

        void drawMomentum() {
            for (int i = 0; i < size; i++) {
                momentum[i] = random.nextGaussian();
            }
        }

        /** One leapfrog step. */
        void leap(double step) {
            Metric.addTo(momentum, -step / 2, slope, 0, size);
            metric.move(x, step, momentum);
            evaluate();
            Metric.addTo(momentum, -step / 2, slope, 0, size);
        }

        double energy() {
            return potential + dot(momentum, momentum) / 2;
        }
    }

    /** A stretch of path: the momenta at its ends, their sum along it, and the point that stands for it. */
    private final class Tree {
        double[] first = new double[size];
        double[] last = new double[size];
        final double[] sum = new double[size];
        final Point chosen = new Point();
        double logWeight;

        void start(Point point, double weight) {
            copy(point.momentum, first);
            copy(point.momentum, last);
            copy(point.momentum, sum);
            chosen.set(point);
            logWeight = weight;
        }
    }

    long gradients;

    /** Of the last transition. */
    boolean diverged;

    private final Secant.Differentiable target;
    private final RandomGenerator random;
    private final int size;
    private final double[] gradient;
    private final Point here;
    private final Point[] ends;
    private final Tree whole;
    private final Tree[] trees;
    private Metric metric;
    private double startEnergy;
    private double accepted;
    private int steps;

    /** Starts from a random point of the normal distribution given, or as near its centre as the target needs. */
    NoUTurn(Secant.Differentiable target, double[] centre, Metric metric, RandomGenerator random) {
        this.target = target;
        this.metric = metric;
        this.random = random;
        size = centre.length;
        gradient = new double[size];
        here = new Point();
        ends = new Point[] {new Point(), new Point()};
        whole = new Tree();
        trees = Stream.generate(Tree::new).limit(DEEPEST + 1).toArray(Tree[]::new);
        double highest = target.evaluate(centre, gradient) + 5.0 * size + 20;
        double spread = 1;
        do {
            copy(centre, here.x);
            metric.move(
                    here.x,
                    spread,
                    DoubleStream.generate(random::nextGaussian).limit(size).toArray());
            here.evaluate();
            spread /= 2;
        } while (!(here.potential < highest) && spread > 1e-9);
    }

    void use(Metric other) {
        metric = other;
        here.evaluate();
    }

    double[] position() {
        return here.x.clone();
    }

    /** Moves on, and gives the mean chance of acceptance along the path. */
    double transition(double step) {
        here.drawMomentum();
        startEnergy = here.energy();
        accepted = 0;
        steps = 0;
        diverged = false;
        ends[0].set(here);
        ends[1].set(here);
        whole.start(here, 0);
        for (int depth = 0, facing = 1; depth < DEEPEST; depth++) {
            int side = random.nextInt(2);
            if (side != facing) {
                double[] far = whole.first;
                whole.first = whole.last;
                whole.last = far;
                facing = side;
            }
            if (!grow(depth, ends[side], side == 1 ? step : -step) || !join(whole, trees[0], true)) {
                break;
            }
        }
        here.set(whole.chosen);
        return accepted / steps;
    }

    /**
     * Fills the first tree with the next 2^depth steps. False if they diverge or turn back. The trees are a stack, whose
     * top two are joined whenever they are of one length. The JVM takes far longer to compile the same as a recursion.
     */
    private boolean grow(int depth, Point end, double step) {
        for (int leaf = 0, top = 0; leaf < 1 << depth; leaf++, top++) {
            end.leap(step);
            double error = end.energy() - startEnergy;
            steps++;
            diverged = !(error < DIVERGED);
            if (diverged) {
                return false;
            }
            accepted += error < 0 ? 1 : Math.exp(-error);
            trees[top].start(end, -error);
            for (int pairs = leaf; pairs % 2 == 1; pairs /= 2, top--) {
                if (!join(trees[top - 1], trees[top], false)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the next stretch to a tree. False if the two together turn back. */
    private boolean join(Tree tree, Tree next, boolean favourNext) {
        double total = Math.max(tree.logWeight, next.logWeight)
                + Math.log1p(Math.exp(-Math.abs(tree.logWeight - next.logWeight)));
        if (random.nextDouble() < Math.exp(next.logWeight - (favourNext ? tree.logWeight : total))) {
            tree.chosen.set(next.chosen);
        }
        tree.logWeight = total;
        boolean onward = goesOn(tree.first, next.last, tree.sum, next.sum)
                && goesOn(tree.first, next.first, tree.sum, next.first)
                && goesOn(tree.last, next.last, next.sum, tree.last);
        Metric.addTo(tree.sum, 1, next.sum, 0, size);
        copy(next.last, tree.last);
        return onward;
    }

    private static boolean goesOn(double[] first, double[] last, double[] sum, double[] more) {
        double atFirst = 0;
        double atLast = 0;
        for (int i = 0; i < sum.length; i++) {
            atFirst += first[i] * (sum[i] + more[i]);
            atLast += last[i] * (sum[i] + more[i]);
        }
        return atFirst > 0 && atLast > 0;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }
}
