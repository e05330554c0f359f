package org.snapnmf.geo.internal.fit;

import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;

/**
 * The size of a run, known before any pixel is read.
 *
 * @param patches with or without data
 * @param features numbers a patch
 */
public record Workload(long patches, long features, GeoSettings settings) {

    static final int MAX_PATCHES = 20_000_000;
    static final int MAX_FEATURES = 100_000;

    /** Entries of the largest table or graph, which is one Java array. */
    private static final long MAX_ENTRIES = 2_000_000_000;

    private static final int USUAL_RANK = 6;

    /** The work on the cells of a grid. */
    public static Workload of(PatchGrid grid, int bands, GeoSettings settings) {
        int pixels = grid.patchWidth() * grid.patchHeight();
        return new Workload(
                grid.cells(), (long) bands * PatchReader.featuresPerBand(settings.features(), pixels), settings);
    }

    /** Refuses as {@link #require} does, and counts the reading of the grid by so many threads. */
    public void requireWithReading(PatchGrid grid, int bands, int threads, String fewer) {
        double kept = grid.patchWidth() * grid.patchHeight() / 8.0 + 4.0 * bands;
        require(
                PatchReader.tileBytes(grid, bands, threads) + patches * kept,
                threads > 1 ? fewer + ", or lower `threads`" : fewer);
    }

    public int rank() {
        return settings.rank() > 0 ? settings.rank() : (int) Math.min(USUAL_RANK, features);
    }

    /**
     * Refuses a run that is past a limit or will not fit in the heap.
     *
     * @param otherBytes what the caller needs besides
     * @param fewer the way to fewer patches, as an order
     */
    public void require(double otherBytes, String fewer) {
        if (patches > MAX_PATCHES) {
            throw new InputException(
                    "There are " + patches + " patches, and the limit is " + MAX_PATCHES + ". " + fewer + ".");
        }
        if (features > MAX_FEATURES || isRaw() && patches * (features + 3) > MAX_ENTRIES) {
            throw new InputException(patches + " patches of " + features + " features are too many: the limits are "
                    + MAX_FEATURES + " features, and " + MAX_ENTRIES + " raw values in all. Set `features` to"
                    + " quantiles, or choose fewer with `sourceBandNames`.");
        }
        if (patches * links() > MAX_ENTRIES / 2) {
            throw new InputException("The graphs of " + patches + " patches would have over " + MAX_ENTRIES / 2
                    + " links. Lower `geoNeighbours` and `featureNeighbours`.");
        }
        if (rank() > features) {
            throw new InputException("`rank` is " + rank() + ", but a patch has only " + features
                    + " features. Give at most that, or leave `rank` out.");
        }
        Limits.requireMemory(
                otherBytes + bytes(),
                "Clustering " + patches + " patches of " + features + " features",
                isRaw() ? "Set `features` to quantiles" : fewer);
    }

    /** The larger of the two peaks: the neighbour search, and the factorisation with its copies for an ROI. */
    private double bytes() {
        double compared = isRaw() ? features : FeatureTable.COMPARED_AXES;
        double kept = 100 + 4.0 * features + 8 * links();
        double search = 12 * compared + 26 * Math.max(16, settings.featureNeighbours() + 2);
        double fit = 4.0 * features + 16 * links() + 24 * rank();
        return patches * (kept + Math.max(search, fit)) + 8.0 * features * Math.min(patches, FeatureTable.SAMPLE_SIZE);
    }

    private long links() {
        return (settings.featureWeight() > 0 ? 2 * settings.featureNeighbours() : 0)
                + (settings.geoWeight() > 0 ? settings.geoNeighbours() * 5 / 4 + 2 : 0);
    }

    private boolean isRaw() {
        return settings.features() == Features.RAW;
    }
}
