package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapnmf.bench.speed.Call;
import org.snapnmf.bench.speed.Folders;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * One of SNAP's own operators, run in a real gpt.
 *
 * @param parameters as the XML of a graph
 */
record SnapTool(Path home, String operator, String parameters) {

    private static final int NO_DATA = -9999;

    /** Runs it on each stack, all in one graph, since gpt takes seconds to start. */
    List<Cube> apply(List<Cube> stacks) {
        try {
            Path folder = Files.createTempDirectory("snap-nmf-bench");
            try {
                return apply(stacks, folder);
            } finally {
                Folders.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Cube> apply(List<Cube> stacks, Path folder) throws IOException {
        StringBuilder graph = new StringBuilder("<graph id='peer'><version>1.0</version>");
        for (int i = 0; i < stacks.size(); i++) {
            Cube filled = stacks.get(i).map(value -> Double.isNaN(value) ? NO_DATA : value);
            GeoTiffWriter.onMap(32631, 500_000, 6_000_000, 10)
                    .write(folder.resolve("in" + i + ".tif"), filled.raster(), Workers.of(1), Monitor.NONE);
            graph.append(node("in" + i, "Read", "", "<file>in" + i + ".tif</file>"))
                    .append(node("units" + i, "BandMaths", "in" + i, units(filled.bands())))
                    .append(node("tool" + i, operator, "units" + i, parameters))
                    .append(node(
                            "out" + i,
                            "Write",
                            "tool" + i,
                            "<file>out" + i + ".tif</file><formatName>GeoTIFF</formatName>"));
        }
        Files.writeString(folder.resolve("graph.xml"), graph + "</graph>");
        Call.of(
                folder,
                Map.of(),
                List.of(
                        home.resolve("bin/gpt").toString(),
                        "-J-Dsnap.userdir=" + folder.resolve("user"),
                        "-J-Dsnap.versionCheck.interval=NEVER",
                        "graph.xml"));
        List<Cube> results = new ArrayList<>();
        for (int i = 0; i < stacks.size(); i++) {
            try (GeoTiffRaster result = GeoTiffRaster.open(folder.resolve("out" + i + ".tif"))) {
                results.add(Cube.of(result));
            }
        }
        return results;
    }

    /** The radar operators need a unit, which SNAP does not read from a GeoTIFF. */
    private static String units(int bands) {
        return IntStream.rangeClosed(1, bands)
                .mapToObj(band -> "<targetBand><name>date_" + band + "</name><type>float32</type><unit>intensity</unit>"
                        + "<noDataValue>" + NO_DATA + "</noDataValue><expression>band_" + band
                        + "</expression></targetBand>")
                .collect(Collectors.joining("", "<targetBands>", "</targetBands>"));
    }

    private static String node(String id, String operator, String source, String parameters) {
        return "<node id='" + id + "'><operator>" + operator + "</operator><sources>"
                + (source.isEmpty() ? "" : "<sourceProduct refid='" + source + "'/>")
                + "</sources><parameters>" + parameters + "</parameters></node>";
    }
}
