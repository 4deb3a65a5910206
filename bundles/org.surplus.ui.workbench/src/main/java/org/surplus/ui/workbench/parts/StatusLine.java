package org.surplus.ui.workbench.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.surplus.ui.workbench.session.Signal;

/** The latest message for the status bar. */
public final class StatusLine {
    final Signal changed = new Signal();

    private String message = "";
    private Optional<Path> file = Optional.empty();

    public void say(String text) {
        message = text;
        file = Optional.empty();
        changed.fire();
    }

    /** A message with a button that opens a file. */
    public void say(String text, Path toOpen) {
        message = text;
        file = Optional.of(toOpen);
        changed.fire();
    }

    String message() {
        return message;
    }

    Optional<Path> file() {
        return file;
    }
}
