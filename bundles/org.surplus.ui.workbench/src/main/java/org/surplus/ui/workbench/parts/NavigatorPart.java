package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.services.EMenuService;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.jspecify.annotations.Nullable;
import org.surplus.api.report.Tone;
import org.surplus.assessment.RunEntry;
import org.surplus.core.data.InputFiles;
import org.surplus.ui.api.Selection;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** The datasets, their runs and grids, each marked by how it came out. Choosing a dataset or a grid shows its runs side by side. Under them are the studies in the assessment's folder. */
public final class NavigatorPart {
    private static final Node STUDIES = new Studies();
    private static final Node NEW_STUDY = new StudyFile(Optional.empty());

    private final Session session;
    private final Fitting fitting;
    private final TreeViewer viewer;
    private Map<Node, List<Node>> children = Map.of();
    private List<Node> roots = List.of();
    private Map<Node, Look> looks = Map.of();
    private List<Path> studies = List.of();
    private Optional<Path> folder = Optional.empty();
    private boolean updating;

    private sealed interface Node {}

    /** A dataset if the run is empty, and otherwise a run or a grid. */
    private record Runs(String data, String run) implements Node {}

    private record Studies() implements Node {}

    /** One with no file is the way to start another. */
    private record StudyFile(Optional<Path> file) implements Node {}

    private record TestRule() implements Node {}

    private record Look(String text, String tip, Tone tone) {}

