package org.surplus.laboratory.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.AssumedCovariates;
import org.surplus.api.fit.Dynamics;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Population;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Model;
import org.surplus.api.report.Term;
import org.surplus.assessment.Section;
import org.surplus.classic.effort.Fishery;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;
import org.surplus.core.data.TableKinds;
import org.surplus.core.run.Fitters;
import org.surplus.core.services.Catalog;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Covariates;
import org.surplus.core.settings.Plan;
import org.surplus.core.settings.Run;
import org.surplus.core.settings.Subset;
import org.surplus.laboratory.design.Truth;
import org.surplus.simulation.observation.Indices;
import org.surplus.simulation.operating.FittedModel;
import org.surplus.simulation.operating.OperatingModel;
import org.surplus.simulation.operating.RecordedSeries;

/** Makes the true stock of a {@code [truth.NAME]} table: a model at given values, a fit to data, or a series as it stands. */
final class TruthTables {
    private static final int MOST_YEARS = 2000;

    static final Option<Integer> YEARS =
            Option.integer("years", "Years of fishing", 1, 1, MOST_YEARS).measuredIn("years");

    private static final List<String> OWN_KEYS = List.of("fishing", "noise", "estimators", YEARS.name());
    private static final String KNOWN = "known.";

    private final Map<String, DataSource> data;
    private final Settings common;
    private final Sources sources;
    private final Catalog catalog;
    private final Progress progress;

    TruthTables(Map<String, DataSource> data, Settings common, Sources sources, Progress progress) {
        this.data = data;
        this.common = common;
        this.sources = sources;
        this.progress = progress;
        catalog = sources.catalog;
    }

    /** The dataset that a table names. */
    LoadedData load(Section section) {
        String name = section.text(Run.DATA);
        DataSource source = data.get(name);
        if (source == null) {
            throw section.error(Run.DATA, "there is no [data." + name + "]. " + Spelling.suggest(name, data.keySet()));
        }
        return new LoadedData(name, source, catalog);
    }

    /** The one stock of some data, which become part of the study's identity. */
    Dataset onlyStock(Section section, LoadedData loaded) {
        List<Stock> stocks = loaded.stocks(TableKinds.SERIES);
        if (stocks.size() > 1) {
            throw section.error(
                    Run.DATA,
                    "the dataset '" + loaded.name() + "' has " + stocks.size()
                            + " stocks. Choose one in it, with stock = \"NAME\".");
        }
        Stock stock = stocks.getFirst();
        sources.truths.add(stock.sha256() + stock.name() + stock.reading());
        return stock.dataset().get();
    }

    Truth read(Section section) {
        return read(section, UnaryOperator.identity());
    }

    /** Takes what is done to any data before they are fitted. */
    Truth read(Section section, UnaryOperator<Dataset> arrangement) {
        if (!section.has(Run.DATA)) {
            return ofModel(section);
        }
        LoadedData loaded = load(section);
        Run run = section.run(key -> OWN_KEYS.contains(key) || key.equals(Run.DATA));
        Covariates covariates = Covariates.of(run, () -> loaded, catalog);
        Dataset dataset = arrangement.apply(onlyStock(section, covariates.in(loaded)));
        return run.under(KNOWN).isEmpty()
                ? ofFit(section, run, covariates, covariates.in(loaded), dataset)
                : ofSeries(section, run, dataset);
    }

    private Truth ofFit(Section section, Run run, Covariates covariates, LoadedData loaded, Dataset dataset) {
        Plan plan = section.at("", () -> Subset.requireUnused(Plan.of(run, covariates, common, catalog)));
        sources.bundles.putAll(plan.bundles());
        sources.truths.add(plan.complete().toString());
        Fit fit = Fitters.of(plan, progress).apply(dataset);
        if (!fit.outcome().status().usable()) {
            throw section.error(
                    Run.DATA,
                    "the fit that is to be the truth gave no estimates. ",
                    fit.outcome().message());
        }
        if (fit.capability(Dynamics.class).isEmpty()) {
            throw section.error(
                    Run.ESTIMATOR,
                    "a fit by " + plan.estimator().descriptor().id()
                            + " has no stock dynamics to simulate from. Choose another estimator for the truth.");
        }
        Indices indices = Indices.of(fit, dataset);
        if (indices.areSeveral()) {
            // Parts from before every index was simulated must not be merged with later ones.
            sources.truths.add(indices.all().size() + " indices");
        }
        FittedModel model = FittedModel.past(fit);
        return new Truth(
                section.name(),
                model,
                indices,
                Optional.of(loaded),
                Covariate.in(dataset).stream()
                        .map(covariate -> continued(covariate, plan, fit, model.history()))
                        .toList(),
                Optional.of(new Truth.Fitted(fit, dataset)));
    }

