package org.surplus.ui.workbench.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Link;
import org.surplus.api.output.Block;
import org.surplus.ui.workbench.page.Pen.Face;
import org.surplus.ui.workbench.page.Pen.Run;
import org.surplus.ui.workbench.page.Piece.Spot;
import org.surplus.ui.workbench.parts.Palette;

/** A table under its caption. Its text wraps to fit, and if its numbers alone are too wide it is drawn smaller. */
final class TableBox implements Piece {
    private static final int PAD = 5;
    private static final int NARROWEST_TEXT = 110;

    private final Block.Table table;
    private final Run caption;
    private final int[] natural;
    private final int[] widths;

    /** The top of each row, the header first, and then the foot. */
    private final int[] tops;

    private int captionHeight;
    private float scale = 1;

    TableBox(Block.Table table) {
        this.table = table;
        caption = Run.led(
                table.number() > 0 ? "Table " + table.number() + ". " : "",
                Face.SMALL_BOLD,
                table.caption(),
                Face.NOTE);
        natural = new int[table.columns().size()];
        widths = new int[natural.length];
        tops = new int[table.rows().size() + 2];
    }

    /** Row 0 is the header. */
    private Run cell(int row, int column) {
        Block.Table.Column heading = table.columns().get(column);
        Block.Table.Cell cell = row == 0
                ? Block.Table.Cell.of(heading.label())
                : table.rows().get(row - 1).get(column);
        return Run.of(
                        cell.text(),
                        row == 0 ? Face.SMALL_BOLD : cell.link().isEmpty() ? Face.SMALL : Face.SMALL.in(Palette.ACCENT))
                .aligned(heading.numeric() ? SWT.RIGHT : SWT.LEFT);
    }

    @Override
    public int measure(Pen pen, int width) {
        int[] least = new int[widths.length];
        for (int j = 0; j < widths.length; j++) {
            int column = j;
            // Letters differ in width, so the few longest cells are all measured.
            int body = IntStream.rangeClosed(1, table.rows().size())
                    .mapToObj(row -> cell(row, column))
                    .sorted(Comparator.comparingInt(run -> -run.text().length()))
                    .limit(4)
                    .mapToInt(pen::width)
                    .max()
                    .orElse(0);
            int word = Stream.of(cell(0, j).text().split(" ", -1))
                    .mapToInt(part -> pen.width(Run.of(part, Face.SMALL_BOLD)))
                    .max()
                    .orElse(0);
            natural[j] = Math.max(body, word) + 2 * PAD + 2;
            least[j] = table.columns().get(j).numeric()
                    ? natural[j]
                    : Math.min(natural[j], Math.max(NARROWEST_TEXT, word + 2 * PAD));
        }
        int needed = IntStream.of(least).sum();
        double share = Math.clamp(
                (width - needed) / (double) Math.max(IntStream.of(natural).sum() - needed, 1), 0, 1);
        Arrays.setAll(widths, j -> least[j] + (int) (share * (natural[j] - least[j])));
        for (int j = 0; j < widths.length; j++) {
            int wanted = pen.width(cell(0, j)) + 2 * PAD - widths[j];
            widths[j] += wanted > 0 && wanted <= width - IntStream.of(widths).sum() ? wanted : 0;
        }
        scale = Math.min(1, width / (float) Math.max(needed, 1));
        int line = pen.height(Run.of("0", Face.SMALL), width);
        for (int i = 0; i + 1 < tops.length; i++) {
            int row = i;
            tops[i + 1] = tops[i]
                    + 5
                    + IntStream.range(0, widths.length)
                            .filter(j -> row == 0 || widths[j] < natural[j])
                            .map(j -> pen.height(cell(row, j), widths[j] - 2 * PAD))
                            .reduce(line, Math::max);
        }
        captionHeight = pen.height(caption, width) + 3;
        return area().y + area().height + 12;
    }

    private Rectangle area() {
        return new Rectangle(
                0, captionHeight, (int) (scale * IntStream.of(widths).sum()), (int) (scale * tops[tops.length - 1]));
    }

    @Override
    public void paint(GC gc, Pen pen, int x, int y, int width) {
        pen.draw(gc, caption, x, y, width);
        var transform = new Transform(gc.getDevice(), scale, 0, 0, scale, x, y + captionHeight);
        gc.setTransform(transform);
        Rectangle seen = gc.getClipping();
        int whole = IntStream.of(widths).sum();
        for (int row = 0; row + 1 < tops.length; row++) {
            if (tops[row + 1] >= seen.y && tops[row] <= seen.y + seen.height) {
                paintRow(gc, pen, row);
                gc.setBackground(row == 0 ? Palette.ACCENT : Palette.RULE);
                gc.fillRectangle(0, tops[row + 1] - 1, whole, 1);
            }
        }
        gc.setTransform(null);
        transform.dispose();
    }

    private void paintRow(GC gc, Pen pen, int row) {
        int left = 0;
        for (int j = 0; j < widths.length; j++) {
            OptionalInt fill = row == 0
                    ? OptionalInt.empty()
                    : table.rows().get(row - 1).get(j).fill();
            Run run = cell(row, j);
            if (fill.isPresent()) {
                gc.setBackground(Palette.colour(fill.getAsInt()));
                gc.fillRectangle(left, tops[row], widths[j], tops[row + 1] - tops[row]);
                // A fill is the same in any theme, since it may be a scale.
                run = Run.of(run.text(), Face.SMALL.in(Palette.colour(0x222222)))
                        .aligned(run.alignment());
            }
            int room = widths[j] - 2 * PAD;
            pen.draw(gc, run, left + PAD, row == 0 ? tops[1] - 3 - pen.height(run, room) : tops[row] + 2, room);
            left += widths[j];
        }
    }

    @Override
    public String text() {
        return caption.text() + "\n"
                + cellsOf(table).stream().map(row -> String.join("|", row)).collect(Collectors.joining("\n"));
    }

    static List<List<String>> cellsOf(Block.Table table) {
        return Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(Block.Table.Column::label)
                                .toList()),
                        table.rows().stream()
                                .map(row ->
                                        row.stream().map(Block.Table.Cell::text).toList()))
                .toList();
    }

    @Override
    public List<Spot> spots() {
        List<Spot> spots = new ArrayList<>();
        for (int row = 1; row + 1 < tops.length; row++) {
            int left = 0;
            for (int j = 0; j < widths.length; j++) {
                String link = table.rows().get(row - 1).get(j).link();
                if (!link.isEmpty()) {
                    spots.add(new Spot(
                            new Rectangle(
                                    (int) (scale * left),
                                    captionHeight + (int) (scale * tops[row]),
                                    (int) (scale * widths[j]),
                                    (int) (scale * (tops[row + 1] - tops[row]))),
                            new Link(link)));
                }
                left += widths[j];
            }
        }
        spots.add(new Spot(area(), table));
        return spots;
    }
}
