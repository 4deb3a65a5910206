package org.surplus.ui.workbench.parts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.surplus.api.fit.Provenance;
import org.surplus.assessment.CurveFile;
import org.surplus.assessment.TomlFile;
import org.surplus.core.files.Staging;
import org.surplus.core.settings.Run;
import org.surplus.plugins.Plugin;
import org.surplus.plugins.Plugins;
import org.surplus.plugins.Repository;
import org.surplus.plugins.Shelf;
import org.surplus.ui.workbench.session.Tasks;

/** Installs plug-ins once the user has agreed. */
public final class PluginInstalls {

    /** Says which plug-ins an assessment lacks or finds changed, and offers to get the missing ones if there is a repository. */
    public static void offer(List<String> warnings, List<Provenance.Plugin> missing, Plugins plugins, Tasks tasks) {
        boolean possible = !missing.isEmpty() && !plugins.repositories().list().isEmpty();
        String[] answers = possible ? new String[] {"Go on without", "Find them"} : new String[] {"OK"};
        if (Dialogs.choose(
                        MessageDialog.WARNING,
                        "Plug-ins Needed",
                        String.join("\n\n", warnings),
                        answers.length - 1,
                        answers)
                == 1) {
            fetchAndInstall(
                    plugins,
                    tasks,
                    () -> new Shelf(plugins, Repository.PATIENCE)
                            .fetch(missing.stream()
                                    .map(one -> one.name() + "@" + one.version())
                                    .toList()),
                    () -> {});
        }
    }

    /** Installs the selected run's typed formula as a model, and writes the file that colleagues can install. */
    public static void saveFormula(Run run, Plugins plugins, Tasks tasks, StatusLine status) {
        FormDialog.askLine("Save Formula as a Model", "The model's name:", "").ifPresent(name -> {
            var plugin = new Plugin(
                    Path.of("The new model"), CurveFile.write(name, run).getBytes(StandardCharsets.UTF_8));
            Dialogs.fileFrom(
                            Dialogs.forSaving("Keep a Copy to Share", plugin.name() + TomlFile.EXTENSION),
                            TomlFile.EXTENSION)
                    .ifPresent(file -> tasks.start(
                            "Installing " + plugin.name(),
                            task -> {
                                plugins.install(List.of(plugin));
                                Staging.write(file, plugin.content());
                                return file;
                            },
                            saved -> status.say(
                                    "The model " + plugin.name() + " is installed. A colleague can install " + saved)));
        });
    }

    static void fetchAndInstall(Plugins plugins, Tasks tasks, Supplier<List<Plugin>> source, Runnable then) {
        tasks.start(
                "Reading plug-ins",
                task -> {
                    List<Plugin> all = source.get();
                    return Map.entry(all, plugins.disclosure(all));
                },
                found -> {
                    if (!found.getKey().isEmpty()
                            && Dialogs.choose(
                                            MessageDialog.WARNING,
                                            found.getKey().size() == 1
                                                    ? "Install This Plug-in?"
                                                    : "Install These Plug-ins?",
                                            found.getValue(),
                                            1,
                                            "Install",
                                            "Cancel")
                                    == 0) {
                        tasks.start("Installing", task -> {
                            plugins.install(found.getKey());
                            task.deliver(then);
                        });
                    }
                });
    }

    private PluginInstalls() {}
}
