package org.surplus.ui.workbench.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.InputException;
import org.surplus.api.report.Wording;
import org.surplus.plugins.Plugin;
import org.surplus.plugins.Plugins;
import org.surplus.plugins.Repository;
import org.surplus.plugins.Shelf;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Tasks;

/** Lists, finds, installs, publishes and removes plug-ins. Neither their code nor the network ever runs on the UI thread. */
public final class PluginsDialog {
    private final Plugins plugins;
    private final Tasks tasks;
    private final Table installed;
    private final Table offered;
    private final Combo repositories;
    private final Text words;
    private final Label remark;

    private PluginsDialog(Composite area, Plugins plugins, Tasks tasks) {
        this.plugins = plugins;
        this.tasks = tasks;
        ((GridData) area.getLayoutData()).widthHint = 820;
        Widgets.paragraph(
                area,
                "A plug-in adds models, estimators, analyses, readers or views, here and on the command line. It is a .jar, a .zip of them, or a curve's .toml file.",
                2,
                Palette.INK);
        Widgets.heading(area, "Installed", 2);
        installed = table(area, "Plug-ins", "Name", "Version", "Vendor", "Gives");
        Composite own = Widgets.toolRow(area);
        Widgets.button(own, "Install\u2026", this::installFile);
        Widgets.button(own, "Update all", this::update);
        forSelection(installed, Widgets.button(own, "Publish\u2026", this::publish));
        forSelection(installed, Widgets.button(own, "Remove", this::remove));

        Widgets.heading(area, "Your team's repositories", 2);
        Composite places = Widgets.grid(area, 3);
        repositories = Widgets.named(new Combo(places, SWT.READ_ONLY), "Repositories");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(repositories);
        Widgets.button(
                places,
                "Add\u2026",
                () -> FormDialog.askLine("Add Repository", "Its folder or web address:", "")
                        .ifPresent(address ->
                                change("Adding it", () -> plugins.repositories().add(Repository.at(address)))));
        Widgets.button(
                places,
                "Forget",
                () -> Optional.of(repositories.getText())
                        .filter(address -> !address.isEmpty())
                        .ifPresent(address -> change(
                                "Removing it", () -> plugins.repositories().remove(Repository.at(address)))));
        words = Widgets.named(new Text(places, SWT.BORDER), "Words to search for");
        words.setMessage("Words to search for, or nothing for all");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
        words.addListener(SWT.DefaultSelection, event -> search());
        Widgets.button(places, "Search", this::search);
        Button install = Widgets.button(places, "Install the selected", this::installOffer);
        offered = table(area, "Plug-ins on offer", "Name", "Version", "Installed", "Vendor", "Summary");
        forSelection(offered, install);
        remark = Widgets.named(
                Widgets.paragraph(area, "Nothing is fetched until you search or update.", 2, Palette.MUTED), "Remark");
        ((GridData) remark.getLayoutData()).heightHint = 44;
        change("Listing plug-ins", () -> {});
    }

    public static void open(Plugins plugins, Tasks tasks) {
        FormDialog.show("Plug-ins", area -> new PluginsDialog(area, plugins, tasks));
    }

