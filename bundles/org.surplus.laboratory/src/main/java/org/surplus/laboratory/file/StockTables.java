package org.surplus.laboratory.file;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.AuxiliarySeries;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Result;
import org.surplus.api.model.AgeModel;
import org.surplus.api.model.Model;
import org.surplus.api.report.Term;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Jobs;
import org.surplus.assessment.RunEntry;
import org.surplus.assessment.Section;
import org.surplus.assessment.TomlFile;
import org.surplus.core.data.LoadedData;
import org.surplus.core.run.Job;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.kit.age.AgeStructure;
import org.surplus.laboratory.design.Truth;
import org.surplus.simulation.operating.OperatingModel;
import org.surplus.simulation.procedure.Control;
import org.surplus.simulation.strategy.ConditionedStock;
import org.surplus.simulation.strategy.DrawnStock;
import org.surplus.simulation.strategy.Past;
import org.surplus.simulation.strategy.ReplayedStock;
import org.surplus.simulation.strategy.TrueStock;

/** Makes the true stock of an evaluation's {@code [truth.NAME]} table: a fit, a run of an assessment, a life history at a depletion, or a model under some catches. */
public final class StockTables {
    /** Whether a stock counts in the pooled results and in tuning. */
    enum Membership {
        REFERENCE,
        ROBUSTNESS
    }

    public static final String ASSESSMENT = "assessment";

    static final Option<Membership> SET = Option.choice(
            "set",
            "The reference set is pooled and tuned on; a robustness stock is only reported",
            Membership.REFERENCE);
    static final Option<Double> WEIGHT = Option.number("weight", "Its weight in the reference set", 1, 1e-9, 1e9);
    static final Option<OptionalDouble> PROCESS = Option.numberOr(
                    "process", "The yearly noise in log biomass, in place of the stock's own", "own", 0, 3)
            .labelled("Process noise");
    static final List<Option<?>> COMMON = List.of(SET, WEIGHT, PROCESS);

    private static final Option<List<Double>> DEPLETION = Option.numbersOr(
                    Term.DEPLETION.key(),
                    "SSB over its unfished level after the last catch, or two values to spread the replicates between",
                    "none",
                    0.001,
                    1)
            .asList();
    private static final Option<Double> SIGMA =
            Option.number("sigma", "The noise in log recruitment", 0.6, 0, 3).labelled("Recruitment noise");
    private static final Option<Double> RHO = Option.number(
                    "rho", "Its correlation from year to year", 0, -0.999, 0.999)
            .labelled("Its autocorrelation");
    private static final Option<OptionalInt> LAST_YEAR = Option.integerOr(
                    "last-year", "The year of the last catch in a list", "auto", 1, 9000)
            .advanced();

    static final List<Option<?>> OF_AGES = Stream.concat(
                    Stream.of(DEPLETION, SIGMA, RHO), AgeStructure.OPTIONS.stream())
            .toList();

    private static final String RUN = "run";
    private static final String CATCH = "catch";
    private static final String PATTERN = "f";

    private final TomlFile toml;
    private final Sources sources;
    private final TruthTables plain;
    private final Settings common;
    private final Progress progress;
    /** Tables that differ only in how the stock is watched share one fit. */
    private final Map<Object, Read> made = new HashMap<>();

    /** With the values of its life history, if it has one. */
    record Read(TrueStock stock, Map<String, Double> lifeHistory) {}

    StockTables(TomlFile toml, Settings common, Sources sources, Progress progress) {
        this.toml = toml;
        this.sources = sources;
        this.common = common;
        this.progress = progress;
        plain = new TruthTables(toml.datasets(), common, sources, progress);
    }

    static Optional<AgeModel> ageModelOf(Section section, Catalog catalog) {
        return section.has(Run.ESTIMATOR) || !section.has(Run.MODEL)
                ? Optional.empty()
                : catalog.find(Model.class, section.text(Run.MODEL))
                        .map(Catalog.Found::service)
                        .filter(AgeModel.class::isInstance)
                        .map(AgeModel.class::cast);
    }

    Dataset dataOf(Section section) {
        return plain.onlyStock(section, plain.load(section));
    }

