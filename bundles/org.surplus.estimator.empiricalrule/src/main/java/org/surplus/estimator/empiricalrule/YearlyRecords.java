package org.surplus.estimator.empiricalrule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.Column;
import org.surplus.api.data.DataTable;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.LengthSample;
import org.surplus.api.data.Role;
import org.surplus.kit.data.YearSpan;
import org.surplus.kit.samples.LengthFrequencies;

/** A stock's table of years: its catches, its index, and the advice that it was given. */
final class YearlyRecords {
    private static final Role YEAR = Role.of("year", "The year", Role.Type.TIME, "yr");
    private static final Role INDEX = Role.of(
                    "index", "One index of biomass", Role.Type.NUMBER, "cpue", "lpue", "survey", "biomass index")
            .optional();
    private static final Role CATCH =
            Role.of("catch", "The total catch", Role.Type.NUMBER, "catches").optional();
    private static final Role LANDINGS =
            Role.of("landings", "The part that was landed", Role.Type.NUMBER).optional();
    private static final Role DISCARDS =
            Role.of("discards", "The part that was discarded", Role.Type.NUMBER).optional();
    private static final Role ADVICE = Role.of("advice", "The catch that was advised for that year", Role.Type.NUMBER)
            .optional();
    private static final Role ADVISED_LANDINGS = Role.of(
                    "advice_landings", "The landings that it implied", Role.Type.NUMBER)
            .optional();
    private static final Role ADVISED_DISCARDS = Role.of(
                    "advice_discards", "The discards that it implied", Role.Type.NUMBER)
            .optional();

    static final List<Role> LAYOUT =
            List.of(YEAR, INDEX, CATCH, LANDINGS, DISCARDS, ADVICE, ADVISED_LANDINGS, ADVISED_DISCARDS);

    static final Option<String> PREVIOUS = Option.of(
                    "previous",
                    "The last catch advised",
                    "advice for the table's own, a number, or mean-3 for the mean of the last three catches",
                    "advice",
                    text -> Optional.of(text.strip())
                            .filter(own -> own.matches("advice|mean-[1-9]\\d?")
                                    || Numbers.parse(own).orElse(-1) >= 0))
            .labelled("Previous advice");
    static final Option<OptionalInt> UNTIL = Option.integerOr(
                    "until", "The last year whose data are used", "all", 0, 9999)
            .labelled("Data until")
            .advanced();
    static final Option<Double> DISCARD_RATE = Option.number(
                    "discard-rate", "The share of the catch that is discarded", 0, 0, 0.999)
            .under("Discards");
    static final Option<Optional<YearSpan>> DISCARD_YEARS = YearSpan.option(
                    "discard-years", "The years whose mean rate is taken in its place")
            .under("Discards")
            .advanced();
    static final Option<Double> SURVIVAL = Option.number(
                    "discard-survival", "The share of discards that survives", 0, 0, 0.999)
            .under("Discards")
            .advanced();

    final Fishery fishery;
    final double discardRate;
    final double survival;
    final String unit;
    final String lengthUnit;

    private final Map<Role, TreeMap<Integer, Double>> series = new HashMap<>();
    private final Settings settings;

    /** The last advice as a total, and as dead catch. */
    record Previous(double total, double dead, String words) {}

