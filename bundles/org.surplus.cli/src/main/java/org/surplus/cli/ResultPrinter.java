package org.surplus.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Display;
import org.surplus.core.output.ResultJson;

/** Prints results as they arrive, and works out the exit status. */
final class ResultPrinter {
    private final Terminal terminal;
    private final boolean json;
    private final int expected;
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

    ResultPrinter(Terminal terminal, boolean json, int expected) {
        this.terminal = terminal;
        this.json = json;
        this.expected = expected;
    }

    void print(Result result) {
        Outcome outcome = result.fit().outcome();
        if (expected == 1 && outcome.status() == Status.REFUSED) {
            throw new InputException(outcome.reason());
        }
        if (json) {
            terminal.json(ResultJson.of(result));
        } else {
            if (!counts.isEmpty()) {
                terminal.line("\n" + "-".repeat(Terminal.WIDTH) + "\n");
            }
            new ResultText(terminal).print(result);
        }
        counts.merge(outcome.status(), 1, Integer::sum);
    }

    int finish() {
        if (!json && expected > 1) {
            List<String> tally = new ArrayList<>();
            counts.forEach((status, count) -> tally.addFirst(count + " " + Display.status(status)));
            terminal.line("\n" + expected + " fits: " + Words.all(tally) + ".");
        }
        return counts.keySet().stream().allMatch(Status::usable) ? 0 : Cli.SOME_FAILED;
    }
}