    Read read(Section whole) {
        Optional<AgeModel> aged = ageModelOf(whole, sources.catalog);
        // A fit's estimator may have an option of the same name as a key of the monitoring, which is then both.
        Set<String> shared = aged.isPresent()
                ? Set.of(AgeStructure.MAX_F.name())
                : whole.has(Run.DATA)
                        ? whole.at(
                                Run.ESTIMATOR,
                                () -> Plan.optionsOf(whole.run(key -> !key.equals(Run.ESTIMATOR)), sources.catalog)
                                        .keySet())
                        : Set.of();
        Section section = whole.without(key -> (MonitoringKeys.has(key) && !shared.contains(key))
                || COMMON.stream().anyMatch(option -> option.name().equals(key)));
        return made.computeIfAbsent(
                section.run(key -> false).values(),
                unused -> aged.map(model -> conditioned(section, model))
                        .orElseGet(() -> section.has(ASSESSMENT)
                                ? assessed(section)
                                : section.has(Run.DATA) ? fitted(section) : replayed(section)));
    }

    private Read fitted(Section section) {
        Stream.of("fishing", "noise", "estimators", "years")
                .filter(section::has)
                .findFirst()
                .ifPresent(key -> {
                    throw section.error(key, "'" + key + "' belongs to a study with no procedures. Remove it.");
                });
        Truth.Fitted found = plain.read(section, StockTables::inOrderOfNames)
                .fitted()
                .orElseThrow(() -> section.error(
                        "", "a series as it stands cannot respond to a procedure. Remove 'known', and it is fitted."));
        return drawn(section, found.fit(), found.dataset());
    }

    /** A sampler or a bootstrap deals its random numbers out index by index, so the order of the user's columns must not reach it. */
    private static Dataset inOrderOfNames(Dataset dataset) {
        List<Series> series = StockData.of(dataset).series();
        List<Series> sorted = series.stream()
                .sorted(Comparator.comparing(Series::kind).thenComparing(Series::name))
                .toList();
        return series.equals(sorted)
                ? dataset
                : dataset.withTables(Stream.concat(
                                sorted.stream().map(one -> one.changed(point -> point)),
                                dataset.tables().stream()
                                        .filter(table -> !table.name().equals(StockData.TABLE.name())))
                        .toList());
    }

    private static Read drawn(Section section, Fit fit, Dataset dataset) {
        if (!fit.outcome().status().usable()) {
            throw section.error(
                    "",
                    "the fit that is to be the truth gave no estimates. ",
                    fit.outcome().message());
        }
        var stock = new DrawnStock(fit, section.at("", () -> Past.of(dataset, AuxiliarySeries.of(fit))));
        if (!stock.hasDynamics()) {
            throw section.error(
                    "", "this fit has no stock dynamics to simulate from. Choose another estimator for the truth.");
        }
        return new Read(stock, fit.estimates());
    }

    private Read assessed(Section section) {
        section.allowOnly(List.of(ASSESSMENT, RUN));
        Assessment assessment = section.at(ASSESSMENT, () -> Assessment.read(toml.resolve(section.text(ASSESSMENT))));
        List<RunEntry> entries = section.at(ASSESSMENT, () -> assessment.entries(sources.catalog));
        List<RunEntry> chosen = entries.stream()
                .filter(entry -> section.has(RUN) ? entry.name().equals(section.text(RUN)) : entries.size() == 1)
                .toList();
        if (chosen.size() != 1) {
            throw section.error(
                    RUN,
                    "name one of the assessment's runs, with run = \"NAME\". "
                            + Spelling.suggest(
                                    section.text(RUN),
                                    entries.stream().map(RunEntry::name).toList()));
        }
        Map<String, LoadedData> loaded = new HashMap<>();
        var jobs = new Jobs(
                entries,
                assessment.common(),
                sources.catalog,
                name -> loaded.computeIfAbsent(name, unused -> Jobs.load(assessment, name, sources.catalog)),
                (plan, stock) -> {
                    sources.bundles.putAll(plan.bundles());
                    return Job.of(
                            plan.withoutAnalyses(),
                            stock.with(
                                    stock.group(),
                                    () -> inOrderOfNames(stock.dataset().get())));
                });
        List<Jobs.Share> shares = section.at(RUN, () -> jobs.of(chosen.getFirst()));
        if (shares.size() != 1) {
            throw section.error(
                    RUN,
                    "this run has " + shares.size() + " stocks. Choose one in its dataset, with stock = \"NAME\".");
        }
        sources.truths.add(assessment.text() + jobs.digests());
        Result result = shares.getFirst().job().run(sources.catalog, progress);
        return drawn(section, result.fit(), result.dataset());
    }

