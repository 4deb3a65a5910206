package org.surplus.uidriver;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** The workbench's benchmarks. Each needs the Data part in front. */
final class Measurements {
    /** Enough edits to fill the undo history and the cache of results, whose growth is bounded. */
    private static final int WARM_UP = 150;

    private static final int REFITS = 500;

    private final Screen screen;
    private final Display display;
    private final NatTable grid;
    private final Semaphore painted = new Semaphore(0);
    private int edits;

    Measurements(Screen screen) {
        this.screen = screen;
        display = screen.display();
        grid = (NatTable) display.syncCall(() -> screen.find("Data").orElseThrow());
    }

    /** The time from a changed catch to the repainting of both charts, and what 500 of those leave behind. */
    String refits() throws InterruptedException {
        display.syncExec(() -> display.addFilter(SWT.Paint, event -> {
            if (event.widget.getClass().getSimpleName().equals("PlotArea")
                    && screen.find("Stale").isEmpty()) {
                display.asyncExec(painted::release);
            }
        }));
        double[] first = edit(WARM_UP);
        long heap = heapInUse();
        double[] times = edit(REFITS);
        long heapGrowth = heapInUse() - heap;
        // Tracking slows drawing, so handles are counted over a second series.
        display.syncExec(() -> display.setTracking(true));
        edit(5);
        long handles = handles();
        long laterHeap = heapInUse();
        edit(REFITS);
        return String.format(
                Locale.ROOT,
                "Edit to redrawn charts: %s; the first ten: %s%nHeap of %d kB: %+d kB over %d refits, and %+d kB over as many more%nSWT widgets and resources over those: %+d",
                spread(times),
                spread(Arrays.copyOf(first, 10)),
                heap / 1024,
                heapGrowth / 1024,
                REFITS,
                (heapInUse() - laterHeap) / 1024,
                handles() - handles);
    }

    private double[] edit(int count) throws InterruptedException {
        double[] millis = new double[count];
        for (int i = 0; i < count; i++) {
            Thread.sleep(20);
            String value = Double.toString(20 + ++edits / 100.0);
            painted.drainPermits();
            long start = System.nanoTime();
            display.syncExec(() -> grid.doCommand(new UpdateDataCommand(grid, 2, 3, value)));
            if (!painted.tryAcquire(2, 20, TimeUnit.SECONDS)) {
                throw new IllegalStateException("The charts were not redrawn");
            }
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return millis;
    }

    /** The time to draw each page of the grid, from top to bottom. */
    String scrolling() {
        ViewportLayer viewport = Screen.viewport(grid);
        int rows = display.syncCall(() -> viewport.getScrollableLayer().getRowCount());
        double[] millis = IntStream.range(0, 300)
                .mapToDouble(page -> display.syncCall(() -> {
                    var image = new Image(display, grid.getSize().x, grid.getSize().y);
                    var gc = new GC(image);
                    long start = System.nanoTime();
                    viewport.moveRowPositionIntoViewport((int) ((rows - 1L) * page / 299));
                    grid.getLayerPainter().paintLayer(grid, gc, 0, 0, grid.getClientArea(), grid.getConfigRegistry());
                    double elapsed = (System.nanoTime() - start) / 1e6;
                    gc.dispose();
                    image.dispose();
                    return elapsed;
                }))
                .toArray();
        return "Scrolling " + rows + " rows, for each page drawn: " + spread(millis);
    }

    private long handles() {
        return display.syncCall(() -> screen.controls().count()
                + Stream.of(display.getDeviceData().objects)
                        .filter(resource -> !(resource instanceof Color))
                        .count());
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static String spread(double[] millis) {
        double[] sorted = Arrays.stream(millis).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "median %.0f ms, 95th percentile %.0f ms",
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100]);
    }
}
