package org.surplus.cli;

import org.surplus.api.Option;

/**
 * A flag's declaration.
 *
 * @param label what its value is called in help, or empty text for a switch
 */
record Flag(String name, String label, String help, boolean repeatable) {
    static final Flag JSON = once("--json", "", "Print JSON, one object to a line");

    static Flag once(String name, String label, String help) {
        return new Flag(name, label, help, false);
    }

    static Flag repeated(String name, String label, String help) {
        return new Flag(name, label, help, true);
    }

    /** A declared option as a flag. */
    static Flag of(String key, Option<?> option) {
        return once(
                "--" + key,
                "VALUE",
                option.help() + ": " + option.allowed() + " (default " + option.defaultText() + ")");
    }
}
