package org.snapnmf.geo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.geo.internal.fit.Clustering;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.geo.internal.map.ClassSums;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.stack.Stack;

/**
 * The class map of a scene, and its factors if they were asked for. Each pixel has the values of its patch, or NaN if
 * it has no data in any band. Reading never touches the source.
 */
public final class GeoResult implements ClassMap {

    private final Stack input;
    private final List<BandInfo> bands;
    private final GeoSettings settings;
    private final PatchGrid grid;
    private final Clustering clustering;
    private final long[][] gaps;

    /** {@code [band][patch]}. */
    private final float[][] means;

    private final int[] pixels;

    /** By cell; -1 for one without data. */
    private final int[] patchOf;

    GeoResult(
            Stack input,
            List<BandInfo> bands,
            GeoSettings settings,
            PatchReader.Reading reading,
            Clustering clustering) {
        this.bands = bands;
        this.settings = settings;
        this.clustering = clustering;
        this.input = input;
        means = reading.means();
        pixels = reading.patches().pixels();
        grid = reading.grid();
        gaps = reading.gaps();
        patchOf = Columns.inverse(reading.cells(), gaps.length);
    }

    /** The bands that were clustered. */
    @Override
    public Stack input() {
        return input;
    }

    public GeoSettings settings() {
        return settings;
    }

    /** By class index. */
    @Override
    public List<Cluster> clusters() {
        return clustering.clusters();
    }

    @Override
    public ClassProfiles profiles() {
        return ClassSums.ofPatches(clusters().size(), clustering.labels(), pixels, means)
                .profiles(input, BandRule.of(input), clusters(), false);
    }

    @Override
    public GeoDiagnostics diagnostics() {
        return clustering.diagnostics();
    }

    /** What the user should know, those of {@link #input()} included. */
    @Override
    public List<String> notices() {
        return Stream.concat(input.notices().stream(), clustering.notices().stream())
                .toList();
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        for (int b = 0; b < wanted.length; b++) {
            for (int row = 0; row < window.height(); row++) {
                readRow(wanted[b], window, row, out[b]);
            }
        }
    }

    private void readRow(int band, Window window, int row, float[] out) {
        int y = window.y() + row;
        int origin = row * window.width() - window.x();
        int right = window.x() + window.width();
        for (int x = window.x(); x < right; ) {
            int cell = grid.cellAt(x, y);
            int end = Math.min(right, (x / grid.patchWidth() + 1) * grid.patchWidth());
            Arrays.fill(out, origin + x, origin + end, value(band, patchOf[cell]));
            for (int i = x; gaps[cell] != null && i < end; i++) {
                int bit = grid.offsetAt(i, y);
                if ((gaps[cell][bit / 64] & 1L << bit) != 0) {
                    out[origin + i] = Float.NaN;
                }
            }
            x = end;
        }
    }

    private float value(int band, int patch) {
        if (patch < 0) {
            return Float.NaN;
        }
        return band == 0 ? clustering.labels()[patch] : clustering.factors()[band - 1][patch];
    }

    @Override
    public int patchSize() {
        return settings.patchSize();
    }

    @Override
    public int margin() {
        return 0;
    }

    @Override
    public List<Fact> facts() {
        return ClassMap.facts(clusters().size(), MapResolution.PATCH, settings.patchSize(), diagnostics());
    }
}
