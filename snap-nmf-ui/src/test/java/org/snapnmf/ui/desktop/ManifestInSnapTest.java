package org.snapnmf.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** NetBeans hides a module that the manifest does not name, which shows only when one of its classes is first used. */
class ManifestInSnapTest {

    @Test
    void namesEveryModuleThatTheCodeImportsFrom() throws IOException {
        Set<String> needed = new TreeSet<>();
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java/org/snapnmf/ui/desktop"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                for (String line : Files.readAllLines(source)) {
                    if (line.matches("import (com\\.bc|org\\.esa|org\\.openide)\\..*;")) {
                        needed.add(moduleOf(line.substring("import ".length(), line.length() - 1)));
                    }
                }
            }
        }
        assertThat(needed).contains("org.esa.snap.ceres.ui").isSubsetOf(declaredModules());
    }

    private String moduleOf(String className) throws IOException {
        URL location = getClass().getResource("/" + className.replace('.', '/') + ".class");
        Manifest manifest = ((JarURLConnection) location.openConnection()).getManifest();
        return manifest.getMainAttributes().getValue("OpenIDE-Module");
    }

    private static List<String> declaredModules() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("src/main/nbm/manifest.mf"))) {
            String modules = new Manifest(in).getMainAttributes().getValue("OpenIDE-Module-Module-Dependencies");
            return Arrays.stream(modules.split(","))
                    .map(dependency -> dependency.split(">")[0].strip())
                    .toList();
        }
    }
}
