package org.snapnmf.mois;

import java.util.List;

/**
 * The histogram of x/q in the sample. Bin i covers i to i + 1 times the bin width. The densities integrate to the share
 * of the values that lie below the last bin's end.
 */
public record NoiseHistogram(double binWidth, List<Double> densities) {

    public NoiseHistogram {
        densities = List.copyOf(densities);
    }
}
