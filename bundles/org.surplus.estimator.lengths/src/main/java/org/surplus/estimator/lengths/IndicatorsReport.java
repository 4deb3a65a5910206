package org.surplus.estimator.lengths;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.surplus.api.Numbers;
import org.surplus.api.figure.Placement;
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

/** The indicators' headlines, their tables by year, and their figures. */
final class IndicatorsReport {

    private IndicatorsReport() {}

    static void describe(Report.Builder report, List<LengthIndicators.Year> years, String unit) {
        LengthIndicators.Year last = years.getLast();
        List<LengthFrequencies.Sample> samples =
                years.stream().map(LengthIndicators.Year::sample).toList();
        long met = LengthIndicators.JUDGED.stream()
                .filter(ratio -> ratio.isGood(last.found()))
                .count();
        Estimate fishing = last.estimate(Indicators.Ratio.FISHING::of);
        boolean light = Indicators.Ratio.FISHING.isGood(last.found());
        String verdict = light ? "F is at most M" : "F is above M";
        report.summary("The mean length" + SteadyState.when(last.sample()) + " is " + Wording.ratio(fishing)
                        + " times that expected when F equals M, which suggests that " + verdict + ". Of ICES's "
                        + LengthIndicators.JUDGED.size() + " indicators, " + met + " are at a good level.")
                .add(new Card(
                        Card.Subject.FISHING,
                        "Mean length over LF=M",
                        Format.HUNDREDTHS.text(fishing.value()),
                        "",
                        "Below 1, fishing is heavier than the proxy for Fmsy",
                        verdict,
                        light ? Tone.GOOD : Tone.BAD))
                .add(new Card(
                        Card.Subject.OTHER,
                        "Indicators at a good level",
                        met + " of " + LengthIndicators.JUDGED.size(),
                        "",
                        "",
                        "",
                        Tone.PLAIN))
                .add(verdicts(years.subList(Math.max(0, years.size() - 3), years.size()))
                        .under(Topic.OVERVIEW))
                .featuring("verdicts")
                .add(byYear(years).under(Topic.HISTORY));
        for (Indicators.Ratio ratio : LengthIndicators.JUDGED) {
            SteadyState.trend(
                            "indicator-" + ratio.key,
                            ratio.label,
                            samples,
                            i -> years.get(i).estimate(ratio::of),
                            Map.of("Good above", ratio.good),
                            last.level())
                    .ifPresent(figure -> report.add(
                            figure.among(new Placement.Family("indicators", "The indicators by year", ratio.label))));
        }
        SteadyState.addPanels(report, samples, "Lengths and their references", "", i -> {
            Indicators found = years.get(i).found();
            return LengthCharts.histogram(
                    "lengths",
                    "",
                    samples.get(i).numbers(),
                    unit,
                    List.of(),
                    List.of(
                            Map.entry("Lc", found.capture()),
                            Map.entry("Lmean", found.mean()),
                            Map.entry("LF=M", found.atFEqualsM()),
                            Map.entry("Lmat", found.maturity()),
                            Map.entry("Linf", found.linf())));
        });
    }

    private static ResultTable verdicts(List<LengthIndicators.Year> years) {
        var table = ResultTable.builder(
                "verdicts",
                "ICES's indicators",
                Stream.concat(
                                Stream.of("property", "indicator", "good_above"),
                                years.stream()
                                        .map(year -> Double.isNaN(year.sample().time())
                                                ? "sample " + year.sample().label()
                                                : year.sample().label()))
                        .toArray(String[]::new));
        LengthIndicators.JUDGED.forEach(ratio -> table.row(Stream.concat(
                        Stream.of(ratio.property, ratio.label, Numbers.exact(ratio.good)),
                        years.stream()
                                .map(year -> Format.HUNDREDTHS.text(ratio.of(year.found()))
                                        + (ratio.isGood(year.found()) ? " good" : " poor")))
                .toArray()));
        return table.build();
    }

    private static ResultTable byYear(List<LengthIndicators.Year> years) {
        var table = ResultTable.builder(
                "indicators",
                "The lengths and ratios by year",
                Stream.of(
                                Stream.of("year"),
                                LengthIndicators.LENGTHS.stream().map(LengthIndicators.Length::name),
                                Stream.of("Lmaxy"),
                                Stream.of(Indicators.Ratio.values())
                                        .flatMap(ratio ->
                                                Stream.of(ratio.key, ratio.key + "_lower", ratio.key + "_upper")))
                        .flatMap(names -> names)
                        .toArray(String[]::new));
        for (LengthIndicators.Year year : years) {
            List<Object> row = new ArrayList<>(List.of(SteadyState.year(year.sample())));
            LengthIndicators.LENGTHS.forEach(length -> row.add(length.value().applyAsDouble(year.found())));
            row.add(year.heaviest());
            Stream.of(Indicators.Ratio.values())
                    .map(ratio -> year.estimate(ratio::of))
                    .forEach(one -> row.addAll(List.of(one.value(), one.lower(), one.upper())));
            table.row(row.toArray());
        }
        return table.build()
                .withoutEmptyColumns()
                .showing(Stream.of(
                                Stream.of(Field.of("year")),
                                Stream.of("Lc", "L25", "Lmean", "Lmax5", "Lmaxy")
                                        .map(name -> Field.of(name, name)),
                                Stream.of(
                                        Field.of("LFeM", "LF=M"),
                                        Field.of(Indicators.Ratio.FISHING.key, Indicators.Ratio.FISHING.label)
                                                .as(Format.HUNDREDTHS)
                                                .withInterval()))
                        .flatMap(fields -> fields)
                        .toList());
    }
}
