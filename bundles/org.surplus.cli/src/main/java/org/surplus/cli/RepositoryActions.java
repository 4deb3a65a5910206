package org.surplus.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.report.Wording;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.Json;
import org.surplus.plugins.Offer;
import org.surplus.plugins.Plugin;
import org.surplus.plugins.Plugins;
import org.surplus.plugins.Repositories;
import org.surplus.plugins.Repository;
import org.surplus.plugins.Shelf;

/** The plug-in command's actions that install, and that read or write a repository. */
record RepositoryActions(Plugins plugins, Arguments arguments, Terminal terminal) {
    private static final Option<Integer> SECONDS = Option.integer(
            "timeout",
            "Seconds to wait for each file of a repository",
            (int) Repository.PATIENCE.toSeconds(),
            1,
            86_400);
    static final Flag TIMEOUT = Flag.of(Setting.TIMEOUT, SECONDS);
    static final Flag YES = Flag.once("--yes", "", "Install without asking");

    private Shelf shelf() {
        var shelf = new Shelf(plugins, Duration.ofSeconds(arguments.value(TIMEOUT, SECONDS)));
        shelf.failures().forEach(failure -> terminal.error(failure.worded(Flag::wording) + " It was passed over."));
        return shelf;
    }

    /** A word is a name only if it is no file, could not be a path, and there is a repository to look in. */
    void install(List<String> words) {
        Map<Boolean, List<String>> isName = words.stream()
                .collect(Collectors.partitioningBy(word -> !Files.isRegularFile(InputFiles.path(word))
                        && !word.matches("(?is).*([/\\\\].*|\\.(jar|zip|toml))")));
        List<Plugin> all = new ArrayList<>(requireNonNull(isName.get(false)).stream()
                .map(InputFiles::path)
                .map(Plugin::read)
                .toList());
        List<String> names = requireNonNull(isName.get(true));
        if (!names.isEmpty() && plugins.repositories().list().isEmpty()) {
            throw new InputException(
                    names.getFirst()
                            + ": there is no such file. To install by name, add your team's repository: surplus plugin repository add ADDRESS");
        }
        if (!names.isEmpty()) {
            all.addAll(shelf().fetch(names));
        }
        agreeAndInstall(all);
    }

    private void agreeAndInstall(List<Plugin> all) {
        if (all.stream().map(Plugin::name).distinct().count() < all.size()) {
            throw new InputException("Two of these are the same plug-in. Name each once.");
        }
        if (!arguments.has(YES)
                && !terminal.confirm(
                        plugins.disclosure(all) + (all.size() == 1 ? "\nInstall it?" : "\nInstall them?"))) {
            throw new InputException("Nothing was installed. In a script, agree with --yes.");
        }
        List<String> lines = all.stream()
                .map(plugin -> "Installed " + plugin.name() + " " + plugin.version() + " (vendor: " + plugin.vendor()
                        + "; SHA-256: " + plugin.sha256() + ")."
                        + plugins.replacement(plugin)
                                .map(change -> " " + change)
                                .orElse(""))
                .toList();
        plugins.install(all);
        lines.forEach(terminal::line);
    }

    int update(List<String> names) {
        Shelf shelf = shelf();
        List<String> passedOver = new ArrayList<>();
        List<Plugin> newer = shelf.fetchUpdates(names, passedOver::add);
        passedOver.forEach(terminal::error);
        if (newer.isEmpty()) {
            terminal.line("There is nothing newer to install.");
        } else {
            agreeAndInstall(newer);
        }
        return shelf.failures().isEmpty() && passedOver.isEmpty() ? 0 : Cli.SOME_FAILED;
    }

    int search(List<String> words) {
        Shelf shelf = shelf();
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("name", "version", "installed", "vendor", "summary")));
        for (Offer offer : shelf.search(words)) {
            Optional<String> installed = shelf.installed(offer);
            if (arguments.has(Flag.JSON)) {
                Map<String, Object> json = Json.versioned();
                json.putAll(new TreeMap<>(Map.of(
                        "name",
                        offer.name(),
                        "version",
                        offer.version().toString(),
                        "vendor",
                        offer.vendor(),
                        "summary",
                        offer.summary(),
                        "sha256",
                        offer.sha256(),
                        "repository",
                        offer.source().toString())));
                installed.ifPresent(version -> json.put("installed", version));
                terminal.json(json);
            }
            rows.add(List.of(
                    offer.name(),
                    offer.version().toString(),
                    shelf.isInstalled(offer) ? "yes" : "",
                    offer.vendor(),
                    Wording.shortened(offer.summary(), 70)));
        }
        if (!arguments.has(Flag.JSON)) {
            terminal.columns(rows.size() == 1 ? List.of(List.of("No plug-in was found.")) : rows, "lllll");
        }
        return shelf.failures().isEmpty() ? 0 : Cli.SOME_FAILED;
    }

    void publish(String file, String folder) {
        Plugin plugin = Plugin.read(InputFiles.path(file));
        Repository repository = Repository.at(folder);
        terminal.line((repository.publish(plugin, plugins) ? "Published " : "There is no change to ") + plugin.name()
                + " " + plugin.version() + " in " + repository + ".");
    }

    void repository(List<String> words) {
        Repositories added = plugins.repositories();
        switch (words.size() == 2 ? words.getFirst() : "") {
            case "add" -> added.add(Repository.at(words.getLast()));
            case "remove" -> added.remove(Repository.at(words.getLast()));
            default -> {
                if (!words.isEmpty() && !words.equals(List.of("list"))) {
                    throw new InputException(
                            "Write it as: surplus plugin repository add ADDRESS, remove ADDRESS, or list");
                }
            }
        }
        terminal.line(
                added.list().isEmpty()
                        ? "You have added no repository."
                        : added.list().stream().map(Repository::toString).collect(Collectors.joining("\n")));
    }
}
