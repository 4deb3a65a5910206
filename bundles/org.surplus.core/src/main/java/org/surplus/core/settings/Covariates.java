package org.surplus.core.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Dataset;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.CovariateCurve;
import org.surplus.api.model.Definition;
import org.surplus.api.model.Model;
import org.surplus.api.model.ProductionFunction;
import org.surplus.api.report.Check;
import org.surplus.core.data.CovariateNames;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;
import org.surplus.core.data.TableKinds;
import org.surplus.core.services.Catalog;
import org.surplus.formula.Expression;

/** Which names in a run's formula read columns of its data. It is all that planning needs to know of the data. */
public final class Covariates {
    /** For a run whose data are not known. */
    public static final Covariates NONE = new Covariates(Map.of(), List.of(), List.of(), Optional.empty(), false);

    /** So usual a name for the growth rate that a column headed so is more likely a guess at it. */
    private static final String GROWTH_RATE = "r";

    private static final Set<String> NO_PRIOR = Set.of("auto", "none");

    /** By name in the formula, the covariate's own name. */
    final Map<String, String> columns;

    /** Each stock's, which give the coefficients their scale. */
    final List<List<Covariate>> sample;

    /** Of names that stay parameters although a column has them. */
    final List<Check> warnings;

    private final Optional<LoadedData> data;

    /** Whether the data were read for the estimator's own covariates, and the formula has none. */
    private final boolean onlyOfEstimator;

    private Covariates(
            Map<String, String> columns,
            List<List<Covariate>> sample,
            List<Check> warnings,
            Optional<LoadedData> data,
            boolean onlyOfEstimator) {
        this.onlyOfEstimator = onlyOfEstimator;
        this.columns = columns;
        this.sample = sample;
        this.warnings = warnings;
        this.data = data;
    }

    /** Asks for the data only if the run's curve or estimator could read any. A mistake in the run is left for its plan to report. */
    public static Covariates of(Run run, Supplier<LoadedData> source, Catalog catalog) {
        Map<String, Optional<Parameter>> names = namesIn(run, catalog);
        List<String> ofEstimator = namedByEstimator(run, catalog);
        if (names.isEmpty() && ofEstimator.isEmpty()) {
            return NONE;
        }
        LoadedData data = CovariateNames.readingAnyFree(ofEstimator, source.get());
        Map<String, String> headers = new LinkedHashMap<>();
        List<Check> warnings = new ArrayList<>();
        names.forEach((name, declared) -> CovariateNames.of(name, data).ifPresent(column -> {
            boolean given = column.use() == CovariateNames.Use.COVARIATE;
            if (given || declared.isEmpty()) {
                objection(name, column, declared, run)
                        .ifPresentOrElse(warnings::add, () -> headers.put(name, column.header()));
            }
        }));
        LoadedData read = CovariateNames.reading(List.copyOf(headers.values()), data);
        List<List<Covariate>> sample = headers.isEmpty() ? List.of() : sampleOf(read);
        Map<String, String> columns = new LinkedHashMap<>(headers);
        columns.replaceAll((name, header) -> sample.stream()
                .flatMap(List::stream)
                .map(Covariate::name)
                .filter(own -> CovariateNames.means(name, own))
                .findFirst()
                .orElse(header));
        return new Covariates(
                columns, sample, warnings, Optional.of(read), columns.isEmpty() && !ofEstimator.isEmpty());
    }

    private static List<String> namedByEstimator(Run run, Catalog catalog) {
        try {
            Estimator estimator = Plan.estimatorOf(run, catalog).service();
            Settings settings = Settings.defaults();
            for (Option<?> option : estimator.descriptor().options()) {
                settings = settings.withOption(
                        option.name(), run.get(option.name()).orElse(option.defaultText()));
            }
            return estimator.covariates(settings);
        } catch (RuntimeException | LinkageError reportedByPlanning) {
            return List.of();
        }
    }

    /** Whether a run's curve could read any, whatever its data. */
    static boolean couldBeIn(Run run, Catalog catalog) {
        return !namesIn(run, catalog).isEmpty();
    }

    /** Each name that could be a covariate, with its declaration if an installed curve has one for it. */
    private static Map<String, Optional<Parameter>> namesIn(Run run, Catalog catalog) {
        Map<String, Optional<Parameter>> names = new LinkedHashMap<>();
        try {
            run.get(Run.FORMULA)
                    .ifPresent(text ->
                            Expression.parse(text).variables().forEach(name -> names.put(name, Optional.empty())));
            // Closed forms hold only for parameters that stay constant.
            run.get(Run.MODEL)
                    .flatMap(id -> catalog.find(Model.class, id))
                    .map(Catalog.Found::service)
                    .filter(ProductionFunction.class::isInstance)
                    .map(CovariateCurve::definitionOf)
                    .filter(curve -> curve.bmsy().isEmpty()
                            && curve.pellaTomlinsonShape().isEmpty())
                    .ifPresent(curve -> {
                        List<Parameter> undeclared =
                                Plan.typedModel(curve.formula()).parameters();
                        curve.parameters()
                                .forEach(one -> names.put(
                                        one.name(), Optional.of(one).filter(own -> !undeclared.contains(own))));
                    });
        } catch (RuntimeException reportedByPlanning) {
            return Map.of();
        }
        names.keySet().removeAll(List.of(Definition.BIOMASS, Definition.UNFISHED));
        return names;
    }

