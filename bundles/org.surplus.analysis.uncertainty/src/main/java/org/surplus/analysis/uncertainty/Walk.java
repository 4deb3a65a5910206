package org.surplus.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surplus.api.Progress;

/** A profile followed outward from the estimate in one direction, as far as a rise in the negative log-likelihood. */
final class Walk {
    /** An end that is not reached within this factor of the estimate is open. */
    static final int REACH = 100;

    /** The rise that each step aims for, in standard errors. */
    private static final double PACE = 0.25;

    private static final double LONGEST_LOG_STEP = 0.25;
    private static final double SLACK = 0.1;
    private static final double PRECISION = 1e-5;
    private static final int MOST_STEPS = 400;
    private static final int MOST_REFINEMENTS = 40;

    /** The points visited, outward from the estimate. The last is the end. */
    final List<HeldFit.Point> points = new ArrayList<>();

    /** Whether the likelihood never fell far enough. */
    final boolean open;

    private final HeldFit fits;
    private final double[] direction;
    private final double[] scales;
    private final double rise;

    /**
     * Walks.
     *
     * @param direction a move of about one standard error
     * @param scales each quantity's standard error
     */
    Walk(HeldFit fits, double[] direction, double[] scales, double rise, Progress progress) {
        this.fits = fits;
        this.direction = direction;
        this.scales = scales;
        this.rise = rise;
        open = !reachesEnd(progress);
    }

    HeldFit.Point end() {
        return points.getLast();
    }

    private boolean reachesEnd(Progress progress) {
        double limit = Double.POSITIVE_INFINITY;
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < direction.length; k++) {
            double span =
                    fits.isSigned(k) ? REACH * Math.max(Math.abs(fits.optimum.held[k]), scales[k]) : Math.log(REACH);
            limit = Math.min(limit, span / Math.abs(direction[k]));
            longest = Math.min(longest, (fits.isSigned(k) ? span / 20 : LONGEST_LOG_STEP) / Math.abs(direction[k]));
        }
        points.add(fits.optimum);
        HeldFit.Point before = fits.optimum;
        double distance = 0;
        double step = Math.min(PACE, longest);
        double lastStep = step;
        for (int taken = 0; taken < MOST_STEPS && distance < limit; taken++) {
            progress.checkCancelled();
            HeldFit.Point here = end();
            HeldFit.Point next = at(distance + step, step, here, between(before.x, here.x, 1 + step / lastStep));
            if (next.excess >= rise) {
                refine(distance, here, distance + step, next, step);
                return true;
            }
            if (!(advance(here, next) > 1e-3 * step)) {
                // A limit of the search bars the way, unless the likelihood is a wall that a harder pull can climb.
                HeldFit.Point forced = at(distance + step, step / 1e3, next, next.x);
                if (forced.excess >= rise) {
                    refine(advance(fits.optimum, next), next, distance + step, forced, step / 1e3);
                }
                return forced.excess >= rise;
            }
            points.add(next);
            before = here;
            distance += step;
            lastStep = step;
            double gained = Math.abs(standardErrors(next) - standardErrors(here));
            step = Math.min(step * Math.clamp(PACE / gained, 0.25, 2), longest);
        }
        return false;
    }

    /** Closes in on the crossing by false position, taking the middle every third time so that neither end sticks. */
    private void refine(
            double insideDistance,
            HeldFit.Point firstInside,
            double outsideDistance,
            HeldFit.Point firstOutside,
            double step) {
        double low = insideDistance;
        double high = outsideDistance;
        HeldFit.Point inside = firstInside;
        HeldFit.Point outside = firstOutside;
        for (int i = 0;
                i < MOST_REFINEMENTS && Math.min(rise - inside.excess, outside.excess - rise) > PRECISION;
                i++) {
            double share = i % 3 == 2 ? 0.5 : crossing(inside, outside);
            double distance = low + share * (high - low);
            HeldFit.Point next = at(distance, step, inside, between(inside.x, outside.x, share));
            if (next.excess < rise) {
                low = distance;
                inside = next;
            } else {
                high = distance;
                outside = next;
            }
        }
        double share = crossing(inside, outside);
        points.add(new HeldFit.Point(
                inside.x, between(inside.held, outside.held, share), rise, inside.settled && outside.settled));
    }

    private double crossing(HeldFit.Point inside, HeldFit.Point outside) {
        return (Math.sqrt(2 * rise) - standardErrors(inside)) / (standardErrors(outside) - standardErrors(inside));
    }

    private HeldFit.Point at(double distance, double step, HeldFit.Point from, double[] guess) {
        double[] target = new double[direction.length];
        double[] slack = new double[direction.length];
        for (int k = 0; k < target.length; k++) {
            target[k] = fits.optimum.held[k] + distance * direction[k];
            slack[k] = SLACK * step * scales[k];
        }
        return fits.near(target, slack, from.x, guess);
    }

    /** How far one point lies beyond another, in multiples of the direction. */
    private double advance(HeldFit.Point from, HeldFit.Point to) {
        double along = 0;
        double length = 0;
        for (int k = 0; k < direction.length; k++) {
            along += (to.held[k] - from.held[k]) * direction[k] / (scales[k] * scales[k]);
            length += direction[k] * direction[k] / (scales[k] * scales[k]);
        }
        return along / length;
    }

    private static double standardErrors(HeldFit.Point point) {
        return Math.sqrt(2 * Math.max(point.excess, 0));
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> from[i] + share * (to[i] - from[i]));
        return point;
    }
}
