package org.surplus.api.fit;

/**
 * A fit's status with its reason. A converged fit needs neither code nor reason, and has empty text for both.
 *
 * @param code the reason for programs, such as {@code NO_CONTRAST}
 * @param reason the reason for people, with what to try
 */
public record Outcome(Status status, String code, String reason) {
    public static final Outcome CONVERGED = new Outcome(Status.CONVERGED, "", "");

    public static Outcome notConverged(String reason) {
        return new Outcome(Status.NOT_CONVERGED, "NOT_CONVERGED", reason);
    }

    public static Outcome inadmissible(String code, String reason) {
        return new Outcome(Status.INADMISSIBLE, code, reason);
    }

    public static Outcome atBound(String reason) {
        return new Outcome(Status.AT_BOUND, "AT_BOUND", reason);
    }
}