    /** Why a name stays a parameter, although a column has it. */
    private static Optional<Check> objection(
            String name, CovariateNames.Meaning column, Optional<Parameter> declared, Run run) {
        boolean given = column.use() == CovariateNames.Use.COVARIATE;
        // A saved run spells out every default, and naming the column overrules those.
        String usual = declared.orElse(TypedFormula.declare(name, Parameter.Dimension.NUMBER))
                .bounds()
                .toString();
        Optional<Setting> chosen = Stream.of(Run.FIX + name, Run.BOUNDS + name, Run.PRIOR + name)
                .flatMap(key -> run
                        .get(key)
                        .filter(text -> !text.equals(usual) && !NO_PRIOR.contains(text))
                        .map(Setting.at(key)::to)
                        .stream())
                .findFirst();
        Message remedy;
        if (column.use() == CovariateNames.Use.OTHER) {
            remedy = Message.of("copy it under a new header, since it has another role, and use that name");
        } else if (chosen.isPresent()) {
            remedy = Message.of("remove ", chosen.get());
        } else if (!given && (name.equals(GROWTH_RATE) || isParameter(name, run))) {
            remedy =
                    Message.of("use ", Setting.COLUMN.about(Covariate.ROLE.id()).to(column.header()));
        } else {
            return Optional.empty();
        }
        return Optional.of(Check.warn(
                "covariate-as-parameter." + name,
                name + " in the formula is one constant, and not the column '" + column.header()
                        + "'. To read the column year by year, ",
                remedy,
                "."));
    }

    /** Whether a run has any setting of a parameter with this name. */
    private static boolean isParameter(String name, Run run) {
        return run.list(Run.FREE).contains(name)
                || Run.PREFIXES.stream()
                        .anyMatch(prefix -> run.get(prefix + name).isPresent());
    }

    private static List<List<Covariate>> sampleOf(LoadedData data) {
        List<List<Covariate>> byStock = new ArrayList<>();

        for (Stock stock : TableKinds.objection(data, TableKinds.SERIES).isEmpty()
                ? data.stocks(TableKinds.SERIES)
                : List.<Stock>of()) {
            try {
                byStock.add(Covariate.in(stock.dataset().get()));
            } catch (InputException ignored) {
                // That stock's own fit reports it.
            }
        }
        return byStock;
    }

    /** The data that the run is to be fitted to: those that were asked about, with its covariates read. */
    public LoadedData in(LoadedData asked) {
        return data.orElse(asked);
    }

    /** Whether the data have any covariate for a formula, in use or not. */
    boolean areAny() {
        return !onlyOfEstimator
                && data.filter(read -> !read.source()
                                .reading()
                                .columns()
                                .getOrDefault(Covariate.ROLE.id(), List.of())
                                .isEmpty())
                        .isPresent();
    }

    /** A run that was spelled out while these were parameters, less what followed from that. */
    Run withoutOutdated(Run run) {
        if (columns.keySet().stream().noneMatch(name -> isParameter(name, run))) {
            return run;
        }
        return run.keepingFreed(name -> !columns.containsKey(name)).without(key -> {
            String name = key.substring(key.indexOf('.') + 1);
            return key.startsWith(Run.DIMENSION)
                    || (Run.PREFIXES.stream().anyMatch(key::startsWith) && columns.containsKey(name))
                    || (key.startsWith(Run.BOUNDS)
                            && Stream.of(Parameter.Dimension.values())
                                    .anyMatch(kind -> run.get(key)
                                            .equals(Optional.of(TypedFormula.declare(name, kind)
                                                    .bounds()
                                                    .toString()))));
        });
    }

    /** A dataset with those of some covariates that it lacks, as one that was cut or simulated does. */
    public static Dataset suppliedTo(Dataset dataset, List<Covariate> covariates) {
        if (covariates.isEmpty()) {
            return dataset;
        }
        List<String> own = Covariate.in(dataset).stream().map(Covariate::name).toList();
        return dataset.withTables(Stream.concat(
                        dataset.tables().stream(),
                        covariates.stream()
                                .filter(one -> !own.contains(one.name()))
                                .map(Covariate::table))
                .toList());
    }
}
