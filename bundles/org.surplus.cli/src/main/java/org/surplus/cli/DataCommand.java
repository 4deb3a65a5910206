package org.surplus.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;
import org.surplus.core.data.CatchesAlone;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.DataSummary;
import org.surplus.core.data.Header;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.MatchedTable;
import org.surplus.core.data.SeriesChecks;
import org.surplus.core.data.Stock;
import org.surplus.core.data.TableKinds;
import org.surplus.core.data.Until;
import org.surplus.core.files.Json;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Syntax;

/** Shows how files are read, without fitting. */
record DataCommand(Catalog catalog) implements Command {
    private static final int MOST_NAMED = 12;
    private static final Flag UNTIL = Flag.of(Until.OPTION.name(), Until.OPTION).under("Reading the data");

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
        return Stream.concat(DataFlags.all(catalog).stream(), Stream.of(UNTIL, RunFlags.ESTIMATOR, Flag.JSON))
                .toList();
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        DataSource source = DataSource.ofFiles(arguments.files(), Syntax.reading(arguments.settings()));
        var data = new LoadedData(source.stem(), source, catalog);
        List<TableSpec> specs = arguments
                .value(RunFlags.ESTIMATOR)
                .map(id -> catalog.require(Estimator.class, Run.ESTIMATOR, id)
                        .service()
                        .tables())
                .orElseGet(() -> TableKinds.likeliest(data, catalog));
        List<Stock> stocks = data.stocks(specs);
        Until until = arguments.value(UNTIL, Until.OPTION);
        if (arguments.has(UNTIL) && !specs.equals(TableKinds.SERIES)) {
            throw InputException.of(Until.OPTION, " applies only to a stock's series. Remove it.");
        }
        // What holds for every stock of a batch is said for the first.
        Set<String> said = new HashSet<>();
        int status = 0;
        for (Stock stock : stocks) {
            Map<String, Object> json = Json.versioned();
            json.put("stock", stock.name());
            if (!stock.group().isEmpty()) {
                json.put("group", stock.group());
            }
            try {
                Dataset read = until.cut(stock.dataset().get());
                ResultTable summary = DataSummary.of(DataSummary.requireSeries(read));
                Dataset dataset = read.worded(this::wording);
                List<String> warnings = Stream.concat(
                                SeriesChecks.warnings(read).stream(),
                                CatchesAlone.pointer(read, catalog)
                                        .map(pointer ->
                                                Message.of("There is no index of abundance and no effort. ", pointer))
                                        .stream())
                        .map(warning -> warning.worded(this::wording).toString())
                        .toList();
                json.put(
                        "series",
                        summary.rows().stream()
                                .map(row -> named(summary.columns(), row))
                                .toList());
                json.put("skipped", dataset.skipped());
                json.put("warnings", warnings);
                data.layout().ifPresent(layout -> json.put("layout", layout.id()));
                if (!dataset.workings().isEmpty()) {
                    Map<String, Object> steps = new LinkedHashMap<>();
                    dataset.workings()
                            .forEach(step -> steps.put(
                                    step.id(),
                                    step.rows().stream()
                                            .map(row -> named(step.columns(), row))
                                            .toList()));
                    json.put("workings", steps);
                }
                if (!arguments.has(Flag.JSON)) {
                    terminal.line("Stock: " + stock.nameOf(stock.name()));
                    data.layout()
                            .map(Descriptor::name)
                            .filter(said::add)
                            .ifPresent(layout -> terminal.line("Read as: " + layout));
                    Stream.concat(data.match(specs).stream(), data.covariateTables().stream())
                            .map(DataCommand::roles)
                            .filter(said::add)
                            .forEach(roles -> terminal.paragraph("File:  ", roles));
                    print(dataset, summary, terminal);
                    terminal.bullets(
                            "Warnings", warnings.stream().filter(said::add).toList());
                    terminal.bullets(
                            "Notes",
                            dataset.skipped().stream().filter(said::add).toList());
                }
            } catch (InputException bad) {
                // If no column holds a series, no other stock will have one either.
                if (stocks.size() == 1 || data.match(specs).stream().noneMatch(MatchedTable::hasValues)) {
                    throw bad;
                }
                status = Cli.SOME_FAILED;
                String reason = bad.message().worded(this::wording).toString();
                json.put("reason", reason);
                if (!arguments.has(Flag.JSON)) {
                    terminal.paragraph("Stock: ", stock.nameOf(stock.name()) + " cannot be read. " + reason);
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

    private static String roles(MatchedTable table) {
        Map<String, List<String>> byRole = new LinkedHashMap<>();
        for (Header header : table.headers()) {
            table.role(header)
                    .ifPresent(role -> byRole.computeIfAbsent(role.id(), id -> new ArrayList<>())
                            .add(
                                    header.name().isEmpty()
                                            ? "column " + (header.position() + 1)
                                            : "'" + header.name() + "'"));
        }
        return table.source() + ", " + table.rows().size() + " rows, with "
                + Words.all(byRole.entrySet().stream()
                        .flatMap(role -> (role.getValue().size() > MOST_NAMED
                                        ? List.of(role.getValue().size() + " columns")
                                        : role.getValue())
                                .stream().map(name -> name + " as " + role.getKey()))
                        .toList());
    }

    private static void print(Dataset dataset, ResultTable summary, Terminal terminal) {
        for (ResultTable step : dataset.workings()) {
            terminal.line("");
            terminal.line(step.title());
            terminal.table(step, Wording::cell);
        }
        terminal.line("");
        terminal.table(summary, DataSummary::text);
    }
}
