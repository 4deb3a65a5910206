package org.surplus.api;

import java.util.Objects;

/** Something that the user can mend. The message is shown as it is, so it names the place, the cause and the fix. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    /** Input that is wrong in itself: code {@code BAD_INPUT}. */
    public InputException(String message) {
        this("BAD_INPUT", message);
    }

    /** Input that a method cannot use, with a code for programs, such as {@code TOO_FEW_POINTS}. */
    public InputException(String code, String message) {
        super(message);
        this.code = code;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), code);
    }
}
