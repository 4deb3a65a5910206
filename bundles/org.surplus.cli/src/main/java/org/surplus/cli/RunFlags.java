package org.surplus.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Preset;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Estimator;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Presets;
import org.surplus.core.settings.Run;

/** The flags that make up a run. An estimator's and an analysis's own flags come from their declared options. */
final class RunFlags {
    static final Flag ESTIMATOR = Flag.once(Setting.ESTIMATOR, "ID", "The estimator; see 'surplus list estimators'");

    private static final Flag MODEL = Flag.once(Setting.MODEL, "ID", "The model; see 'surplus list models'");
    private static final Flag FORMULA =
            Flag.once(Setting.FORMULA, "TEXT", "A production function of your own, such as 'r*B*(1-(B/K)^2)'");
    private static final Flag FIX = Flag.repeated(Setting.FIX, "NAME=VALUE", "Hold a parameter at a value");
    private static final Flag FREE =
            Flag.repeated(Setting.FREE, "NAME", "Estimate a parameter that is held by default");
    private static final Flag BOUNDS =
            Flag.repeated(Setting.BOUNDS, "NAME=LOW:HIGH", "Limit a parameter's search, such as r=0.01:2");
    static final Flag PRIOR =
            Flag.repeated(Setting.PRIOR, "NAME=DISTRIBUTION", "A prior, for an estimator that takes them");
    private static final Flag START = Flag.repeated(
            Setting.START, "NAME=VALUE", "Search from this value alone, for an estimator that takes starts");
    private static final Flag DIMENSION = Flag.repeated(
            Setting.DIMENSION, "NAME=KIND", "What a formula's parameter is: rate, biomass, per-biomass or number");
    static final Flag WITH =
            Flag.repeated(Setting.ANALYSES, "ANALYSIS,...", "Analyses to run on the fit; see 'surplus list analyses'");

    private RunFlags() {}

    static List<Flag> forArguments(List<String> args, Preset preset, Catalog catalog) {
        List<Flag> flags = new ArrayList<>(List.of(ESTIMATOR, MODEL, FORMULA));
        flags.addAll(optionsFor(args, preset, catalog));
        flags.addAll(List.of(FIX, FREE, BOUNDS, PRIOR, START, DIMENSION, WITH));
        return flags;
    }

    /** Whether a fit by the default estimator takes a flag. */
    static boolean include(String flag, Catalog catalog) {
        return forArguments(List.of(), Preset.NONE, catalog).stream()
                .anyMatch(known -> known.name().equals(flag));
    }

    /** The options of the estimator and the analyses that the arguments choose. */
    static List<Flag> optionsFor(List<String> args, Preset preset, Catalog catalog) {
        Run chosen =
                Presets.under(services(Arguments.peek(args, ESTIMATOR), Arguments.peek(args, WITH)), preset, catalog);
        return Plan.optionsOf(chosen, catalog).entrySet().stream()
                .map(option -> Flag.of(option.getKey(), option.getValue()))
                .toList();
    }

    /** The values that an option's flag can have, if they can be listed. */
    static List<String> choicesOf(String flag, List<String> args, Catalog catalog) {
        return Plan.optionsOf(services(Arguments.peek(args, ESTIMATOR), Arguments.peek(args, WITH)), catalog)
                .entrySet()
                .stream()
                .filter(option -> flag.equals("--" + option.getKey()))
                .flatMap(option -> option.getValue().choices().stream())
                .toList();
    }

    private static Run services(List<String> estimator, List<String> analyses) {
        Map<String, String> values = new LinkedHashMap<>();
        estimator.stream().findFirst().ifPresent(id -> values.put(Run.ESTIMATOR, id));
        values.put(Run.ANALYSES, String.join(",", analyses));
        return new Run("", values);
    }

    /** Says whose option a flag is, if it belongs to an estimator or analysis that was not chosen. */
    static Optional<String> ownerOf(String flag, Catalog catalog) {
        List<String> owners = new ArrayList<>();
        for (Estimator estimator : catalog.all(Estimator.class)) {
            if (estimator.descriptor().options().stream().anyMatch(option -> flag.equals("--" + option.name()))) {
                owners.add("--estimator " + estimator.descriptor().id());
            }
        }
        for (Analysis analysis : catalog.all(Analysis.class)) {
            if (analysis.descriptor().options().stream()
                    .anyMatch(option -> flag.equals("--" + analysis.descriptor().id() + "." + option.name()))) {
                owners.add("--with " + analysis.descriptor().id());
            }
        }
        return owners.isEmpty() ? Optional.empty() : Optional.of("It applies only with " + Words.either(owners) + ".");
    }
}
