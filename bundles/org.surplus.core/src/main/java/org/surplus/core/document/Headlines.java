package org.surplus.core.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Words;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Fit;
import org.surplus.api.fit.Outcome;
import org.surplus.api.fit.Result;
import org.surplus.api.fit.Status;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.output.Block;
import org.surplus.api.report.Card;
import org.surplus.api.report.Check;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Format;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Report;
import org.surplus.api.report.Term;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Wording;
import org.surplus.kit.fit.StatusCards;

/** What a result says at a glance: its cards, and what should stop the reader. */
public final class Headlines {
    private static final String UNSURE = "Not established";

    /** The cards of a method that gives no stock status. */
    private static final int MOST_QUANTITIES = 3;

    private final Result result;
    private final List<Source> sources;
    private final Verdicts verdicts;

    Headlines(Result result, List<Source> sources, Verdicts verdicts) {
        this.result = result;
        this.sources = sources;
        this.verdicts = verdicts;
    }

    /** Whether a fit's numbers are not to be stated as fact. */
    public static boolean isDoubtful(Fit fit) {
        return fit.outcome().status() != Status.CONVERGED
                || fit.report().checks().stream().anyMatch(check -> check.verdict() == Check.Verdict.SERIOUS);
    }

    static boolean hasStatus(Report report) {
        return report.quantity(Term.B_BMSY.key()).isPresent();
    }

    boolean hasReferencePoints() {
        return result.fit().report().quantities().stream()
                .anyMatch(quantity -> quantity.group() == Quantity.Group.REFERENCE_POINT);
    }

    boolean hasStatusCard(Quantity quantity) {
        return hasStatus(result.fit().report())
                && (Term.B_BMSY.names(quantity.name()) || Term.F_FMSY.names(quantity.name()));
    }

    static String status(Fit fit) {
        return Words.capitalised(Wording.status(fit.outcome().status()));
    }

    /** The years, the method and how the fit ended. */
    Block byline() {
        return Text.plain(Stream.of(
                        Titles.years(result.dataset())
                                .map(years -> "Data of " + years)
                                .orElse(""),
                        result.run().isEmpty() ? "" : "Run " + result.run(),
                        result.method(),
                        "Status: " + Wording.status(result.fit().outcome().status()))
                .filter(part -> !part.isEmpty())
                .map(Text::sentence)
                .collect(Collectors.joining(" ")));
    }

    List<Card> declared(Card.Subject subject) {
        return sources.stream()
                .flatMap(source -> source.report().presentation().cards().stream())
                .filter(card -> card.subject() == subject)
                .toList();
    }

    List<Block> cards() {
        Report report = result.fit().report();
        Optional<StatusBasis> basis = hasStatus(report) ? result.fit().capability(StatusBasis.class) : Optional.empty();
        List<Card> cards = new ArrayList<>(declared(Card.Subject.ADVICE));
        cards.addAll(declared(Card.Subject.OTHER));
        if (cards.isEmpty()) {
            report.quantities().stream()
                    .filter(one -> one.group() != Quantity.Group.STATISTIC)
                    .limit(hasStatus(report) ? 1 : MOST_QUANTITIES)
                    .map(this::card)
                    .forEach(cards::add);
        }
        declared(Card.Subject.STOCK_SIZE).stream()
                .findFirst()
                .or(() -> report.quantity(Term.B_BMSY.key())
                        .map(ratio ->
                                StatusCards.ofBiomass(ratio.estimate(), basis.map(StatusBasis::ofBiomass), Double.NaN)))
                .ifPresent(cards::add);
        declared(Card.Subject.FISHING).stream()
                .findFirst()
                .or(() -> report.quantity(Term.F_FMSY.key())
                        .filter(any -> hasStatus(report))
                        .map(ratio ->
                                StatusCards.ofFishing(ratio.estimate(), basis.map(StatusBasis::ofFishing), Double.NaN)))
                .ifPresent(cards::add);
        if (isDoubtful(result.fit())) {
            cards.replaceAll(card -> card.judged(
                    card.subject() == Card.Subject.ADVICE ? "Rests on a doubtful fit" : UNSURE, Tone.CAUTION));
        }
        if (result.fit().outcome().status().usable()) {
            verdicts.card(declared(Card.Subject.CHECKS)).ifPresent(cards::add);
        }
        return cards.isEmpty() ? List.of() : List.of(new Block.Cards(cards));
    }

    private Card card(Quantity quantity) {
        Estimate estimate = quantity.estimate();
        String interval = Tables.interval(estimate.lower(), estimate.upper(), Format.FIGURES);
        return new Card(
                Card.Subject.OTHER,
                quantity.group() == Quantity.Group.PARAMETER
                        ? Wording.symbol(quantity.name())
                        : Wording.label(quantity.name()),
                Format.FIGURES.text(estimate.value()),
                interval.isEmpty() ? "" : "(" + interval + ")",
                Wording.meaning(quantity),
                Term.MSY.names(quantity.name()) ? lastCatch() : "",
                Tone.PLAIN);
    }

    private String lastCatch() {
        List<Series.Point> points = StockData.of(result.dataset()).series(Series.Kind.CATCH).stream()
                .flatMap(series -> series.points().stream())
                .toList();
        double year =
                Math.floor(points.stream().mapToDouble(Series.Point::time).max().orElse(0));
        List<Series.Point> last =
                points.stream().filter(point -> point.time() >= year).toList();
        return last.stream().mapToDouble(Series.Point::duration).sum() < 0.999
                ? ""
                : "The catch of " + Format.TIME.text(year) + " was "
                        + Format.AMOUNT.text(
                                last.stream().mapToDouble(Series.Point::value).sum());
    }

    /** Whether the fit's summary says why it is doubtful, and so is among the alerts. */
    boolean summaryIsAlert() {
        return isDoubtful(result.fit())
                && hasStatus(result.fit().report())
                && !result.fit().report().summary().isEmpty();
    }

    /** Worst first. */
    List<Block> alerts() {
        Outcome outcome = result.fit().outcome();
        List<Block> alerts = new ArrayList<>();
        if (outcome.status() != Status.CONVERGED) {
            alerts.add(new Block.Alert(
                    Tone.BAD,
                    status(result.fit()),
                    outcome.reason(),
                    outcome.message().remedies()));
        }
        alerts.addAll(verdicts.alerts(Check.Verdict.SERIOUS));
        if (summaryIsAlert()) {
            alerts.add(new Block.Alert(
                    Tone.BAD,
                    "Caution",
                    result.fit().report().summary(),
                    result.fit().report().finding().remedies()));
        }
        alerts.addAll(verdicts.alerts(Check.Verdict.WARNING));
        return alerts;
    }
}
