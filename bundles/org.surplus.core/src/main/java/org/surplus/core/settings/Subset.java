package org.surplus.core.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Estimator;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Stock;
import org.surplus.core.data.TableKinds;
import org.surplus.core.data.Until;
import org.surplus.core.services.SettingException;
import org.surplus.core.services.Spelling;

/** The part of a stock's series that one run uses. Any estimator of such series takes these options beside its own. */
public final class Subset {

    private static final String ALL = "all";
    private static final String NONE = "none";
    /** The value of {@link #DROP} that makes a run without each index in turn. */
    public static final String EACH = "each";

    private static final String GROUP = "This run's data";
    public static final Option<String> INDICES = Option.of(
                    "indices",
                    "The indices to fit",
                    "all, or their names with commas between",
                    ALL,
                    text -> Optional.of(text.strip()).filter(names -> !names.isEmpty()))
            .asList()
            .under(GROUP);
    public static final Option<String> DROP = Option.of(
                    "drop-index",
                    "An index to leave out; each makes a run without each in turn",
                    "none, each or its name",
                    NONE,
                    text -> Optional.of(text.strip()))
            .labelled("Index to leave out")
            .under(GROUP);
    private static final Option<Until> UNTIL = Until.OPTION.under(GROUP);

    public static final List<Option<?>> OPTIONS = List.of(INDICES, DROP, UNTIL);

    private Subset() {}

    /** None for an estimator of other data, or one that has taken any of the names for itself. */
    public static List<Option<?>> optionsOf(Estimator estimator) {
        boolean taken = estimator.descriptor().options().stream()
                .anyMatch(
                        own -> OPTIONS.stream().anyMatch(option -> option.name().equals(own.name())));
        return taken || !estimator.fitsData() || !estimator.tables().equals(TableKinds.SERIES) ? List.of() : OPTIONS;
    }

    /** The stocks of some data as a plan is to see them: more than one of each if it drops each index in turn. */
    public static List<Stock> stocks(Plan plan, LoadedData data) {
        List<Stock> whole = data.stocks(plan.estimator().tables());
        if (optionsOf(plan.estimator()).isEmpty()) {
            return whole;
        }
        String drop = value(plan, DROP);
        return whole.stream()
                .flatMap(stock -> {
                    if (!drop.equals(EACH)) {
                        return Stream.of(changed(stock, stock.group(), plan, drop));
                    }
                    return indicesOf(limited(stock.dataset().get(), plan, NONE)).stream()
                            .map(name -> {
                                Map<String, String> group = new LinkedHashMap<>(stock.group());
                                group.put("without", name);
                                return changed(stock, group, plan, name);
                            });
                })
                .toList();
    }

    /** Refuses these options where no stock is read for the run, as in a study. */
    public static Plan requireUnused(Plan plan) {
        optionsOf(plan.estimator()).stream()
                .filter(option -> plan.complete().get(option.name()).isPresent())
                .findFirst()
                .ifPresent(option -> {
                    throw new SettingException(
                            option.name(), option.name() + " applies only to the runs of an assessment. Remove it.");
                });
        return plan;
    }

    private static <T> T value(Plan plan, Option<T> option) {
        return option.parse(plan.complete().get(option.name()).orElse(option.defaultText()));
    }

    private static Stock changed(Stock stock, Map<String, String> group, Plan plan, String drop) {
        Supplier<Dataset> part = () -> {
            Dataset whole = stock.dataset().get();
            return Covariates.suppliedTo(limited(whole, plan, drop), Covariate.in(whole));
        };
        return stock.with(group, part);
    }

    private static List<String> indicesOf(Dataset dataset) {
        List<String> names = StockData.of(dataset).series(Series.Kind.INDEX).stream()
                .map(Series::name)
                .toList();
        if (names.isEmpty()) {
            throw InputException.of(
                    dataset.name() + " has no index to choose or to drop. Remove ", INDICES, " and ", DROP, ".");
        }
        return names;
    }

    private static Dataset limited(Dataset whole, Plan plan, String drop) {
        return value(plan, UNTIL).cut(withIndices(whole, plan, drop));
    }

    private static Dataset withIndices(Dataset dataset, Plan plan, String drop) {
        boolean everyIndex = value(plan, INDICES).equals(ALL);
        if (everyIndex && drop.equals(NONE)) {
            return dataset;
        }
        List<String> unused = new ArrayList<>();
        if (!everyIndex || !drop.equals(NONE)) {
            List<String> known = indicesOf(dataset);
            List<String> wanted = everyIndex ? known : plan.complete().list(INDICES.name());
            Stream.concat(wanted.stream(), Stream.of(drop).filter(name -> !name.equals(NONE)))
                    .filter(name -> !known.contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InputException(
                                dataset.name() + " has no index '" + name + "'. " + Spelling.suggest(name, known));
                    });
            known.stream()
                    .filter(name -> !wanted.contains(name) || name.equals(drop))
                    .forEach(unused::add);
        }
        // An index that is left out keeps an empty table, by which its own settings are known to be no mistake.
        Dataset limited = dataset.withTables(StockData.of(dataset).series().stream()
                .map(series -> {
                    boolean used = series.kind() != Series.Kind.INDEX || !unused.contains(series.name());
                    return series.changed(point -> used ? point : point.withValue(Double.NaN));
                })
                .toList());
        for (String name : unused) {
            limited = limited.noting("The index '" + name + "' was left out of this run.");
        }
        return PeelIndex.setIn(limited, PeelIndex.in(dataset));
    }
}
