package org.surplus.core.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.Adjustment;
import org.surplus.api.data.DatasetReader;
import org.surplus.api.data.Layout;
import org.surplus.api.data.Preset;
import org.surplus.api.data.Table;
import org.surplus.api.fit.Provenance;
import org.surplus.core.services.Catalog;

/** The tables in a source's files: read, chosen among the sheets, and offered to the layouts. */
final class SourceTables {

    final List<Table> tables = new ArrayList<>();
    final List<String> sheetNames = new ArrayList<>();

    /** What the files hold that no table uses. */
    final List<Message> notes = new ArrayList<>();

    /** Every table that was read, used or not. */
    final List<Table> every;

    /** Those that hold covariates and no series. They are not among the tables. */
    final List<Table> ofCovariates;

    /** Those that hold each stock's settings. They are not among the tables either. */
    final List<SettingsTable> ofSettings;

    /** By source and peel, the rows that belong to a peel. They are in none of the other tables. */
    final Map<String, SortedMap<Integer, Table>> peels = new HashMap<>();

    /** The plug-ins whose readers, layout and adjustments are used. */
    final List<Provenance.Plugin> plugins = new ArrayList<>();

    final Optional<Arranged> arranged;
    final Settings options;
    final String sha256;
    Preset preset = Preset.NONE;

    /** What the user must settle before the tables can be used. */
    Optional<Message> doubt = Optional.empty();

    /** Kept so that the same bytes can be read in another way, as a pipe gives them only once. */
    final Map<String, byte[]> contents;

    /** What was done to tidy each table, which is worth saying only of those that are used. */
    private final Map<String, List<Message>> tidyings = new HashMap<>();

    SourceTables(String name, DataSource source, Catalog catalog, Optional<SourceTables> earlier) {
        Reading reading = source.reading();
        options = ReadingOptions.of(reading, catalog);
        contents = earlier.map(read -> read.contents)
                .orElseGet(() -> SourceFiles.contents(name, source, catalog.standardInput()));
        sha256 = InputFiles.sha256(List.copyOf(contents.values()));
        Map<String, List<Table>> sheets = new LinkedHashMap<>();
        SourceFiles.decoded(contents, source, options.get(ReadingOptions.ENCODING), catalog)
                .forEach((file, content) -> {
                    DatasetReader reader = SourceFiles.readerOf(file, content, catalog)
                            .orElseThrow(() -> SourceFiles.unknownFormat(file));
                    plugins.addAll(catalog.pluginsBehind(DatasetReader.class, reader));
                    List<DatasetReader.Sheet> found = reader.sheets(file, content, reading.sheet());
                    sheetNames.addAll(SheetChoice.names(
                            found.stream().map(DatasetReader.Sheet::table).toList()));
                    List<Table> offered =
                            SheetChoice.offered(file, found, reading, contents.size() == 1, catalog, notes);
                    sheets.put(file, tidied(SheetChoice.withoutSources(offered, notes), reading));
                    preset = preset.equals(Preset.NONE) ? reader.preset(file, content) : preset;
                });
        if (!reading.sheet().isEmpty() && sheetNames.isEmpty() && !contents.isEmpty()) {
            throw InputException.of("None of the files is a workbook, so remove ", Setting.SHEET, ".");
        }
        every = sheets.values().stream().flatMap(List::stream).toList();
        ofSettings = SettingsTable.among(
                every,
                table -> Arranged.find(every, reading, options, catalog)
                        .filter(found -> found.knowsSeveralColumnsOf(table))
                        .isPresent(),
                catalog);
        ofSettings.forEach(table -> notes.add(table.note()));
        List<Table> ofData = every.stream()
                .filter(table -> ofSettings.stream().noneMatch(other -> other.table.equals(table)))
                .toList();
        ofCovariates = CovariateTables.apart(ofData, reading);
        sheets.replaceAll((file, own) -> own.stream()
                .filter(table -> ofData.contains(table) && !ofCovariates.contains(table))
                .toList());
        sheets.values().removeIf(List::isEmpty);
        List<Table> all = sheets.values().stream().flatMap(List::stream).toList();
        arranged = Arranged.find(all, reading, options, catalog);
        if (arranged.isPresent()) {
            tables.addAll(arranged.get().tables());
            plugins.addAll(catalog.pluginsBehind(Layout.class, arranged.get().layout()));
        } else {
            sheets.forEach((file, own) -> {
                SheetChoice choice = SheetChoice.among(file, own, reading, catalog);
                tables.addAll(choice.tables());
                doubt = doubt.or(choice::doubt);
            });
        }
        doubt = doubt.or(() -> idleLayout(reading, catalog));
        for (Table sheet : ofData) {
            notes.addAll(
                    tables.contains(sheet) || ofCovariates.contains(sheet)
                            ? tidyings.getOrDefault(sheet.source(), List.of())
                            : List.of(SheetChoice.unused(sheet)));
        }
        notes.addAll(preset.remarks());
        ReadingOptions.adjustments(reading, catalog)
                .forEach(adjustment -> plugins.addAll(catalog.pluginsBehind(Adjustment.class, adjustment)));
    }

    private List<Table> tidied(List<Table> sheets, Reading reading) {
        List<Table> tidied = new ArrayList<>();
        for (Table sheet : sheets) {
            List<Message> done = new ArrayList<>();
            boolean alone = contents.size() == 1 && sheets.size() == 1;
            PeelRows rows = PeelRows.of(sheet, reading);
            tidied.add(Tidying.of(rows.whole(), alone, reading, done));
            rows.peels().replaceAll((peel, own) -> Tidying.of(own, alone, reading, new ArrayList<>()));
            peels.put(tidied.getLast().source(), rows.peels());
            tidyings.put(tidied.getLast().source(), done);
        }
        return tidied;
    }

    /** Objects to a layout that was asked for, by name or by one of its options, and does not suit the tables. */
    private Optional<Message> idleLayout(Reading reading, Catalog catalog) {
        for (Layout layout : reading.options().isEmpty() ? List.<Layout>of() : catalog.all(Layout.class)) {
            String id = layout.descriptor().id();
            List<Setting> asked = id.equals(reading.options().get(ReadingOptions.LAYOUT))
                    ? List.of(Setting.LAYOUT)
                    : ReadingOptions.given(layout, reading);
            if (!asked.isEmpty()
                    && arranged.filter(used -> used.layout().descriptor().id().equals(id))
                            .isEmpty()) {
                return Optional.of(Message.of(
                        Words.all(tables.stream().map(Table::source).toList()) + ": the setting ",
                        asked.getFirst(),
                        " needs the layout '" + id + "', which these data do not have. "
                                + layout.descriptor().summary() + " Remove it, or set the data out in that way."));
            }
        }
        return Optional.empty();
    }
}
