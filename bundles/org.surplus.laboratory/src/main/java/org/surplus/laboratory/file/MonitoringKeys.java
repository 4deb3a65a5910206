package org.surplus.laboratory.file;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Option;
import org.surplus.api.report.Wording;
import org.surplus.assessment.Section;
import org.surplus.core.services.Spelling;
import org.surplus.kit.age.AgeStructure;
import org.surplus.kit.age.LengthKey;
import org.surplus.kit.age.Ogive;
import org.surplus.kit.data.YearSpan;
import org.surplus.laboratory.parts.Scheme;
import org.surplus.simulation.strategy.Monitoring;
import org.surplus.simulation.strategy.Past;
import org.surplus.simulation.strategy.TrueStock;

/** Reads how a true stock is observed and fished. The keys stand in its table, or for all in {@code [management]}. An index's may have its name after a dot. */
final class MonitoringKeys {
    private static final String INDICES = "Indices";
    private static final String FISHERY = "Catches";
    private static final Option<OptionalDouble> SD = Option.numberOr(
                    "index-sd", "An index's error; fitted is its real one's, or else 0.2", "fitted", 0, 3)
            .labelled("Index error")
            .under(INDICES);
    private static final Option<Double> RHO = Option.number(
                    "index-rho", "That error's correlation from year to year", 0, -0.999, 0.999)
            .labelled("Its autocorrelation")
            .under(INDICES)
            .advanced();
    private static final Option<Double> BETA = Option.number(
                    "beta", "Below 1 the index is hyperstable, and falls more slowly than the stock", 1, 0, 5)
            .labelled("Index exponent")
            .under(INDICES)
            .advanced();
    private static final Option<Double> CREEP = Option.number(
                    "creep", "The yearly gain in catchability, as a share", 0, -0.5, 0.5)
            .under(INDICES)
            .advanced();
    private static final Option<OptionalDouble> EVERY = Option.numberOr(
                    "index-every",
                    "The years from one value to the next, or 0 for no more; auto is 1 unless it has ended",
                    "auto",
                    0,
                    50)
            .labelled("Years between values")
            .under(INDICES)
            .advanced();
    private static final Option<Double> WEIGHT = Option.number(
                    "index-weight", "Its weight where a rule needs one index", 1, 0, 1e6)
            .under(INDICES)
            .advanced();
    private static final Option<List<Double>> OGIVE = Option.numbersOr(
                    "index-ogive",
                    "The ages at which half and 95% are selected, if it has a gear of its own",
                    "none",
                    0,
                    500)
            .asList()
            .under(INDICES)
            .advanced();
    private static final Option<Double> CATCH_SD = Option.number("catch-sd", "The error of the reported catch", 0, 0, 3)
            .labelled("Catch error")
            .under(FISHERY)
            .advanced();
    private static final Option<Double> BIAS = Option.number(
                    "bias", "The reported catch over the true one", 1, 0.01, 100)
            .labelled("Reported over true")
            .under(FISHERY)
            .advanced();
    private static final Option<Double> OVERAGE = Option.number(
                    "overage", "The catch that is sought over the TAC", 1, 0, 100)
            .labelled("Catch over TAC")
            .under(FISHERY)
            .advanced();
    private static final Option<Double> IMPLEMENTATION = Option.number(
                    "implementation-sd", "The error with which a TAC is taken", 0, 0, 3)
            .labelled("Implementation error")
            .under(FISHERY)
            .advanced();
    private static final Option<Integer> FISH = Option.integer(
                    "length-samples", "The effective number of fish measured each year", 200, 10, 100_000)
            .under(FISHERY)
            .advanced();
    private static final Option<Double> CV = Option.number("length-cv", "The CV of length at age", 0.1, 0.001, 0.5)
            .labelled("CV of length at age")
            .under(FISHERY)
            .advanced();
    private static final Option<Double> RECRUITMENT = Option.number(
                    "recruitment", "Multiplies recruitment in a spell of years", 1, 0, 100)
            .labelled("Recruitment in a spell")
            .under("Trouble")
            .advanced();
    private static final Option<Optional<YearSpan>> SPELL = YearSpan.option(
                    "recruitment-years", "That spell; auto is every year")
            .labelled("Years of the spell")
            .under("Trouble")
            .advanced();

    private static final List<Option<?>> OF_INDEX =
            List.of(SD, RHO, BETA, CREEP, EVERY, WEIGHT, AgeStructure.FOLLOWS, AgeStructure.INDEX_TIME, OGIVE);
    private static final List<Option<?>> OF_AGES = List.of(AgeStructure.FOLLOWS, OGIVE, RECRUITMENT, SPELL, FISH, CV);

