package org.surplus.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.surplus.api.Described;

/** Runs checks and collects their findings. One that throws or hangs fails alone. */
final class Checks {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String service;
    private final List<Finding> findings = new ArrayList<>();

    Checks(Described checked) {
        String id;
        try {
            id = checked.descriptor().id();
        } catch (RuntimeException reportedByTheFirstCheck) {
            id = checked.getClass().getName();
        }
        service = id;
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }

    static void requireClose(String what, double actual, double expected, double tolerance) {
        require(
                Math.abs(actual - expected) <= tolerance * Math.abs(expected),
                what + " is " + actual + ", and should be " + expected);
    }

    void run(String name, Runnable check) {
        measure(name, () -> {
            check.run();
            return "";
        });
    }

    void measure(String name, Supplier<String> check) {
        try {
            findings.add(new Finding(service, name, true, within(PATIENCE, check)));
        } catch (AssertionError failure) {
            findings.add(new Finding(service, name, false, String.valueOf(failure.getMessage())));
        }
    }

    /** Works on a thread that can be abandoned. Any failure becomes an {@link AssertionError}. */
    static <T> T within(Duration limit, Supplier<T> work) {
        var task = new FutureTask<T>(work::get);
        Thread.ofPlatform().daemon().name("surplus-contract").start(task);
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof AssertionError broken
                    ? broken
                    : new AssertionError("it threw " + failure.getCause(), failure);
        } catch (TimeoutException | InterruptedException late) {
            task.cancel(true);
            throw new AssertionError(
                    "it was still running after " + limit.toSeconds() + " seconds, and was abandoned", late);
        }
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }
}
