package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Compares real gpt with the command line. */
@EnabledIfEnvironmentVariable(named = "SNAP_HOME", matches = ".*\\S.*", disabledReason = "SNAP_HOME is not set.")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The release's scripts need a POSIX shell.")
class GptIT {

    private static Gpt gpt;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        gpt = Gpt.install(folder);
    }

    /** The product and the GeoTIFF of that name have the same bands with the same bits. */
    private static void assertSame(String name) throws IOException {
        List<String> bands = gpt.tiffBands(name + ".tif");
        assertThat(gpt.dimapBands(name)).containsExactlyInAnyOrderElementsOf(bands);
        for (int i = 0; i < bands.size(); i++) {
            assertThat(gpt.dimapBand(name, bands.get(i)))
                    .as("%s of %s", bands.get(i), name)
                    .isEqualTo(gpt.tiffBand(name + ".tif", i));
        }
    }

    @Test
    void gptListsTheOperators() {
        assertThat(gpt.operators()).contains("  MoIS-NMF ", "  GeoNMF ", "  MoIS-Despeckle ", "  MoIS-Change ");
    }

    @Test
    void moisGivesTheFactorsOfTheCommandLineAndTellsWhatItDid() throws Exception {
        gpt.commandLine("mois stack.tif -o alone.tif --rank 2");
        String log = gpt.run("MoIS-NMF -Prank=2 -PsourceBands=VV -PreportFile=report.html -t alone.dim stack.tif")
                .succeeded();
        assertSame("alone");
        assertThat(log).containsPattern("INFO: .*Input scale: intensity").contains("Rank: 2");
        assertThat(gpt.file("alone.dim")).content().contains("name=\"Signatures\"");
        assertThat(gpt.file("report.html")).content().contains("<svg");
    }

    @Test
    void theDespeckleGraphGivesTheResultOfTheCommandLine() throws Exception {
        gpt.commandLine("despeckle stack.tif -o smooth.tif");
        gpt.run("etc/graphs/despeckle.xml -Pinput=stack.tif -Poutput=smooth.dim")
                .succeeded();
        assertSame("smooth");
    }

    @Test
    void theChangeGraphGivesTheResultOfTheCommandLine() throws Exception {
        gpt.commandLine("change stack.tif -o change.tif --baseline season");
        gpt.run("etc/graphs/change.xml -Pinput=stack.tif -Pbaseline=season -Poutput=change.dim")
                .succeeded();
        assertSame("change");
    }

    @Test
    void theLandCoverGraphGivesTheClassesOfTheCommandLine() throws Exception {
        gpt.commandLine("mois stack.tif -o factors.tif --rank 2 --despeckle");
        gpt.commandLine("geonmf factors.tif -o map.tif --cluster-count 4");
        gpt.run("etc/graphs/land-cover.xml -Pinput=stack.tif -Prank=2 -PclusterCount=4 -Poutput=map.dim")
                .succeeded();
        assertSame("map");
    }

    @Test
    void realFilesOfOneDateEachAreAStackWithTheirNamesAndDates() throws Exception {
        String[] files = Gpt.sharedData("s1-opera-urban", "OPERA").stream()
                .map(Path::toString)
                .toArray(String[]::new);
        gpt.commandLine("despeckle -o town.tif", files);
        gpt.run("MoIS-Despeckle -t town.dim", files).succeeded();
        assertSame("town");
    }

    /** Read and Write alone, so that SNAP's own reader decodes the pixels. */
    @Test
    void snapReadsEveryFormThatTheCommandLineWrites() throws Exception {
        List<String> commands = List.of("mois --rank 1", "mois --rank 2 --output-change", "geonmf", "change");
        List<String> names = new ArrayList<>();
        for (String command : commands) {
            for (String compression : List.of("", " --compress")) {
                String name = "form" + (char) ('a' + names.size());
                gpt.commandLine(command + compression + " stack.tif -o " + name + ".tif");
                names.add(name);
            }
        }
        gpt.runChains(names.stream()
                .map(name -> gpt.chain(name + ".tif", List.of(), name))
                .toList());
        for (String name : names) {
            assertSame(name);
        }
    }

    @Test
    void aRefusalIsOneMessageWithoutAStackTrace() throws Exception {
        Release.Outcome outcome = gpt.run("MoIS-NMF -Prank=6 -t refused.dim stack.tif");
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.output()).containsOnlyOnce("cannot carry `rank` 6").doesNotContain("\tat ");
        assertThat(gpt.file("refused.dim")).doesNotExist();
    }
}