    static final List<Option<?>> OPTIONS = Stream.concat(
                    OF_INDEX.stream(),
                    Stream.of(
                            CATCH_SD, BIAS, OVERAGE, IMPLEMENTATION, FISH, CV, AgeStructure.MAX_F, RECRUITMENT, SPELL))
            .toList();

    private MonitoringKeys() {}

    static boolean has(String key) {
        return OPTIONS.stream().anyMatch(option -> option.name().equals(key))
                || OF_INDEX.stream().anyMatch(option -> key.startsWith(option.name() + "."));
    }

    /** Those that a stock of this kind can have. */
    static List<Option<?>> optionsFor(boolean ages) {
        return OPTIONS.stream()
                .filter(option -> ages || !OF_AGES.contains(option))
                .toList();
    }

    /** Takes the true stock's own table, and Linf if its lengths are to be sampled. */
    static Monitoring read(Section own, ManagementTable management, TrueStock stock, OptionalDouble asymptote) {
        Past past = stock.past();
        boolean ages = stock.ages().isPresent();
        Section table = own.over(management.section.without(key -> !has(key)));
        for (String key : table.keys()) {
            String family = Wording.family(key);
            if (has(key)
                    && !family.equals(key)
                    && own.has(key)
                    && !past.indexNames().contains(key.substring(family.length() + 1))) {
                throw table.error(
                        key,
                        "this stock has no such index. "
                                + Spelling.suggest(key.substring(family.length() + 1), past.indexNames()));
            }
            if (!ages
                    && own.has(key)
                    && OF_AGES.stream().anyMatch(option -> option.name().equals(family))) {
                throw table.error(
                        key, "'" + family + "' needs a stock with ages, and '" + own.name() + "' has none. Remove it.");
            }
        }
        List<Monitoring.Survey> surveys = IntStream.range(0, past.indexNames().size())
                .mapToObj(j -> survey(table, past, j, ages))
                .toList();
        if (surveys.stream().noneMatch(survey -> survey.every() > 0 && survey.weight() > 0)
                || (!past.isReal() && surveys.getFirst().every() == 0)) {
            throw table.error(
                    EVERY.name(),
                    "no index of '" + own.name()
                            + "' goes on with any weight, so a procedure would have nothing to read. Keep one.");
        }
        Scheme.Period spell = table.get(SPELL).isEmpty()
                ? new Scheme.Period("", 0, management.projection.years())
                : management.period(table, SPELL.name(), "", past.lastYear());
        return new Monitoring(
                surveys,
                table.get(CATCH_SD),
                table.get(BIAS),
                table.get(OVERAGE),
                table.get(IMPLEMENTATION),
                table.get(AgeStructure.MAX_F),
                stock.ages()
                        .filter(unused -> asymptote.isPresent())
                        .map(structure -> new Monitoring.Measuring(
                                table.get(FISH), new LengthKey(structure, asymptote.getAsDouble(), table.get(CV)))),
                new YearSpan(spell.from() + 1, spell.to()),
                table.get(RECRUITMENT));
    }

    private static Monitoring.Survey survey(Section table, Past past, int j, boolean ages) {
        String name = past.indexNames().get(j);
        List<Double> ogive = of(table, OGIVE, name);
        if (!ogive.isEmpty() && (ogive.size() != 2 || ogive.getLast() <= ogive.getFirst())) {
            throw table.error(
                    table.has(OGIVE.name()) ? OGIVE.name() : OGIVE.name() + "." + name,
                    "an ogive is two ages, with the second the higher, such as [2, 3.5].");
        }
        AgeStructure.Followed followed = of(table, AgeStructure.FOLLOWS, name);
        boolean timed = ages
                || table.has(AgeStructure.INDEX_TIME.name())
                || table.has(AgeStructure.INDEX_TIME.name() + "." + name);
        return new Monitoring.Survey(
                name,
                of(table, SD, name),
                of(table, RHO, name),
                of(table, BETA, name),
                of(table, CREEP, name),
                (int) Math.ceil(of(table, EVERY, name).orElse(past.hasEnded(j) ? 0 : 1)),
                of(table, WEIGHT, name),
                structure -> ogive.isEmpty()
                        ? structure.weights(followed)
                        : structure.weights(new Ogive(ogive.getFirst(), ogive.getLast())::at),
                timed ? of(table, AgeStructure.INDEX_TIME, name) : past.timeOf(j));
    }

    private static <T> T of(Section table, Option<T> option, String index) {
        String key = option.name() + "." + index;
        return table.has(key) ? table.at(key, () -> option.parse(table.text(key))) : table.get(option);
    }
}
