package org.snapnmf.mois.internal.change.scan;

/**
 * Scores one run at one pixel so that regions end at their edges. An instance is one thread's scratch space.
 *
 * <p>Nine wide windows hold the pixel: in their centre, at a side or in a corner. At an edge, one lies inside the change
 * and one outside. The pixel's narrow window tells to which it belongs, and the score goes from the weakest window's z
 * to the strongest's as the narrow mean goes from a quarter to three quarters of the way between them. Tracks count as
 * the axes of a vector, and all z are measured along that of the strongest window.
 */
final class PixelScore {

    private static final int WINDOWS = 9;
    private static final int CENTRE = 4;

    /** The narrow windows: the pixel's own, and then those of its four neighbours. */
    private static final int CROSS = 5;

    /** Turns the z of a narrow window into that of a wide one with the same mean: √(25/16). */
    private static final float NARROW_TO_WIDE = 1.25f;

    /** The narrow window alone finds small changes. It is discounted, since it is the one that outliers sway. */
    private static final float NARROW_SHARE = 0.85f;

    /** Above this z, a small part of it would pass the threshold, so the rise starts nearer to half of the way. */
    private static final float WEAK_Z = 5;

    /** Speckle seldom spreads the nine z further. Within this range there is no edge, and their mean counts too. */
    private static final float EVEN_RANGE = 3.5f;

    /** The penalty of a passing run takes at most so much of z² that weak scores keep their order. */
    private static final float LEAST_LEFT = 0.4f;

    private final Runs runs;
    private final Piece piece;
    private final TrackEvidence[] tracks;
    private final TrackNoise[] noise;
    private final float[] trust;

    /** [track][window]. */
    private final float[][] z;

    private final float[] along = new float[WINDOWS];
    private final float[] near = new float[CROSS];
    private final float[] part = new float[CROSS];
    private int pixel;
    private float score;
    private int run;
    private int strongest;

    PixelScore(Runs runs, Piece piece, TrackEvidence[] tracks, TrackNoise[] noise) {
        this.runs = runs;
        this.piece = piece;
        this.tracks = tracks;
        this.noise = noise;
        trust = new float[tracks.length];
        z = new float[tracks.length][WINDOWS];
    }

    void start(int newPixel) {
        pixel = newPixel;
        score = 0;
        for (int k = 0; k < tracks.length; k++) {
            trust[k] = tracks[k].hasData(pixel) ? tracks[k].trust(pixel, noise[k].roughness()) : 0;
        }
    }

    /** Scores a run, and keeps it if it is the pixel's best so far. */
    void consider(int candidate) {
        int start = runs.start(candidate);
        int end = runs.end(candidate);
        int best = readWindows(candidate, start, end);
        float high = (float) Math.sqrt(along[best]);
        if (!(high > 0)) {
            return;
        }
        float ownZ = 0;
        float broadZ = 0;
        for (int k = 0; k < tracks.length; k++) {
            float axis = z[k][best] / high;
            float wideScale = noise[k].wide()[candidate];
            tracks[k].narrow().z(start, end, pixel, piece.cross, axis * trust[k] * NARROW_TO_WIDE / wideScale, part);
            ownZ += part[0] * (wideScale / (NARROW_TO_WIDE * noise[k].narrow()[candidate]));
            for (int j = 0; j < CROSS; j++) {
                near[j] = k == 0 ? part[j] : near[j] + part[j];
            }
            float sum = 0;
            for (int j = 0; j < WINDOWS; j++) {
                along[j] = k == 0 ? axis * z[k][j] : along[j] + axis * z[k][j];
                sum += z[k][j];
            }
            broadZ += axis * sum * wideScale / (WINDOWS * noise[k].broad()[candidate]);
        }
        float found = blend(high, larger(high, NARROW_SHARE * ownZ), broadZ);
        found = (float) Math.sqrt(larger(LEAST_LEFT * found * found, found * found - runs.penalty(end)));
        if (found > score) {
            score = found;
            run = candidate;
            strongest = pixel + piece.windows[best];
        }
    }

    /** Fills z, leaves each window's squared length in {@code along}, and returns the strongest window. */
    private int readWindows(int candidate, int start, int end) {
        for (int k = 0; k < tracks.length; k++) {
            float[] values = z[k];
            tracks[k].wide().z(start, end, pixel, piece.windows, trust[k] / noise[k].wide()[candidate], values);
            for (int j = 0; j < WINDOWS; j++) {
                along[j] = k == 0 ? values[j] * values[j] : along[j] + values[j] * values[j];
            }
        }
        int key = 0;
        for (int j = 0; j < WINDOWS; j++) {
            key = Math.max(key, Float.floatToRawIntBits(along[j]) & ~15 | j);
        }
        return key & 15;
    }

    private float blend(float strongestZ, float high, float broadZ) {
        float low = along[0];
        for (int j = 1; j < WINDOWS; j++) {
            low = smaller(low, along[j]);
        }
        low = larger(0, low);
        // A line that is thinner than the wide window is stronger in a neighbour's narrow one.
        float peak = larger(larger(strongestZ, near[1]), larger(near[2], larger(near[3], near[4])));
        float way = (near[0] - low) / (Math.abs(peak - low) + Float.MIN_NORMAL);
        float from = 0.25f + 0.22f * larger(0, 1 - WEAK_Z / high);
        float blended = low + larger(0, smaller(1, (way - from) / (0.75f - from))) * (high - low);
        blended = larger(blended, broadZ - 2 * larger(0, strongestZ - low - EVEN_RANGE));
        // A pixel just outside an edge is no detection, but it is likelier to have changed than one far from it.
        return larger(blended, smaller(2.2f + smaller(1, way), 0.5f * along[CENTRE]));
    }

    /**
     * Exact unless both are negative, when it gives either. Floats sort as their bits do, and the maximum of integers is
     * much faster than that of floats.
     */
    private static float larger(float a, float b) {
        return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
    }

    private static float smaller(float a, float b) {
        return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
    }

    /** Like the z of a Gaussian test, before calibration. The other results hold only if it is above 0. */
    float score() {
        return score;
    }

    int pixel() {
        return pixel;
    }

    int run() {
        return run;
    }

    /** The centre of the strongest wide window. */
    int strongest() {
        return strongest;
    }
}
