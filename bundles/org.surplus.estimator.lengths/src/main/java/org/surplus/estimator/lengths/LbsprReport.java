package org.surplus.estimator.lengths;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.Settings;
import org.surplus.api.Words;
import org.surplus.api.figure.Axis;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.Layer;
import org.surplus.api.figure.Placement;
import org.surplus.api.figure.Style;
import org.surplus.api.report.Card;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Field;
import org.surplus.api.report.Format;
import org.surplus.api.report.Report;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Tone;
import org.surplus.api.report.Topic;
import org.surplus.api.report.Wording;
import org.surplus.kit.charts.LengthCharts;
import org.surplus.kit.samples.LengthFrequencies;
import org.surplus.kit.samples.Rows;

/** LBSPR's headlines, its table by year, and its figures. */
final class LbsprReport {
    private LbsprReport() {}

    static void describe(
            Report.Builder report, List<Lbspr.Year> years, GrowthGroups model, String unit, Settings settings) {
        Lbspr.Year last = years.getLast();
        Estimate spr = last.estimates().getFirst();
        Estimate pressure = last.estimates().get(1);
        Standing standing = standing(spr, settings.get(Lbspr.TARGET), settings.get(Lbspr.LIMIT));
        String range = spr.hasInterval() ? Wording.chance(spr.lower()) + " to " + Wording.chance(spr.upper()) : "";
        report.summary("Fished as it was" + SteadyState.when(last.sample()) + ", the stock keeps "
                        + Wording.chance(spr.value())
                        + (range.isEmpty() ? "" : " (" + range + ")") + " of its unfished egg production, which is "
                        + standing.words + ". F is " + Wording.ratio(pressure) + " times M.")
                .add(new Card(
                        Card.Subject.OTHER,
                        "Spawning potential (SPR)",
                        Wording.chance(spr.value()),
                        range.isEmpty() ? "" : "(" + range + ")",
                        "Of the unfished egg production",
                        Words.capitalised(standing.words),
                        standing.tone))
                .add(new Card(
                        Card.Subject.FISHING,
                        "Fishing (F/M)",
                        Format.HUNDREDTHS.text(pressure.value()),
                        pressure.hasInterval()
                                ? "(" + Format.HUNDREDTHS.text(pressure.lower()) + " to "
                                        + Format.HUNDREDTHS.text(pressure.upper()) + ")"
                                : "",
                        "Of fully selected fish",
                        "",
                        Tone.PLAIN));
        List<LengthFrequencies.Sample> samples =
                years.stream().map(Lbspr.Year::sample).toList();
        List<double[]> smoothed = IntStream.range(0, Lbspr.NAMES.size())
                .mapToObj(q -> smoothed(Rows.each(
                        years.size(), i -> years.get(i).estimates().get(q).value())))
                .toList();
        report.add(byYear(years, smoothed, unit).under(Topic.HISTORY));
        if (years.size() > 1) {
            report.featuring("years")
                    .note(
                            "The smoothed values are those that the LBSPR package prints. They ignore gaps between years.");
        }
        for (int q = 0; q < 3; q++) {
            int which = q;
            String title = List.of("SPR", "F/M", Axis.label("SL50", unit)).get(q);
            SteadyState.trend(
                            "lbspr-" + Lbspr.NAMES.get(q),
                            title,
                            samples,
                            i -> years.get(i).estimates().get(which),
                            q == 0
                                    ? Map.of("Target", settings.get(Lbspr.TARGET), "Limit", settings.get(Lbspr.LIMIT))
                                    : Map.of(),
                            settings.level())
                    .ifPresent(raw -> report.add(new Figure(
                                    raw.id(),
                                    raw.title(),
                                    "",
                                    raw.x(),
                                    raw.y(),
                                    Stream.concat(
                                                    raw.layers().stream(),
                                                    Stream.of(Layer.of(
                                                            "Smoothed",
                                                            Layer.Mark.LINE,
                                                            Style.series(1),
                                                            IntStream.range(0, years.size())
                                                                    .filter(i -> !Double.isNaN(samples.get(i)
                                                                            .time()))
                                                                    .mapToObj(i -> Layer.Point.at(
                                                                            samples.get(i)
                                                                                    .time(),
                                                                            smoothed.get(which)[i])))))
                                            .toList())
                            .among(new Placement.Family("lbspr", "The estimates by year", title))
                            .under(Topic.OVERVIEW)));
        }
        SteadyState.addPanels(
                report,
                samples,
                "Observed and fitted lengths",
                "The line should follow the bars. A second hump, as from a strong year class, breaks the method's assumptions.",
                i -> {
                    Lbspr.Year year = years.get(i);
                    return LengthCharts.histogram(
                            "lengths",
                            "",
                            year.padded(),
                            unit,
                            List.of(LengthCharts.shares(
                                    "Fitted",
                                    Layer.Mark.LINE,
                                    Style.series(0),
                                    year.padded().with(model.shares(year.fit().fishery())))),
                            List.of(
                                    Map.entry(
                                            "Half selected",
                                            year.fit().fishery().selected50()),
                                    Map.entry(
                                            "Half mature",
                                            settings.get(Lbspr.L50).orElseThrow())));
                });
    }

