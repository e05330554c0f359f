package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;
import org.snapnmf.mois.internal.change.scan.Piece.Kernel;
import org.snapnmf.mois.internal.kernel.Lanes;

/** All that one track says about one piece. An instance is one thread's scratch space. */
public final class TrackEvidence {

    /**
     * With this many degrees of freedom around a pixel, as from four dates, its own roughness counts as much as the
     * scene's. With fewer the scene soon decides, since the edge of a change is rough too.
     */
    private static final float EVEN_FREEDOM = 75;

    private final Piece piece;
    private final int rank;
    private final TrackResiduals residuals;
    private final WindowSums wide;
    private final WindowSums narrow;
    private final float[] smooth;
    private final float[] squares;
    private final float[] freedom;

    TrackEvidence(Track track, int dates, Piece piece) {
        this.piece = piece;
        rank = track.rank();
        residuals = new TrackResiduals(track, piece);
        int[] before = track.bandsBefore(dates);
        wide = new WindowSums(Kernel.WIDE, piece, residuals, before);
        narrow = new WindowSums(Kernel.NARROW, piece, residuals, before);
        smooth = piece.plane();
        squares = piece.plane();
        freedom = piece.plane();
    }

    void load(Patch patch) {
        residuals.load(patch);
        wide.load();
        narrow.load();
        int n = piece.size();
        Arrays.fill(squares, 0, n, 0);
        for (int m = 0; m < residuals.values.length; m++) {
            piece.addWindow(Kernel.NARROW, smooth, piece.zeros, residuals.values[m]);
            Lanes.addScaled(smooth, piece.zeros, 1 / Kernel.NARROW.total, smooth, n);
            Planes.addSquare(squares, 1, residuals.valid[m], residuals.values[m], smooth, n);
        }
        piece.addWindow(Kernel.WIDE, squares, piece.zeros, squares);
        Lanes.addScaled(freedom, residuals.count, -rank, piece.ones, n);
        Lanes.multiply(freedom, freedom, residuals.varies, n);
        piece.addWindow(Kernel.WIDE, freedom, piece.zeros, freedom);
    }

    int rank() {
        return rank;
    }

    public WindowSums wide() {
        return wide;
    }

    public WindowSums narrow() {
        return narrow;
    }

    /** Whether the pixel has enough values to be tested. */
    boolean hasData(int pixel) {
        return residuals.count[pixel] > 0;
    }

    /** Whether they differ, too. */
    public boolean varies(int pixel) {
        return residuals.varies[pixel] > 0;
    }

    /** The variance over the dates of the wide window's z, around a pixel that varies. Any change raises it. */
    public float variance(int pixel) {
        return wide.energy(pixel) / (residuals.count[pixel] - rank);
    }

    /** The variance of the residuals from pixel to pixel, around one that varies. A wide change does not raise it. */
    public float roughness(int pixel) {
        return squares[pixel] / freedom[pixel];
    }

    /** The factor, at most 1, that discounts z where speckle is stronger than is usual in the scene. */
    float trust(int pixel, float usualRoughness) {
        float scene = EVEN_FREEDOM * EVEN_FREEDOM / (freedom[pixel] + 1);
        float ratio = (scene + freedom[pixel]) / (scene + squares[pixel] / usualRoughness);
        return (float) Math.sqrt(Math.min(1, ratio));
    }
}
