package org.surplus.kit.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surplus.api.fit.StatusBasis;
import org.surplus.api.fit.StockHistory;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.FishingMeasure;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Term;
import org.surplus.kit.data.AnnualStock;
import org.surplus.kit.data.Effort;

/**
 * The reference points, status and history of any {@link StockState}.
 *
 * @param unit of catch and biomass
 * @param biomassAt the position in the state's series of the biomass that gives the status
 * @param fishingAt the same for F
 * @param indices the names of the indices, each of which has its own Emsy
 */
public record StockQuantities(
        String unit,
        StatusBasis basis,
        int biomassAt,
        int fishingAt,
        List<String> indices,
        IntFunction<String> effortUnit) {
    /** The factor by which MSY or stock status must differ for the advice to differ. */
    private static final double DIFFERENT = 1.1;

    /** For a state whose positions are the stock's years. */
    public static StockQuantities of(AnnualStock stock, StatusBasis basis) {
        return new StockQuantities(
                stock.unit(),
                basis,
                (int) basis.ofBiomass().time() - stock.calendarYear(0),
                (int) basis.ofFishing().time() - stock.calendarYear(0),
                stock.indexNames(),
                j -> Effort.implied(stock, stock.indices().get(j)).unit());
    }

    /** With the status at the start of the stock's last year. */
    public static StockQuantities of(AnnualStock stock, FishingMeasure measure) {
        return of(stock, StatusBasis.inYear(measure, stock.calendarYear(stock.years() - 1)));
    }

    /** Every term. */
    public <S extends StockState> Quantities<S> list() {
        return list(Term.values());
    }

    public <S extends StockState> Quantities<S> list(Term... terms) {
        var list = new Quantities<S>();
        for (Term term : terms) {
            for (int j = 0; j < (term == Term.EMSY ? indices.size() : 1); j++) {
                int index = j;
                list.add(derived(term, index, state -> value(term, index, state)));
            }
        }
        return list;
    }

    /** One term, for a method that has no whole state. Only Emsy heeds the index. */
    public <T> Derived<T> derived(Term term, int index, ToDoubleFunction<T> value) {
        String name = term == Term.EMSY && indices.size() > 1 ? term.key(indices.get(index)) : term.key();
        return new Derived<>(
                name,
                0,
                value,
                estimate -> Quantity.of(name, term.group(), basis.definition(term), unitOf(term, index), estimate));
    }

    private double value(Term term, int index, StockState state) {
        return switch (term) {
            case MSY -> state.msy();
            case EMSY -> state.emsy(index);
            case BMSY -> state.bmsy();
            case FMSY -> state.fmsy();
            case B_BMSY -> state.biomass(biomassAt) / state.bmsy();
            case F_FMSY -> state.relativeFishing(fishingAt);
            case DEPLETION -> state.biomass(biomassAt) / state.unfished();
            case B_CURRENT -> state.biomass(biomassAt);
        };
    }

    private String unitOf(Term term, int index) {
        return switch (term) {
            case MSY, BMSY, B_CURRENT -> unit;
            case EMSY -> effortUnit.apply(index);
            case FMSY -> "per year";
            case B_BMSY, F_FMSY, DEPLETION -> "";
        };
    }

    /** Whether two optima would lead to different advice. */
    public boolean differ(StockState one, StockState other) {
        return differ(Term.MSY, one, other) || differ(Term.B_BMSY, one, other);
    }

    private boolean differ(Term term, StockState one, StockState other) {
        return differ(value(term, 0, one), value(term, 0, other));
    }

    /** Whether two values of a yield or a status would. Not if either is NaN. */
    public static boolean differ(double one, double other) {
        return Math.max(one, other) > DIFFERENT * Math.min(one, other);
    }

    /** The status in words, with how sure it is. */
    public <S extends StockState> String summary(Uncertainty<S> uncertainty) {
        return summary(
                uncertainty.at(biomassAt).positive(state -> value(Term.B_BMSY, 0, state)),
                uncertainty.at(fishingAt).positive(state -> value(Term.F_FMSY, 0, state)));
    }

    /** The same from B/Bmsy and F/Fmsy. */
    public String summary(Estimate biomass, Estimate fishing) {
        return StatusSentence.of(basis, biomass, fishing);
    }

    /** The years whose biomass is known. */
    public <S extends StockState> StockHistory history(
            AnnualStock stock, IntToDoubleFunction landed, Uncertainty<S> uncertainty) {
        return new StockHistory(
                unit,
                basis.measure().phrase(),
                IntStream.range(0, stock.years())
                        .mapToObj(t -> year(stock.calendarYear(t), landed.applyAsDouble(t), t, uncertainty.at(t)))
                        .filter(year -> !Double.isNaN(year.biomass().value()))
                        .toList());
    }

    private static <S extends StockState> StockHistory.Year year(
            int time, double landed, int t, Uncertainty<S> uncertainty) {
        return new StockHistory.Year(
                time,
                landed,
                uncertainty.positive(state -> state.biomass(t)),
                uncertainty.positive(state -> state.biomass(t) / state.bmsy()),
                uncertainty.positive(state -> state.fishing(t)),
                uncertainty.positive(state -> state.relativeFishing(t)));
    }
}
