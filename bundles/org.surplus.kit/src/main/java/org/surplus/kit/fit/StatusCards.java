package org.surplus.kit.fit;

import java.util.Optional;
import org.surplus.api.report.Card;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Moment;
import org.surplus.api.report.Term;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Wording;

/** The first screen's cards of stock size and fishing pressure. Without a chance, a card takes a side only where the whole interval does. */
public final class StatusCards {
    /** A chance beyond this, either way, colours the card. */
    private static final double LIKELY = 0.75;

    private StatusCards() {}

    /** Takes the chance of being below Bmsy, or NaN. */
    public static Card ofBiomass(Estimate ratio, Optional<Moment> when, double chanceBelow) {
        Card card = card(Card.Subject.STOCK_SIZE, "Stock size", Term.B_BMSY, ratio, when);
        return Double.isNaN(chanceBelow)
                ? bySide(
                        card,
                        ratio,
                        card.judged("Below Bmsy", Tone.BAD),
                        card.judged("Above Bmsy", Tone.GOOD),
                        "May be either side of Bmsy")
                : byChance(card, "Chance of being below Bmsy: ", chanceBelow);
    }

    /** Takes the chance of being above Fmsy, or NaN. */
    public static Card ofFishing(Estimate ratio, Optional<Moment> when, double chanceAbove) {
        Card card = card(Card.Subject.FISHING, "Fishing pressure", Term.F_FMSY, ratio, when);
        return Double.isNaN(chanceAbove)
                ? bySide(
                        card,
                        ratio,
                        card.judged("No overfishing", Tone.GOOD),
                        card.judged("Overfishing", Tone.BAD),
                        "May be either side of Fmsy")
                : byChance(card, "Chance of overfishing: ", chanceAbove);
    }

    private static Card card(Card.Subject subject, String title, Term term, Estimate ratio, Optional<Moment> when) {
        return new Card(
                subject,
                title,
                Wording.ratio(Estimate.of(ratio.value())),
                ratio.hasInterval()
                        ? "(" + Wording.ratio(Estimate.of(ratio.lower())) + " to "
                                + Wording.ratio(Estimate.of(ratio.upper())) + ")"
                        : "",
                term.label() + when.map(Moment::suffix).orElse(""),
                "",
                Tone.PLAIN);
    }

    private static Card bySide(Card card, Estimate ratio, Card below, Card above, String either) {
        if (!ratio.hasInterval()) {
            return card.judged("No interval, so not known how sure", Tone.CAUTION);
        }
        return StatusSentence.side(ratio, below, above, card.judged(either, Tone.CAUTION));
    }

    private static Card byChance(Card card, String event, double chance) {
        return card.judged(
                event + Wording.chance(chance),
                chance > LIKELY ? Tone.BAD : chance < 1 - LIKELY ? Tone.GOOD : Tone.CAUTION);
    }
}