    YearlyRecords(Dataset dataset, Settings settings) {
        this.settings = settings;
        dataset.tables().forEach(this::read);
        if (of(INDEX).isEmpty()) {
            throw InputException.of(
                    "The rules need one index of biomass. Add a column headed index, or name it with ",
                    Setting.COLUMN.about(INDEX.id()),
                    ".");
        }
        unit = dataset.tables().stream()
                .flatMap(table -> Stream.of(CATCH, LANDINGS, ADVICE).flatMap(role -> table.column(role).stream()))
                .map(Column::unit)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse("");
        Map<Integer, LengthSample> lengths = new HashMap<>();
        Optional<LengthFrequencies> measured = LengthFrequencies.areIn(dataset)
                ? Optional.of(new LengthFrequencies(dataset, settings))
                : Optional.empty();
        measured.ifPresent(all -> all.yearly()
                .forEach(sample -> lengths.put(
                        Double.isNaN(sample.time()) ? of(INDEX).lastKey() : (int) sample.time(), sample.numbers())));
        lengthUnit = measured.map(LengthFrequencies::unit).orElse("");
        var years = Stream.concat(
                        series.values().stream().flatMap(one -> one.keySet().stream()), lengths.keySet().stream())
                .mapToInt(year -> year)
                .summaryStatistics();
        var span = new YearSpan(
                years.getMin(), Math.min(years.getMax(), settings.get(UNTIL).orElse(9999)));
        survival = settings.get(SURVIVAL);
        if (settings.get(DISCARD_YEARS).isPresent() && settings.get(DISCARD_RATE) > 0) {
            throw InputException.about(DISCARD_YEARS, "Give ", DISCARD_RATE, " or ", DISCARD_YEARS, ", not both.");
        }
        discardRate = settings.get(DISCARD_YEARS)
                .map(named -> named.years()
                        .mapToDouble(year -> in(DISCARDS, year) / total(year))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow(() -> InputException.about(
                                DISCARD_YEARS,
                                "There are no discards in " + named + ". Add them, or give ",
                                DISCARD_RATE,
                                ".")))
                .orElse(settings.get(DISCARD_RATE));
        fishery = new Fishery(
                span,
                year -> span.contains(year) ? in(INDEX, year) : Double.NaN,
                year -> dead(total(year), in(LANDINGS, year), in(DISCARDS, year)),
                year -> Optional.ofNullable(lengths.get(year)).filter(sample -> span.contains(year)));
    }

    private void read(DataTable table) {
        for (Column column : table.columns()) {
            for (int row = 0;
                    !column.role().equals(YEAR) && LAYOUT.contains(column.role()) && row < table.size();
                    row++) {
                double value = column.number(row);
                double year = table.column(YEAR).orElseThrow().number(row);
                if (value < 0
                        || (!Double.isNaN(value)
                                && (Double.isNaN(year) || of(column.role()).put((int) year, value) != null))) {
                    throw InputException.at(
                            table.cell(row, column),
                            value < 0
                                    ? "this cannot be negative. Correct it, or leave the cell empty."
                                    : "each value needs a year of its own. Join several surveys or fleets into one series first.");
                }
            }
        }
    }

    private NavigableMap<Integer, Double> of(Role role) {
        return series.computeIfAbsent(role, unused -> new TreeMap<>());
    }

    private double in(Role role, int year) {
        return of(role).getOrDefault(year, Double.NaN);
    }

    private double total(int year) {
        return of(CATCH).getOrDefault(year, in(LANDINGS, year) + of(DISCARDS).getOrDefault(year, 0.0));
    }

    /** landings + (1 - s) discards or, where they are not given apart, total (1 - d s). */
    private double dead(double total, double landings, double discards) {
        return survival > 0 && !Double.isNaN(landings + discards)
                ? landings + (1 - survival) * discards
                : total * (1 - discardRate * survival);
    }

    boolean hasLengths() {
        return fishery.last(year -> fishery.lengths().apply(year).isPresent()).isPresent();
    }

    Previous previous() {
        String text = settings.get(PREVIOUS);
        OptionalDouble given = Numbers.parse(text);
        if (given.isPresent()) {
            return new Previous(
                    given.getAsDouble(),
                    dead(given.getAsDouble(), Double.NaN, Double.NaN),
                    "Previous advice, as given");
        }
        if (text.equals(PREVIOUS.defaultText())) {
            Map.Entry<Integer, Double> last =
                    of(ADVICE).floorEntry(fishery.span().last() + 1);
            if (last == null) {
                throw noPrevious();
            }
            return new Previous(
                    last.getValue(),
                    dead(last.getValue(), in(ADVISED_LANDINGS, last.getKey()), in(ADVISED_DISCARDS, last.getKey())),
                    "Previous advice, for " + last.getKey());
        }
        int end = fishery.last(year -> !Double.isNaN(total(year))).orElseThrow(YearlyRecords::noPrevious);
        var years = new YearSpan(end + 1 - Integer.parseInt(text.substring(text.indexOf('-') + 1)), end);
        Function<IntToDoubleFunction, Double> mean = value -> years.years()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        return new Previous(mean.apply(this::total), mean.apply(fishery.deadCatch()), "Mean catch of " + years);
    }

    private static InputException noPrevious() {
        return new InputException(
                "NO_PREVIOUS_ADVICE",
                Message.of(
                        "The rule starts from the last catch advised, and none is on record. Add a column headed advice, give it with ",
                        PREVIOUS,
                        ", or at a first use take ",
                        PREVIOUS.to("mean-3"),
                        "."));
    }
}
