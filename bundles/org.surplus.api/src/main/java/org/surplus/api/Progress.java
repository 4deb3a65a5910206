package org.surplus.api;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** How long work tells a shell how far it is, and learns that the user wants it stopped. Thread-safe. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = () -> false;

    boolean cancelled();

    /** Says that {@code done} of the task's {@code total} steps are finished. */
    default void report(String task, long done, long total) {}

    /** Does the work for each number below {@code count}, on as many threads as the user allows. */
    default void inParallel(String task, int count, IntConsumer work) {
        for (int i = 0; i < count; i++) {
            checkCancelled();
            work.accept(i);
        }
    }

    /** Throws a {@link CancellationException} if the user has cancelled. Call it often. */
    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }
}
