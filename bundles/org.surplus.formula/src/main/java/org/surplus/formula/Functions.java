package org.surplus.formula;

/** What kernels call that {@link Math} lacks. */
final class Functions {
    private static final double NEGLIGIBLE = 1e-17;

    private Functions() {}

    static double ifLess(double a, double b, double then, double otherwise) {
        return a < b ? then : otherwise;
    }

    /** The n-th derivative of expm1(x)/x, which is the integral of t^n exp(xt) for t from 0 to 1. */
    static double exprel(double x, int n) {
        if (n == 0) {
            return x == 0 ? 1 : Math.expm1(x) / x;
        }
        // Integrating by parts cancels about n!/|x|^n of the digits, so near 0 the power series is summed instead.
        if (Math.abs(x) < 0.5 * n) {
            double sum = 0;
            double term = 1;
            for (int k = 0; Math.abs(term) > NEGLIGIBLE; k++) {
                sum += term / (n + k + 1);
                term *= x / (k + 1);
            }
            return sum;
        }
        double exp = Math.exp(x);
        double integral = (exp - 1) / x;
        for (int k = 1; k <= n; k++) {
            integral = (exp - k * integral) / x;
        }
        return integral;
    }
}
