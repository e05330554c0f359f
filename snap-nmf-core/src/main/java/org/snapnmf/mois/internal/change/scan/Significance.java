package org.snapnmf.mois.internal.change.scan;

/** Turns a score into -log10 of the share of unchanged pixels that reach it. Immutable. */
public final class Significance {

    /** The table has an entry for each multiple of this score. */
    public static final double STEP = 0.125;

    public static final int ENTRIES = 129;

    /** Smaller p-values mean nothing more, and would only spoil the stretch of a picture. */
    public static final float HIGHEST = 300;

    private static final float LAST_SCORE = (float) (STEP * (ENTRIES - 1));

    private final double[] table;

    /** Beyond the table, the significance grows with the square of the score, as a Gaussian's does. */
    private final double growth;

    public Significance(double[] table) {
        this.table = table.clone();
        growth = (table[ENTRIES - 1] - table[ENTRIES - 2]) / (STEP * (2 * LAST_SCORE - STEP));
    }

    public double[] table() {
        return table.clone();
    }

    /** For a score that is not NaN. */
    public float of(float score) {
        if (score >= LAST_SCORE) {
            double beyond = (double) score * score - LAST_SCORE * LAST_SCORE;
            return (float) Math.min(HIGHEST, table[ENTRIES - 1] + growth * beyond);
        }
        double place = score * (1 / STEP);
        int below = (int) place;
        return (float) (table[below] + (place - below) * (table[below + 1] - table[below]));
    }
}
