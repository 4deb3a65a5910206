package org.surplus.api.fit;

import java.util.List;
import java.util.random.RandomGenerator;
import org.surplus.api.Described;
import org.surplus.api.Progress;
import org.surplus.api.Settings;
import org.surplus.api.report.Report;

/** Further work on a fit, written once against capabilities. */
public interface Analysis extends Described {
    /** The capabilities that a fit must have. */
    default List<Class<? extends Capability>> needs() {
        return List.of();
    }

    /** The analysis's quantities, tables, checks and notes. */
    Report analyse(Fit fit, Context context);

    /** What the platform lends an analysis. Only the platform implements it. */
    @org.osgi.annotation.versioning.ProviderType
    interface Context {
        /** What was fitted. */
        Problem problem();

        /** The values of this analysis's options, the interval level and the seed. */
        Settings settings();

        /** The result of another analysis of the same fit, computed once however many ask. */
        Report resultOf(String analysisId);

        /** The random numbers of one replicate. They depend on the seed and the replicate, never on threads. */
        RandomGenerator random(long replicate);

        Progress progress();
    }
}
