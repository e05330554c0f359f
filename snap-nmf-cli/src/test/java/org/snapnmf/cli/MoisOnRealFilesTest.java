package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.SharedData;

/** The public data sets, each with what is awkward about it. */
class MoisOnRealFilesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "s1-cerro-prieto, stack*.tif, --rank=3, 9, intensity, 0.99",
        "s1-cerro-prieto, Sentinel1_*.tif, --bands=VV, 9, dB, 0.99",
        "s1-opera-urban, *.tif, --rank=3, 42, intensity, 1",
        "s1-opera-urban, *.tif, --bands=VH, 21, intensity, 1",
        "s1-opera-sea, *.tif, --rank=1, 21, intensity, 1",
        "s1-rice, stack_db.tif, --rank=3, 12, dB, 1",
        "airsar-flevoland, pauli.tif, --rank=2, 3, intensity, 0.99",
        "snap-c2, slc.tif, --rank=1, 2, intensity, 0.26"
    })
    void runsWithoutFurtherHelp(String set, String files, String option, int bands, String scale, double validShare)
            throws IOException {
        Path output = folder.resolve("out.tif");
        Cli call = Cli.run("mois", SharedData.files(set, files), option, "--sample-size=2000", "-o", output);
        assertThat(call.assertDone().out())
                .containsPattern("Bands: +" + bands + ": ")
                .containsPattern("Scale: +" + scale + "\\R");
        float[] first = Rasters.values(output)[0];
        long valid = IntStream.range(0, first.length)
                .filter(i -> first[i] >= 0 && Float.isFinite(first[i]))
                .count();
        assertThat((double) valid / first.length).isBetween(validShare, validShare + 0.02);
    }

    @Test
    void signedCovarianceBandsAreRefused() {
        List<String> bands = List.of("--bands", "C11,C12_real", "--rank", "1");
        Cli.run("mois", SharedData.file("snap-c2/slc.tif"), bands, "-o", folder.resolve("out.tif"))
                .assertRefused("C12_real", "signed");
    }

    @Test
    void theOpenSeaHasRankOne() {
        Cli call = Cli.run("rank", SharedData.file("s1-opera-sea/stack_VV.tif"), "--max-rank=3");
        assertThat(call.assertDone().out().lines()).endsWith("suggested rank: 1");
    }
}
