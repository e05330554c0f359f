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

    /** Turns the z of a narrow window into that of a wide one with the same mean: √(25/16). */
    private static final float NARROW_TO_WIDE = 1.25f;

    /** The narrow window alone finds small changes. It is discounted, since it is the one that outliers sway. */
    private static final float NARROW_SHARE = 0.85f;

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
    private final int[] offsets = new int[WINDOWS];
    private int pixel;
    private float score;
    private int run;
    private int strongest;
    private float narrowZ;

    PixelScore(Runs runs, Piece piece, TrackEvidence[] tracks, TrackNoise[] noise) {
        this.runs = runs;
        this.piece = piece;
        this.tracks = tracks;
        this.noise = noise;
        trust = new float[tracks.length];
        z = new float[tracks.length][WINDOWS];
    }

    /** Must be called whenever the piece has moved. */
    void align() {
        for (int j = 0; j < WINDOWS; j++) {
            offsets[j] = 2 * ((j / 3 - 1) * piece.stride() + j % 3 - 1);
        }
    }

    void start(int newPixel) {
        pixel = newPixel;
        score = 0;
        for (int k = 0; k < tracks.length; k++) {
            trust[k] = tracks[k].varies(pixel) ? tracks[k].trust(pixel, noise[k].roughness()) : 0;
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
        float own = 0;
        float ownZ = 0;
        float left = 0;
        float right = 0;
        float above = 0;
        float below = 0;
        for (int k = 0; k < tracks.length; k++) {
            WindowSums narrow = tracks[k].narrow();
            float axis = z[k][best] / high;
            float factor = axis * trust[k] * NARROW_TO_WIDE / noise[k].wide()[candidate];
            float here = narrow.z(start, end, pixel);
            ownZ += axis * trust[k] / noise[k].narrow()[candidate] * here;
            own += factor * here;
            left += factor * narrow.z(start, end, pixel - 1);
            right += factor * narrow.z(start, end, pixel + 1);
            above += factor * narrow.z(start, end, pixel - piece.stride());
            below += factor * narrow.z(start, end, pixel + piece.stride());
            for (int j = 0; j < WINDOWS; j++) {
                along[j] = (k == 0 ? 0 : along[j]) + axis * z[k][j];
            }
        }
        // A line that is thinner than the wide window is stronger in a neighbour's narrow one.
        float peak = Math.max(high, Math.max(Math.max(left, right), Math.max(above, below)));
        float found = blend(own, peak, Math.max(high, NARROW_SHARE * ownZ));
        found = (float) Math.sqrt(Math.max(found * found - runs.penalty(end), LEAST_LEFT * found * found));
        if (found > score) {
            score = found;
            run = candidate;
            strongest = pixel + offsets[best];
            narrowZ = ownZ;
        }
    }

    /** Fills z, leaves each window's squared length in {@code along}, and returns the strongest window. */
    private int readWindows(int candidate, int start, int end) {
        for (int k = 0; k < tracks.length; k++) {
            WindowSums wide = tracks[k].wide();
            float factor = trust[k] / noise[k].wide()[candidate];
            for (int j = 0; j < WINDOWS; j++) {
                float value = factor * wide.z(start, end, pixel + offsets[j]);
                z[k][j] = value;
                along[j] = (k == 0 ? 0 : along[j]) + value * value;
            }
        }
        // Non-negative floats sort as their bits do, and an integer maximum needs no branch.
        int key = 0;
        for (int j = 0; j < WINDOWS; j++) {
            key = Math.max(key, Float.floatToRawIntBits(along[j]) & ~15 | j);
        }
        return key & 15;
    }

    private float blend(float own, float peak, float high) {
        float low = along[0];
        for (int j = 1; j < WINDOWS; j++) {
            low = Math.min(low, along[j]);
        }
        low = Math.max(0, low);
        float way = (own - low) / (Math.abs(peak - low) + Float.MIN_NORMAL);
        float blended = low + Math.max(0, Math.min(1, 2 * way - 0.5f)) * (high - low);
        // A pixel just outside an edge is no detection, but it is likelier to have changed than one far from it.
        return Math.max(blended, Math.min(0.5f * along[CENTRE], 2));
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

    float narrowZ() {
        return narrowZ;
    }
}
