package org.surplus.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.core.data.InputFiles;
import org.surplus.core.files.Staging;
import org.surplus.core.services.Spelling;

/** Writes a small Maven project for a plug-in, with a copy of this product's Maven repository to build against. */
public final class NewProject {

    /** The kinds of plug-in that there is a template for. Each has the files that are named after it, and for the rest the common ones. */
    public static final List<String> KINDS =
            List.of("model", "estimator", "analysis", "procedure", "reader", "figure", "view");

    private NewProject() {}

    /** Creates the project in a folder that does not exist yet, and whose name gives the id. */
    public static void create(String kind, Path folder, Path product) {
        if (!KINDS.contains(kind)) {
            throw new InputException("There is no template for '" + kind + "'. " + Spelling.suggest(kind, KINDS));
        }
        String id = String.valueOf(folder.getFileName())
                .replaceAll("(?<=[a-z])(?=[A-Z])|[_ ]", "-")
                .toLowerCase(Locale.ROOT);
        if (!Descriptor.isId(id)) {
            throw new InputException(
                    "'" + folder
                            + "' cannot name a plug-in. Use letters, digits and hyphens, starting with a letter, such as my-curve.");
        }
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists already, and was left alone. Choose another name.");
        }
        String type = Stream.of((id + "-" + kind).split("-", -1))
                .map(Words::capitalised)
                .collect(Collectors.joining());
        Properties own = new Properties();
        Path maven = product.resolve("maven");
        try (var staging = new Staging(folder);
                Stream<Path> repository = Files.walk(maven)) {
            own.load(new StringReader(read("kinds.properties").orElseThrow()));
            String dependencies = read(kind + "-dependencies.xml").orElse("");
            if (!dependencies.isEmpty()
                    && !Files.exists(maven.resolve("org/surplus").resolve(Activation.WINDOW_API))) {
                throw new InputException(
                        "This Surplus was built without the workbench, which a view builds on. Run 'surplus workbench' once, and try again.");
            }
            Map.of(
                            "pom.xml",
                            "pom.xml",
                            "README.md",
                            "README.md",
                            "ci.sh",
                            "ci.sh",
                            "gitignore.txt",
                            ".gitignore",
                            kind + ".txt",
                            "src/main/java/org/example/" + type + ".java",
                            "test.txt",
                            "src/test/java/org/example/" + type + "Test.java")
                    .forEach((template, file) -> {
                        String text = read(kind + "-" + template)
                                .or(() -> read(template))
                                .orElseThrow()
                                .replace("@dependencies@", dependencies);
                        for (String key : List.of("use", "service", "tests")) {
                            text = text.replace(
                                    "@" + key + "@", own.getProperty(kind + "." + key, own.getProperty(key, "")));
                        }
                        staging.put(
                                file,
                                text.replace("@id@", id)
                                        .replace("@class@", type)
                                        .replace("@kind@", kind)
                                        .getBytes(StandardCharsets.UTF_8));
                    });
            repository
                    .filter(Files::isRegularFile)
                    .forEach(file -> staging.put(
                            product.relativize(file).toString().replace('\\', '/'),
                            InputFiles.read(file, Plugin.MAX_MEGABYTES)));
            staging.commit();
        } catch (IOException incomplete) {
            throw new InputException(
                    maven + " cannot be read, so this copy of Surplus is incomplete. Install it again.");
        }
    }

    private static Optional<String> read(String template) {
        try (InputStream in = NewProject.class.getResourceAsStream("template/" + template)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException damagedBundle) {
            throw new UncheckedIOException(damagedBundle);
        }
    }
}
