package org.surplus.core.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Adjustment;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Role;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;

/** Some files' tables as one kind of data: their columns matched to its roles, and their rows split into stocks. */
final class Matching {

    final List<MatchedTable> matched;

    private final SourceTables read;
    private final Reading reading;
    private final boolean ofSeries;
    private final Optional<Arranged> arranged;
    private final List<Adjustment> adjustments;
    private final List<MatchedTable> ofCovariates;
    private final Omissions omitted;
    private final PeelReader peels;

    /** The test tells the roles that are meant for other estimators of the same data. */
    Matching(
            SourceTables read, Reading reading, List<TableSpec> specs, Catalog catalog, Predicate<String> isForOthers) {
        this.read = read;
        this.reading = reading;
        ofSeries = specs.equals(TableKinds.SERIES);
        arranged = read.arranged.filter(unused -> ofSeries);
        adjustments = ReadingOptions.adjustments(reading, catalog);
        List<Table> tables = read.tables;
        if (tables.isEmpty() != specs.isEmpty()) {
            throw new InputException(
                    tables.isEmpty()
                            ? "Name a data file, as in: surplus fit stock.csv"
                            : "This estimator takes no data. Remove the file.");
        }
        if (read.doubt.isPresent()) {
            throw new InputException(read.doubt.get());
        }
        Optional<Setting> shaping = Stream.concat(
                        adjustments.stream().flatMap(adjustment -> ReadingOptions.given(adjustment, reading).stream()),
                        Shaping.OPTIONS.stream()
                                .filter(option -> reading.options().containsKey(option.name()))
                                .map(Setting::ofReading))
                .findFirst();
        if (shaping.isPresent() && !ofSeries) {
            throw InputException.of(shaping.get(), " applies only to a stock's series. Remove it.");
        }
        matched = LastResort.withIndex(
                reading,
                chosen -> tables.stream()
                        .map(table -> MatchedTable.of(table, header(read, table, specs, chosen), chosen))
                        .toList());
        for (TableSpec spec : specs) {
            if (matched.stream().noneMatch(table -> table.spec().name().equals(spec.name()))) {
                throw new InputException("None of the files is the '" + spec.name() + "' table, with the columns "
                        + Words.all(
                                spec.layouts().getFirst().stream().map(Role::id).toList()) + ". Add it.");
            }
        }
        ofCovariates = covariateTables(read, reading);
        ReadingChecks.requireEffect(
                reading,
                Stream.concat(matched.stream(), ofCovariates.stream()).toList(),
                isForOthers,
                arranged.isPresent());
        omitted = Omissions.of(reading, matched);
        peels = new PeelReader(matched, read.peels);
        if (isBatch()) {
            ReadingChecks.requireSeriesNamed(new Shaping(reading, read.options, true).names(omitted.spans()), matched);
        }
    }

    static RoleMatch header(SourceTables read, Table table, List<TableSpec> specs, Reading reading) {
        return read.arranged
                .filter(unused -> specs.equals(TableKinds.SERIES))
                .map(found -> found.header(table, reading))
                .orElseGet(() -> HeaderSearch.best(table, specs, reading));
    }

    static List<MatchedTable> covariateTables(SourceTables read, Reading reading) {
        return read.ofCovariates.stream()
                .map(table -> CovariateTables.matched(table, reading))
                .toList();
    }

    private boolean isBatch() {
        return reading.stock().isEmpty()
                && (matched.stream().anyMatch(table -> table.grouping().isSplit())
                        || arranged.filter(found -> found.arrangement().stocks().size() > 1)
                                .isPresent());
    }

