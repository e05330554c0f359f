package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;

/**
 * Finds the run with the highest score for the wide window around every pixel, and the best of the windows that hold
 * each pixel. An instance is one thread's scratch space.
 *
 * <p>The JIT vectorises a maximum, but not the place of one. So a score is squeezed into 17 bits of a float, and the
 * run's number within a group of 64 rides in the bits below.
 */
final class RunSearch {

    private static final int GROUP_BITS = 6;
    private static final int GROUP = 1 << GROUP_BITS;
    private static final int RUN_BITS = 15;

    /** Floats near this are 2⁻¹⁷ apart. */
    private static final float GRID = 96;

    private static final float LAST_BIT = 0x1p-23f;

    /** The key of a z of 3. */
    private static final int NOTABLE = key(squeezed(9), 0);

    private final Runs runs;
    private final Piece piece;
    private final float[] scores;
    private final float[] leaders;

    /** The score above {@link #RUN_BITS} and the run below. */
    private final int[] own;

    private final int[] inRow;

    RunSearch(Runs runs, Piece piece) {
        this.runs = runs;
        this.piece = piece;
        scores = piece.plane();
        leaders = piece.plane();
        own = new int[scores.length];
        inRow = new int[scores.length];
    }

    void search(TrackEvidence[] tracks, TrackNoise[] noise) {
        int n = piece.size();
        Arrays.fill(own, 0, n, Integer.MIN_VALUE);
        for (int first = 0; first < runs.count(); first += GROUP) {
            Arrays.fill(leaders, 0, n, -1);
            for (int run = first; run < Math.min(first + GROUP, runs.count()); run++) {
                int start = runs.start(run);
                int end = runs.end(run);
                Arrays.fill(scores, 0, n, -runs.penalty(end));
                for (int k = 0; k < tracks.length; k++) {
                    if (tracks[k].wide().sees(start, end)) {
                        float scale = noise[k].wide()[run];
                        tracks[k].wide().addSquares(start, end, 1 / (scale * scale), scores);
                    }
                }
                keepLeader(leaders, scores, (run - first) * LAST_BIT, n);
            }
            merge(first, n);
        }
        for (int i = 2; i < n - 2; i++) {
            inRow[i] = largest(own, i, 1);
        }
    }

    private static void keepLeader(float[] leaders, float[] scores, float tag, int n) {
        for (int i = 0; i < n; i++) {
            leaders[i] = Math.max(leaders[i], squeezed(scores[i]) + tag);
        }
    }

    /** Rises from above -1 to 0, in steps of 2⁻¹⁷. */
    private static float squeezed(float score) {
        return GRID - 64 / (score + 72) - GRID;
    }

    private void merge(int first, int n) {
        for (int i = 0; i < n; i++) {
            own[i] = Math.max(own[i], key(leaders[i], first));
        }
    }

    /** The score's 17 bits, centred on 0, and then the run's number among all. */
    private static int key(float leader, int firstOfGroup) {
        int bits = (int) (leader * (1 / LAST_BIT));
        return (bits >> GROUP_BITS) + 0xFFFF << RUN_BITS | firstOfGroup + (bits & GROUP - 1);
    }

    private static int largest(int[] keys, int i, int step) {
        int near = Math.max(keys[i - step], keys[i + step]);
        int far = Math.max(keys[i - 2 * step], keys[i + 2 * step]);
        return Math.max(keys[i], Math.max(near, far));
    }

    /** Whether the window that is centred on a pixel may hold a change at all. */
    boolean isNotable(int pixel) {
        return own[pixel] >= NOTABLE;
    }

    /** The best run of that window. */
    int centred(int pixel) {
        return own[pixel] & (1 << RUN_BITS) - 1;
    }

    /** The best run of all windows that hold a pixel. */
    int nearby(int pixel) {
        return largest(inRow, pixel, piece.stride()) & (1 << RUN_BITS) - 1;
    }
}
