package org.snapnmf.geo.internal.patch;

import java.util.List;
import org.snapnmf.run.InputException;

/**
 * All that is kept of the input: the patches that have data.
 *
 * @param features {@code [feature][patch]}, NaN where missing. Each band has the same number of features, in a run.
 *     The clustering overwrites them.
 * @param bands the bands' names, or a table's column names
 * @param pixels the valid pixels of each patch
 * @param learning the patches that the model is learned on, ascending
 */
public record Patches(float[][] features, List<String> bands, int[] pixels, int[] learning, PatchPositions places) {

    public int count() {
        return pixels.length;
    }

    public static InputException tooFew(int distinct) {
        return new InputException(
                distinct < 2
                        ? "There are no two patches that differ, so there is nothing to cluster. Lower `patchSize`, or"
                                + " choose other bands or a larger ROI."
                        : "There are only " + distinct + " distinct patches to learn from. Lower `clusterCount` to at"
                                + " most that, or give more patches.");
    }
}
