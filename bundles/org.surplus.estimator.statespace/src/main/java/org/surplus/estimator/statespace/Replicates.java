package org.surplus.estimator.statespace;

import java.util.List;
import java.util.random.RandomGenerator;
import org.surplus.api.Progress;
import org.surplus.api.data.Series.Kind;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Resampling;

/** New process noise in the biomass under the fitted F, and new errors in every observation. */
record Replicates(Search search) implements Resampling {
    @Override
    public List<Kind> kinds() {
        return List.of(Kind.PARAMETRIC);
    }

    @Override
    public Fit replicate(Kind kind, RandomGenerator random, Progress progress) {
        Setup setup = search.setup;
        Observations data = setup.data;
        Laplace laplace = search.workspace();
        State state = search.state.orElseThrow();
        Joint joint = laplace.joint;
        joint.set(state.theta);
        int[] rows = joint.layout.rows;
        double sdb = state.value(setup.parameters.sdb);
        double[] growth = new double[3];
        for (int i = 0; i + 1 < rows.length; i++) {
            double x = laplace.states[rows[i]];
            joint.drift.at(i, x, growth);
            laplace.states[rows[i + 1]] = x
                    + data.step * (state.productivity(i) * growth[0] - state.fishing(i) - sdb * sdb / 2)
                    + sdb * Math.sqrt(data.step) * random.nextGaussian();
        }
        for (int t = 0; t < data.data.size(); t++) {
            LikelihoodTerm term = joint.terms[t];
            boolean outlier = term.robust() && random.nextDouble() * (1 + state.value(setup.parameters.mixture)) < 1;
            joint.targets[t] = joint.predict(t, laplace.states)
                    + random.nextGaussian()
                            * Math.exp(state.theta[term.noise()] + term.logFactor())
                            * (outlier ? state.value(setup.parameters.mixture + 1) : 1);
        }
        double[] start = search.minimum.point();
        return new StateSpaceFit(
                        search.isSound()
                                ? Search.from(laplace, start, search.posterior().hessian, progress)
                                : Search.from(laplace, start, progress))
                .fit(false);
    }
}
