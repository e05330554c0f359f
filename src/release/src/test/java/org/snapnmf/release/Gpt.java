package org.snapnmf.release;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/**
 * The gpt of SNAP_HOME with the release in a temporary user folder, the command line, and the files of both.
 *
 * @param operators what {@code gpt -h} prints
 */
record Gpt(Release release, Path userFolder, String operators) {

    /** Installs the release, and writes {@code stack.tif}, which is wider than one tile. */
    static Gpt install(Path folder) throws IOException, InterruptedException {
        Release release = Release.unpack(folder);
        Path userFolder = Files.createDirectory(folder.resolve("user"));
        release.run("install-gpt", userFolder.toString()).succeeded();
        Gpt gpt = new Gpt(
                release, userFolder, new Gpt(release, userFolder, "").run("-h").succeeded());
        SimulatedStack stack = new SimulatedStack(600, 130, 6, 2, 1, Speckle.gamma(4.4));
        GeoTiffWriter.onMap(32631, 500_000, 6_100_000, 10)
                .write(gpt.file("stack.tif"), stack, Workers.all(), Monitor.NONE);
        return gpt;
    }

    Path file(String name) {
        return release.home().resolve(name);
    }

    /** Runs the command line with the words of {@code arguments}, and then with each of {@code more} as it is. */
    void commandLine(String arguments, String... more) throws IOException, InterruptedException {
        release.run(
                        "snap-nmf",
                        Stream.concat(Stream.of(arguments.split(" ")), Stream.of(more))
                                .toList())
                .succeeded();
    }

    /** Runs gpt likewise. */
    Release.Outcome run(String arguments, String... more) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of("-J-Dsnap.userdir=" + userFolder, "-J-Dsnap.versionCheck.interval=NEVER"));
        words.addAll(List.of(arguments.split(" ")));
        words.addAll(List.of(more));
        return release.run(
                Path.of(System.getenv("SNAP_HOME"), "bin", "gpt")
                        .toAbsolutePath()
                        .toString(),
                words);
    }

    /** A Read, and then each operator with the XML of its parameters, and a Write of BEAM-DIMAP. */
    String chain(String input, List<Map.Entry<String, String>> operators, String output) {
        String node = "<node id='%s'><operator>%s</operator><sources>%s</sources><parameters>%s</parameters></node>";
        String source = "<sourceProduct refid='" + output + "%d'/>";
        StringBuilder xml =
                new StringBuilder(node.formatted(output + 0, "Read", "", "<file>" + file(input) + "</file>"));
        int last = 0;
        for (Map.Entry<String, String> operator : operators) {
            xml.append(node.formatted(
                    output + (last + 1), operator.getKey(), source.formatted(last++), operator.getValue()));
        }
        return xml + node.formatted(output, "Write", source.formatted(last), "<file>" + file(output) + ".dim</file>");
    }

    /** Runs chains as one graph, since SNAP takes seconds to start. */
    void runChains(List<String> chains) throws IOException, InterruptedException {
        Files.writeString(
                file("chains.xml"), "<graph id='chains'><version>1.0</version>" + String.join("", chains) + "</graph>");
        run("chains.xml").succeeded();
    }

    void assumeOperator(String alias) {
        assumeTrue(operators.contains("  " + alias + " "), "This SNAP has no " + alias + " operator.");
    }

    /** The files of a folder of the test data whose names start so, in order. */
    static List<Path> sharedData(String folder, String start) throws IOException {
        Path data = Path.of(System.getProperty("snapnmf.data"), folder);
        assumeTrue(Files.isDirectory(data), "The test data is not in " + data);
        try (Stream<Path> files = Files.list(data)) {
            return files.filter(file -> file.getFileName().toString().startsWith(start))
                    .sorted()
                    .toList();
        }
    }

    float[] tiffBand(String name, int band) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file(name))) {
            return raster.read(raster.bounds(), band);
        }
    }

    List<String> tiffBands(String name) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file(name))) {
            return raster.bands().stream().map(BandInfo::name).toList();
        }
    }

    /** The stored bands of a BEAM-DIMAP product, in no order. */
    List<String> dimapBands(String product) {
        return Stream.of(file(product + ".data").toFile().list())
                .filter(name -> name.endsWith(".img"))
                .map(name -> name.replace(".img", ""))
                .toList();
    }

    /** BEAM-DIMAP keeps a band as bare big-endian numbers, here floats or bytes. The byte 255 is no-data. */
    float[] dimapBand(String product, String band) throws IOException {
        String stem = product + ".data/" + band;
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file(stem + ".img")));
        boolean floats = Files.readString(file(stem + ".hdr")).contains("data type = 4");
        float[] values = new float[bytes.remaining() / (floats ? Float.BYTES : 1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = floats ? bytes.getFloat() : bytes.get(i) == -1 ? Float.NaN : Byte.toUnsignedInt(bytes.get(i));
        }
        return values;
    }
}
