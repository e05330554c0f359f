package org.snapnmf.geo;

import java.util.List;

/**
 * All that is kept of the input: the patches that have data.
 *
 * @param features {@code [feature][patch]}, NaN where missing. Each band has the same number of features, in a run.
 *     The clustering overwrites them.
 * @param bands the bands' names, or a table's column names
 * @param pixels the valid pixels of each patch
 * @param learning the patches that the model is learned on, ascending
 */
record Patches(float[][] features, List<String> bands, int[] pixels, int[] learning, Places places) {

    int count() {
        return pixels.length;
    }
}
