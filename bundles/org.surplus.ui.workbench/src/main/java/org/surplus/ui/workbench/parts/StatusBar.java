package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.surplus.ui.workbench.session.Tasks;

/** The latest message or, once work has proved slow, its progress and a way to cancel it. */
public final class StatusBar {
    private static final int POLL_MILLIS = 200;

    private final Tasks tasks;
    private final StatusLine status;
    private final Composite bar;
    private final Label message;
    private final Button open;
    private final ProgressBar progress;
    private final Button cancel;
    private final Runnable poll = this::showProgress;

    @Inject
    public StatusBar(Composite parent, Tasks tasks, StatusLine status) {
        this.tasks = tasks;
        this.status = status;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).applyTo(bar);
        message = Widgets.named(new Label(bar, SWT.NONE), "Status");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(200, SWT.DEFAULT)
                .applyTo(message);
        open = Widgets.button(bar, "Open", () -> status.file().ifPresent(file -> Program.launch(file.toString())));
        progress = new ProgressBar(bar, SWT.SMOOTH);
        // Hidden but never left out of the layout, so that the bar keeps its height.
        cancel = Widgets.button(bar, "Cancel", tasks::cancelAll);
        Widgets.follow(bar, this::update, tasks.changed, status.changed);
    }

    private void update() {
        if (tasks.current().isPresent()) {
            bar.getDisplay().timerExec(POLL_MILLIS, poll);
        } else {
            show(status.message(), false);
        }
    }

    private void showProgress() {
        tasks.current().filter(task -> !bar.isDisposed()).ifPresent(task -> {
            progress.setSelection((int) (100 * task.share()));
            show(task.step() + "\u2026", true);
            update();
        });
    }

    private void show(String text, boolean busy) {
        message.setText(Widgets.literal(text));
        cancel.setVisible(busy);
        boolean buttonChanged = Widgets.setShown(open, !busy && status.file().isPresent());
        if (Widgets.setShown(progress, busy) || buttonChanged) {
            bar.layout();
        }
    }
}
