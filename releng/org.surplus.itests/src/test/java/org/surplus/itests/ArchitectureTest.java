package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Parameters;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.surplus.harness.Surplus;

/** The layering of the built bundles, and the rules of the vocabulary. */
class ArchitectureTest {
    private static final String PREFIX = "org.surplus.";

    /** By a pattern of bundles, first match: the bundles that they may import from. Any may import from api. */
    private static final List<Map.Entry<String, String>> LAYERS = List.of(
            Map.entry("api", ""),
            Map.entry("model\\.agestructured", "kit"),
            Map.entry("formula|numerics|model\\..*|io\\..*|report\\..*", ""),
            Map.entry("kit", "formula|numerics"),
            Map.entry("classic|figures|simulation", "formula|numerics|kit"),
            Map.entry("testkit", "formula|numerics|kit|simulation|core|assessment"),
            Map.entry("estimator\\..*", "formula|numerics|kit|classic"),
            Map.entry("analysis\\..*", "numerics|kit|simulation"),
            Map.entry("procedure\\..*", "formula|kit|simulation"),
            Map.entry("core", "formula|numerics|kit"),
            Map.entry("assessment|engine|plugins", "core|assessment"),
            Map.entry("laboratory", "formula|numerics|kit|classic|simulation|core|assessment"),
            Map.entry("cli|ui\\..*", "formula|kit|core|assessment|engine|plugins|laboratory|testkit|ui\\.api"));

    private static Map<String, Attributes> manifests() throws IOException {
        Map<String, Attributes> manifests = new TreeMap<>();
        for (Path product : List.of(Product.FOLDER, Product.FOLDER.resolveSibling("workbench"))) {
            for (File file : product.resolve("bundles").toFile().listFiles()) {
                String name = file.getName().replace(".jar", "");
                if (Files.isDirectory(Surplus.ROOT.resolve("bundles").resolve(name))) {
                    try (var jar = new JarFile(file)) {
                        manifests.put(
                                name.substring(PREFIX.length()),
                                jar.getManifest().getMainAttributes());
                    }
                }
            }
        }
        return manifests;
    }

    @Test
    void everyBundleImportsOnlyFromTheLayersBelowIt() throws IOException {
        Map<String, Attributes> manifests = manifests();
        Map<String, String> owners = new HashMap<>();
        manifests.forEach((bundle, headers) ->
                new Parameters(headers.getValue("Export-Package")).keySet().forEach(name -> owners.put(name, bundle)));

        List<String> offences = new ArrayList<>();
        manifests.forEach((bundle, headers) -> {
            String allowed = LAYERS.stream()
                    .filter(layer -> bundle.matches(layer.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse("");
            new Parameters(headers.getValue("Import-Package"))
                    .keySet().stream()
                            .map(owners::get)
                            .filter(owner -> owner != null
                                    && !owner.equals(bundle)
                                    && !owner.equals("api")
                                    && !owner.matches(allowed))
                            .distinct()
                            .forEach(owner -> offences.add(bundle + " imports " + owner));
        });

        assertThat(manifests)
                .hasSize(Surplus.ROOT
                        .resolve("bundles")
                        .toFile()
                        .list((folder, name) -> new File(folder, name + "/pom.xml").exists())
                        .length);
        assertThat(owners).containsEntry("org.surplus.kit.stock", "kit");
        assertThat(offences).isEmpty();
    }

    /** The names of the main source files that match a pattern. */
    private static List<String> sourcesWith(String regex) throws IOException {
        return sourcesWith(Pattern.compile(regex), "[^/]*");
    }

    private static List<String> sourcesWith(Pattern pattern, String bundles) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Surplus.ROOT.resolve("bundles"))) {
            for (Path file : files.filter(
                            one -> one.toString().matches(".*/org\\.surplus\\." + bundles + "/src/main/java/.*\\.java"))
                    .toList()) {
                if (pattern.matcher(Files.readString(file)).find()) {
                    found.add(file.getFileName().toString().replace(".java", ""));
                }
            }
        }
        return found;
    }

    /** The Leslie plot's file is named depletion too, after the method. */
    @Test
    void onlyTheVocabularySpellsAStandardQuantitysName() throws IOException {
        assertThat(sourcesWith("\"(MSY|Bmsy|Fmsy|Emsy|B_Bmsy|F_Fmsy|depletion|B_current)[\".|]"))
                .containsExactlyInAnyOrder("Term", "Depletion");
    }

    /** The flags in a Slurm script are Slurm's own. */
    @Test
    void onlyTheShellsSpellAFlag() throws IOException {
        Pattern flag = Pattern.compile("\"[^\"\\n]*(?<![\\w-])--[a-z\"]");

        assertThat(sourcesWith(flag, "cli")).isNotEmpty();
        assertThat(sourcesWith(flag, "(?!cli|ui\\.)[^/]*")).containsExactly("Slurm");
    }

    /** It finds a test of a message's words, or of any text against several words. */
    @Test
    void noCodeTestsASentence() throws IOException {
        String tests = "\\s*\\.(contains|startsWith|endsWith|matches|equals|indexOf|split)\\(";
        Pattern prose = Pattern.compile("(getMessage|message|reason|summary|definition|label|title|caption|help)\\(\\)"
                + tests + "|" + tests + "\"[^\"]*[a-z]{2} [a-z]{2}");

        assertThat("if (outcome.reason().contains(word))").containsPattern(prose);
        assertThat("note.startsWith(\"This method\")").containsPattern(prose);
        assertThat(sourcesWith(prose, "[^/]*")).isEmpty();
    }

    /** A series that a study replays has no biomass, and is no stock. */
    @Test
    void thereIsOneFishableStock() throws IOException {
        assertThat(sourcesWith("implements Population|new Population\\(\\)"))
                .containsExactlyInAnyOrder("FishedStock", "RecordedSeries");
    }
}
