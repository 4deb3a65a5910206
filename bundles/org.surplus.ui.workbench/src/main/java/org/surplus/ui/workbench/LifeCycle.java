package org.surplus.ui.workbench;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.surplus.api.InputException;
import org.surplus.core.services.Registry;
import org.surplus.engine.LocalEngine;
import org.surplus.plugins.Plugins;
import org.surplus.ui.api.ChartRenderer;
import org.surplus.ui.api.View;
import org.surplus.ui.workbench.page.Copies;
import org.surplus.ui.workbench.page.Page;
import org.surplus.ui.workbench.parts.Field;
import org.surplus.ui.workbench.parts.FigureExport;
import org.surplus.ui.workbench.parts.FormDialog;
import org.surplus.ui.workbench.parts.Help;
import org.surplus.ui.workbench.parts.Navigation;
import org.surplus.ui.workbench.parts.Opener;
import org.surplus.ui.workbench.parts.StatusLine;
import org.surplus.ui.workbench.parts.StudyWindow;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.RecentFiles;
import org.surplus.ui.workbench.session.Recovery;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** Puts the application together. e4 calls the annotated methods as it starts. */
public final class LifeCycle {
    private final BundleContext osgi = FrameworkUtil.getBundle(LifeCycle.class).getBundleContext();
    private final Path folder = Path.of(osgi.getProperty("surplus.home"), "workbench");
    private final Display display = Display.getDefault();
    private final Tasks tasks = new Tasks(this::later, Problems::show);
    private final StatusLine status = new StatusLine();
    private final Plugins plugins;
    private final Session session;
    private final Fitting fitting;
    private final FileCommands files;
    private final Help help = new Help();
    private final Guide guide;
    private @Nullable WindowLayout arranged;

    @Inject
    public LifeCycle(Registry registry, Plugins plugins) {
        Problems.keepLogIn(folder.resolveSibling("workbench.log"));
        this.plugins = plugins;
        session = new Session(new LocalEngine(registry));
        fitting = new Fitting(session, tasks, plugins::software);
        guide = new Guide(session, tasks, () -> requireNonNull(arranged));
        var studies = new StudyWindow.Services(
                session.catalog(), tasks, status, Path.of(osgi.getProperty("surplus.home")), this::renderer, plugins);
        files = new FileCommands(session, studies, new RecentFiles(folder.resolve("recent.properties")));
    }

    private ChartRenderer renderer() {
        return osgi.getService(osgi.getServiceReference(ChartRenderer.class));
    }

    private void askForNote(String heading) {
        FormDialog.askLines(
                        "Note",
                        "Your note under \u201c" + heading
                                + "\u201d. It is saved with the assessment, and printed in its report.",
                        session.assessment().notes().getOrDefault(heading, ""))
                .ifPresent(text -> new Edits(session).note(heading, text));
    }

    @PostContextCreate
    void share(IEclipseContext context) {
        context.set(Session.class, session);
        context.set(Fitting.class, fitting);
        context.set(Tasks.class, tasks);
        context.set(StatusLine.class, status);
        context.set(Opener.class, files);
        context.set(Help.class, help);
        context.set(Navigation.class, guide);
        context.set(
                Page.Services.class,
                new Page.Services(
                        this::renderer,
                        new Copies(new FigureExport(session.catalog(), tasks, status), status),
                        guide,
                        Optional.of(this::askForNote)));
        context.set(IEventLoopAdvisor.class, new IEventLoopAdvisor() {
            @Override
            public void eventLoopIdle(Display idle) {
                idle.sleep();
            }

            @Override
            public void eventLoopException(Throwable failure) {
                Problems.show(failure);
            }
        });
    }

