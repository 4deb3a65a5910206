package org.surplus.estimator.observationerror;

/** How an index scatters about q B. */
enum ErrorStructure {
    LOGNORMAL("I[t] = q * B[t] * exp(e)", "ln(observed / fitted)"),
    NORMAL("I[t] = q * B[t] + e", "observed - fitted"),
    CV("I[t] = q * B[t] * (1 + e)", "observed / fitted - 1");

    private final String equation;
    private final String residual;

    ErrorStructure(String equation, String residual) {
        this.equation = equation;
        this.residual = residual;
    }

    /** The index that has a residual. */
    double observed(double fitted, double error) {
        return switch (this) {
            case LOGNORMAL -> fitted * Math.exp(error);
            case NORMAL -> fitted + error;
            case CV -> fitted * (1 + error);
        };
    }

    String equation() {
        return equation;
    }

    String residual() {
        return residual;
    }
}