    @Inject
    public NavigatorPart(
            Composite parent,
            Session session,
            Fitting fitting,
            EMenuService menus,
            Help help,
            Opener opener,
            Tasks tasks) {
        this.fitting = fitting;
        this.session = session;
        viewer = new TreeViewer(Widgets.named(new Tree(parent, SWT.SINGLE), "Runs"));
        viewer.getTree().setFont(Palette.font(0.9, false));
        Help.attach(parent, () -> help.show(Manual.ASSESSMENTS));
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setContentProvider(new Nodes());
        viewer.setLabelProvider(new Looks());
        viewer.setInput(this);
        viewer.addSelectionChangedListener(event -> {
            if (!updating && event.getStructuredSelection().getFirstElement() instanceof Runs node) {
                session.select(new Selection(
                        node.data(), node.run(), session.selection().stock()));
            }
        });
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && viewer.getStructuredSelection().getFirstElement() instanceof Runs) {
                remove(session);
            }
        });
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof StudyFile study) {
                study.file.ifPresentOrElse(file -> opener.open(List.of(file)), opener::newStudy);
            } else if (viewer.getStructuredSelection().getFirstElement() instanceof TestRule) {
                opener.testRule();
            }
        });
        Runnable findStudies = () -> {
            Optional<Path> place = folder;
            tasks.start("Finding studies", task -> place.map(opener::studiesIn).orElse(List.of()), found -> {
                if (place.equals(folder) && !viewer.getTree().isDisposed()) {
                    studies = found;
                    update();
                }
            });
        };
        // A study is saved in a window of its own, from which the user then comes back.
        parent.getShell().addListener(SWT.Activate, event -> findStudies.run());
        Widgets.follow(
                viewer.getTree(),
                () -> {
                    Optional<Path> now = Optional.ofNullable(
                                    session.assessment().file().toAbsolutePath().getParent())
                            .filter(unused -> session.isTitled());
                    if (!now.equals(folder)) {
                        folder = now;
                        findStudies.run();
                    }
                },
                session.changed);
        menus.registerContextMenu(viewer.getTree(), "org.surplus.menu.runs");
        Widgets.follow(viewer.getTree(), this::update, session.changed, fitting.summarised);
    }

    /** Removes the selection, asking first if other runs would go with it. */
    public static void remove(Session session) {
        var edits = new Edits(session);
        List<String> others = edits.removable().stream()
                .filter(section -> session.selectedEntries().stream()
                        .noneMatch(entry -> entry.section().equals(section)))
                .toList();
        if (others.isEmpty()
                || Dialogs.confirm(
                        "Remove",
                        "The runs that extend it go too: " + String.join("; ", others) + ". Undo brings them back.")) {
            edits.removeSelected();
        }
    }

    private final class Nodes implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return roots.toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return children.getOrDefault((Node) node, List.of()).toArray();
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return children.entrySet().stream()
                    .filter(family -> family.getValue().contains((Node) node))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
        }

        @Override
        public boolean hasChildren(Object node) {
            return getChildren(node).length > 0;
        }
    }

    private final class Looks extends ColumnLabelProvider {
        private Look of(Object node) {
            return looks.getOrDefault((Node) node, new Look("", "", Tone.PLAIN));
        }

        @Override
        public String getText(Object node) {
            return of(node).text();
        }

        @Override
        public String getToolTipText(Object node) {
            return of(node).tip();
        }

        @Override
        public @Nullable Color getForeground(Object node) {
            return of(node).tone() == Tone.PLAIN || of(node).tone() == Tone.GOOD ? null : Palette.ink(of(node).tone());
        }

        @Override
        public Font getFont(Object node) {
            return Palette.font(0.9, roots.contains((Node) node));
        }
    }

    private void update() {
        Map<Node, List<Node>> families = new LinkedHashMap<>();
        Map<Node, Look> seen = new HashMap<>();
        List<Runs> datasets = Stream.concat(
                        session.assessment().data().keySet().stream(),
                        session.entries().stream().map(RunEntry::dataName))
                .distinct()
                .map(data -> new Runs(data, ""))
                .toList();
        datasets.forEach(node -> seen.put(
                node,
                new Look(
                        node.data().isEmpty() ? "No data" : node.data(),
                        node.data() + ": its runs side by side",
                        Tone.PLAIN)));
        for (RunEntry entry : session.entries()) {
            var run = new Runs(entry.dataName(), entry.name());
            var section = new Runs(entry.dataName(), entry.section());
            if (!seen.containsKey(section)) {
                families.computeIfAbsent(new Runs(entry.dataName(), ""), unused -> new ArrayList<>())
                        .add(section);
            }
            if (!run.equals(section)) {
                List<Node> grid = families.computeIfAbsent(section, unused -> new ArrayList<>());
                grid.add(run);
                seen.put(
                        section,
                        new Look(
                                entry.section() + " (" + grid.size() + ")",
                                entry.section() + ": a grid of runs",
                                Tone.PLAIN));
            }
            seen.put(run, lookOf(entry));
        }
        addStudies(families, seen);
        List<Node> tops = Stream.concat(datasets.stream(), Stream.of(STUDIES)).toList();
        updating = true;
        if (!families.equals(children) || !tops.equals(roots) || !seen.equals(looks)) {
            children = families;
            roots = tops;
            looks = seen;
            viewer.refresh();
            viewer.expandToLevel(2);
        }
        var selected = new Runs(session.selection().data(), session.selection().run());
        if (!selected.equals(viewer.getStructuredSelection().getFirstElement())) {
            viewer.setSelection(new StructuredSelection(selected), true);
        }
        updating = false;
    }

    private void addStudies(Map<Node, List<Node>> families, Map<Node, Look> seen) {
        List<Node> nodes = new ArrayList<>();
        for (Path file : studies) {
            nodes.add(new StudyFile(Optional.of(file)));
            seen.put(nodes.getLast(), new Look(InputFiles.stem(file), "Double-click to open " + file, Tone.PLAIN));
        }
        nodes.add(new TestRule());
        nodes.add(NEW_STUDY);
        seen.put(
                new TestRule(),
                new Look(
                        "Test a harvest rule\u2026",
                        "Double-click to try rules that set the catch on the selected run's stock",
                        Tone.PLAIN));
        families.put(STUDIES, nodes);
        seen.put(
                STUDIES,
                new Look("Studies", "The simulation studies that are saved beside this assessment", Tone.PLAIN));
        seen.put(
                NEW_STUDY,
                new Look("New study\u2026", "Double-click to start a study from the selected run", Tone.PLAIN));
    }

    private Look lookOf(RunEntry entry) {
        String name = Labels.inGrid(entry, session.catalog());
        return fitting.summaryOf(entry)
                .map(row -> {
                    Tone tone = !row.reason().isEmpty() ? Tone.BAD : row.doubtful() ? Tone.CAUTION : Tone.GOOD;
                    return new Look(
                            StatusMarks.of(row) + " " + name,
                            name + ": " + row.status().text() + ". " + row.reason(),
                            tone);
                })
                .orElse(new Look("\u25cb " + name, name + ": not fitted yet", Tone.PLAIN));
    }

    @Focus
    void focus() {
        viewer.getTree().setFocus();
    }
}
