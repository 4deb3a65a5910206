package org.surplus.api.fit;

/**
 * The residuals to test in a fit with hidden states, whose plain residuals are not independent even if it is right.
 *
 * @param oneStepAhead each observation against its prediction from those before it, as a standard normal number
 * @param process the states' own yearly noise, from one random draw of them
 */
public record Innovations(Residuals oneStepAhead, Residuals process) implements Capability {}
