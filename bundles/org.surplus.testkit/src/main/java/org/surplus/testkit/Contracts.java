package org.surplus.testkit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.Described;
import org.surplus.api.Descriptor;
import org.surplus.api.data.DatasetReader;
import org.surplus.api.data.StockData;
import org.surplus.api.figure.Visualization;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Assessor;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.DelayModel;
import org.surplus.api.model.Model;
import org.surplus.api.model.ProductionFunction;
import org.surplus.api.strategy.Procedure;
import org.surplus.numerics.Lazy;

/** The contract suite. */
public final class Contracts {
    private Contracts() {}

    /**
     * Checks a service.
     *
     * @param partners services to try it with, best first: a model is fitted by the first estimator that accepts it,
     *     and an estimator is given the first model that it accepts. A check that needs a partner and has none says so. An estimator is offered the logistic model last
     */
    public static List<Finding> of(Described service, List<? extends Described> partners) {
        var checks = new Checks(service);
        checks.run("has a name, a summary and valid defaults", () -> {
            Descriptor descriptor = service.descriptor();
            Checks.require(
                    !descriptor.name().isBlank() && !descriptor.summary().isBlank(), "its name or summary is empty");
            descriptor.options().forEach(option -> option.parse(option.defaultText()));
        });
        if (service instanceof ProductionFunction model) {
            ModelContract.check(
                    model,
                    only(Estimator.class, partners)
                            .filter(estimator -> estimator.takesModel()
                                    && estimator.objectionTo(model).isEmpty())
                            .findFirst(),
                    checks);
        }
        if (service instanceof DelayModel model) {
            checks.run("can be run backwards from its biomass and escapement", () -> DelayContract.checkInverse(model));
        }
        if (service instanceof Analysis analysis) {
            new AnalysisContract(
                            analysis,
                            only(Estimator.class, partners).toList(),
                            only(Analysis.class, partners).toList())
                    .check(checks);
        }
        if (service instanceof Procedure procedure) {
            new ProcedureContract(procedure, only(Estimator.class, partners).toList()).check(checks);
        }
        if (service instanceof Visualization visualization) {
            new FigureContract(visualization).check(checks);
        }
        if (service instanceof DatasetReader reader) {
            new ReaderContract(reader).check(checks);
        }
        if (service instanceof Estimator given) {
            check(
                    given instanceof Assessor assessor ? assessor.choosingFrom(new Partners(partners)) : given,
                    partners,
                    checks);
        }
        return checks.findings();
    }

    private static void check(Estimator estimator, List<? extends Described> partners, Checks checks) {
        Optional<Model> model = Stream.concat(only(Model.class, partners), Stream.of(Simulation.LOGISTIC))
                .filter(one ->
                        estimator.takesModel() && estimator.objectionTo(one).isEmpty())
                .min(Comparator.comparing(one -> !(one instanceof ProductionFunction)
                        && !estimator
                                .defaultModel()
                                .equals(Optional.of(one.descriptor().id()))));
        String name = "fits simulated data";
        if (!estimator.fitsData()) {
            checks.measure(name, () -> "not checked: it joins other runs");
        } else if (model.isPresent() != estimator.takesModel()) {
            checks.measure(name, () -> "not checked: it accepts none of the models given");
        } else if (!estimator.tables().equals(List.of(StockData.TABLE))) {
            checks.measure(name, () -> AnyTablesContract.check(estimator, model));
        } else {
            var contract = new Lazy<>(() -> new EstimatorContract(estimator, model));
            if (estimator.needsSettings()
                    && (model.isPresent() || contract.get().isRefused())) {
                checks.measure(name, () -> "not checked: it needs settings that have no default");
            } else {
                contract.get().check(checks);
            }
        }
    }

    /** Checks a reader, with a file that it should read. */
    public static List<Finding> ofReader(DatasetReader reader, String fileName, byte[] sample) {
        var checks = new Checks(reader);
        new ReaderContract(reader).check(checks, fileName, sample);
        return Stream.concat(of(reader, List.of()).stream(), checks.findings().stream())
                .toList();
    }

    private record Partners(List<? extends Described> services) implements Assessor.Installed {
        @Override
        public <T extends Described> List<T> all(Class<T> kind) {
            return only(kind, services).toList();
        }
    }

    private static <T> Stream<T> only(Class<T> type, List<? extends Described> services) {
        return services.stream().filter(type::isInstance).map(type::cast);
    }
}
