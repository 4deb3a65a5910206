package org.surplus.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.Status;
import org.surplus.api.report.Wording;
import org.surplus.core.output.Comparison;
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

    static void requireNotTheOnlyRefusal(Result result, int total) {
        if (total == 1 && result.fit().outcome().status() == Status.REFUSED) {
            throw new InputException(result.fit().outcome().reason());
        }
    }

    /** Prints results that are all at hand: side by side, where a stock has several. */
    static void printAll(List<Result> results, boolean json, Terminal terminal) {
        List<Comparison> stocks = Comparison.byStock(results);
        if (json || stocks.size() == results.size()) {
            var printer = new ResultPrinter(terminal, json, results.size());
            results.forEach(printer::print);
            printer.finish();
        } else {
            for (int i = 0; i < stocks.size(); i++) {
                if (i > 0) {
                    terminal.rule();
                }
                Comparison stock = stocks.get(i);
                if (stock.results().size() + stock.untried().size() == 1) {
                    new ResultText(terminal).print(stock.results().getFirst());
                } else {
                    new ResultText(terminal).print(stock);
                }
            }
        }
    }

    void print(Result result) {
        requireNotTheOnlyRefusal(result, expected);
        if (json) {
            terminal.json(ResultJson.of(result));
        } else {
            if (!counts.isEmpty()) {
                terminal.rule();
            }
            new ResultText(terminal).print(result);
        }
        counts.merge(result.fit().outcome().status(), 1, Integer::sum);
    }

    int finish() {
        if (!json && expected > 1) {
            List<String> tally = new ArrayList<>();
            counts.forEach((status, count) -> tally.addFirst(count + " " + Wording.status(status)));
            terminal.line("\n" + expected + " fits: " + Words.all(tally) + ".");
        }
        return counts.keySet().stream().allMatch(Status::usable) ? 0 : Cli.SOME_FAILED;
    }
}
