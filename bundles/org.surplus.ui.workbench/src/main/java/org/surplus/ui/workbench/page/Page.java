package org.surplus.ui.workbench.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.surplus.api.Setting;
import org.surplus.api.figure.Figure;
import org.surplus.api.output.Block;
import org.surplus.api.output.Chapter;
import org.surplus.ui.api.ChartRenderer;
import org.surplus.ui.workbench.page.Piece.Spot;
import org.surplus.ui.workbench.parts.Clipboards;
import org.surplus.ui.workbench.parts.Editing;
import org.surplus.ui.workbench.parts.Palette;
import org.surplus.ui.workbench.parts.Widgets;
import org.surplus.ui.workbench.session.Signal;

/**
 * A document in one scrolling page. It is laid out only as far as it has been seen, and only what is in view is drawn. The left and right keys move a
 * frame among the tables and charts, for copying.
 */
public final class Page {
    private static final int MARGIN = 12;
    private static final int WIDEST = 1100;
    private static final int LINE = 40;

    /** The height taken for a piece that has not been laid out. */
    private static final int GUESS = 140;

    /** The page has other contents, or has scrolled. */
    final Signal moved = new Signal();

    public final Canvas canvas;
    private final Services services;
    private final Pen pen;
    private final Lent lent;
    private List<Piece> pieces = List.of();

    /** The top of each piece that has been laid out, and then the foot of the last. */
    private final List<Integer> tops = new ArrayList<>(List.of(0));

    private int scrolled;
    private int width;
    private Optional<Object> framed = Optional.empty();

    /** What a warning's buttons do. */
    public interface Remedies {
        /** Empty if it has no button. */
        Optional<String> wordsFor(Setting remedy);

        void apply(Setting remedy);
    }

    /** What a page needs. The last takes the heading under which the user wants to write, if the page takes notes. */
    public record Services(
            Supplier<ChartRenderer> charts, Copies copies, Remedies remedies, Optional<Consumer<String>> notes) {}

