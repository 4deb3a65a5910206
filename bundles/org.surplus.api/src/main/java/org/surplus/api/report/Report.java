package org.surplus.api.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.figure.Figure;

/** What a fit or an analysis has to say. Every shell and file format shows this same thing. */
public final class Report {
    private final Message summary;
    private final List<Quantity> quantities;
    private final List<ResultTable> tables;
    private final List<Figure> figures;
    private final List<Check> checks;
    private final List<Message> notes;
    private final List<String> scores;
    private final List<String> featured;
    private final List<String> undefined;
    private final List<String> infinite;
    private final Presentation presentation;

    private Report(Builder builder) {
        presentation = new Presentation(builder.topic, builder.cards, builder.repeated, builder.summedUp);
        infinite = List.copyOf(builder.infinite);
        undefined = List.copyOf(builder.undefined);
        summary = builder.summary;
        quantities = builder.quantities.stream()
                .sorted(Comparator.comparing(Quantity::group))
                .toList();
        tables = List.copyOf(builder.tables);
        figures = List.copyOf(builder.figures);
        checks = List.copyOf(builder.checks);
        notes = List.copyOf(builder.notes);
        scores = List.copyOf(builder.scores);
        featured = List.copyOf(builder.featured);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with everything in this report. */
    public Builder toBuilder() {
        Builder builder = builder().summary(summary).presented(presentation);
        builder.quantities.addAll(quantities);
        builder.tables.addAll(tables);
        builder.figures.addAll(figures);
        builder.checks.addAll(checks);
        builder.notes.addAll(notes);
        builder.scores.addAll(scores);
        builder.featured.addAll(featured);
        builder.undefined.addAll(undefined);
        builder.infinite.addAll(infinite);
        return builder;
    }

    /** The finding in a sentence, or empty text. */
    public String summary() {
        return summary.toString();
    }

    /** The summary with its remedies. */
    public Message finding() {
        return summary;
    }

    /** The same report in a shell's own words for settings. */
    public Report worded(Function<Setting, String> wording) {
        Builder builder = toBuilder().summary(summary.worded(wording));
        builder.notes.replaceAll(note -> note.worded(wording));
        builder.checks.replaceAll(
                check -> check.restated(check.verdict(), check.finding().worded(wording)));
        return builder.build();
    }

    /** The quantities, in the order of their groups. */
    public List<Quantity> quantities() {
        return quantities;
    }

    public Optional<Quantity> quantity(String name) {
        return quantities.stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst();
    }

    public List<ResultTable> tables() {
        return tables;
    }

    /** The tables that are part of the finding, and are shown with the estimates. */
    public List<ResultTable> featuredTables() {
        return tables.stream().filter(table -> featured.contains(table.id())).toList();
    }

    /** The figures that only this method draws. Those that serve many come from a {@code Visualization}. */
    public List<Figure> figures() {
        return figures;
    }

    public List<Check> checks() {
        return checks;
    }

    /** What the reader should know about how the result was made. */
    public List<String> notes() {
        return Message.sentences(notes);
    }

    /** The notes with their codes and remedies. */
    public List<Message> remarks() {
        return notes;
    }

    /** The names of the quantities by which to judge this run beside others. */
    public List<String> scores() {
        return scores;
    }

    /** The quantities that were left out because their value was NaN. In a fit with estimates, that is a fault. */
    public List<String> undefined() {
        return undefined;
    }

    /** The quantities that were left out because their value was infinite. */
    public List<String> infinite() {
        return infinite;
    }

    public Presentation presentation() {
        return presentation;
    }

    /** Collects a report's parts. */
    public static final class Builder {
        private Message summary = Message.NONE;
        private final List<Quantity> quantities = new ArrayList<>();
        private final List<ResultTable> tables = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<Check> checks = new ArrayList<>();
        private final List<Message> notes = new ArrayList<>();
        private final List<String> scores = new ArrayList<>();
        private final List<String> featured = new ArrayList<>();

        private final List<String> undefined = new ArrayList<>();
        private final List<String> infinite = new ArrayList<>();

        private Optional<Topic> topic = Optional.empty();
        private final List<Card> cards = new ArrayList<>();
        private final List<String> repeated = new ArrayList<>();
        private final List<String> summedUp = new ArrayList<>();

        private Builder() {}

        /** Gives the report its place in the document. An analysis that gives none stands after the diagnostics, under its name. */
        public Builder under(Topic place) {
            topic = Optional.of(place);
            return this;
        }

        /** Names the quantities, and the codes of the notes, that the document leaves out because a table or a check says the same. */
        public Builder repeating(String... names) {
            repeated.addAll(List.of(names));
            return this;
        }

        /** The same for every quantity so far. */
        public Builder repeatingQuantities() {
            quantities.forEach(quantity -> repeated.add(quantity.name()));
            return this;
        }

        /** Names the checks of other reports that this one's checks stand for. */
        public Builder summingUp(String... checkIds) {
            summedUp.addAll(List.of(checkIds));
            return this;
        }

        /** Adds all that another report declared. */
        public Builder presented(Presentation other) {
            topic = other.topic().or(() -> topic);
            cards.addAll(other.cards());
            repeated.addAll(other.repeated());
            summedUp.addAll(other.summedUp());
            return this;
        }

        /** Adds a headline to the first screen. */
        public Builder add(Card card) {
            cards.add(card);
            return this;
        }

        public Builder summary(String sentence) {
            return summary(Message.of(sentence));
        }

        /** Takes the pieces of a {@link Message#of message}. */
        public Builder summary(Object... pieces) {
            summary = Message.of(pieces);
            return this;
        }

        /** Names quantities that are diagnostics, such as Mohn's rho, for the scorecard of a comparison. */
        public Builder scores(String... quantityNames) {
            scores.addAll(List.of(quantityNames));
            return this;
        }

        /** Names the {@link Report#featuredTables tables to show with the estimates}, by their ids. */
        public Builder featuring(String... tableIds) {
            featured.addAll(List.of(tableIds));
            return this;
        }

        /** Adds a quantity, unless its value is not finite: what does not exist is absent. */
        public Builder add(Quantity quantity) {
            if (Double.isFinite(quantity.estimate().value())) {
                quantities.add(quantity);
            } else if (Double.isNaN(quantity.estimate().value())) {
                undefined.add(quantity.name());
            } else {
                infinite.add(quantity.name());
            }
            return this;
        }

        public Builder add(ResultTable table) {
            tables.add(table);
            return this;
        }

        public Builder add(Figure figure) {
            figures.add(figure);
            return this;
        }

        public Builder add(Check check) {
            checks.add(check);
            return this;
        }

        public Builder note(String sentence) {
            return note(Message.of(sentence));
        }

        /** Takes the pieces of a {@link Message#of message}. */
        public Builder note(Object... pieces) {
            notes.add(Message.of(pieces));
            return this;
        }

        public Report build() {
            return new Report(this);
        }
    }
}