    private static Table table(Composite area, String name, String... columns) {
        Table table = Widgets.named(new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), name);
        table.setHeaderVisible(true);
        table.setFont(Palette.font(0.9, false));
        Stream.of(columns).forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(100, 110)
                .applyTo(table);
        fill(table, List.of());
        return table;
    }

    private static void forSelection(Table table, Button button) {
        button.setEnabled(false);
        table.addListener(SWT.Selection, event -> button.setEnabled(table.getSelectionCount() > 0));
    }

    private static void fill(Table table, List<List<String>> rows) {
        if (!table.isDisposed()) {
            table.removeAll();
            rows.forEach(row -> new TableItem(table, SWT.NONE)
                    .setText(row.stream().map(Wording::printable).toArray(String[]::new)));
            Stream.of(table.getColumns()).forEach(column -> {
                column.pack();
                column.setWidth(Math.max(column.getWidth(), 90));
            });
            table.notifyListeners(SWT.Selection, new Event());
        }
    }

    private void say(String text) {
        if (!remark.isDisposed()) {
            Widgets.say(remark, text);
        }
    }

    /** Does some work, and then shows what is installed. */
    private void change(String name, Runnable work) {
        tasks.start(
                name,
                task -> {
                    work.run();
                    return Map.entry(
                            plugins.repositories().list(),
                            plugins.list().stream()
                                    .map(one -> List.of(
                                            one.name(),
                                            one.plugin().map(Plugin::version).orElse(""),
                                            one.plugin().map(Plugin::vendor).orElse(""),
                                            one.contents()))
                                    .toList());
                },
                now -> {
                    fill(installed, now.getValue());
                    if (!repositories.isDisposed()) {
                        Widgets.offer(
                                repositories,
                                now.getKey().stream().map(Repository::toString).toList(),
                                now.getKey().size() - 1);
                    }
                });
    }

    private void search() {
        List<String> wanted = List.of(words.getText().strip().split("\\s+"));
        say("Searching\u2026");
        tasks.start(
                "Searching",
                task -> {
                    try {
                        var shelf = new Shelf(plugins, Repository.PATIENCE);
                        return Map.entry(
                                shelf.failures(),
                                shelf.search(wanted).stream()
                                        .map(offer -> List.of(
                                                offer.name(),
                                                offer.version().toString(),
                                                shelf.isInstalled(offer) ? "yes" : "",
                                                offer.vendor(),
                                                offer.summary()))
                                        .toList());
                    } catch (InputException failure) {
                        return Map.entry(List.of(failure.message()), List.<List<String>>of());
                    }
                },
                found -> {
                    fill(offered, found.getValue());
                    say(
                            found.getKey().isEmpty()
                                    ? found.getValue().size() + " found."
                                    : found.getKey().stream().map(Labels::in).collect(Collectors.joining(" ")));
                });
    }

    private void installFile() {
        var dialog = new FileDialog(installed.getShell(), SWT.OPEN);
        dialog.setText("Install a Plug-in");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(file -> install(() -> List.of(Plugin.read(file))));
    }

    private void installOffer() {
        String wanted = offered.getSelection()[0].getText(0) + "@" + offered.getSelection()[0].getText(1);
        install(() -> new Shelf(plugins, Repository.PATIENCE).fetch(List.of(wanted)));
    }

    private void update() {
        Display display = installed.getDisplay();
        install(() -> {
            var shelf = new Shelf(plugins, Repository.PATIENCE);
            List<String> remarks =
                    new ArrayList<>(shelf.failures().stream().map(Labels::in).toList());
            List<Plugin> newer = shelf.fetchUpdates(List.of(), remarks::add);
            display.asyncExec(() ->
                    say((newer.isEmpty() ? "There is nothing newer to install. " : "") + String.join(" ", remarks)));
            return newer;
        });
    }

    private void install(Supplier<List<Plugin>> source) {
        PluginInstalls.fetchAndInstall(plugins, tasks, source, () -> {
            fill(offered, List.of());
            say("Installed.");
            change("Listing plug-ins", () -> {});
        });
    }

    private void publish() {
        String name = installed.getSelection()[0].getText(0);
        var dialog = new DirectoryDialog(installed.getShell());
        dialog.setText("Publish into a Repository's Folder");
        Optional.ofNullable(dialog.open())
                .map(Repository::at)
                .ifPresent(repository -> tasks.start(
                        "Publishing " + name,
                        task -> repository.publish(
                                plugins.readable(name)
                                        .orElseThrow(
                                                () -> new InputException(name + " cannot be read. Install it again.")),
                                plugins),
                        added -> say(name + (added ? " is now in " : " was already in ") + repository + ".")));
    }

    private void remove() {
        String name = installed.getSelection()[0].getText(0);
        if (Dialogs.confirm("Remove Plug-in", "Remove " + name + "? Runs that use it will say that it is missing.")) {
            change("Removing " + name, () -> plugins.remove(name));
        }
    }
}