    public Page(Composite parent, String name, Services services) {
        this.services = services;
        canvas = Widgets.named(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED), name);
        canvas.setBackground(Palette.PAPER);
        pen = new Pen(canvas);
        lent = new Lent(canvas, services, this::frame);
        Widgets.describe(canvas, this::text);
        Widgets.passTabs(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> keepingPlace(() -> {}));
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection, event -> scrollTo(canvas.getVerticalBar().getSelection()));
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(SWT.MouseDown, this::click);
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(at(event)
                        .filter(subject -> subject instanceof Piece.Link || subject instanceof Piece.Noted)
                        .map(link -> canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND))
                        .orElse(null)));
        canvas.setMenu(Widgets.menu(canvas, this::fill));
        ((Editing) () -> framed.ifPresentOrElse(services.copies::copy, () -> Clipboards.copy(text()))).attachTo(canvas);
    }

    /** Shows other contents, at the same heading if they have it. */
    public void show(List<Chapter> chapters) {
        keepingPlace(() -> {
            List<Piece> all = new ArrayList<>();
            boolean noted = services.notes.isPresent();
            for (Chapter chapter : chapters) {
                all.add(Prose.heading(chapter.title(), 1, noted));
                chapter.blocks()
                        .forEach(block -> all.add(
                                switch (block) {
                                    case Block.Heading heading -> Prose.heading(heading.text(), heading.level(), noted);
                                    case Block.Paragraph paragraph -> Prose.of(paragraph);
                                    case Block.Cards cards -> new CardRow(cards.cards());
                                    case Block.Alert alert -> new AlertBox(alert, services.remedies::wordsFor);
                                    case Block.Table table -> new TableBox(table);
                                    case Block.Plate plate -> new PlateBox(plate);
                                }));
            }
            pieces = all;
            framed = Optional.empty();
        });
    }

    private void keepingPlace(Runnable change) {
        Optional<Prose> heading = current();
        int offset = heading.map(one -> scrolled - topOf(one)).orElse(0);
        change.run();
        width = Math.min(canvas.getClientArea().width - 2 * MARGIN, WIDEST);
        tops.subList(1, tops.size()).clear();
        scrollTo(heading.flatMap(old -> headings().stream()
                        .filter(one -> one.text().equals(old.text()))
                        .findFirst())
                .map(same -> topOf(same) + offset)
                .orElse(0));
    }

    List<Prose> headings() {
        return pieces.stream()
                .filter(piece -> piece instanceof Prose prose && prose.level > 0)
                .map(Prose.class::cast)
                .toList();
    }

    /** The heading of what is at the top of the view. */
    Optional<Prose> current() {
        return IntStream.range(0, Math.min(tops.size() - 1, pieces.size()))
                .filter(i -> tops.get(i) <= scrolled + 4 && pieces.get(i) instanceof Prose prose && prose.level > 0)
                .mapToObj(i -> (Prose) pieces.get(i))
                .reduce((earlier, later) -> later);
    }

    private int topOf(Piece piece) {
        int position = pieces.indexOf(piece);
        while (tops.size() <= position) {
            layOutNext();
        }
        return tops.get(position);
    }

    private void layOutNext() {
        tops.add(tops.getLast() + pieces.get(tops.size() - 1).measure(pen, Math.max(width, 200)));
    }

    void scrollTo(Piece piece) {
        scrollTo(topOf(piece));
    }

    public void scrollTo(int wanted) {
        int view = canvas.getClientArea().height;
        while (tops.size() <= pieces.size() && tops.getLast() - view < wanted) {
            layOutNext();
        }
        int whole = tops.getLast() + (pieces.size() + 1 - tops.size()) * GUESS;
        scrolled = Math.clamp(wanted, 0, Math.max(whole - view, 0));
        canvas.getVerticalBar()
                .setValues(scrolled, 0, Math.max(whole, view), Math.max(view, 1), LINE, Math.max(view - LINE, 1));
        lent.place(width > 0 ? spotsInView() : List.of());
        canvas.redraw();
        moved.fire();
    }

    private IntStream inView() {
        int foot = scrolled + canvas.getClientArea().height;
        return IntStream.range(0, tops.size() - 1).filter(i -> tops.get(i + 1) > scrolled && tops.get(i) < foot);
    }

    private Stream<Spot> spotsOf(int piece) {
        return pieces.get(piece).spots().stream().map(spot -> spot.moved(MARGIN, tops.get(piece) - scrolled));
    }

    private List<Spot> spotsInView() {
        return inView().boxed()
                .flatMap(this::spotsOf)
                .filter(spot -> spot.bounds().intersects(canvas.getClientArea()))
                .toList();
    }

    private void paint(GC gc) {
        inView().forEach(i -> pieces.get(i).paint(gc, pen, MARGIN, tops.get(i) - scrolled, width));
        gc.setForeground(Palette.ACCENT);
        spotsInView().stream()
                .filter(spot -> framed.equals(Optional.of(spot.subject())))
                .map(Spot::bounds)
                .forEach(box -> gc.drawRectangle(box.x - 2, box.y - 2, box.width + 3, box.height + 3));
    }

    private Optional<Object> at(Event event) {
        return spotsInView().stream()
                .filter(spot -> spot.bounds().contains(event.x, event.y))
                .map(Spot::subject)
                .findFirst();
    }

    private void frame(Object subject) {
        framed = Optional.of(subject);
        canvas.redraw();
    }

    private void click(Event event) {
        canvas.forceFocus();
        framed = Optional.empty();
        canvas.redraw();
        at(event).ifPresent(subject -> {
            switch (subject) {
                case Piece.Noted noted
                when event.button == 1 -> services.notes.orElseThrow().accept(noted.heading());
                case Piece.Link link
                when event.button == 1 ->
                    pieces.stream()
                            .filter(piece -> piece instanceof PlateBox box
                                    && box.plate.id().equals(link.plate()))
                            .findFirst()
                            .ifPresent(this::scrollTo);
                case Block.Table table -> frame(table);
                default -> {}
            }
        });
    }

    private void press(Event event) {
        int page = canvas.getClientArea().height - LINE;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> scrollTo(scrolled - LINE);
            case SWT.ARROW_DOWN -> scrollTo(scrolled + LINE);
            case SWT.PAGE_UP -> scrollTo(scrolled - page);
            case SWT.PAGE_DOWN, SWT.SPACE -> scrollTo(scrolled + page);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(Integer.MAX_VALUE);
            case SWT.ARROW_LEFT -> moveFrame(-1);
            case SWT.ARROW_RIGHT -> moveFrame(1);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void moveFrame(int step) {
        while (tops.size() <= pieces.size()) {
            layOutNext();
        }
        List<Spot> all = IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(this::spotsOf)
                .filter(spot -> spot.subject() instanceof Figure || spot.subject() instanceof Block.Table)
                .toList();
        int next = framed.map(
                        subject -> all.stream().map(Spot::subject).toList().indexOf(subject) + step)
                .orElse((int) all.stream().filter(spot -> spot.bounds().y < 0).count());
        if (next >= 0 && next < all.size()) {
            Rectangle box = all.get(next).bounds();
            frame(all.get(next).subject());
            if (box.y < 0 || box.y + box.height > canvas.getClientArea().height) {
                scrollTo(scrolled + box.y - LINE);
            }
        }
    }

    private void fill(Menu menu) {

        framed.ifPresent(subject -> services.copies.addTo(menu, subject));
        Widgets.item(menu, "Copy All Text", () -> Clipboards.copy(text()));
        services.notes.ifPresent(notes -> current()
                .ifPresent(heading -> Widgets.item(
                        menu,
                        "Note Under \u201c" + heading.text() + "\u201d\u2026",
                        () -> notes.accept(heading.text()))));
    }

    private String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining("\n"));
    }

    public void focus() {
        canvas.forceFocus();
    }
}