    /** After its history the true stock meets the value that its fit assumes, for as long as any study runs. */
    private static Covariate continued(Covariate covariate, Plan plan, Fit fit, List<Population.Year> history) {
        if (!(plan.model().orElse(null) instanceof CovariateCurve curve)) {
            return covariate;
        }
        int input = curve.inputs().stream()
                .map(CovariateCurve.Input::column)
                .toList()
                .indexOf(covariate.name());
        int first = (int) history.getFirst().time();
        return fit.capability(AssumedCovariates.class)
                .filter(assumed -> input >= 0)
                .map(assumed -> Covariate.of(
                        covariate.name(),
                        first,
                        IntStream.range(0, history.size() + MOST_YEARS)
                                .mapToDouble(t -> t < history.size()
                                        ? covariate.in(first + t)
                                        : assumed.values().get(input).value())
                                .toArray()))
                .orElse(covariate);
    }

    private static Truth ofSeries(Section section, Run run, Dataset dataset) {
        run.values().keySet().stream()
                .filter(key -> !key.startsWith(KNOWN))
                .findFirst()
                .ifPresent(key -> {
                    throw section.error(
                            key,
                            "with 'known' values the series itself is the truth, and nothing is fitted. Remove '" + key
                                    + "'.");
                });
        Fishery fishery = Fishery.of(dataset);
        List<Population.Year> years = IntStream.range(0, fishery.years())
                .mapToObj(t -> new Population.Year(
                        fishery.year(t), Double.NaN, fishery.catchIn(t), fishery.effortIn(t), fishery.cpueIn(t)))
                .toList();
        return new Truth(
                section.name(), new RecordedSeries(years, numbers(section, run, KNOWN)), Indices.unfitted(years));
    }

    private static Map<String, Double> numbers(Section section, Run run, String prefix) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        run.under(prefix)
                .forEach((name, text) -> numbers.put(
                        name,
                        Numbers.parse(text)
                                .orElseThrow(() -> section.error(
                                        prefix + name, name + " must be a number, but was '" + text + "'."))));
        return numbers;
    }

    private Truth ofModel(Section section) {
        Model model = modelOf(section);
        OperatingModel.Family family = familyOf(model, section);
        Map<String, Double> extras = new TreeMap<>(family.defaults());
        section.allowOnly(Stream.of(
                        OWN_KEYS.stream(),
                        Stream.of(Run.MODEL, Run.FORMULA),
                        Sources.keysOf(family),
                        Stream.concat(model.parameters().stream().map(Parameter::name), extras.keySet().stream())
                                .map(name -> Run.FIX + name))
                .flatMap(keys -> keys)
                .toList());
        Map<String, Double> values = numbers(section, section.run(key -> false), Run.FIX);
        for (Parameter parameter : model.parameters()) {
            if (!(values.getOrDefault(parameter.name(), Double.NaN) > parameter.above())) {
                throw section.error(
                        Run.FIX + parameter.name(),
                        "the true stock needs a value of " + parameter.name()
                                + (Double.isFinite(parameter.above())
                                        ? " above " + Numbers.exact(parameter.above())
                                        : "")
                                + ". Give it in fix = { " + parameter.name() + " = ... }.");
            }
        }
        extras.forEach((name, usual) -> {
            double value = values.computeIfAbsent(name, unused -> usual);
            if (value < 0 || (value == 0 && usual != 0)) {
                throw section.error(Run.FIX + name, name + " must be positive, but was " + Numbers.exact(value) + ".");
            }
        });
        Settings settings = Sources.settingsOf(family, section);
        OperatingModel stock = section.at("", () -> family.at(model, values, settings));
        if (!(stock.value(Term.MSY) > 0 && Double.isFinite(stock.value(Term.MSY) + stock.bestEffort()))) {
            throw section.error("", "at these values the true stock has no sustainable yield to find. Check them.");
        }
        return new Truth(section.name(), stock, Indices.unfitted(List.of()));
    }

    private OperatingModel.Family familyOf(Model model, Section section) {
        return catalog.all(OperatingModel.Family.class).stream()
                .filter(family -> family.takes(model))
                .findFirst()
                .flatMap(family -> catalog.find(
                        OperatingModel.Family.class, family.descriptor().id()))
                .map(sources::use)
                .orElseThrow(() -> section.error(
                        "",
                        "a model of this kind can be the truth only through a fit. Give it data and an estimator."));
    }

    private Model modelOf(Section section) {
        if (section.has(Run.MODEL) == section.has(Run.FORMULA)) {
            throw section.error(
                    "",
                    "a true stock needs one of model, formula and data. With a model or a formula, give its values in fix = { ... }.");
        }
        if (section.has(Run.FORMULA)) {
            return section.at(Run.FORMULA, () -> Plan.typedModel(section.run(key -> false)));
        }
        return sources.use(
                section.at(Run.MODEL, () -> catalog.require(Model.class, Run.MODEL, section.text(Run.MODEL))));
    }
}
