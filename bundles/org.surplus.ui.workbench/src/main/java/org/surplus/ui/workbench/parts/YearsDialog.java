package org.surplus.ui.workbench.parts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.Numbers;
import org.surplus.api.data.Dataset;
import org.surplus.api.data.Series;
import org.surplus.api.data.StockData;
import org.surplus.core.data.Reading;
import org.surplus.core.data.Shaping;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Session;

/** Gives a range of years of one series a larger error, or leaves it out. */
final class YearsDialog {
    private final List<Series> series;
    private Series chosen;
    private String from;
    private String to;
    private String factor = "2";
    private boolean leaveOut;

    private YearsDialog(List<Series> series) {
        this.series = series;
        chosen = series.getFirst();
        from = Long.toString((long) chosen.points().getFirst().time());
        to = from;
    }

    static void open(Session session, Dataset dataset) {
        var years = new YearsDialog(StockData.of(dataset).series().stream()
                .sorted(Comparator.comparing(one -> one.kind() != Series.Kind.CATCH))
                .toList());
        if (FormDialog.ask("Weight Years", "OK", years::fill)) {
            new Edits(session).changeReading(years::applyTo);
        }
    }

    private Reading applyTo(Reading reading) {
        return leaveOut
                ? reading.withLeftOut(
                        Stream.concat(reading.leftOut().stream(), Stream.of(chosen.name() + ":" + from + ":" + to))
                                .toList())
                : Shaping.weighting(
                        reading,
                        chosen.name(),
                        Integer.parseInt(from),
                        Integer.parseInt(to),
                        Numbers.parse(factor).orElseThrow());
    }

    private void fill(FormDialog dialog, Composite area) {
        Runnable check = () -> dialog.allow(Stream.of(from, to).allMatch(year -> year.matches("\\d{1,4}"))
                && Integer.parseInt(from) <= Integer.parseInt(to)
                && (leaveOut || Numbers.parse(factor).orElse(0) > 0));
        Widgets.paragraph(
                area,
                "Observations that are less sure, such as old catches, can be given a larger error or be left out. Columns and Years lists these choices, and removes them.",
                2,
                Palette.INK);
        Widgets.label(area, "Series");
        Combo list = Widgets.named(new Combo(area, SWT.READ_ONLY), "Series to weight");
        Widgets.offer(list, series.stream().map(Series::name).toList(), 0);
        list.addListener(SWT.Selection, event -> chosen = series.get(list.getSelectionIndex()));
        List<Text> fields = List.of(
                FormDialog.field(area, "First year", from, text -> from = text),
                FormDialog.field(area, "Last year", to, text -> to = text),
                FormDialog.field(area, "Multiply the error by", factor, text -> factor = text));
        fields.forEach(field -> field.addListener(SWT.Modify, event -> check.run()));
        Button box = new Button(area, SWT.CHECK);
        box.setText("Leave them out instead");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        box.addListener(SWT.Selection, event -> {
            leaveOut = box.getSelection();
            fields.getLast().setEnabled(!leaveOut);
            check.run();
        });
    }
}
