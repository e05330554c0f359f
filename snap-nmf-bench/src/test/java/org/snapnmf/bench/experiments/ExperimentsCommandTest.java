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
                .contains("Not run on `s1-cerro-prieto`", "for 1 of 1 seeds with the published EM, and for 0 with")
                .doesNotContain("NaN", "## Despeckling");
        assertThat(folder.resolve("charts/runaway.svg")).isNotEmptyFile();
    }
}
