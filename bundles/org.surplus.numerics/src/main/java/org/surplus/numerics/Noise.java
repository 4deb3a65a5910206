package org.surplus.numerics;

import java.util.random.RandomGenerator;
import org.surplus.api.fit.Resampling;

/** The errors of a bootstrap replicate. */
public final class Noise {
    private Noise() {}

    /** As many errors as there are residuals: those drawn with replacement, or normal ones with the spread given. */
    public static double[] draw(Resampling.Kind kind, double[] residuals, double sd, RandomGenerator random) {
        double[] errors = new double[residuals.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = kind == Resampling.Kind.RESIDUAL
                    ? residuals[random.nextInt(errors.length)]
                    : sd * random.nextGaussian();
        }
        return errors;
    }
}
