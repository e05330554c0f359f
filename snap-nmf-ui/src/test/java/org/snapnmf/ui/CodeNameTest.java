package org.snapnmf.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

class CodeNameTest {

    private static String attribute(String module, String name) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("..", module, "src/main/nbm/manifest.mf"))) {
            return new Manifest(in).getMainAttributes().getValue(name);
        }
    }

    /**
     * NetBeans takes modules in falling order of their names, each after what it depends on. Under the name of its
     * package this module would pull SNAP's layers under those of NetBeans, whose toolbars would then replace SNAP's.
     */
    @Test
    void sortsBeforeSnapsOwnModules() throws IOException {
        assertThat(attribute("snap-nmf-ui", "OpenIDE-Module")).isLessThan("org.esa");
    }

    @Test
    void isAFriendOfTheOperators() throws IOException {
        assertThat(attribute("snap-nmf-op", "OpenIDE-Module-Friends").split(",\\s*"))
                .contains(attribute("snap-nmf-ui", "OpenIDE-Module"));
    }
}
