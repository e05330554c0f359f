package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ExperimentsCommandTest {

    @Test
    void runsWithoutThePublicDataAndSaysSo(@TempDir Path folder) throws IOException {
        int status = new CommandLine(new ExperimentsCommand())
                .execute("--only=runaway", "--seeds=1", "--data=" + folder.resolve("absent"), "--out=" + folder);
        String page = Files.readString(folder.resolve("results.md")).replace('\n', ' ');

        assertThat(status).isZero();
        assertThat(page)
                .contains("Not run: `s1-cerro-prieto`", "| shape 1.0 (1.00 looks), 2C-paper | 10000.00 |")
                .doesNotContain("NaN", "## Despeckling");
        assertThat(folder.resolve("charts/runaway.svg")).isNotEmptyFile();
    }
}