    @ProcessAdditions
    void build(MApplication application, EModelService models, IEventBroker events, IApplicationContext arguments) {
        var window = (MTrimmedWindow) application.getChildren().getFirst();
        var layout = new WindowLayout(window, models, folder.resolve("layout.properties"));
        arranged = layout;
        boolean withPlugins = Boolean.TRUE.equals(arguments.getArguments().get(WorkbenchTool.WITH_PLUGINS));

        if (withPlugins) {
            plugins.enable();
        }
        new Commands(
                        Optional.of(plugins).filter(unused -> withPlugins),
                        session,
                        fitting,
                        tasks,
                        status,
                        files,
                        layout,
                        guide,
                        help,
                        () -> ((Shell) window.getWidget()).close())
                .addTo(new Handlers(application, models));
        help.asked.listen(() -> {
            layout.show(session.isEmpty() ? "welcome.help" : "help");
        });
        fitting.dataRead.listen(() -> layout.offer(
                "stocks",
                fitting.data().filter(view -> view.stocks().size() > 1).isPresent()));
        session.changed.listen(() -> {
            window.setLabel(
                    (session.isDirty() ? "*" : "") + (session.isEmpty() ? "" : files.saver.name() + " - ") + "Surplus");
            layout.showWelcome(session.isEmpty());
            events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        });
        String file = String.valueOf(arguments.getArguments().get(WorkbenchTool.FILE));
        events.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> later(() -> started(window, layout, file, withPlugins)));
    }

    private void started(MTrimmedWindow window, WindowLayout layout, String file, boolean withPlugins) {
        var shell = (Shell) window.getWidget();
        shell.setMinimumSize(900, 560);
        // e4 lays the window out before the status bar has any contents.
        shell.layout(true, true);
        shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
        shell.addListener(SWT.Activate, event -> fitting.checkFiles());
        shell.addListener(SWT.Activate, event -> later(layout::recoverFocus));
        acceptDroppedFiles(shell);
        followServices(layout, withPlugins);
        Optional<Recovery> recovery = startRecovery(file.isEmpty());
        window.getContext().set(IWindowCloseHandler.class, closing -> {
            Field.commitFocused();
            if (!StudyWindow.closeAll() || !files.saver.mayDiscard()) {
                return false;
            }
            tasks.cancelAll();
            try {
                if (recovery.isPresent()) {
                    recovery.get().discard();
                }
                layout.remember();
            } catch (IOException | InputException unwritable) {
                ILog.of(LifeCycle.class).warn("The workbench's state was not saved", unwritable);
            }
            return true;
        });
        if (!file.isEmpty()) {
            files.open(List.of(Path.of(file)));
        }
    }

    private Optional<Recovery> startRecovery(boolean recover) {
        try {
            Recovery recovery = Recovery.claim(folder, recover);
            recovery.left().ifPresent(work -> {
                session.open(work.assessment(), work.titled(), true);
                status.say("Surplus did not close normally last time. Your unsaved work has been recovered.");
            });
            recovery.follow(
                    session,
                    failure -> later(() ->
                            status.say("Unsaved work cannot be kept for recovery. " + Problems.sentence(failure))));
            return Optional.of(recovery);
        } catch (IOException | InputException failure) {
            status.say("Unsaved work cannot be kept for recovery in " + folder + ": " + failure.getMessage());
            return Optional.empty();
        }
    }

    /** Off the UI thread, starts the remaining bundles and the plug-ins, and then picks up whatever the command line installs or removes. */
    private void followServices(WindowLayout layout, boolean withPlugins) {
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
                Thread.ofPlatform().daemon().name("surplus-plugins").factory());
        thread.execute(() -> {
            session.catalog().startAll();
            listenForServices(layout);
        });
        if (withPlugins) {
            var unused = thread.scheduleWithFixedDelay(plugins::load, 0, 2, TimeUnit.SECONDS);
        }
    }

    private void listenForServices(WindowLayout layout) {
        Runnable offerViews = () -> layout.offer(session.catalog().all(View.class));
        Runnable changed = () -> later(() -> {
            fitting.forgetHeadlines();
            session.servicesChanged();
            offerViews.run();
        });
        ServiceListener listener = event -> changed.run();
        // A plug-in's services are withheld until it has finished loading.
        plugins.listen(changed);
        later(offerViews);
        try {
            osgi.addServiceListener(
                    listener, "(|(objectClass=org.surplus.api.*)(objectClass=" + View.class.getName() + "))");
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void acceptDroppedFiles(Shell shell) {
        var target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    later(() -> files.open(Stream.of(names).map(Path::of).toList()));
                }
            }
        });
    }

    /** Runs an action on the UI thread, unless the window has closed. */
    private void later(Runnable action) {
        try {
            display.asyncExec(action);
        } catch (SWTException ignored) {
            // The display is disposed.
        }
    }
}
