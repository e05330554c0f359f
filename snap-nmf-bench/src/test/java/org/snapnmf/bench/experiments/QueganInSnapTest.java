package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** Holds the Quegan filter of the experiments against SNAP's own operator. */
class QueganInSnapTest {

    private static final int DATES = 4;

    @TempDir
    Path folder;

    @Test
    void givesWhatSnapGives() throws IOException, InterruptedException {
        String home = System.getenv("SNAP_HOME");
        assumeTrue(home != null, "SNAP_HOME is not set");
        Cube stack = Cube.of(new SimulatedStack(90, 70, DATES, 2, 1, Speckle.gamma(4.4)));
        for (int i = 0; i < 25; i++) {
            stack.values()[1][(30 + i / 5) * stack.width() + 40 + i % 5] *= 100;
        }
        GeoTiffWriter.onMap(32631, 500_000, 6_000_000, 10)
                .write(folder.resolve("in.tif"), stack.raster(), Workers.of(1), Monitor.NONE);
        Files.writeString(folder.resolve("graph.xml"), graph());

        Path log = folder.resolve("gpt.log");
        Process gpt = new ProcessBuilder(
                        Path.of(home, "bin", "gpt").toString(),
                        "-Dsnap.userdir=" + folder.resolve("user"),
                        "-Dsnap.versionCheck.interval=NEVER",
                        "graph.xml")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(gpt.waitFor(3, TimeUnit.MINUTES)).as("gpt ends").isTrue();
        } finally {
            gpt.destroyForcibly();
        }
        String said = Files.readString(log);
        assumeTrue(!said.contains("SPI not found"), "This SNAP has no Microwave Toolbox");
        assertThat(gpt.exitValue()).as(said).isZero();

        for (SpatialFilter filter : SpatialFilter.values()) {
            try (GeoTiffRaster theirs = GeoTiffRaster.open(folder.resolve(filter + ".tif"))) {
                assertThat(QueganFilter.apply(stack, filter).errorAgainst(Cube.of(theirs), pixel -> true))
                        .as("%s, in dB", filter)
                        .isLessThan(1e-4);
            }
        }
    }

    /** The filter wants a unit, which SNAP does not read from a GeoTIFF. */
    private static String graph() {
        String bands = IntStream.rangeClosed(1, DATES)
                .mapToObj(band -> "<targetBand><name>date_" + band + "</name><type>float32</type><unit>intensity</unit>"
                        + "<expression>band_" + band + "</expression></targetBand>")
                .collect(Collectors.joining());
        return "<graph id='quegan'><version>1.0</version>"
                + node("in", "Read", "", "<file>in.tif</file>")
                + node("units", "BandMaths", "in", "<targetBands>" + bands + "</targetBands>")
                + filter(
                        SpatialFilter.BOXCAR,
                        "<filter>Boxcar</filter><filterSizeX>7</filterSizeX><filterSizeY>7</filterSizeY>")
                + filter(SpatialFilter.LEE_SIGMA, "<numLooksStr>4</numLooksStr>")
                + "</graph>";
    }

    private static String filter(SpatialFilter filter, String parameters) {
        String target = "<file>" + filter + ".tif</file><formatName>GeoTIFF</formatName>";
        return node(filter.name(), "Multi-Temporal-Speckle-Filter", "units", parameters)
                + node("write" + filter, "Write", filter.name(), target);
    }

    private static String node(String id, String operator, String source, String parameters) {
        return "<node id='" + id + "'><operator>" + operator + "</operator><sources>"
                + (source.isEmpty() ? "" : "<sourceProduct refid='" + source + "'/>")
                + "</sources><parameters>" + parameters + "</parameters></node>";
    }
}
