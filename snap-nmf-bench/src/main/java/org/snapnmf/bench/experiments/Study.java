package org.snapnmf.bench.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;

/**
 * What all experiments share.
 *
 * @param snapHome a SNAP with the Microwave Toolbox, or null
 * @param muLogHome a SNAP whose {@code Speckle-Filter} has MuLoG, or null
 */
record Study(Path dataFolder, int seedCount, Workers workers, Path snapHome, Path muLogHome) {

    long[] seeds() {
        return LongStream.rangeClosed(1, seedCount).toArray();
    }

    /** The folder of a public data set. Where it is missing, the page says so. */
    Optional<Path> data(String name, Page page) {
        Path folder = dataFolder.resolve(name);
        if (Files.isDirectory(folder)) {
            return Optional.of(folder);
        }
        page.skipped(name);
        return Optional.empty();
    }

    /** An operator of SNAP. Where there is no SNAP, the page says so. */
    Optional<SnapTool> snap(String operator, String parameters, Page page) {
        return tool(snapHome, "SNAP", operator, parameters, page);
    }

    Optional<SnapTool> muLog(Page page) {
        return tool(muLogHome, "MuLoG", "Speckle-Filter", "<filter>MuLoG</filter>", page);
    }

    private static Optional<SnapTool> tool(Path home, String name, String operator, String parameters, Page page) {
        if (home == null) {
            page.skipped(name);
        }
        return Optional.ofNullable(home).map(folder -> new SnapTool(folder, operator, parameters));
    }

    /** The settings that the commands share, for intensities. */
    static CommonSettings common(long seed) {
        return new CommonSettings(List.of(), InputScale.INTENSITY, seed, Optional.empty(), Optional.empty());
    }
}
