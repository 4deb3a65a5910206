package org.surplus.kit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Place;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Role;
import org.surplus.api.data.Series;
import org.surplus.api.data.Series.Kind;
import org.surplus.api.data.Series.Point;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Population;

/** A stock in whole years: an unbroken catch series and at least one positive index. Years count from 0. */
public final class AnnualStock {

    private final Dataset dataset;
    private final Series catchSeries;
    private final int firstYear;
    private final double[] catches;
    private final double largestCatch;
    private final Optional<Series> effortSeries;
    private final List<AnnualIndex> indices = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /** What a method that takes whole years ignores, or else assumes. */
    public enum Subject {
        TIMING,
        STANDARD_ERRORS,
        OTHER
    }

    private record Note(Subject subject, String text) {}

    /** Throws an {@link InputException} that names the cell at fault if the data cannot be used. */
    public AnnualStock(Dataset dataset) {
        this(StockSeries.of(dataset));
    }

    public AnnualStock(StockSeries data) {
        this(data, false);
    }

    /** The same, but with no index at all if the data have only catches. */
    public static AnnualStock ofCatchesAtLeast(Dataset dataset) {
        return new AnnualStock(StockSeries.of(dataset), true);
    }

    private AnnualStock(StockSeries data, boolean catchesSuffice) {
        dataset = data.dataset();
        if (!data.notes().isEmpty()) {
            note(String.join(" ", data.notes()));
        }
        catchSeries = atMostOne(data, Kind.CATCH).orElseThrow(() -> lacking(data, "are no catches", StockData.CATCH));
        firstYear = (int) catchSeries.points().getFirst().time();
        catches = YearlyTotals.of(
                catchSeries, firstYear, (int) catchSeries.points().getLast().time() - firstYear + 1, this::note);
        for (int t = 0; t < catches.length; t++) {
            if (Double.isNaN(catches[t])) {
                throw missingCatch(calendarYear(t));
            }
        }
        for (Point point : catchSeries.points()) {
            if (point.sdFactor() != 1) {
                notes.add(new Note(
                        Subject.STANDARD_ERRORS,
                        "This method takes the catches as exact, so their error factors are not used."));
                break;
            }
        }
        largestCatch = StatUtils.max(catches);
        if (largestCatch == 0) {
            throw InputException.at(
                    catchSeries.cell(catchSeries.points().getFirst()),
                    "every catch is zero, so the data say nothing about the stock's size. Check that this is the catch column.");
        }
        effortSeries = atMostOne(data, Kind.EFFORT);
        for (Series index : data.of(Kind.INDEX)) {
            indices.add(annual(index));
        }
        if (indices.isEmpty() && (effortSeries.isPresent() || !catchesSuffice)) {
            indices.add(catchPerEffort(effortSeries.orElseThrow(
                    () -> lacking(data, "is no index of abundance and no effort", StockData.INDEX))));
        }
    }

    private AnnualStock(AnnualStock original, double[][] indexValues) {
        dataset = original.dataset;
        catchSeries = original.catchSeries;
        firstYear = original.firstYear;
        catches = original.catches;
        largestCatch = original.largestCatch;
        effortSeries = original.effortSeries;
        for (int j = 0; j < indexValues.length; j++) {
            indices.add(original.indices.get(j).withValues(indexValues[j]));
        }
    }

    /** The stock with other values for each index, for a replicate. */
    public AnnualStock withIndexValues(double[]... values) {
        return new AnnualStock(this, values);
    }

    private static Optional<Series> atMostOne(StockSeries data, Kind kind) {
        List<Series> found = data.of(kind);
        if (found.size() > 1) {
            Series second = found.get(1);
            throw InputException.at(
                    second.cell(second.points().getFirst()),
                    "'" + second.name() + "' is a second "
                            + Words.of(kind) + " series beside '"
                            + found.getFirst().name() + "'. If they are its parts, add them with ",
                    Setting.COLUMN
                            .about(Words.of(kind))
                            .to(found.stream().map(Series::name).collect(Collectors.joining("+"))),
                    ". If each is the whole of it, name one.");
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.getFirst());
    }

    private static InputException lacking(StockSeries data, String what, Role role) {
        return InputException.of(
                data.sources(),
                ": there ",
                what,
                ". Add a column headed '",
                role.id(),
                "', or say which column it is with ",
                Setting.COLUMN.about(role.id()),
                ".",
                data.skipped());
    }

    private InputException missingCatch(int year) {
        return InputException.at(
                catchSeries.cellOfMissing(year),
                "the catch for " + year + " is missing, and every year needs one. "
                        + "Add it (0 if nothing was caught), or choose other years with ",
                Setting.YEARS,
                ".");
    }

    /** A catch of 0 would be the wrong mend here: most often the year's catch is not yet in. */
    private InputException outsideTheCatches(Series series, Point point) {
        int year = (int) point.time();
        return InputException.at(
                catchSeries.cellOfMissing(year),
                "the catch for " + year + " is missing, and this method needs one in every year of '" + series.name()
                        + "'. Add it if it is known, or fit only the years of the catches with ",
                Setting.YEARS.to(firstYear + ":" + calendarYear(years() - 1)),
                ".");
    }

