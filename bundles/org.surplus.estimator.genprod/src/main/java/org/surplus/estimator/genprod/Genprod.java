package org.surplus.estimator.genprod;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.Option;
import org.surplus.api.Parameter;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Listing;
import org.surplus.api.fit.Problem;
import org.surplus.api.model.Model;
import org.surplus.classic.effort.Fishery;
import org.surplus.classic.equilibrium.FoxShape;
import org.surplus.classic.equilibrium.Misfit;
import org.surplus.kit.curve.YearRule;
import org.surplus.kit.data.StockSeries;

/** Pella and Tomlinson's transition prediction, as Fox (1975) used it: every catch follows from the effort history. */
@Component
public final class Genprod implements Estimator {
    private static final int MOST_SUBSTEPS = 1000;

    private static final Option<OptionalInt> SUBSTEPS = Option.integerOr(
                    "substeps",
                    "Trapezoids per year in the integral of the catch, as in the original program",
                    "exact",
                    1,
                    MOST_SUBSTEPS)
            .labelled("Trapezoids per year")
            .advanced();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "genprod",
                        "GENPROD",
                        "Predicts each catch from the effort history, in continuous time. A close fit can still be wrong.")
                .withOptions(SUBSTEPS, Misfit.option(), FoxShape.M)
                .citing(FoxShape.CITATION);
    }

    @Override
    public Optional<String> objectionTo(Model model) {
        return FoxShape.objectionTo(model);
    }

    @Override
    public Optional<String> defaultModel() {
        return Optional.of(FoxShape.DEFAULT_MODEL);
    }

    @Override
    public List<Parameter> parameters(Optional<Model> model) {
        return Stream.concat(GenprodParameters.declared(), FoxShape.parameters(model).stream())
                .toList();
    }

    @Override
    public List<String> equations(Settings settings) {
        return List.of(
                "dB/dt = g(B) - q * E[t] * B,  B = b1 * K at the start",
                "C[t] = q * E[t] * (mean of B over year t)",
                "S = sum over catches of (" + Misfit.of(settings).scale() + ")^2");
    }

    @Override
    public Fit fit(Problem problem, Progress progress) {
        return Fit.orRefused(() -> {
            Settings settings = problem.settings();
            OptionalInt substeps = settings.get(SUBSTEPS);
            YearRule rule = substeps.isPresent() ? YearRule.trapezoids(substeps.getAsInt()) : YearRule.exact();
            var catches = new Catches(
                    Fishery.unbroken(Fishery.catchAndEffort(StockSeries.of(problem.dataset())), Fishery::effortIn),
                    rule,
                    Misfit.of(settings));
            List<Solution> solutions = FoxShape.candidates(problem.productionFunction(), settings).stream()
                    .map(shape ->
                            Solution.search(catches, new GenprodParameters(catches.fishery, shape, settings), progress))
                    .toList();
            return new GenprodFit(solutions, settings).fit();
        });
    }

    @Override
    public Listing listing() {
        return Listing.ONE_NOISE;
    }
}
