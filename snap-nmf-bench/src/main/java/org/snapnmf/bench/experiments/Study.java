package org.snapnmf.bench.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.LongStream;
import org.snapnmf.run.Workers;

/** What all experiments share: the folder of public data, the number of seeds and the threads. */
record Study(Path dataFolder, int seedCount, Workers workers) {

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
}
