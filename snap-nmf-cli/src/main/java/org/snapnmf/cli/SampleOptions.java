package org.snapnmf.cli;

import org.snapnmf.mois.MoisSettings;
import picocli.CommandLine.Option;

/** The options that say which pixels MoIS-NMF learns from. */
final class SampleOptions {

    @Option(
            names = "--sample-size",
            paramLabel = "PIXELS",
            order = 50,
            description = "Pixels to learn from, spread over the scene; 0 for all. Default: ${DEFAULT-VALUE}.")
    private int sampleSize = MoisSettings.DEFAULT_SAMPLE_SIZE;

    @Option(
            names = "--random-seed",
            paramLabel = "SEED",
            order = 51,
            description = "Chooses the sample. Default: ${DEFAULT-VALUE}.")
    private long randomSeed = MoisSettings.DEFAULT_RANDOM_SEED;

    /** The default settings, but for the input and the sample. */
    MoisSettings.Builder settings(InputOptions input) {
        return MoisSettings.builder()
                .sourceBandNames(input.bands())
                .inputScale(input.inputScale())
                .sampleSize(sampleSize)
                .randomSeed(randomSeed);
    }
}