    private static Past listed(Section section, String key) {
        double[] levels = FishingTable.numbers(section, key);
        if (levels.length < 3 || levels.length > 2000 || Arrays.stream(levels).allMatch(level -> level == 0)) {
            throw section.error(
                    key,
                    "the true stock needs a past of 3 to 2,000 years, with some fishing. Give it 'data', or a list of yearly catches as catch = [...].");
        }
        return Past.ofCatches(section.get(LAST_YEAR).orElse(levels.length) - levels.length + 1, levels);
    }

    private Read replayed(Section section) {
        OperatingModel model = plain.read(section.without(List.of(CATCH, LAST_YEAR.name())::contains))
                .model();
        if (!(model.value(Term.BMSY) > 0)) {
            throw section.error(
                    Run.MODEL,
                    "this model gives no Bmsy to judge a procedure by. Give it data and an estimator, or choose another.");
        }
        return new Read(new ReplayedStock(model, listed(section, CATCH)), Map.of());
    }

    private Read conditioned(Section section, AgeModel model) {
        sources.use(sources.catalog.require(Model.class, Run.MODEL, section.text(Run.MODEL)));
        section.allowOnly(Stream.of(
                        Stream.of(Run.MODEL, Run.DATA, CATCH, PATTERN, LAST_YEAR.name()),
                        OF_AGES.stream().map(Option::name),
                        model.parameters().stream().map(one -> Run.FIX + one.name()))
                .flatMap(keys -> keys)
                .toList());
        if (Stream.of(Run.DATA, CATCH, PATTERN).filter(section::has).count() != 1) {
            throw section.error(
                    "",
                    "a stock with ages needs one past: 'data', a list of yearly catches as catch = [...], or a pattern of F as f = [...].");
        }
        Settings settings = Sources.settingsOf(AgeStructure.OPTIONS, section).withSeed(common.seed());
        for (Parameter parameter : model.parameters()) {
            String key = Run.FIX + parameter.name();
            if (section.has(key)) {
                double value = Numbers.parse(section.text(key)).orElse(Double.NaN);
                if (!(value > parameter.above())) {
                    throw section.error(
                            key,
                            parameter.name() + " must be one number"
                                    + (Double.isFinite(parameter.above())
                                            ? " above " + Numbers.exact(parameter.above())
                                            : "")
                                    + ". For several values, add a true stock that extends this one.");
                }
                settings = settings.withFixed(parameter.name(), value);
            }
        }
        Settings given = settings;
        AgeStructure ages = section.at("", () -> new AgeStructure(model, given));
        List<Double> depletion = section.get(DEPLETION);
        if (depletion.isEmpty() || depletion.size() > 2 || depletion.getFirst() > depletion.getLast()) {
            throw section.error(
                    DEPLETION.name(),
                    "say how depleted the stock now is, as in depletion = 0.35, or give the two ends of a range. To estimate that from an index instead, give the stock an estimator.");
        }
        Past past = section.has(Run.DATA)
                ? section.at(Run.DATA, () -> Past.of(dataOf(section), List.of()))
                : listed(section, section.has(CATCH) ? CATCH : PATTERN);
        if (IntStream.range(0, past.years()).anyMatch(t -> Double.isNaN(past.catchIn(t)))) {
            throw section.error(
                    Run.DATA,
                    "a stock with ages needs a catch in every year. Fill the gaps, or start later with 'years' in the dataset.");
        }
        return new Read(
                new ConditionedStock(
                        ages,
                        given.fixed(),
                        past,
                        section.has(PATTERN) ? Control.EFFORT : Control.CATCH,
                        depletion.getFirst(),
                        depletion.getLast(),
                        section.get(SIGMA),
                        section.get(RHO)),
                given.fixed());
    }
}
