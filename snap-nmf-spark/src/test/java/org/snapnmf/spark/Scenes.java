package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** The tests' inputs, and GDAL as the independent reader of their outputs. */
final class Scenes {

    private Scenes() {}

    /**
     * A file for each of six dates, in dB with no unit to say so. The first 110 rows of the first 150 columns have no
     * data, one date has a strip of one value, and the last two have a flood.
     */
    static List<Path> write(Path folder, int width, int height) throws IOException {
        Raster stack = new SimulatedStack(width, height, 6, 2, 1, Speckle.gamma(4));
        float[][] values = Rasters.values(stack);
        List<Path> files = new ArrayList<>();
        for (int date = 0; date < values.length; date++) {
            float[] band = values[date];
            for (int i = 0; i < band.length; i++) {
                int x = i % width;
                int y = i / width;
                float flood = date >= 4 && x > 170 && x < 215 && y > 80 && y < 130 ? -15 : 0;
                band[i] = x < 150 && y < 110 ? Float.NaN : (float) (10 * Math.log10(band[i])) - 10 + flood;
                band[i] = date == 2 && x >= width - 24 ? -50 : band[i];
            }
            String name = stack.bands().get(date).name();
            files.add(Rasters.write(
                    Files.createDirectories(folder).resolve(name + ".tif"),
                    new ArrayRaster(width, height, List.of(BandInfo.of(name)), new float[][] {band})));
        }
        return files;
    }

    static List<Path> tiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tif"))
                    .sorted()
                    .toList();
        }
    }

    /** GDAL reads the same bytes, those of each NaN too, from the folder's mosaic as from the single file. */
    static void assertSameBits(Path folder, Path single) throws IOException {
        Path[] raw = {single.resolveSibling("mosaic.raw"), single.resolveSibling("single.raw")};
        gdal("gdal_translate -q -of ENVI -co INTERLEAVE=BSQ", folder.resolve("mosaic.vrt"), raw[0]);
        gdal("gdal_translate -q -of ENVI -co INTERLEAVE=BSQ", single, raw[1]);
        assertThat(raw[0]).isNotEmptyFile();
        assertThat(Files.mismatch(raw[0], raw[1]))
                .as("the first byte that differs")
                .isEqualTo(-1);
    }

    /** Runs a program of GDAL, or skips the test where that is missing. The command is split at spaces. */
    static String gdal(String command, Object... more) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Call.words(List.of(command.split(" ")), List.of(more))).redirectErrorStream(true);
        builder.environment().put("GDAL_PAM_ENABLED", "NO");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort("GDAL is not installed");
        }
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(printed).isZero();
        return printed;
    }
}