    List<Stock> stocks(String name) {
        // A table with no years beside tables that have them only describes stocks, and adds none.
        boolean dated = ofSeries
                && matched.stream().anyMatch(table -> table.timeHeader().isPresent());
        List<String> names = Spellings.joined(Stream.concat(
                        arranged.stream().map(found -> found.stocks(matched)),
                        matched.stream()
                                .filter(table -> !dated || table.timeHeader().isPresent())
                                .map(table -> table.grouping().stocks()))
                .toList());
        List<String> every = names.isEmpty() ? List.of(name) : names;
        read.ofSettings.forEach(table -> table.requireKnown(every));
        if (!reading.stock().isEmpty()) {
            Optional<String> asked = every.contains(reading.stock())
                    ? Optional.of(reading.stock())
                    : every.stream()
                            .filter(one -> Spellings.key(one).equals(Spellings.key(reading.stock())))
                            .findFirst();
            if (asked.isEmpty()) {
                throw InputException.of(
                        matched.getFirst().source() + " has no stock '" + reading.stock() + "'. ",
                        names.isEmpty()
                                ? Message.of("It has no 'stock' column, so remove ", Setting.STOCK, ".")
                                : Spelling.suggest(reading.stock(), names));
            }
            names = List.of(asked.get());
        }
        // A layout that was recognised is recorded as one that was named is, so that a saved run reads the same.
        Reading recorded = arranged.map(found -> reading.withOption(
                        ReadingOptions.LAYOUT, found.layout().descriptor().id()))
                .orElse(reading);
        return (names.isEmpty() ? List.of(name) : names)
                .stream()
                        .flatMap(stock -> groupsOf(stock).stream()
                                .map(group -> new Stock(
                                        stock,
                                        group,
                                        () -> dataset(stock, group),
                                        recorded,
                                        read.sha256,
                                        read.plugins,
                                        () -> settings(stock, group))))
                        .toList();
    }

    private StockSettings settings(String stock, Map<String, String> group) {
        List<MatchedTable> undated =
                matched.stream().filter(table -> table.timeHeader().isEmpty()).toList();
        return new StockSettings(
                arranged.filter(unused -> !undated.isEmpty())
                        .map(found -> found.layout()
                                .settingsOf(Binder.bind(
                                        stock,
                                        group,
                                        undated,
                                        Reading.DEFAULT.withDecimal(reading.decimal()),
                                        Set.of(),
                                        List.of(),
                                        header -> false)))
                        .orElse(List.of()),
                read.ofSettings.stream()
                        .flatMap(table -> table.of(stock).stream())
                        .toList());
    }

    private Dataset dataset(String stock, Map<String, String> group) {
        Dataset dataset = bound(matched, stock, group);
        if (!ofSeries) {
            return dataset;
        }
        // A peel lacks the last years, so a setting need not act on it.
        dataset = peels.addTo(
                shaped(dataset, isBatch()),
                table -> !table.grouping().rowsOf(stock, group).isEmpty(),
                tables -> bound(tables, stock, group),
                peel -> shaped(peel, true));
        return CovariateReader.addTo(dataset, group, matched, ofCovariates, reading);
    }

    /** A stock's rows of some tables, with any series as their layout means them. */
    private Dataset bound(List<MatchedTable> tables, String stock, Map<String, String> group) {
        Dataset dataset = Binder.bind(
                stock,
                group,
                tables,
                reading,
                omitted.cells(),
                read.notes,
                header -> arranged.isPresent() && arranged.get().isForeign(header, stock));
        if (!ofSeries) {
            return dataset;
        }
        UnaryOperator<Dataset> conversion =
                arranged.map(found -> found.arrangement().conversion()).orElse(UnaryOperator.identity());
        dataset = reading.sumsByYear() ? YearlySums.around(conversion, dataset) : conversion.apply(dataset);
        dataset = SeriesChecks.notingSeasons(dataset);
        SeriesChecks.requireOneCalendar(dataset);
        if (arranged.isPresent()) {
            dataset = YearRange.parse(reading.years()).limit(dataset);
        }
        return dataset;
    }

    /** Takes whether a setting that has no effect is only noted. */
    private Dataset shaped(Dataset series, boolean lenient) {
        var shaping = new Shaping(reading, read.options, lenient);
        Dataset dataset = shaping.withErrorFactors(
                shaping.without(omitted.spans(), EffortUnits.aligned(shaping.withSums(series))));
        for (Adjustment adjustment : adjustments) {
            dataset = adjustment.adjust(dataset, read.options);
        }
        return dataset;
    }

    /** The tables that are split the finest say which groups there are. */
    private List<Map<String, String>> groupsOf(String stock) {
        int depth = matched.stream()
                .mapToInt(table -> table.grouping().depth())
                .max()
                .orElse(0);
        List<Map<String, String>> groups = matched.stream()
                .map(MatchedTable::grouping)
                .filter(grouping -> grouping.depth() == depth)
                .flatMap(grouping -> grouping.groupsOf(stock).stream())
                .distinct()
                .toList();
        return groups.isEmpty() ? List.of(Map.of()) : groups;
    }
}
