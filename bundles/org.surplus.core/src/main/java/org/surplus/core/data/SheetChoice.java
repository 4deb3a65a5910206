package org.surplus.core.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.DatasetReader.Sheet;
import org.surplus.api.data.Outline;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;

/**
 * The sheets of one file that hold its data.
 *
 * @param doubt why the user must choose, in which case the tables are only something to show
 */
record SheetChoice(List<Table> tables, Optional<Message> doubt) {
    /** The sheet that the user named, or else those that can be seen and are within the limits. Others get a note. */
    static List<Table> offered(
            String file, List<Sheet> sheets, Reading reading, boolean onlyFile, Catalog catalog, List<Message> notes) {
        if (sheets.isEmpty()) {
            throw new InputException(file + " has no cells with anything in them. Check that it is the right file.");
        }
        List<String> names = names(sheets.stream().map(Sheet::table).toList());
        List<Sheet> used = sheets;
        if (!reading.sheet().isEmpty() && (onlyFile || !names.isEmpty())) {
            return withinLimits(List.of(named(file, sheets, names, reading)));
        }
        if (sheets.stream().anyMatch(sheet -> sheet.hidden() || sheet.excess().isPresent())) {
            used = likeliest(sheets, reading, catalog);
        }
        for (Sheet sheet : sheets) {
            String source = sheet.table().source();
            if (used.contains(sheet)) {
                if (sheet.hidden()) {
                    notes.add(Message.of(source + " is hidden, but was read because no other sheet holds data."));
                }
            } else if (sheet.excess().isPresent() && !sheet.hidden()) {
                notes.add(Message.of(source + " was not used: it takes the file past the limits on size."));
            } else {
                notes.add(Message.of(
                        source + " is hidden, and was not used. It can be chosen with ", Setting.SHEET, "."));
            }
        }
        return withinLimits(used);
    }

    /** Beside yearly sheets that have all a fit needs, those of dated records or with years across are their sources or summaries. */
    static List<Table> withoutSources(List<Table> sheets, List<Message> notes) {
        if (sheets.size() == 1) {
            return sheets;
        }
        Map<Boolean, List<Table>> yearly = sheets.stream()
                .collect(Collectors.partitioningBy(
                        sheet -> !Tidying.hasYearsAcross(sheet) && !isOfRecords(Outlines.of(sheet))));
        List<Outline> rest = requireNonNull(yearly.get(true)).stream()
                .map(Outlines::of)
                .filter(sheet -> sheet.year().isPresent())
                .toList();
        Predicate<Role> given = role -> rest.stream().anyMatch(sheet -> has(sheet, role));
        if (!given.test(StockData.CATCH) || !(given.test(StockData.INDEX) || given.test(StockData.EFFORT))) {
            return sheets;
        }
        requireNonNull(yearly.get(false)).forEach(sheet -> notes.add(unused(sheet)));
        return requireNonNull(yearly.get(true));
    }

    private static boolean isOfRecords(Outline sheet) {
        return (has(sheet, StockData.CATCH) || has(sheet, StockData.EFFORT))
                && sheet.year()
                        .filter(year -> Dates.period(sheet.rows().getFirst().cell(year.position()), true)
                                        .isPresent()
                                && Dates.season(sheet.rows().getFirst().cell(year.position()))
                                        .isEmpty())
                        .isPresent();
    }

    private static boolean has(Outline sheet, Role role) {
        return sheet.isTitled(role) || sheet.headings().stream().anyMatch(heading -> heading.usually(role));
    }

    static Message unused(Table sheet) {
        return Message.of(sheet.source() + " was not used. It can be chosen with ", Setting.SHEET, ".");
    }

