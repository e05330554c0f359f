package org.snapnmf.cli;

import org.snapnmf.mois.MoisSettings;
import picocli.CommandLine.Option;

/** The option that says how many pixels MoIS-NMF learns from. */
final class SampleOptions {

    @Option(
            names = "--sample-size",
            paramLabel = "PIXELS",
            order = 50,
            description = "Pixels to learn from, spread over the scene; 0 for all. Default: ${DEFAULT-VALUE}.")
    private int sampleSize = MoisSettings.DEFAULT_SAMPLE_SIZE;

    int size() {
        return sampleSize;
    }
}
