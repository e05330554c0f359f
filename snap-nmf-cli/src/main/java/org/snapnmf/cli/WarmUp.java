package org.snapnmf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/**
 * A tiny run that loads the classes of a usual one. The launcher runs it once and has Java archive those classes, so
 * that later runs start sooner.
 */
final class WarmUp {

    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("snap-nmf");
        Path stack = folder.resolve("stack.tif");
        Path result = folder.resolve("result.tif");
        try {
            GeoTiffWriter.onMap(32632, 500_000, 5_000_000, 10)
                    .compressed(true)
                    .write(stack, new SimulatedStack(260, 8, 6, 2, 1, Speckle.gamma(4)), Workers.of(2), Monitor.NONE);
            PrintWriter silent = new PrintWriter(Writer.nullWriter());
            for (String divergence : new String[] {"mois", "is"}) {
                String[] call = {
                    "mois", stack.toString(), "-o", result.toString(), "--overwrite", "--divergence", divergence
                };
                if (Main.run(silent, new PrintWriter(System.err), call) != 0) {
                    throw new IllegalStateException("The warm-up run failed.");
                }
            }
        } finally {
            Files.deleteIfExists(stack);
            Files.deleteIfExists(result);
            Files.delete(folder);
        }
    }
}