    private static Sheet named(String file, List<Sheet> sheets, List<String> names, Reading reading) {
        return sheets.stream()
                .filter(sheet -> sheet.table().sheet().equalsIgnoreCase(reading.sheet()))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        file + " has no sheet '" + reading.sheet() + "'. ",
                        names.isEmpty()
                                ? Message.of("It is not a workbook, so remove ", Setting.SHEET, ".")
                                : Spelling.suggest(reading.sheet(), names)));
    }

    /** The visible sheets if they hold data, or else the hidden ones. One that is too large may be where the data are. */
    private static List<Sheet> likeliest(List<Sheet> sheets, Reading reading, Catalog catalog) {
        for (boolean hidden : List.of(false, true)) {
            List<Sheet> group =
                    sheets.stream().filter(sheet -> sheet.hidden() == hidden).toList();
            List<Sheet> read =
                    group.stream().filter(sheet -> sheet.excess().isEmpty()).toList();
            if (read.stream().anyMatch(sheet -> holdsData(sheet.table(), reading, catalog))) {
                return read;
            }
            if (read.size() < group.size()) {
                return group;
            }
        }
        List<Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        return visible.isEmpty() ? sheets : visible;
    }

    /** Whether it has known headers, or else a block of numbers, which a page of notes has not. */
    private static boolean holdsData(Table sheet, Reading reading, Catalog catalog) {
        long numericRows = sheet.rows().stream()
                .filter(row -> row.cells().stream()
                                .filter(cell -> Numbers.parse(cell).isPresent())
                                .count()
                        > 1)
                .limit(2)
                .count();
        return numericRows == 2
                || kinds(catalog).stream()
                        .anyMatch(specs -> !values(sheet, specs, reading).isEmpty());
    }

    private static List<Table> withinLimits(List<Sheet> sheets) {
        sheets.stream().flatMap(sheet -> sheet.excess().stream()).findFirst().ifPresent(excess -> {
            throw new InputException(excess);
        });
        return sheets.stream().map(Sheet::table).toList();
    }

    private static List<List<TableSpec>> kinds(Catalog catalog) {
        List<List<TableSpec>> kinds = new ArrayList<>(List.of(TableKinds.SERIES));
        kinds.addAll(TableKinds.all(catalog));
        return kinds;
    }

    static List<String> names(List<Table> sheets) {
        return sheets.stream()
                .map(Table::sheet)
                .filter(sheet -> !sheet.isEmpty())
                .toList();
    }

    /** Sheets with different series are joined. Of those that repeat the first one's, only that is used. */
    static SheetChoice among(String file, List<Table> sheets, Reading reading, Catalog catalog) {
        if (sheets.size() == 1) {
            return new SheetChoice(sheets, Optional.empty());
        }
        for (List<TableSpec> specs : kinds(catalog)) {
            List<Table> kept = new ArrayList<>();
            Map<String, List<Double>> seen = new HashMap<>();
            for (Table sheet : sheets) {
                Map<String, List<Double>> values = values(sheet, specs, reading);
                List<String> shared =
                        values.keySet().stream().filter(seen::containsKey).toList();
                if (shared.stream().anyMatch(key -> !Objects.equals(seen.get(key), values.get(key)))) {
                    return new SheetChoice(
                            List.of(kept.getFirst()),
                            Optional.of(doubt(
                                    file,
                                    "has different data on the sheets "
                                            + Words.all(names(List.of(kept.getFirst(), sheet))),
                                    sheets)));
                }
                if (shared.isEmpty() && !values.isEmpty()) {
                    kept.add(sheet);
                    seen.putAll(values);
                }
            }
            if (!kept.isEmpty()) {
                return new SheetChoice(kept, Optional.empty());
            }
        }
        Table largest = Collections.max(
                sheets, Comparator.comparingInt(sheet -> sheet.rows().size()));
        return new SheetChoice(
                List.of(largest),
                Optional.of(doubt(file, "has no sheet with headers that are known, such as year and catch", sheets)));
    }

    private static Message doubt(String file, String cause, List<Table> sheets) {
        return Message.of(
                file + " " + cause + ". Name one with ", Setting.SHEET, ". " + Spelling.suggest("", names(sheets)));
    }

    /** The numbers of each role but time, and of each name where a role may repeat. Empty if the sheet is not such a table. */
    private static Map<String, List<Double>> values(Table sheet, List<TableSpec> specs, Reading reading) {
        RoleMatch match = sheet.rows().isEmpty() ? null : HeaderSearch.best(sheet, specs, reading);
        Map<String, List<Double>> values = new HashMap<>();
        if (match != null && match.hasRequiredRoles()) {
            match.roles.forEach((header, role) -> {
                List<Double> numbers = sheet.rows().stream()
                        .filter(row -> row.line() > match.row.line())
                        .flatMap(
                                row -> Numbers.parse(row.cell(header.position()).replace(',', '.')).stream()
                                        .boxed())
                        .toList();
                if (role.type() == Role.Type.NUMBER && !numbers.isEmpty()) {
                    values.put(
                            match.spec.name() + "." + role.id()
                                    + (role.repeatable() ? "." + Words.folded(header.name()) : ""),
                            numbers);
                }
            });
        }
        return values;
    }
}
