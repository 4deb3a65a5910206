package org.surplus.kit.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.LengthSample;
import org.surplus.api.data.Role;
import org.surplus.api.data.TableSpec;
import org.surplus.kit.data.YearSpan;

/** Samples of lengths on one set of classes, from a row for each class or each fish, or a column for each sample. Rows that share a sample and a class are added up. */
public final class LengthFrequencies {
    /** What a class's label is. */
    public enum Label {
        MIDPOINT,
        LOWER_EDGE
    }

    public static final Role LENGTH = Role.of(
            "length",
            "A fish's length, or a class's",
            Role.Type.NUMBER,
            "length class",
            "lengthclass",
            "meanlength",
            "mean length",
            "midlength",
            "midlengths",
            "mid length",
            "lmids",
            "lngtclass",
            "len",
            "tl",
            "fl",
            "size");
    public static final Role COUNT = Role.of(
                    "count",
                    "The number of fish; with none, each row is one",
                    Role.Type.NUMBER,
                    "number",
                    "numbers",
                    "frequency",
                    "freq",
                    "catchno",
                    "catch no",
                    "n",
                    "canum",
                    "catch")
            .optional();
    public static final Role YEAR =
            Role.of("year", "The sample's year", Role.Type.TIME, "yr").optional();
    public static final Role MONTH =
            Role.of("month", "Its month", Role.Type.NUMBER).optional();
    public static final Role DATE = Role.of(
                    "date", "Or its date", Role.Type.TEXT, "dates", "sample date", "sampling date")
            .optional();
    public static final Role WEIGHT = Role.of(
                    "weight", "The mean weight of those fish", Role.Type.NUMBER, "mean weight")
            .optional();
    public static final Role CATEGORY = Role.of(
                    "category",
                    "Such as landings or discards, whose numbers are added up",
                    Role.Type.TEXT,
                    "catch category",
                    "catchcategory")
            .optional();
    public static final Role SAMPLES = Role.of(
                    "samples",
                    "A sample, headed by its year or date: its numbers in each class or, with no column of lengths, its lengths",
                    Role.Type.NUMBER,
                    Role.DATED)
            .repeated();

    public static final TableSpec TABLE = new TableSpec(
            "lengths",
            List.of(
                    List.of(LENGTH, SAMPLES),
                    List.of(LENGTH, COUNT, YEAR, MONTH, DATE, WEIGHT, CATEGORY),
                    List.of(SAMPLES)));

    private static final Option<OptionalDouble> WIDTH = Option.numberOr(
                    "class-width",
                    "Groups the lengths into classes this wide; auto keeps a table's own",
                    "auto",
                    1e-6,
                    1e6)
            .under("Samples");
    private static final Option<Label> LABEL = Option.choice(
                    "class-label", "Whether a class's length is its midpoint or its lower edge", Label.MIDPOINT)
            .under("Samples")
            .advanced();

    private static final Option<Optional<YearSpan>> YEARS = YearSpan.option(
                    "sample-years", "The years whose samples are used; auto is all")
            .under("Samples");

    /** Those that its constructor reads. */
    public static final List<Option<?>> OPTIONS =
            List.of(WIDTH, YEARS, LABEL, SampleDates.ORDER, LengthRecords.WEIGHTS);

    private static final int MOST_CLASSES = 2000;
    private static final int MOST_SAMPLES = 2000;

    /**
     * One sample.
     *
     * @param time in decimal years, or NaN
     * @param dated whether it has a month, and not only a year
     * @param biomass the weight in each class, if weights were given
     */
    public record Sample(
            String label, double time, boolean dated, LengthSample numbers, Optional<LengthSample> biomass) {
        /** One with no time is in no years. */
        public boolean isIn(YearSpan years) {
            return !Double.isNaN(time) && years.contains((int) time);
        }
    }

    private final List<Sample> samples = new ArrayList<>();
    private final List<String> notes;
    private final String unit;

    /** Whether any of a dataset's tables has lengths. */
    public static boolean areIn(Dataset dataset) {
        return dataset.tables().stream().anyMatch(LengthFrequencies::hasLengths);
    }

    private static boolean hasLengths(DataTable table) {
        return table.column(LENGTH).isPresent() || table.column(SAMPLES).isPresent();
    }

