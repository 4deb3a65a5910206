package org.surplus.laboratory.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surplus.api.Words;
import org.surplus.api.report.Check;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Wording;
import org.surplus.laboratory.parts.Scheme;

/** What the data should look like once a procedure is in force, and whether the real ones do. */
final class Circumstances {
    private static final double TAIL = 0.025;

    private final Outcomes outcomes;
    private final Scheme scheme;
    private final ResultTable.Builder expected = ResultTable.builder(
            "expected",
            "The central 95% of what was simulated, and the share of replicates that had left it by then",
            "procedure",
            "year",
            "series",
            "lower",
            "median",
            "upper",
            "flagged_by_then");
    private final ResultTable.Builder checked = ResultTable.builder(
            "circumstances",
            "The real data against those simulated",
            "year",
            "series",
            "value",
            "lower",
            "upper",
            "percentile",
            "flag",
            "flagged_by_then");
    private final List<String> flags = new ArrayList<>();
    private double falseAlarms;

    Circumstances(Outcomes outcomes) {
        this.outcomes = outcomes;
        scheme = outcomes.scheme;
        for (int p = 0; p < scheme.procedures().size(); p++) {
            List<double[]> flagged = outcomes.joined(0, 0, (one, other) -> 0);
            for (int t = 0; t < scheme.years(); t++) {
                addYear(p, t, flagged);
            }
        }
    }

    /** One series in one year. A catch is exceptional only for being high against its TAC. */
    private record Range(Scheme.Yearly what, int index, double lower, double median, double upper, Pooled values) {
        boolean excludes(double value) {
            return value > upper * (1 + 1e-9) || (what != Scheme.Yearly.OVER_TAC && value < lower * (1 - 1e-9));
        }
    }

    private void addYear(int p, int t, List<double[]> flagged) {
        List<Range> ranges = new ArrayList<>();
        for (Scheme.Yearly what :
                List.of(Scheme.Yearly.INDEX, Scheme.Yearly.REPORTED, Scheme.Yearly.OVER_TAC, Scheme.Yearly.SIGNAL)) {
            for (int j = 0; j < (what == Scheme.Yearly.INDEX ? scheme.indices().size() : 1); j++) {
                List<double[]> values = outcomes.column(scheme.column(p, what, j, t));
                Pooled pooled =
                        outcomes.pooled(values.stream().map(double[]::clone).toList());
                if (!pooled.isEmpty()) {
                    var range = new Range(
                            what, j, pooled.quantile(TAIL), pooled.quantile(0.5), pooled.quantile(1 - TAIL), pooled);
                    IntStream.range(0, values.size())
                            .forEach(s -> Arrays.setAll(
                                    flagged.get(s), i -> range.excludes(values.get(s)[i]) ? 1 : flagged.get(s)[i]));
                    ranges.add(range);
                }
            }
        }
        double share = outcomes.share(flagged, flag -> flag > 0);
        for (Range range : ranges) {
            expected.row(
                    scheme.nameOf(p), scheme.calendar(t), nameOf(range), range.lower, range.median, range.upper, share);
            scheme.readings().stream()
                    .filter(one -> one.procedure() == p
                            && one.year() == t
                            && one.what() == range.what
                            && one.index() == range.index)
                    .forEach(one -> check(one, range, share));
        }
    }

    private String nameOf(Range range) {
        return switch (range.what) {
            case INDEX -> scheme.indices().get(range.index);
            case REPORTED -> "catch";
            case OVER_TAC -> "catch over TAC";
            default -> "status read";
        };
    }

    private void check(Scheme.Reading reading, Range range, double share) {
        double value = reading.value();
        String flag = Double.isNaN(value)
                ? "missing"
                : !range.excludes(value) ? "" : value > range.upper ? "above the range" : "below the range";
        checked.row(
                scheme.calendar(reading.year()),
                nameOf(range),
                value,
                range.lower,
                range.upper,
                Double.isNaN(value) ? value : 100 * range.values.shareUpTo(value),
                flag,
                share);
        falseAlarms = Math.max(falseAlarms, share);
        if (!flag.isEmpty()) {
            flags.add(nameOf(range) + " is " + flag + " in " + scheme.calendar(reading.year()));
        }
    }

    ResultTable expected() {
        return expected.build();
    }

    ResultTable checked() {
        return checked.build()
                .describing(
                        Field.of("lower", "Least expected"),
                        Field.of("upper", "Most expected"),
                        Field.of("flagged_by_then", "Replicates flagged by then")
                                .as(Format.CHANCE));
    }

    Optional<Check> verdict() {
        return scheme.readings().isEmpty()
                ? Optional.empty()
                : Optional.of((flags.isEmpty()
                                ? Check.pass("circumstances", "The new data lie within what was simulated.")
                                : Check.warn(
                                        "circumstances",
                                        "Exceptional circumstances may apply: " + Words.all(flags)
                                                + ". Of the simulated stocks, " + Wording.chance(falseAlarms)
                                                + " had raised a flag by then too. A flag calls for a review, and does not alter the TAC."))
                        .measured(flags.size(), 0));
    }
}