    private record Standing(String words, Tone tone) {}

    /** It takes a side only where the whole interval does. */
    private static Standing standing(Estimate spr, double target, double limit) {
        double low = spr.hasInterval() ? spr.lower() : spr.value();
        double high = spr.hasInterval() ? spr.upper() : spr.value();
        String ofTarget = "the target of " + Numbers.percent(target);
        String ofLimit = "the limit of " + Numbers.percent(limit);
        if (low >= target) {
            return new Standing("at or above " + ofTarget, Tone.GOOD);
        }
        if (high < limit) {
            return new Standing("below " + ofLimit, Tone.BAD);
        }
        return new Standing(
                (high < target ? "below " : "perhaps below ")
                        + ofTarget
                        + (low < limit ? ", and perhaps below " + ofLimit : ""),
                Tone.CAUTION);
    }

    private static ResultTable byYear(List<Lbspr.Year> years, List<double[]> smoothed, String unit) {
        var table = ResultTable.builder(
                "years",
                "Each year's estimates",
                Stream.of(
                                Stream.of("year"),
                                Lbspr.NAMES.stream()
                                        .flatMap(name -> Stream.of(
                                                name,
                                                name + "_lower",
                                                name + "_upper",
                                                "se_" + name,
                                                name + "_smoothed")),
                                Stream.of("objective"))
                        .flatMap(names -> names)
                        .toArray(String[]::new));
        for (int i = 0; i < years.size(); i++) {
            List<Object> row =
                    new ArrayList<>(List.of(SteadyState.year(years.get(i).sample())));
            for (int q = 0; q < Lbspr.NAMES.size(); q++) {
                Estimate one = years.get(i).estimates().get(q);
                row.addAll(List.of(
                        one.value(),
                        one.lower(),
                        one.upper(),
                        one.se(),
                        years.size() > 1 ? smoothed.get(q)[i] : Double.NaN));
            }
            row.add(years.get(i).fit().objective);
            table.row(row.toArray());
        }
        return table.build()
                .withoutEmptyColumns()
                .showing(
                        Field.of("year"),
                        Field.of("SPR", "SPR").as(Format.HUNDREDTHS).withInterval(),
                        Field.of("SPR_smoothed", "Smoothed").as(Format.HUNDREDTHS),
                        Field.of("F_M", "F/M").as(Format.HUNDREDTHS).withInterval(),
                        Field.of("F_M_smoothed", "Smoothed").as(Format.HUNDREDTHS),
                        Field.of("SL50", "SL50").in(unit),
                        Field.of("SL95", "SL95").in(unit));
    }

    /** The x that minimises sum (y - x)^2 + 10 sum (x[t+1] - x[t])^2 + x[1]^2 / 100, by Thomas's elimination. */
    private static double[] smoothed(double[] y) {
        int n = y.length;
        double[] diagonal = Rows.each(n, t -> 1 + (t == 0 ? 0.01 : 10) + (t < n - 1 ? 10 : 0));
        double[] x = y.clone();
        for (int t = 1; t < n; t++) {
            x[t] += 10 * x[t - 1] / diagonal[t - 1];
            diagonal[t] -= 100 / diagonal[t - 1];
        }
        for (int t = n - 1; t >= 0; t--) {
            x[t] = (x[t] + (t < n - 1 ? 10 * x[t + 1] : 0)) / diagonal[t];
        }
        return x;
    }
}
