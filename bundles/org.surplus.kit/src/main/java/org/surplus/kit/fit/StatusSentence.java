package org.surplus.kit.fit;

import org.surplus.api.Numbers;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Moment;
import org.surplus.api.report.Wording;

/** A stock's status in words. It takes a side only where the whole interval does. */
final class StatusSentence {
    private StatusSentence() {}

    static String of(StatusBasis basis, Estimate biomass, Estimate fishing) {
        String fished = Numbers.exact(basis.ofFishing().time());
        boolean later = basis.ofBiomass().time() > basis.ofFishing().time();
        String when = basis.ofFishing().kind() == Moment.Kind.INSTANT
                ? "At the end of the data"
                : later ? "At the start of " + Numbers.exact(basis.ofBiomass().time()) : "In " + fished;
        String estimates = when + " the stock is estimated at " + Wording.ratio(biomass)
                + " times Bmsy, the size that gives MSY, and fishing" + (later ? " in " + fished : "") + " at "
                + Wording.ratio(fishing) + " times Fmsy. ";
        if (!biomass.hasInterval()) {
            return estimates + "This fit gives no intervals, so it cannot say how sure that is.";
        }
        return estimates + "If the model is right, the stock "
                + side(biomass, "was below Bmsy", "was above Bmsy", "may have been on either side of Bmsy")
                + ", and there "
                + side(fishing, "was no overfishing", "was overfishing", "may or may not have been overfishing") + ".";
    }

    /** By the side of 1 that the whole interval is on. */
    static <T> T side(Estimate ratio, T below, T above, T either) {
        return ratio.value() == 0 || ratio.upper() < 1 ? below : ratio.lower() > 1 ? above : either;
    }
}
