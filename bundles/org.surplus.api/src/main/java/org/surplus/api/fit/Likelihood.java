package org.surplus.api.fit;

/**
 * A maximised likelihood, for comparing fits.
 *
 * @param basis names the observations that it is the density of. Only likelihoods with the same basis, from the same
 *     dataset, can be compared
 * @param negativeLog the negative log density of those observations, on their own scale, constants included
 * @param parameters how many were estimated, variances included
 */
public record Likelihood(String basis, double negativeLog, int parameters) implements Capability {
    /** Akaike's information criterion. */
    public double aic() {
        return 2 * (negativeLog + parameters);
    }
}
