package org.surplus.ui.workbench.parts;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.surplus.api.InputException;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.FigureRenderer;
import org.surplus.core.files.FileNames;
import org.surplus.core.files.Staging;
import org.surplus.core.services.Catalog;
import org.surplus.ui.workbench.session.Tasks;

/** Copies or saves a figure, drawn as the report draws it. */
public record FigureExport(Catalog catalog, Tasks tasks, StatusLine status) {
    public void copy(Figure figure) {
        tasks.start(
                "Drawing the chart",
                task -> new ImageData(new ByteArrayInputStream(renderer().png(figure))),
                image -> {
                    Clipboards.copy(image, ImageTransfer.getInstance());
                    status.say("The chart is on the clipboard.");
                });
    }

    public void save(Figure figure) {
        String name = Dialogs.forSaving("Save Chart as PNG or SVG", FileNames.safe(figure.id()) + ".png")
                .open();
        if (name == null) {
            return;
        }
        boolean svg = name.toLowerCase(Locale.ROOT).endsWith(".svg");
        if (!svg && !name.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("A chart's file name must end in .png or .svg, so nothing was saved.");
        }
        tasks.start(
                "Drawing the chart",
                task -> {
                    Staging.write(
                            Path.of(name),
                            svg
                                    ? renderer().svg(figure).getBytes(StandardCharsets.UTF_8)
                                    : renderer().png(figure));
                    return Path.of(name);
                },
                file -> status.say("Saved " + file, file));
    }

    private FigureRenderer renderer() {
        return catalog.all(FigureRenderer.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("Nothing is installed that can draw a chart to a file."));
    }
}
