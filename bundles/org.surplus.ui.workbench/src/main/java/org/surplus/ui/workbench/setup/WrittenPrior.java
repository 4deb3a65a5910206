package org.surplus.ui.workbench.setup;

import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Words;
import org.surplus.kit.parameters.Prior;

/** A prior as its fields hold it, which may be half typed. */
record WrittenPrior(Shape shape, String first, String second) {
    /** The distributions, with what their two numbers are. */
    enum Shape {
        LOGNORMAL("Median", "Log SD"),
        RANGE("From", "To"),
        NORMAL("Mean", "SD"),
        UNIFORM("From", "To"),
        BETA("A", "B"),
        GAMMA("Shape", "Rate"),
        LOG_GAMMA("Shape", "Rate");

        final String first;
        final String second;

        Shape(String first, String second) {
            this.first = first;
            this.second = second;
        }

        String word() {
            return Words.of(this);
        }
    }

    /** Empty for a word such as {@code none}. */
    static Optional<WrittenPrior> of(String text) {
        return Prior.Parts.of(text)
                .flatMap(parts -> Stream.of(Shape.values())
                        .filter(shape -> shape.word().equals(parts.word()))
                        .findFirst()
                        .map(shape -> new WrittenPrior(shape, parts.first(), parts.second())));
    }

    static WrittenPrior around(double median) {
        return new WrittenPrior(Shape.LOGNORMAL, Numbers.figures(median, 2), "0.5");
    }

    Optional<Prior> distribution() {
        try {
            return Prior.parse("", toString());
        } catch (InputException halfTyped) {
            return Optional.empty();
        }
    }

    /** A prior of another shape with about the same centre and spread, since the same two numbers would mean something else. */
    WrittenPrior as(Shape other) {
        return distribution()
                .map(prior -> {
                    double median = prior.quantile(0.5);
                    double low = prior.quantile(0.025);
                    double high = prior.quantile(0.975);
                    double sd = (high - low) / 3.92;
                    double logSd = low > 0 ? Math.log(high / low) / 3.92 : 0.5;
                    double size = Math.max(median * (1 - median) / (sd * sd) - 1, 2);
                    double logMedian = Math.max(Math.log(median), 0.1);
                    double[] numbers =
                            switch (other) {
                                case LOGNORMAL -> new double[] {median, logSd};
                                case RANGE, UNIFORM -> new double[] {low, high};
                                case NORMAL -> new double[] {median, sd};
                                case BETA ->
                                    median < 1
                                            ? new double[] {median * size, (1 - median) * size}
                                            : new double[] {2, 2};
                                case GAMMA -> new double[] {1 / (logSd * logSd), 1 / (logSd * logSd * median)};
                                case LOG_GAMMA ->
                                    new double[] {Math.pow(logMedian / logSd, 2), logMedian / (logSd * logSd)};
                            };
                    return new WrittenPrior(other, Numbers.figures(numbers[0], 3), Numbers.figures(numbers[1], 3));
                })
                .orElse(new WrittenPrior(other, first, second));
    }

    @Override
    public String toString() {
        return shape.word() + "(" + first + "," + second + ")";
    }
}