    /** Throws an {@link InputException} that names the cell at fault. */
    public LengthFrequencies(Dataset dataset, Settings settings) {
        List<DataTable> tables =
                dataset.tables().stream().filter(LengthFrequencies::hasLengths).toList();
        var records = new LengthRecords(tables, settings);
        String source = tables.getFirst().source();
        notes = records.notes;
        unit = records.unit;
        double[] lengths = records.all.stream()
                .mapToDouble(LengthRecords.Fish::length)
                .distinct()
                .sorted()
                .toArray();
        if (lengths.length < 3 || records.all.stream().noneMatch(fish -> fish.count() > 0)) {
            throw new InputException(
                    "TOO_FEW_POINTS", source + " has no fish, or under three different lengths. Add rows.");
        }
        double gap = Math.rint(1e8
                        * IntStream.range(1, lengths.length)
                                .mapToDouble(i -> lengths[i] - lengths[i - 1])
                                .min()
                                .orElseThrow())
                / 1e8;
        boolean singles = records.all.stream().allMatch(LengthRecords.Fish::single);
        double width = settings.get(WIDTH).orElse(singles ? usualWidth(lengths[lengths.length - 1], gap) : gap);
        double shift = singles || settings.get(LABEL) == Label.MIDPOINT ? 0 : gap / 2;
        if (singles) {
            notes.add("Each row is one fish. They were grouped into classes of " + Numbers.exact(width) + ".");
        } else {
            requireEven(records, lengths[0], gap, width);
        }
        double edge = singles ? 0 : lengths[0] + shift - gap / 2;
        // Wider classes start at a multiple of their width, as nearly as the table's own edges allow.
        double origin = singles
                ? Math.floor(lengths[0] / width + 1e-9) * width
                : edge - Math.floor((edge - Math.floor(edge / width + 1e-9) * width) / gap + 1e-9) * gap;
        DoubleToIntFunction classOf = length -> (int) Math.floor((length + shift - origin) / width + 1e-9);
        int classes = classOf.applyAsInt(lengths[lengths.length - 1]) + 1;
        Map<SampleDates.When, List<LengthRecords.Fish>> bySample = records.all.stream()
                .collect(Collectors.groupingBy(LengthRecords.Fish::when, LinkedHashMap::new, Collectors.toList()));
        if (classes > MOST_CLASSES || classes < 3 || bySample.size() > MOST_SAMPLES) {
            throw InputException.of(
                    source + " would have " + classes + " classes in " + bySample.size()
                            + " samples, and the limits are 3 to " + MOST_CLASSES + " in " + MOST_SAMPLES
                            + ". Look for a stray length, or set ",
                    WIDTH,
                    ".");
        }
        bySample.forEach((when, fish) -> {
            double[] counts = new double[classes];
            double[] biomass = new double[classes];
            for (LengthRecords.Fish one : fish) {
                counts[classOf.applyAsInt(one.length())] += one.count();
                biomass[classOf.applyAsInt(one.length())] +=
                        Double.isNaN(one.weight()) ? 0 : one.count() * one.weight();
            }
            var numbers = new LengthSample(origin + width / 2, width, counts);
            if (numbers.total() == 0) {
                throw InputException.at(
                        fish.getFirst().place().get(), "the sample " + when.label() + " has no fish. Delete it.");
            }
            samples.add(new Sample(
                    when.label(),
                    when.time(),
                    when.dated(),
                    numbers,
                    Optional.of(numbers.with(biomass)).filter(weighed -> weighed.total() > 0)));
        });
        samples.sort(Comparator.comparingDouble(Sample::time));
        settings.get(YEARS).ifPresent(span -> samples.removeIf(one -> !one.isIn(span)));
        if (samples.isEmpty()) {
            throw InputException.about(YEARS, source + " has no sample in those years. Change ", YEARS, ".");
        }
    }

    /** 1, 2 or 5 times a power of ten, for 25 to 60 classes from zero, and no finer than the measurements. */
    private static double usualWidth(double longest, double gap) {
        double power = Math.pow(10, Math.floor(Math.log10(longest / 25) + 1e-9));
        return Math.max(
                gap,
                power
                        * DoubleStream.of(5, 2, 1)
                                .filter(multiple -> multiple * power <= longest / 25 * (1 + 1e-9))
                                .findFirst()
                                .orElse(1));
    }

    private static void requireEven(LengthRecords records, double first, double gap, double width) {
        DoublePredicate uneven = distance -> Math.abs(distance / gap - Math.rint(distance / gap)) > 1e-3;
        records.all.stream()
                .filter(fish -> uneven.test(fish.length() - first))
                .findFirst()
                .ifPresent(fish -> {
                    throw InputException.at(
                            fish.place().get(),
                            Numbers.exact(fish.length()) + " is not a whole number of classes of " + Numbers.exact(gap)
                                    + " from " + Numbers.exact(first) + ". Classes must have one width: correct it.");
                });
        if (uneven.test(width) || width < gap / 2) {
            throw InputException.about(
                    WIDTH,
                    WIDTH,
                    " must be a multiple of the table's own, which is " + Numbers.exact(gap) + ". Correct it.");
        }
    }

    /** In order of time. */
    public List<Sample> samples() {
        return Collections.unmodifiableList(samples);
    }

    /** The same with each year's samples added up. */
    public List<Sample> yearly() {
        Map<String, Sample> years = new LinkedHashMap<>();
        for (Sample one : samples) {
            String label = Double.isNaN(one.time) ? one.label : Numbers.exact(Math.floor(one.time));
            years.merge(
                    label,
                    new Sample(label, Math.floor(one.time), false, one.numbers, one.biomass),
                    (sum, next) -> new Sample(
                            label,
                            sum.time,
                            false,
                            sum.numbers.plus(next.numbers),
                            sum.biomass.flatMap(weighed -> next.biomass.map(weighed::plus))));
        }
        return List.copyOf(years.values());
    }

    public LengthSample pooled() {
        return samples.stream().map(Sample::numbers).reduce(LengthSample::plus).orElseThrow();
    }

    /** Of length, or empty text. */
    public String unit() {
        return unit;
    }

    /** What was assumed in reading them. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }
}
