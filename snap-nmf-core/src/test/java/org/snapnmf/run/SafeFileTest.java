package org.snapnmf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {

    @TempDir
    private Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("result"), "earlier");
        assertThatThrownBy(() -> SafeFile.write(target, temporary -> {
                    Files.writeString(temporary, "half");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("result", "No space left");
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("result");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
    void aLinkIsFollowed() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        SafeFile.writeText(link, "new");
        assertThat(real).hasContent("new");
        assertThat(SafeFile.isSame(link, real)).isTrue();
        assertThat(SafeFile.isSame(folder.resolve("./a"), folder.resolve("a"))).isTrue();
        assertThat(SafeFile.isSame(real, folder.resolve("a"))).isFalse();
    }

    @Test
    void aWrongPathIsFoundBeforeTheWork() {
        SafeFile.requireWritable(folder.resolve("fine"), "reportFile");
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> SafeFile.requireWritable(folder, "reportFile")).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> SafeFile.requireWritable(folder.resolve("x".repeat(300)), "reportFile"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be written");
    }
}
