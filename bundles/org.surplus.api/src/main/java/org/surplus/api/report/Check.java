package org.surplus.api.report;

/**
 * A test of whether a result can be trusted. One that did not pass is shown as a warning.
 *
 * @param message the evidence in plain words and, if it did not pass, what to try
 */
public record Check(String id, Verdict verdict, String message) {
    /** How a check came out. */
    public enum Verdict {
        PASSED,
        WARNING,
        /** The estimates should not be used as they are. Shown before them. */
        SERIOUS
    }

    public static Check pass(String id, String message) {
        return new Check(id, Verdict.PASSED, message);
    }

    public static Check warn(String id, String message) {
        return new Check(id, Verdict.WARNING, message);
    }

    public static Check serious(String id, String message) {
        return new Check(id, Verdict.SERIOUS, message);
    }

    public boolean passed() {
        return verdict == Verdict.PASSED;
    }
}
