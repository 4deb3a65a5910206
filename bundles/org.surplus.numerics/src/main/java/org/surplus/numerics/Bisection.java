package org.surplus.numerics;

import java.util.function.DoublePredicate;

/** Finds where a test stops holding. Commons Math's solvers need a function's sign, and do not say which side they end on. */
public final class Bisection {
    private Bisection() {}

    /** The furthest point from one inside towards one outside at which the test is known to hold, to within a precision. */
    public static double edge(double inside, double outside, double precision, DoublePredicate holds) {
        double in = inside;
        for (double out = outside; Math.abs(out - in) > precision; ) {
            double middle = (in + out) / 2;
            if (holds.test(middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }
}
