package org.snapnmf.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadyGraphsTest {

    @Test
    void anUpdateReplacesOurCopiesAndKeepsWhatTheUserSaved(@TempDir Path packed, @TempDir Path home)
            throws IOException {
        Path menu = home.resolve("graphs/SNAP-NMF");
        Files.writeString(packed.resolve("a.xml"), "old");
        Files.writeString(packed.resolve("b.xml"), "old");
        ReadyGraphs.copy(packed, menu);
        Files.writeString(menu.resolve("b.xml"), "mine");

        Files.writeString(packed.resolve("a.xml"), "new");
        Files.writeString(packed.resolve("b.xml"), "new");
        ReadyGraphs.copy(packed, menu);

        assertThat(menu.resolve("a.xml")).hasContent("new");
        assertThat(menu.resolve("b.xml")).hasContent("mine");
    }

    @Test
    void theModuleCarriesEveryReadyGraph() {
        assertThat(Path.of("../etc/graphs").toFile().list())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(getClass().getResource("/org/snapnmf/ui/graphs/" + name))
                        .isNotNull());
    }
}
