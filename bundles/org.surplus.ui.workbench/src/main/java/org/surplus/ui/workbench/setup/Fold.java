package org.surplus.ui.workbench.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.report.Wording;
import org.surplus.ui.workbench.parts.Help;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;

/** A part of the form that folds away under its title. Its controls are made only when it is open, and again only when their declarations change. */
final class Fold {
    private static final int HELP_WIDTH = 26;

    final Composite whole;
    private final Form form;
    private final String title;
    private final Canvas bar;
    private final Composite body;
    private final Optional<Runnable> help;
    private final List<Fold> inner = new ArrayList<>();
    private List<Runnable> updates = List.of();
    private Consumer<Content> builder = content -> {};
    private Object wanted = "";
    private Object built = "";
    private List<String> keys = List.of();
    private String summary = "";
    private boolean open;

    /** Where rows go. Each adds what brings it up to date with the run. */
    record Content(Composite area, List<Runnable> updates) {}

    /** One with help is a section of the form, and one without is a lesser fold inside a section. */
    Fold(Form form, Composite parent, String title, boolean open, Optional<Runnable> help) {
        this.form = form;
        this.title = title;
        this.open = open;
        this.help = help;
        whole = Widgets.grid(parent, 1);
        bar = Widgets.named(new Canvas(whole, SWT.NONE), title);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, help.isPresent() ? 26 : 20)
                .applyTo(bar);
        body = Widgets.grid(whole, 1);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(help.isPresent() ? 8 : 0, help.isPresent() ? 4 : 0, 1, 6)
                .spacing(0, 4)
                .applyTo(body);
        Widgets.setShown(body, open);
        help.ifPresent(show -> Help.attach(whole, show));
        Widgets.describe(bar, () -> (this.open ? "Open. " : "Folded. ") + summary);
        Widgets.passTabs(bar);
        bar.addPaintListener(event -> paint(event.gc));
        bar.addListener(SWT.FocusIn, event -> bar.redraw());
        bar.addListener(SWT.FocusOut, event -> bar.redraw());
        bar.addListener(
                SWT.MouseUp,
                event -> help.filter(unused -> event.x > bar.getSize().x - HELP_WIDTH)
                        .orElse(this::toggle)
                        .run());
        bar.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.SPACE
                    || event.keyCode == SWT.CR
                    || event.keyCode == (this.open ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT)) {
                toggle();
            }
        });
    }

    private void paint(GC gc) {
        Rectangle area = bar.getClientArea();
        if (help.isPresent()) {
            gc.setBackground(Palette.themed(0xe4e8ec, 0x3d4146));
            gc.fillRectangle(area);
        }
        gc.setFont(Palette.font(0.9, help.isPresent()));
        int top = (area.height - gc.getFontMetrics().getHeight()) / 2;
        int left = help.isPresent() ? 6 : 0;
        String heading = (open ? "\u25be " : "\u25b8 ") + title;
        gc.setForeground(Palette.ACCENT);
        gc.drawString(heading, left, top, true);
        help.ifPresent(unused -> gc.drawString("?", area.width - HELP_WIDTH + 8, top, true));
        left += gc.stringExtent(heading).x + 8;
        gc.setFont(Palette.font(0.8, false));
        gc.setForeground(Palette.MUTED);
        String shown = summary;
        for (int length = summary.length();
                length > 1 && left + gc.stringExtent(shown).x > area.width - HELP_WIDTH;
                length--) {
            shown = Wording.shortened(summary, length);
        }
        gc.drawString(shown, left, top + 1, true);
        if (bar.isFocusControl()) {
            gc.drawFocus(0, 0, area.width, area.height);
        }
    }

    private void toggle() {
        open = !open;
        bar.redraw();
        Widgets.setShown(body, open);
        refresh();
        form.relayout(whole);
    }

    /**
     * Gives it its contents.
     *
     * @param settings the keys that it has fields for. With none it is hidden
     * @param structure all else that decides which controls it has
     */
    void show(List<String> settings, Object structure, String brief, Consumer<Content> build) {
        keys = settings;
        wanted = List.of(settings, structure);
        builder = build;
        if (!brief.equals(summary)) {
            summary = brief;
            bar.redraw();
        }
        boolean appeared = Widgets.setShown(whole, !settings.isEmpty());
        refresh();
        if (appeared) {
            form.relayout(whole);
        }
    }

    private void refresh() {
        if (open && !keys.isEmpty()) {
            boolean rebuilt = !wanted.equals(built);
            if (rebuilt) {
                built = wanted;
                keepingFocus(() -> {
                    Widgets.clear(body);
                    updates = new ArrayList<>();
                    builder.accept(new Content(body, updates));
                    updates.forEach(Runnable::run);
                    form.relayout(body);
                });
            } else {
                updates.forEach(Runnable::run);
            }
        }
    }

    /** The form stays where it is, and the focus returns to the control of the same name. */
    private void keepingFocus(Runnable rebuild) {
        Control focus = body.getDisplay().getFocusControl();
        Optional<Object> name = within(body)
                .filter(control -> control.equals(focus))
                .findFirst()
                .map(control -> control.getData("name"));
        Point origin = form.scroller.getOrigin();
        name.ifPresent(unused -> bar.forceFocus());
        rebuild.run();
        name.flatMap(old -> within(body)
                        .filter(control -> old.equals(control.getData("name")))
                        .findFirst())
                .ifPresent(control -> {
                    control.setFocus();
                    if (control instanceof Text text) {
                        text.setSelection(text.getCharCount());
                    }
                });
        form.scroller.setOrigin(origin);
    }

    private static Stream<Control> within(Composite parent) {
        return Stream.of(parent.getChildren())
                .flatMap(child -> Stream.concat(
                        Stream.of(child), child instanceof Composite inner ? within(inner) : Stream.empty()));
    }

    /** Opens it, and any fold inside it, if it has a setting whose key starts so. */
    void reveal(String key) {
        if (keys.stream().anyMatch(own -> own.startsWith(key))) {
            if (!open) {
                toggle();
            }
            inner.stream().filter(fold -> !fold.whole.isDisposed()).toList().forEach(fold -> fold.reveal(key));
        }
    }

    /** A lesser fold among its contents. */
    Fold nested(Composite parent, String name) {
        inner.removeIf(fold -> fold.whole.isDisposed());
        inner.add(new Fold(form, parent, name, false, Optional.empty()));
        return inner.getLast();
    }

    Optional<String> firstKey(String start) {
        return keys.stream().filter(own -> own.startsWith(start)).findFirst();
    }
}
