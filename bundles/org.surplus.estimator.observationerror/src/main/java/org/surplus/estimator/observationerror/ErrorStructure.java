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

    String equation() {
        return equation;
    }

    String residual() {
        return residual;
    }
}
