package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;

/**
 * What the baseline q leaves of each pixel of a track: y = (x/q)^¼ over its mean, less 1. The fourth root makes Gamma
 * speckle nearly Gaussian and tames bright outliers. Above rank 1, the part that a change of the pixel's factors could
 * explain is projected out too. An instance is one thread's scratch space.
 */
final class TrackResiduals {

    /** Keeps a division by nothing finite. */
    private static final float TINY = 1e-20f;

    /** A direction with a squared length below this is left out, as when missing dates make two signatures equal. */
    private static final float SHORTEST_DIRECTION = 1e-5f;

    /** [band][pixel]; 0 where missing. */
    final float[][] values;

    /** [band][pixel]: 1 for a value that counts, else 0. */
    final float[][] valid;

    /** [rank - 1][band][pixel]: orthonormal directions, besides the level, in which the factors can move a pixel. */
    final float[][][] directions;

    /** The number of a pixel's values that count. */
    final float[] count;

    /** 0 for a pixel with one value on all dates, which is fill and no measurement. Else 1. */
    final float[] varies;

    private final Track track;
    private final Piece piece;
    private final Signatures signatures;
    private final PixelSolver solver;
    private final float[] first;
    private final float[] second;
    private final float[] lanes = new float[Lanes.SIZE];
    private boolean complete;

    TrackResiduals(Track track, Piece piece) {
        this.track = track;
        this.piece = piece;
        int bands = track.bands().length;
        values = piece.planes(bands);
        valid = piece.planes(bands);
        directions = new float[track.rank() - 1][][];
        Arrays.setAll(directions, r -> piece.planes(bands));
        count = piece.plane();
        varies = piece.plane();
        first = piece.plane();
        second = piece.plane();
        signatures = track.rank() > 1 ? new Signatures(track.signatures()) : null;
        solver = track.rank() > 1 ? PixelSolver.plain(signatures) : null;
    }

    /** Whether every value of the piece and its margin counts. */
    boolean isComplete() {
        return complete;
    }

    void load(Patch patch) {
        int n = piece.size();
        complete = true;
        for (int m = 0; m < values.length; m++) {
            piece.cut(patch.values()[track.bands()[m]], patch.tile().outer(), values[m]);
            complete &= findValid(values[m], valid[m], n);
            Planes.add(count, m == 0 ? piece.zeros : count, valid[m], n);
        }
        if (!complete) {
            dropUntestable(n);
        }
        findFill(n);
        if (solver != null) {
            divideByFactors(n);
        }
        for (int m = 0; m < values.length; m++) {
            fourthRoot(values[m], solver == null ? (float) (1 / track.gains()[m]) : 1, n);
            Planes.add(first, m == 0 ? piece.zeros : first, values[m], n);
        }
        quotient(first, count, first, n);
        for (int m = 0; m < values.length; m++) {
            relative(values[m], first, valid[m], varies, n);
        }
        for (int r = 0; r < directions.length; r++) {
            orthonormalise(r, n);
            project(values, directions[r], n);
        }
    }

    private static boolean findValid(float[] x, float[] valid, int n) {
        Arrays.fill(valid, 0, n, 1);
        boolean all = true;
        for (int i = 0; i < n; i++) {
            if (!PixelBlock.accepts(Divergence.IS, x[i])) {
                x[i] = 0;
                valid[i] = 0;
                all = false;
            }
        }
        return all;
    }

    /** The baseline fits a pixel with no more values than the rank exactly. */
    private void dropUntestable(int n) {
        for (int i = 0; i < n; i++) {
            first[i] = count[i] > track.rank() ? 1 : 0;
        }
        Lanes.multiply(count, count, first, n);
        for (int m = 0; m < values.length; m++) {
            Lanes.multiply(values[m], values[m], first, n);
            Lanes.multiply(valid[m], valid[m], first, n);
        }
    }

    private void findFill(int n) {
        Arrays.fill(varies, 0, n, 0);
        for (int i = 0; i < n; i++) {
            float seen = 0;
            for (int m = 0; m < values.length && count[i] > 0; m++) {
                float x = values[m][i];
                if (seen == 0) {
                    seen = x;
                } else if (x != seen && x > 0) {
                    varies[i] = 1;
                    break;
                }
            }
        }
    }

    /** Turns x into x/q. With q itself, the differences between the signatures span all that the factors can do. */
    private void divideByFactors(int n) {
        double[][] h = track.signatures();
        for (int from = 0; from < n; from += Lanes.SIZE) {
            int length = Math.min(Lanes.SIZE, n - from);
            PixelBlock block = solver.solve(values, from, length);
            for (int m = 0; m < values.length; m++) {
                block.reconstruct(signatures, m, lanes);
                System.arraycopy(lanes, 0, directions[0][m], from, length);
                quotient(lanes, block.x[m], lanes, length);
                System.arraycopy(lanes, 0, values[m], from, length);
            }
        }
        for (int m = 0; m < values.length; m++) {
            quotient(first, valid[m], directions[0][m], n);
            for (int r = 0; r < directions.length; r++) {
                Lanes.addScaled(directions[r][m], piece.zeros, (float) (h[r + 1][m] - h[0][m]), first, n);
            }
        }
    }

    private void orthonormalise(int r, int n) {
        float[][] direction = directions[r];
        dot(direction, valid, n);
        quotient(second, second, count, n);
        subtract(direction, valid, n);
        for (int earlier = 0; earlier < r; earlier++) {
            project(direction, directions[earlier], n);
        }
        dot(direction, direction, n);
        Planes.inverseRoot(second, second, SHORTEST_DIRECTION, n);
        for (float[] plane : direction) {
            Lanes.multiply(plane, plane, second, n);
        }
    }

    private void project(float[][] vector, float[][] unit, int n) {
        dot(vector, unit, n);
        subtract(vector, unit, n);
    }

    /** second = Σ a b over the bands. */
    private void dot(float[][] a, float[][] b, int n) {
        for (int m = 0; m < a.length; m++) {
            Planes.addProduct(second, m == 0 ? piece.zeros : second, 1, a[m], b[m], n);
        }
    }

    /** a -= second b. */
    private void subtract(float[][] a, float[][] b, int n) {
        for (int m = 0; m < a.length; m++) {
            Planes.addProduct(a[m], a[m], -1, second, b[m], n);
        }
    }

    private static void fourthRoot(float[] x, float factor, int n) {
        for (int i = 0; i < n; i++) {
            x[i] = (float) Math.sqrt((float) Math.sqrt(x[i] * factor));
        }
    }

    private static void quotient(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / (b[i] + TINY);
        }
    }

    private static void relative(float[] y, float[] inverseMean, float[] valid, float[] varies, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = (y[i] * inverseMean[i] - valid[i]) * varies[i];
        }
    }
}
