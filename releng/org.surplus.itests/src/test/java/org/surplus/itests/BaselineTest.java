package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.lib.json.JSONCodec;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the promised packages with the last release's, by bnd's rules of semantic versioning. Nothing is published,
 * so the release is kept as bnd's description of its API. At a release, record it with -Dbaseline.record=true.
 */
class BaselineTest {
    private static Tree api(String bundle) throws Exception {
        return new DiffPluginImpl()
                .tree(Surplus.PRODUCT.resolve("bundles/" + bundle + ".jar").toFile())
                .get("<api>");
    }

    /** The packages that were broken, or added to with no new version. */
    private static List<String> offences(Tree now, Tree released) {
        return now.diff(released).getChildren().stream()
                .filter(change -> change.getType() == Type.PACKAGE)
                .filter(change -> change.getDelta() == Delta.MAJOR
                        || change.getDelta() == Delta.REMOVED
                        || (change.getDelta() == Delta.MINOR && !hasNewVersion(change)))
                .map(change -> change.getName() + ": " + change.getDelta() + " in "
                        + change.getChildren().stream()
                                .filter(part -> part.getDelta() != Delta.UNCHANGED)
                                .map(Diff::getName)
                                .toList())
                .toList();
    }

    private static boolean hasNewVersion(Diff change) {
        return change.getChildren().stream()
                .anyMatch(part -> part.getType() == Type.VERSION && part.getDelta() == Delta.ADDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.surplus.api", "org.surplus.formula", "org.surplus.testkit"})
    void promisedPackagesAreNotBroken(String bundle) throws Exception {
        Path file = Path.of("src/test/resources/baseline", bundle + ".json.gz");
        if (Boolean.getBoolean("baseline.record")) {
            try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
                out.write(new JSONCodec()
                        .enc()
                        .put(api(bundle).serialize())
                        .toString()
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        try (var in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(offences(
                            api(bundle),
                            new DiffPluginImpl()
                                    .deserialize(new JSONCodec().dec().from(in).get(Tree.Data.class))))
                    .isEmpty();
        }
    }

    @Test
    void aLostClassIsABreakAndANewOneNeedsAVersion() throws Exception {
        Tree whole = api("org.surplus.formula");
        Tree.Data data = whole.serialize();
        for (Tree.Data child : data.children) {
            child.children = Stream.of(child.children)
                    .filter(part -> !part.name.endsWith(".Kernel"))
                    .toArray(Tree.Data[]::new);
        }
        Tree reduced = new DiffPluginImpl().deserialize(data);

        assertThat(offences(reduced, whole)).singleElement().asString().contains("MAJOR", "Kernel");
        assertThat(offences(whole, reduced)).singleElement().asString().contains("MINOR", "Kernel");
    }
}
