package org.surplus.core.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surplus.api.Words;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Outline;
import org.surplus.api.data.StockData;

/** What the names in a formula mean among the columns of some data. */
public final class CovariateNames {
    /** Up to this length a name may be a header by chance, as a fleet A is, and R is another thing than r. */
    private static final int SYMBOL = 2;

    private static final Pattern NO_PART_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}_]+");

    private CovariateNames() {}

    /** A column that a name means, and what it is read as so far. */
    public record Meaning(String header, Use use) {}

    public enum Use {
        COVARIATE,
        /** It has another role, which a formula does not take from it. */
        OTHER,
        FREE
    }

    /** Whether a name in a formula stands for a header. A formula has sea_temp for "Sea temp" or sea.temp. */
    public static boolean means(String name, String header) {
        return name.length() > SYMBOL
                ? name.equalsIgnoreCase(NO_PART_OF_A_NAME.matcher(header).replaceAll("_"))
                : name.equals(header);
    }

    /** The column of numbers that a name means, if any does. */
    public static Optional<Meaning> of(String name, LoadedData data) {
        return CovariateTables.headed(name, data.everyTable())
                .map(heading -> new Meaning(heading.text(), use(name, heading, data)));
    }

    private static Use use(String name, Outline.Heading heading, LoadedData data) {
        for (var given : data.source().reading().columns().entrySet()) {
            if (given.getValue().stream()
                    .anyMatch(word -> word.equalsIgnoreCase(heading.text()) || word.equalsIgnoreCase(heading.name()))) {
                return given.getKey().equals(Covariate.ROLE.id()) ? Use.COVARIATE : Use.OTHER;
            }
        }
        // A role that was only guessed, as an index is from nao_index, gives way to the formula.
        String word = Words.folded(heading.name());
        boolean named = StockData.TABLE.layouts().stream()
                .flatMap(List::stream)
                .anyMatch(role -> role.id().equals(word) || role.words().contains(word));
        return named || (name.length() <= SYMBOL && hasRole(heading, data)) ? Use.OTHER : Use.FREE;
    }

    private static boolean hasRole(Outline.Heading heading, LoadedData data) {
        return TableKinds.objection(data, TableKinds.SERIES).isEmpty()
                && data.match(TableKinds.SERIES).stream()
                        .anyMatch(table -> table.headers().stream()
                                .anyMatch(header -> header.text().equals(heading.text())
                                        && table.role(header).isPresent()));
    }

    /** The same data, with those of some headers read as covariates that head numbers and have no other role. */
    public static LoadedData readingAnyFree(List<String> headers, LoadedData data) {
        return reading(
                headers.stream()
                        .flatMap(header -> of(NO_PART_OF_A_NAME.matcher(header).replaceAll("_"), data).stream())
                        .filter(column -> column.use() == Use.FREE)
                        .map(Meaning::header)
                        .toList(),
                data);
    }

    /** The same data, with some more columns read as covariates. */
    public static LoadedData reading(List<String> headers, LoadedData data) {
        Reading reading = data.source().reading();
        List<String> given = CovariateTables.given(reading);
        if (given.containsAll(headers)) {
            return data;
        }
        return data.with(reading.withColumn(
                Covariate.ROLE,
                Stream.concat(given.stream(), headers.stream()).distinct().toList()));
    }
}
