package org.surplus.ui.workbench.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.surplus.api.Bounds;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.report.Estimate;
import org.surplus.api.report.Quantity;
import org.surplus.api.report.Wording;
import org.surplus.core.settings.Run;
import org.surplus.ui.workbench.parts.Field;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** One parameter: whether it is estimated, fixed or given a prior, and the fields that go with that. */
final class ParameterRow {
    private enum Mode {
        ESTIMATE("Estimate"),
        FIX("Fix"),
        PRIOR("Prior");

        final String word;

        Mode(String word) {
            this.word = word;
        }
    }

    private final Form form;
    private final Unknown unknown;
    private final String name;
    private final String symbol;
    private final List<Mode> modes = new ArrayList<>(List.of(Mode.ESTIMATE));
    private final Composite row;
    private final Combo chooser;
    private final Composite detail;
    private final Consumer<Boolean> mark;
    private Optional<Mode> shown = Optional.empty();
    private Runnable showDetail = () -> {};

    ParameterRow(Form form, Composite area, Unknown unknown) {
        this.form = form;
        this.unknown = unknown;
        name = unknown.name();
        symbol = Wording.symbol(name);
        unknown.parameter().ifPresent(one -> modes.add(Mode.FIX));
        unknown.defaultPrior().ifPresent(one -> modes.add(Mode.PRIOR));
        String help = (unknown.meaning().isEmpty() ? symbol : unknown.meaning()) + ". Estimate leaves it to the data"
                + (modes.contains(Mode.FIX) ? ", Fix holds it at one value" : "")
                + (modes.contains(Mode.PRIOR) ? ", and Prior adds what is known from elsewhere." : ".");
        row = form.row(area, 3, unknown.keys().toArray(String[]::new));
        Label label = form.label(row, unknown.label(), help);
        chooser = form.list(row, "How " + symbol + " is set", help, chosen -> choose(modes.get(chosen)));
        GridDataFactory.swtDefaults().hint(104, SWT.DEFAULT).applyTo(chooser);
        mark = form.marker(row, label, symbol, () -> form.edits.reset(name));
        detail = Widgets.grid(row, 5);
        ((GridLayout) detail.getLayout()).marginLeft = 10;
        ((GridLayout) detail.getLayout()).horizontalSpacing = 4;
    }

    private Optional<Estimate> estimate() {
        return form.fitting.outputs().results().stream()
                .findFirst()
                .flatMap(result -> result.fit().report().quantity(name))
                .map(Quantity::estimate);
    }

    private double typical() {
        return estimate()
                .map(Estimate::value)
                .filter(Double::isFinite)
                .orElse(unknown.parameter().map(Parameter::start).orElse(1.0));
    }

    private void choose(Mode mode) {
        Optional<WrittenPrior> byDefault = unknown.defaultPrior().flatMap(WrittenPrior::of);
        switch (mode) {
            case ESTIMATE -> form.edits.free(name, byDefault.isPresent() ? "none" : "", unknown.heldByDefault());
            case FIX -> form.edits.fix(name, Numbers.brief(typical()));
            case PRIOR ->
                form.edits.free(
                        name,
                        byDefault
                                .orElse(WrittenPrior.around(Math.abs(typical())))
                                .toString(),
                        unknown.heldByDefault());
        }
    }

    void update() {
        Run run = form.run();
        Mode mode = unknown.heldIn(run).isPresent()
                ? Mode.FIX
                : WrittenPrior.of(unknown.priorIn(run)).isPresent() ? Mode.PRIOR : Mode.ESTIMATE;
        boolean editable = unknown.keys().stream().noneMatch(form::varies) && !form.varies(Run.FREE);
        Widgets.offer(
                chooser,
                modes.stream()
                        .map(one -> one == Mode.ESTIMATE ? unknown.unsetWord() : one.word)
                        .toList(),
                modes.indexOf(mode));
        chooser.setEnabled(editable);
        mark.accept(editable && unknown.isChangedIn(run));
        boolean rebuilt = !shown.equals(Optional.of(mode));
        if (rebuilt) {
            Widgets.clear(detail);
            showDetail = switch (mode) {
                case ESTIMATE -> limits();
                case FIX -> value();
                case PRIOR -> prior();
            };
            Widgets.setShown(detail, detail.getChildren().length > 0);
        }
        showDetail.run();
        Stream.of(detail.getChildren()).forEach(control -> control.setEnabled(editable));
        if (rebuilt && shown.isPresent()) {
            form.relayout(detail);
        }
        shown = Optional.of(mode);
    }

