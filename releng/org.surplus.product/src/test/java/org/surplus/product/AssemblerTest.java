package org.surplus.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssemblerTest {
    @TempDir
    Path root;

    private Path file(String name) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "");
    }

    private List<String> assemble(String plugins) throws IOException {
        Files.writeString(file("features/top/feature.xml"), "<feature><includes id='base'/><plugin id='c'/></feature>");
        Files.writeString(file("features/base/feature.xml"), "<feature>" + plugins + "</feature>");
        Assembler.main(new String[] {
            root.toString(), "top", "framework", root.resolve("out").toString()
        });
        try (Stream<Path> jars = Files.list(root.resolve("out/bundles"))) {
            return jars.map(jar -> jar.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aBundleShipsExactlyWhileAFeatureListsIt() throws IOException {
        for (String name : List.of("a", "b", "c", "framework")) {
            var manifest = new Manifest();
            manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
            manifest.getMainAttributes().putValue("Bundle-SymbolicName", name + ";singleton:=true");
            String place = name.equals("a") ? "bundles/a/target/a.jar" : "target/libraries/lib-" + name + ".jar";
            new JarOutputStream(Files.newOutputStream(file(place)), manifest).close();
        }
        for (String name : List.of("target/org.surplus.launcher.jar", "scripts/find-java.sh", "scripts/surplus")) {
            file("releng/org.surplus.launcher/" + name);
        }

        file("examples/stock.csv");
        new JarOutputStream(
                        Files.newOutputStream(file("target/libraries/junit-platform-console-standalone.jar")),
                        new Manifest())
                .close();
        file("target-platform/pom.xml");

        assertThat(assemble("<plugin id='a'/><plugin id='b'/><plugin id='d' os='other'/>"))
                .containsExactly("a.jar", "b.jar", "c.jar");
        assertThat(assemble("<!-- <plugin id='a'/> --><plugin id='b'/>")).containsExactly("b.jar", "c.jar");
        assertThatThrownBy(() -> assemble("<plugin id='typo'/>")).hasMessageContaining("typo");
    }
}
