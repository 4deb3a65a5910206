package org.surplus.estimator.empiricalrule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Listing;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Problem;
import org.surplus.kit.samples.LengthFrequencies;

/** This year's advice by one of ICES's rules for category 3 stocks. */
@Component
public final class EmpiricalRule implements Estimator {
    static final String GUIDANCE =
            "ICES. 2025. ICES technical guidance for harvest control rules and stock assessments for stocks in categories 2 and 3. Version 3. ICES Advice.";

    /** The names of an enum cannot start with a digit. */
    private static final Option<Optional<Kind>> RULE = Option.of(
            "rule",
            "The rule; auto is ICES's choice by k and by whether there are lengths",
            "auto, "
                    + Words.either(Stream.of(Kind.values()).map(kind -> kind.id).toList()),
            "auto",
            text -> text.equals("auto")
                    ? Optional.of(Optional.empty())
                    : Stream.of(Kind.values())
                            .filter(kind -> kind.id.equals(text))
                            .map(Optional::of)
                            .findFirst());

    static final Option<OptionalInt> YEAR = Option.integerOr(
                    "advice-year",
                    "The first year advised on; auto is two after the last index, or one for 1-over-2",
                    "auto",
                    0,
                    9999)
            .advanced();
    static final Option<OptionalInt> INTERVAL = Option.integerOr(
                    "interval", "The years for which the advice holds", "auto", 1, 10)
            .advanced();

    private static final List<Option<?>> OF_RULES = Stream.of(Kind.values())
            .flatMap(kind -> RuleOptions.of(kind).stream())
            .distinct()
            .toList();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "empirical-rule",
                        "Empirical rule",
                        "Catch advice from an index and perhaps lengths, with no model: ICES's rfb, rb, chr, 2-over-3 and 1-over-2.")
                .withOptions(Stream.of(
                                List.of(RULE, YearlyRecords.PREVIOUS, YearlyRecords.UNTIL, YEAR, INTERVAL),
                                OF_RULES,
                                List.of(
                                        YearlyRecords.DISCARD_RATE,
                                        YearlyRecords.DISCARD_YEARS,
                                        YearlyRecords.SURVIVAL))
                        .flatMap(List::stream)
                        .toArray(Option<?>[]::new))
                .citing(GUIDANCE);
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(new TableSpec(
                "fishery",
                List.of(
                        YearlyRecords.LAYOUT,
                        LengthFrequencies.TABLE.layouts().get(0),
                        LengthFrequencies.TABLE.layouts().get(1))));
    }

    @Override
    public Listing listing() {
        return Listing.of(450, "Advice with no model").as("cat3advice");
    }

    @Override
    public boolean takesModel() {
        return false;
    }

    @Override
    public boolean needsSettings() {
        return true;
    }

    @Override
    public List<String> equations(Settings settings) {
        return List.of(
                "r = index A / index B,  f = Lmean / Lref,  b = min(1, I / Itrigger)",
                "rfb: A * r * f * b * m;  rb: A * r * b * m;  chr: I * HR * b * m",
                "2-over-3: A * capped r * buffer;  1-over-2: A * capped r * b");
    }

    @Override
    public Fit fit(Problem problem, Progress progress) {
        return Fit.orRefused(() -> {
            Settings settings = problem.settings();
            var records = new YearlyRecords(problem.dataset(), settings);
            Kind kind = settings.get(RULE)
                    .orElseGet(
                            () -> Kind.suiting(settings.get(RuleOptions.K).orElse(Double.NaN), records.hasLengths()));
            List<Option<?>> changed = OF_RULES.stream()
                    .filter(option -> !settings.isDefault(option))
                    .toList();
            changed.stream()
                    .filter(option -> !option.equals(RuleOptions.K)
                            && !RuleOptions.of(kind).contains(option))
                    .findFirst()
                    .ifPresent(idle -> {
                        throw InputException.about(
                                idle,
                                idle,
                                " has no effect on " + kind.id + ". Remove it, or choose another ",
                                RULE,
                                ".");
                    });
            if (settings.get(RuleOptions.BUFFER) == RuleOptions.Buffer.EVERY_3_YEARS) {
                throw InputException.about(
                        RuleOptions.BUFFER, "For one year's advice, ", RuleOptions.BUFFER, " is yes or no.");
            }
            var calculation = new Calculation(kind, records.fishery, settings, Double.NaN, Double.NaN);
            return Fit.of(
                    Outcome.CONVERGED,
                    Double.NaN,
                    new AdviceSheet(calculation, records, settings).report(changed),
                    List.of());
        });
    }
}
