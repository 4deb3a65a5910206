package org.surplus.estimator.bayesian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surplus.api.Parameter;
import org.surplus.api.report.Quantity;
import org.surplus.production.AnnualStock;
import org.surplus.production.Effort;

/**
 * A quantity that every draw has.
 *
 * @param key whether sampling goes on until it has enough effective draws
 */
record Summary(
        String name, Quantity.Group group, String definition, String unit, boolean key, ToDoubleFunction<Draw> value) {
    static List<Summary> allOf(Setup setup) {
        AnnualStock stock = setup.stock;
        int last = setup.years - 1;
        String start = ", start of " + stock.calendarYear(last);
        Quantity.Group reference = Quantity.Group.REFERENCE_POINT;
        Quantity.Group status = Quantity.Group.STOCK_STATUS;
        List<Summary> all = new ArrayList<>(List.of(
                new Summary(
                        "MSY", reference, "Maximum sustainable yield per year", stock.unit(), true, draw -> draw.msy),
                new Summary("Bmsy", reference, "Biomass that gives MSY", stock.unit(), false, draw -> draw.bmsy),
                new Summary("Fmsy", reference, "Harvest fraction that gives MSY", "per year", false, Draw::fmsy),
                new Summary(
                        "B_Bmsy",
                        status,
                        "Biomass over Bmsy" + start,
                        "",
                        true,
                        draw -> draw.biomass(last) / draw.bmsy),
                new Summary(
                        "F_Fmsy",
                        status,
                        "Harvest fraction over Fmsy, " + stock.calendarYear(last),
                        "",
                        true,
                        draw -> draw.fishing(last) / draw.fmsy()),
                new Summary("depletion", status, "Biomass over K" + start, "", false, draw -> draw.levels[last]),
                new Summary("B_current", status, "Biomass" + start, stock.unit(), false, draw -> draw.biomass(last))));
        if (stock.indices().size() == 1) {
            all.add(new Summary(
                    "Emsy",
                    reference,
                    "Optimal effort, which gives MSY",
                    Effort.implied(stock, stock.onlyIndex()).unit(),
                    false,
                    draw -> draw.fmsy() / draw.catchability(0)));
        }
        Unknowns unknowns = setup.unknowns;
        IntStream.range(0, unknowns.all.size()).forEach(i -> {
            Unknown one = unknowns.all.get(i);
            all.add(new Summary(
                    one.name(),
                    Quantity.Group.PARAMETER,
                    one.description(),
                    one.unit(),
                    i < setup.curve.size(),
                    draw -> draw.values[i]));
            if (i == unknowns.shape) {
                all.add(of(Declared.M, draw -> draw.values[i] + 1));
                all.add(of(Declared.PEAK, draw -> draw.bmsy / draw.unfished));
            } else if (i == unknowns.first) {
                all.add(of(Declared.PSI, draw -> draw.values[i]));
            }
        });
        return all;
    }

    private static Summary of(Parameter parameter, ToDoubleFunction<Draw> value) {
        return new Summary(parameter.name(), Quantity.Group.PARAMETER, parameter.description(), "", false, value);
    }

    static Map<String, Double> valuesOf(List<Summary> summaries, ToDoubleFunction<Summary> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        summaries.forEach(summary -> values.put(summary.name, value.applyAsDouble(summary)));
        return values;
    }
}