    private AnnualIndex annual(Series index) {
        int size = index.points().size();
        int[] years = new int[size];
        double[] values = new double[size];
        double[] factors = new double[size];
        double[] errors = new double[size];
        boolean withinYears = false;
        boolean hasErrors = false;
        for (int i = 0; i < size; i++) {
            Point point = index.points().get(i);
            years[i] = (int) point.time() - firstYear;
            if (years[i] < 0 || years[i] >= years()) {
                throw outsideTheCatches(index, point);
            }
            if (point.value() == 0) {
                throw InputException.at(
                        index.cell(point),
                        "the index for " + Numbers.exact(point.time())
                                + " is zero, but an index must be positive. Leave the cell empty if there was no observation.");
            }
            values[i] = point.value();
            factors[i] = point.sdFactor();
            errors[i] = point.se();
            withinYears |= point.time() != (int) point.time();
            hasErrors |= !Double.isNaN(point.se());
        }
        if (withinYears) {
            notes.add(
                    new Note(
                            Subject.TIMING,
                            "Index '" + index.name()
                                    + "' is timed within years. This method works in whole years, so each value stands for the start of its year."));
        }
        if (hasErrors) {
            notes.add(new Note(
                    Subject.STANDARD_ERRORS,
                    "This method does not use the standard errors given for index '" + index.name() + "'."));
        }
        return new AnnualIndex(index.name(), index.unit(), years, values, factors, errors);
    }

    private AnnualIndex catchPerEffort(Series effort) {
        for (Point point : effort.points()) {
            int t = (int) point.time() - firstYear;
            if (t < 0 || t >= years()) {
                throw outsideTheCatches(effort, point);
            }
            if (point.duration() == 1 && (point.value() == 0) != (catches[t] == 0)) {
                throw InputException.at(
                        effort.cell(point),
                        calendarYear(t) + " has "
                                + (catches[t] == 0 ? "effort but no catch" : "catch but no effort")
                                + ", so catch per effort is not a positive index. Correct it, or leave the effort empty.");
            }
        }
        double[] yearly = YearlyTotals.of(effort, firstYear, years(), this::note);
        int[] years = IntStream.range(0, years())
                .filter(t -> yearly[t] > 0 && catches[t] > 0)
                .toArray();
        double[] ones = new double[years.length];
        Arrays.fill(ones, 1);
        note("The index is catch divided by effort.");
        String unit = catchSeries.unit().isEmpty() || effort.unit().isEmpty()
                ? ""
                : catchSeries.unit() + " per " + effort.unit();
        return new AnnualIndex(
                "cpue",
                unit,
                years,
                Arrays.stream(years).mapToDouble(t -> catches[t] / yearly[t]).toArray(),
                ones,
                Arrays.stream(ones).map(one -> Double.NaN).toArray());
    }

    public int years() {
        return catches.length;
    }

    public int calendarYear(int t) {
        return firstYear + t;
    }

    public double catchIn(int t) {
        return catches[t];
    }

    public double largestCatch() {
        return largestCatch;
    }

    /** The unit of catch and biomass. */
    public String unit() {
        return catchSeries.unit().isEmpty() ? "catch units" : catchSeries.unit();
    }

    public List<AnnualIndex> indices() {
        return Collections.unmodifiableList(indices);
    }

    public List<String> indexNames() {
        return indices.stream().map(AnnualIndex::name).toList();
    }

    /** The catch, effort and any index on record in each year, beside a fitted biomass. What is unknown is NaN. */
    public List<Population.Year> records(
            Optional<AnnualIndex> index, IntToDoubleFunction biomass, IntToDoubleFunction landed) {
        double[] observed = new double[years()];
        Arrays.fill(observed, Double.NaN);
        index.ifPresent(one -> IntStream.range(0, one.size()).forEach(i -> observed[one.year(i)] = one.value(i)));
        return IntStream.range(0, years())
                .mapToObj(t -> new Population.Year(
                        calendarYear(t),
                        biomass.applyAsDouble(t),
                        landed.applyAsDouble(t),
                        landed.applyAsDouble(t) / observed[t],
                        observed[t]))
                .toList();
    }

    /** The index with the most observations, whose unit of effort stands for the stock's. */
    public AnnualIndex longestIndex() {
        return Collections.max(indices, Comparator.comparingInt(AnnualIndex::size));
    }

    /** The index, for a method that takes only one. */
    public AnnualIndex onlyIndex() {
        if (indices.size() > 1) {
            throw InputException.of(
                    "This method takes one index, and the data have " + Words.all(indexNames()) + ". Choose one with ",
                    Setting.COLUMN.about(StockData.INDEX.id()),
                    ".");
        }
        return indices.getFirst();
    }

    /** The data that it was read from. */
    public Dataset dataset() {
        return dataset;
    }

    /** The effort series that the data give, NaN in gaps. */
    Optional<double[]> recordedEffort() {
        return effortSeries.map(series -> YearlyTotals.of(series, firstYear, years(), unused -> {}));
    }

    String recordedEffortUnit() {
        return effortSeries.map(Series::unit).orElse("");
    }

    /** Where a message about the data as a whole points: the last catch. */
    public Place place() {
        return catchSeries.cell(catchSeries.points().getLast());
    }

    /** The notes, for a method that does heed one of the things that they are about. */
    public List<String> notesOtherThan(Subject subject) {
        return notes.stream()
                .filter(note -> note.subject != subject)
                .map(Note::text)
                .toList();
    }

    private void note(String text) {
        notes.add(new Note(Subject.OTHER, text));
    }

    /** The records that the catches were summed from. */
    public Series catchSeries() {
        return catchSeries;
    }

    /** What was assumed in bringing the data to whole years. */
    public List<String> notes() {
        return notes.stream().map(Note::text).toList();
    }
}
