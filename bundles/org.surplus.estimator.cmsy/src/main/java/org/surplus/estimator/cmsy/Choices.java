package org.surplus.estimator.cmsy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.surplus.api.Bounds;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.kit.parameters.Resilience;
import org.surplus.kit.posterior.Sampler;

/** What CMSY's ID file says of a stock, as options. */
final class Choices {
    /** Whether B/K is below or above one half. */
    enum Branch {
        AUTO,
        LOW,
        HIGH
    }

    /** What the index is. */
    enum IndexType {
        AUTO,
        NONE,
        CPUE,
        BIOMASS
    }

    /** In which years a fit with an index keeps its prior on B/K. */
    enum Ranges {
        FIRST,
        FIRST_AND_MIDDLE,
        ALL
    }

    private static final String DEPLETION = "Priors on B/K";
    private static final String INDEX = "Index";

    static final Option<Optional<Bounds>> RATE =
            range("r-range", "The range of r, in place of the resilience's").labelled("Range of r");
    static final Option<Optional<Bounds>> FIRST =
            range("first-range", "B/K in the first year").labelled("First year").under(DEPLETION);
    static final Option<OptionalInt> YEAR = Option.integerOr("middle-year", "An intermediate year", "auto", 0, 9999)
            .labelled("Intermediate year")
            .under(DEPLETION);
    static final Option<Optional<Bounds>> MIDDLE =
            range("middle-range", "B/K in that year").labelled("In that year").under(DEPLETION);
    static final Option<Optional<Bounds>> LAST = range(
                    "last-range", "B/K in the last year, such as 0.01:0.4 if depleted, 0.2:0.6 if medium, or 0.4:0.8")
            .labelled("Last year")
            .under(DEPLETION);
    static final Option<Branch> FIRST_BRANCH = branch("first");
    static final Option<Branch> MIDDLE_BRANCH = branch("middle");
    static final Option<Branch> LAST_BRANCH = branch("last");
    static final Option<IndexType> TYPE = Option.choice(
                    "index-type",
                    "For bsm: a CPUE, or a biomass in the unit of the catch; auto takes any index for a CPUE",
                    IndexType.AUTO)
            .under(INDEX);
    static final Option<Double> CREEP = Option.number(
                    "creep", "For bsm: the yearly gain in fishing power, by which a CPUE is lowered", 0, -50, 50)
            .measuredIn("%")
            .under(INDEX);
    static final Option<Boolean> PREFER = Option.yesNo(
                    "prefer-catches", "For bsm: warn that the advice is to come from cmsy", false)
            .under(INDEX)
            .advanced();
    static final Option<Ranges> RANGES = Option.choice(
                    "ranges", "The years whose priors on B/K are kept beside the index", Ranges.ALL)
            .under(DEPLETION)
            .advanced();

    static final List<Option<?>> SHARED = List.of(
            Resilience.OPTION,
            RATE,
            FIRST,
            YEAR,
            MIDDLE,
            LAST,
            FIRST_BRANCH,
            MIDDLE_BRANCH,
            LAST_BRANCH,
            TYPE,
            CREEP,
            PREFER,
            Sampler.ESS,
            Sampler.MOST_DRAWS,
            Sampler.CHAINS);

    private Choices() {}

    private static Option<Optional<Bounds>> range(String name, String help) {
        return Option.<Optional<Bounds>>of(
                        name, help, "auto, or LOW:HIGH with the lower first and above 0", "auto", text -> {
                            double[] ends = Stream.of(text.split("[:,]", -1))
                                    .mapToDouble(
                                            end -> Numbers.parse(end.strip()).orElse(Double.NaN))
                                    .toArray();
                            return text.equals("auto")
                                    ? Optional.of(Optional.empty())
                                    : ends.length == 2 && ends[0] > 0 && ends[1] > ends[0]
                                            ? Optional.of(Optional.of(Bounds.of(ends[0], ends[1])))
                                            : Optional.empty();
                        })
                .asList();
    }

    private static Option<Branch> branch(String year) {
        return Option.choice(
                        year + "-branch",
                        "With no range for the " + year
                                + " year: whether B/K was below or above one half, from which CMSY++ makes one",
                        Branch.AUTO)
                .under(DEPLETION)
                .advanced();
    }
}
