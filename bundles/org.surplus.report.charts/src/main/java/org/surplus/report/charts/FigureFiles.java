package org.surplus.report.charts;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.surplus.api.Descriptor;
import org.surplus.api.Progress;
import org.surplus.api.figure.Figure;
import org.surplus.api.figure.FigureRenderer;
import org.surplus.api.output.Document;
import org.surplus.api.output.ReportWriter;

/** Writes every figure as SVG and as PNG. */
@Component
public final class FigureFiles implements ReportWriter {
    private final FigureRenderer renderer;

    @Activate
    public FigureFiles(@Reference FigureRenderer renderer) {
        this.renderer = renderer;
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("figures", "Figures", "figures/*.svg and figures/*.png");
    }

    @Override
    public void write(Document document, Sink files, Progress progress) {
        List<Figure> figures = document.sections().stream()
                .flatMap(section -> section.figures().stream())
                .toList();
        var done = new AtomicInteger();
        figures.parallelStream().forEach(figure -> {
            progress.checkCancelled();
            files.put("figures/" + figure.id() + ".svg", renderer.svg(figure).getBytes(StandardCharsets.UTF_8));
            files.put("figures/" + figure.id() + ".png", renderer.png(figure));
            progress.report("Drawing figures", done.incrementAndGet(), figures.size());
        });
    }
}