    private Label caption(String text) {
        Label label = Widgets.label(detail, text);
        label.setFont(Palette.font(0.8, false));
        label.setForeground(Palette.MUTED);
        return label;
    }

    private Field field(String title, String help, Consumer<String> onEdit) {
        var field = new Field(detail, title, onEdit);
        form.explained(field.text, () -> help);
        return field;
    }

    private Runnable value() {
        caption("At");
        Field value = field(
                "Value of " + symbol, "The value at which " + symbol + " is held.", text -> form.edits.fix(name, text));
        return () -> value.show(unknown.heldIn(form.run()).orElse(""));
    }

    private Runnable limits() {
        Optional<Bounds> bounds = unknown.parameter()
                .map(Parameter::bounds)
                .filter(one -> !one.equals(Bounds.NONE)
                        || form.run()
                                .get(Run.BOUNDS + name)
                                .filter(text -> !text.equals(one.toString()))
                                .isPresent());
        if (bounds.isEmpty()) {
            return () -> {};
        }
        List<String> defaults = List.of(bounds.get().toString().split(":", 2));
        List<Field> ends = new ArrayList<>();
        for (String end : List.of("Lower", "Upper")) {
            caption(ends.isEmpty() ? "Search from" : "to");
            ends.add(field(
                    end + " limit of " + symbol,
                    "A limit of the search for " + symbol + "."
                            + (bounds.get().relative() ? " An x means times the largest catch." : ""),
                    text -> form.edits.set(
                            Run.BOUNDS + name,
                            IntStream.range(0, 2)
                                    .mapToObj(i -> ends.get(i).value().isEmpty()
                                            ? defaults.get(i)
                                            : ends.get(i).value())
                                    .collect(Collectors.joining(":")))));
            ends.getLast().text.setMessage(defaults.get(ends.size() - 1));
        }
        return () -> {
            List<String> limits =
                    List.of(form.run().get(Run.BOUNDS + name).orElse(":").split(":", 2));
            IntStream.range(0, limits.size())
                    .forEach(i -> ends.get(i).show(limits.get(i).equals(defaults.get(i)) ? "" : limits.get(i)));
        };
    }

    private WrittenPrior written() {
        return WrittenPrior.of(unknown.priorIn(form.run())).orElseThrow();
    }

    private Runnable prior() {
        String help =
                "The prior on " + symbol + ". A lognormal's log SD is close to its CV. A range holds about 95% of it.";
        List<WrittenPrior.Shape> shapes = List.of(WrittenPrior.Shape.values());
        Consumer<WrittenPrior> set = prior -> form.edits.set(Run.PRIOR + name, prior.toString());
        Combo shape = form.list(
                detail,
                "Distribution of " + symbol,
                help,
                chosen -> set.accept(written().as(shapes.get(chosen))));
        GridDataFactory.swtDefaults().hint(104, SWT.DEFAULT).applyTo(shape);
        Label firstCaption = caption("");
        Field first = field(
                "First number of the prior on " + symbol,
                help,
                text -> set.accept(new WrittenPrior(
                        written().shape(), text.replace(',', '.'), written().second())));
        Label secondCaption = caption("");
        Field second = field(
                "Second number of the prior on " + symbol,
                help,
                text -> set.accept(new WrittenPrior(written().shape(), written().first(), text.replace(',', '.'))));
        var sketch = new Sketch(detail, "Range of " + symbol);
        return () -> {
            WrittenPrior prior = written();
            Widgets.offer(shape, shapes.stream().map(WrittenPrior.Shape::word).toList(), shapes.indexOf(prior.shape()));
            first.show(prior.first());
            second.show(prior.second());
            sketch.show(
                    prior.distribution(),
                    estimate().filter(unused -> !form.fitting.isStale()),
                    form.fitting.outputs().drawsOf(name));
            if (Widgets.any(
                    Widgets.say(firstCaption, prior.shape().first), Widgets.say(secondCaption, prior.shape().second))) {
                detail.layout(true);
            }
        };
    }
}
