package org.snapnmf.release;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** The operators between those of the Microwave Toolbox, on a stack that CreateStack has made. */
@EnabledIfEnvironmentVariable(named = "SNAP_HOME", matches = ".*\\S.*", disabledReason = "SNAP_HOME is not set.")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The release's scripts need a POSIX shell.")
class MicrowaveIT {

    private static Gpt gpt;

    @BeforeAll
    static void createStack(@TempDir Path folder) throws Exception {
        gpt = Gpt.install(folder);
        gpt.assumeOperator("Terrain-Correction");
        String[] scenes = GrdScenes.write(folder).toArray(String[]::new);
        gpt.run("CreateStack -t grd.dim", scenes).succeeded();
    }

    /** A flat elevation model and a flat geoid, so that SNAP downloads neither. */
    private static Map.Entry<String, String> terrainCorrection() throws IOException {
        float[][] heights = new float[1][60 * 60];
        Arrays.fill(heights[0], 450);
        GeoTiffWriter.onMap(32632, 520_000, 5_300_000, 500)
                .write(
                        gpt.file("dem.tif"),
                        new ArrayRaster(60, 60, List.of(BandInfo.of("elevation")), heights),
                        Workers.all(),
                        Monitor.NONE);
        Path geoid = Files.createDirectories(gpt.userFolder().resolve("auxdata/dem/egm96"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(geoid.resolve("ww15mgh_b.zip")))) {
            zip.putNextEntry(new ZipEntry("ww15mgh_b.grd"));
            zip.write("\n".repeat(140_000).getBytes(StandardCharsets.US_ASCII));
        }
        return entry(
                "Terrain-Correction",
                "<demName>External DEM</demName><externalDEMFile>" + gpt.file("dem.tif") + "</externalDEMFile>"
                        + "<imgResamplingMethod>NEAREST_NEIGHBOUR</imgResamplingMethod>");
    }

    private static String stackMetadata(String product) throws IOException {
        String header = Files.readString(gpt.file(product + ".dim"), StandardCharsets.ISO_8859_1);
        return String.join(
                "\n",
                header.lines()
                        .filter(line -> line.matches(".*name=\"(\\w+_bands|\\w+_stack|mds\\w+|SAMPLE_TYPE|PASS)\".*"))
                        .toList());
    }

    @Test
    void resultsGoOnThroughRadarOperatorsUnderTheirOwnNames() throws Exception {
        Map.Entry<String, String> terrain = terrainCorrection();
        Map.Entry<String, String> despeckle = entry("MoIS-Despeckle", "");
        Map.Entry<String, String> mois = entry("MoIS-NMF", "<rank>1</rank><outputChange>true</outputChange>");
        Map.Entry<String, String> geo = entry("GeoNMF", "<clusterCount>3</clusterCount>");
        gpt.runChains(List.of(
                gpt.chain("grd.dim", List.of(despeckle), "smooth"),
                gpt.chain("grd.dim", List.of(despeckle, terrain, entry("MoIS-Change", "")), "change"),
                gpt.chain(
                        "grd.dim", List.of(mois, entry("Speckle-Filter", "<filter>Boxcar</filter>"), terrain), "mois"),
                gpt.chain("grd.dim", List.of(geo, terrain), "map")));

        assertThat(gpt.dimapBands("smooth")).hasSize(4).containsExactlyInAnyOrderElementsOf(gpt.dimapBands("grd"));
        assertThat(stackMetadata("smooth")).contains("Amplitude_HH_").isEqualTo(stackMetadata("grd"));
        assertThat(gpt.file("change.dim")).content(StandardCharsets.ISO_8859_1).contains("2015-09-14");
        assertThat(gpt.dimapBands("mois")).containsExactlyInAnyOrder("factor_1", "change_score", "change_index");
        assertThat(gpt.dimapBand("map", "class_indices")).contains(0, 1, 2);
    }
}
