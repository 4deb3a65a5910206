package org.surplus.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;
import org.surplus.core.Catalog;
import org.surplus.core.Run;
import org.surplus.core.data.DataSummary;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;
import org.surplus.core.data.TableKinds;
import org.surplus.core.output.Json;

/** Shows how files are read, without fitting. */
record DataCommand(Catalog catalog) implements Command {
    @Override
    public String name() {
        return "data";
    }

    @Override
    public String summary() {
        return "Show how data files are read: roles, years, counts, sums, and what was skipped.";
    }

    @Override
    public Flag operands() {
        return DataFlags.FILES;
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return Stream.concat(DataFlags.ALL.stream(), Stream.of(RunFlags.ESTIMATOR, Flag.JSON))
                .toList();
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        LoadedData data = DataFlags.load(arguments, catalog);
        List<TableSpec> specs = arguments
                .value(RunFlags.ESTIMATOR)
                .map(id -> catalog.require(Estimator.class, Run.ESTIMATOR, id)
                        .service()
                        .tables())
                .orElseGet(() -> TableKinds.likeliest(data, catalog));
        List<Stock> stocks = data.stocks(specs);
        int status = 0;
        for (Stock stock : stocks) {
            Map<String, Object> json = Json.versioned();
            json.put("stock", stock.name());
            if (!stock.group().isEmpty()) {
                json.put("group", stock.group());
            }
            try {
                Dataset dataset = stock.dataset().get();
                ResultTable summary = DataSummary.of(dataset);
                json.put(
                        "series",
                        summary.rows().stream()
                                .map(row -> named(summary.columns(), row))
                                .toList());
                json.put("skipped", dataset.skipped());
                if (!arguments.has(Flag.JSON)) {
                    print(stock.nameOf(stock.name()), dataset, summary, terminal);
                }
            } catch (InputException bad) {
                if (stocks.size() == 1) {
                    throw bad;
                }
                status = Cli.SOME_FAILED;
                json.put("reason", bad.getMessage());
                if (!arguments.has(Flag.JSON)) {
                    terminal.paragraph("Stock: ", stock.nameOf(stock.name()) + " cannot be read. " + bad.getMessage());
                }
            }
            if (arguments.has(Flag.JSON)) {
                terminal.json(json);
            } else if (stocks.size() > 1) {
                terminal.line("");
            }
        }
        return status;
    }

    private static Map<String, Object> named(List<String> columns, List<Object> row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        IntStream.range(0, row.size())
                .filter(i -> !Wording.cell(row.get(i)).isEmpty())
                .forEach(i -> cells.put(columns.get(i), row.get(i)));
        return cells;
    }

    private static void print(String name, Dataset dataset, ResultTable summary, Terminal terminal) {
        terminal.line("Stock: " + name);
        for (DataTable table : dataset.tables()) {
            terminal.paragraph(
                    "File:  ",
                    table.source() + ", " + table.size() + " rows, with "
                            + Words.all(table.columns().stream()
                                    .map(column -> "'" + column.name() + "' as "
                                            + column.role().id())
                                    .toList()));
        }
        terminal.line("");
        terminal.table(summary, DataSummary::text);
        terminal.bullets("Skipped", dataset.skipped());
    }
}
