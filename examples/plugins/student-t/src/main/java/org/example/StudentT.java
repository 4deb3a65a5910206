package org.example;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Problem;
import org.surplus.api.fit.Residuals;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Quantity.Group;
import org.surplus.api.report.Report;

/** Observation error with Student's t on the log index, so that a wild year moves the fit little. */
@Component
public final class StudentT implements Estimator {
    private static final Option<Double> NU = Option.number("nu", "Degrees of freedom; fewer is more robust", 4, 1, 1e6);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("student-t", "Student's t", "Observation error that gives outliers little weight.")
                .withOptions(NU)
                .citing("Lange, K.L., Little, R.J.A. and Taylor, J.M.G. 1989. Robust statistical modeling using the t"
                        + " distribution. Journal of the American Statistical Association 84: 881-896.");
    }

    @Override
    public Fit fit(Problem problem, Progress progress) {
        return Fit.orRefused(() -> {
            var likelihood = new TLikelihood(problem, problem.settings().get(NU));
            Optional<double[]> best = likelihood.search(progress);
            return best.map(x -> describe(problem, likelihood, x))
                    .orElseGet(
                            () -> Fit.failed(Outcome.notConverged("No stock within the limits survives the catches.")));
        });
    }

    private static Fit describe(Problem problem, TLikelihood likelihood, double[] x) {
        double objective = likelihood.value(x);
        double bmsy = likelihood.bmsy();
        Report.Builder report = Report.builder()
                .add(quantity("MSY", Group.REFERENCE_POINT, "Maximum sustainable yield", likelihood.production(bmsy)))
                .add(quantity("B_Bmsy", Group.STOCK_STATUS, "Biomass over Bmsy, last year", likelihood.last() / bmsy))
                .add(quantity("sigma", Group.PARAMETER, "Scale of the log index's error", likelihood.sigma));
        List<Parameter> parameters = problem.productionFunction().parameters();
        IntStream.range(0, parameters.size())
                .forEach(i -> report.add(quantity(
                        parameters.get(i).name(),
                        Group.PARAMETER,
                        parameters.get(i).description(),
                        likelihood.inputs[i])));
        List<Residuals.Point> points = likelihood.residuals();
        var residuals = new Residuals(
                List.of(new Residuals.Fitted(likelihood.index.name(), "", "ln(observed / fitted)", points)));
        var weights = new Weights(points.stream()
                .map(point -> new Weights.Weight(point.time(), likelihood.weight(point.residual())))
                .toList());
        Outcome outcome = likelihood.onBound(x)
                ? Outcome.atBound("A parameter is at a limit of its search, so the estimates are unreliable.")
                : Outcome.CONVERGED;
        return Fit.of(outcome, objective, report.add(residuals.table()).build(), List.of(residuals, weights));
    }

    private static Quantity quantity(String name, Group group, String definition, double value) {
        return Quantity.of(name, group, definition, "", Estimate.of(value));
    }
}
