package org.snapnmf.mois.internal.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.InputException;

/**
 * One band of the result.
 *
 * @param index the factor or the input band that it belongs to, from 0
 */
public record Output(Kind kind, int index, BandInfo band) {

    public enum Kind {
        FACTOR,
        RECONSTRUCTION,
        NOISE,
        CHANGE_SCORE,
        CHANGE_INDEX
    }

    /** The result's bands, in their order. */
    public static List<Output> list(List<BandInfo> input, int rank, MoisSettings settings) {
        List<Output> outputs = new ArrayList<>();
        for (int r = 0; r < rank; r++) {
            String description = "MoIS-NMF factor " + (r + 1) + " of " + rank;
            outputs.add(new Output(Kind.FACTOR, r, BandInfo.of(OutputNames.factor(r), "intensity", description)));
        }
        for (int m = 0; m < input.size() && settings.outputReconstruction(); m++) {
            BandInfo band = input.get(m);
            String description = "Reconstruction without speckle, at rank " + rank;
            outputs.add(new Output(Kind.RECONSTRUCTION, m, BandInfo.of(band.name(), band.unit(), description)));
        }
        for (int m = 0; m < input.size() && settings.outputNoise(); m++) {
            String name = OutputNames.noise(input.get(m).name());
            outputs.add(new Output(Kind.NOISE, m, BandInfo.of(name, "ratio", "Intensity over its reconstruction")));
        }
        if (settings.outputChange()) {
            String score = "-log10 of the two-sided tail probability of the least likely date";
            String index = "The input band with the highest change score, counted from 1";
            outputs.add(new Output(Kind.CHANGE_SCORE, 0, BandInfo.of(OutputNames.CHANGE_SCORE, "-log10 p", score)));
            outputs.add(new Output(Kind.CHANGE_INDEX, 0, BandInfo.of(OutputNames.CHANGE_INDEX, "index", index)));
        }
        requireDistinctNames(outputs);
        return List.copyOf(outputs);
    }

    /** SNAP does not tell names apart by case. */
    private static void requireDistinctNames(List<Output> outputs) {
        Set<String> names = new HashSet<>();
        for (Output output : outputs) {
            if (!names.add(output.band.name().toLowerCase(Locale.ROOT))) {
                throw new InputException("The result would have two bands named " + output.band.name()
                        + ". Rename that source band, or switch off `outputReconstruction`.");
            }
        }
    }
}
