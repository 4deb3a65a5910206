package org.surplus.core.data;

import java.util.List;
import java.util.Optional;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Outline;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;

/** Finds the columns that are covariates among some tables, before those are read as a stock's series. */
final class CovariateTables {

    private CovariateTables() {}

    /** The headers that were given as covariates. */
    static List<String> given(Reading reading) {
        return reading.columns().getOrDefault(Covariate.ROLE.id(), List.of());
    }

    /** The tables that hold covariates and no series, which no layout should see. */
    static List<Table> apart(List<Table> all, Reading reading) {
        if (given(reading).isEmpty() || all.size() == 1) {
            return List.of();
        }
        List<Table> apart = all.stream()
                .filter(table -> hasNoSeries(Outlines.of(table), reading))
                .toList();
        return apart.size() == all.size() ? List.of() : apart;
    }

    /** Other columns may be covariates that are not in use, unless a header or the title says that they are series. */
    private static boolean hasNoSeries(Outline table, Reading reading) {
        Optional<Outline.Heading> year = year(table, reading);
        List<Outline.Heading> others = without(table, reading).headings();
        if (year.isEmpty() || others.size() == table.headings().size()) {
            return false;
        }
        List<Outline.Heading> rest = others.stream()
                .filter(heading -> !heading.equals(year.get())
                        && !heading.usually(RoleMatch.STOCK)
                        && !isGiven(heading, RoleMatch.STOCK, reading))
                .toList();
        return rest.isEmpty()
                || ((year.get().usually(StockData.YEAR) || isGiven(year.get(), StockData.YEAR, reading))
                        && TableKinds.SERIES_ROLES.stream().noneMatch(table::isTitled)
                        && rest.stream()
                                .noneMatch(heading -> heading.is(StockData.VALUE.id())
                                        || isGiven(heading, StockData.VALUE, reading)
                                        || TableKinds.SERIES_ROLES.stream()
                                                .anyMatch(role ->
                                                        heading.usually(role) || isGiven(heading, role, reading))));
    }

    private static Optional<Outline.Heading> year(Outline table, Reading reading) {
        return table.headings().stream()
                .filter(heading -> isGiven(heading, StockData.YEAR, reading))
                .findFirst()
                .or(table::year)
                .or(() -> table.headings().stream()
                        .filter(heading -> heading.usually(StockData.YEAR) || heading.is(StockData.TIME.id()))
                        .findFirst());
    }

    /** A table as it would be without its covariates. */
    static Outline without(Outline table, Reading reading) {
        return new Outline(
                table.source(),
                table.title(),
                table.isSheet(),
                table.headings().stream()
                        .filter(heading -> !isGiven(heading, Covariate.ROLE, reading))
                        .toList(),
                table.rows());
    }

    /** One of the tables {@link #apart}, in which only the year, the stock and the covariates have roles. */
    static MatchedTable matched(Table table, Reading reading) {
        Reading own = reading.withColumn(
                StockData.YEAR,
                List.of(year(Outlines.of(table), reading).orElseThrow().text()));

        var spec = TableSpec.of(StockData.TABLE.name(), StockData.YEAR);
        return MatchedTable.of(table, HeaderSearch.best(table, List.of(spec), own), own);
    }

    /** The first column of numbers that a name in a formula could mean. */
    static Optional<Outline.Heading> headed(String name, List<Table> all) {
        return all.stream()
                .map(Outlines::of)
                .flatMap(table -> table.headings().stream()
                        .filter(heading -> CovariateNames.means(name, heading.name()) && isOfNumbers(table, heading)))
                .findFirst();
    }

    /** One that is still empty is, so that its gaps are refused. */
    private static boolean isOfNumbers(Outline table, Outline.Heading heading) {
        return table.rows().stream().anyMatch(row -> NumberReader.looksNumeric(row.cell(heading.position())))
                || table.rows().stream().allMatch(row -> NumberReader.isMissing(row.cell(heading.position())));
    }

    private static boolean isGiven(Outline.Heading heading, Role role, Reading reading) {
        return reading.columns().getOrDefault(role.id(), List.of()).stream()
                .map(String::strip)
                .anyMatch(word -> word.equalsIgnoreCase(heading.text()) || word.equalsIgnoreCase(heading.name()));
    }
}
