package org.snapnmf.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.fit.Clustering;
import org.snapnmf.geo.internal.fit.Workload;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.geo.internal.map.ClassSums;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.ChipMosaic;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.patch.Patches;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** GeoNMF's result for patches that lie anywhere on Earth, as in the paper. Patches keep the order of the input. */
public final class ScatteredPatches {

    private final Clustering clustering;
    private final ClassProfiles profiles;
    private final List<Position> positions;
    private final List<String> notices;

    /** By input patch; -1 for one without data. */
    private final int[] clustered;

    private ScatteredPatches(
            Clustering clustering, ClassProfiles profiles, int[] kept, List<Position> positions, List<String> earlier) {
        this.clustering = clustering;
        this.profiles = profiles;
        this.positions = List.copyOf(positions);
        int count = positions.size();
        clustered = Columns.inverse(kept, count);
        List<String> all = new ArrayList<>(earlier);
        if (kept.length < count) {
            all.add(count - kept.length + " of " + count + " patches have no data, and get no class.");
        }
        all.addAll(clustering.notices());
        notices = List.copyOf(all);
    }

    /**
     * Clusters small images, each as one patch. They may differ in size, unless the features are raw.
     *
     * @param chips all with the same bands, in the same order
     * @param positions of the chips' centres, from {@link Position#ofDegrees}
     */
    public static ScatteredPatches clusterChips(
            List<Raster> chips, List<Position> positions, GeoSettings settings, Workers workers, Monitor monitor) {
        boolean uneven = chips.stream().map(Raster::bounds).distinct().count() > 1;
        if (uneven && settings.features() == Features.RAW) {
            throw new InputException("The chips differ in size, so their pixels cannot be compared one by one. Set"
                    + " `features` to quantiles, or cut the chips to one size.");
        }
        GeoJob job = GeoJob.planChips(ChipMosaic.ofPatches(chips), settings);
        Stack stack = job.open(workers, monitor.part(0, 0.05));
        PatchReader.Reading reading =
                job.read(stack, Roi.none(), cells -> locate(positions, cells), workers, monitor.part(0.05, 0.7));
        Clustering clustering = Clustering.of(reading.patches(), settings, job.rank(), workers, monitor.part(0.7, 1));
        ClassProfiles profiles = ClassSums.ofPatches(
                        settings.clusterCount(),
                        clustering.labels(),
                        reading.patches().pixels(),
                        reading.means())
                .profiles(stack, BandRule.of(stack), clustering.clusters(), false);
        return new ScatteredPatches(clustering, profiles, reading.cells(), positions, stack.notices());
    }

    /**
     * Clusters patches whose features are given. The columns are balanced as the bands of a scene are, unless the
     * features are raw. The band names, patch size and input scale play no part.
     *
     * @param names of the columns
     * @param columns {@code [column][patch]}, NaN where missing; not changed
     * @param positions from {@link Position#ofDegrees}
     */
    public static ScatteredPatches clusterTable(
            List<String> names,
            float[][] columns,
            List<Position> positions,
            GeoSettings settings,
            Workers workers,
            Monitor monitor) {
        Workload workload = new Workload(positions.size(), names.size(), settings);
        workload.require(positions.size() * (8.0 * names.size() + 150), "Give fewer rows");
        int[] kept = IntStream.range(0, positions.size())
                .filter(i -> Arrays.stream(columns).anyMatch(column -> Float.isFinite(column[i])))
                .toArray();
        if (kept.length == 0) {
            throw new InputException(
                    "No patch has a value in the chosen columns. Choose others with `sourceBandNames`.");
        }
        float[][] features = Columns.select(columns, kept);
        for (float[] column : features) {
            for (int i = 0; i < column.length; i++) {
                column[i] = Float.isFinite(column[i]) ? column[i] : Float.NaN;
            }
        }
        int[] pixels = new int[kept.length];
        Arrays.fill(pixels, 1);
        Patches patches = new Patches(
                features,
                List.copyOf(names),
                pixels,
                IntStream.range(0, kept.length).toArray(),
                locate(positions, kept));
        Clustering clustering = Clustering.of(patches, settings, workload.rank(), workers, monitor);
        ClassProfiles profiles = ClassSums.ofPatches(
                        settings.clusterCount(), clustering.labels(), pixels, Columns.select(columns, kept))
                .profiles(names, clustering.clusters());
        return new ScatteredPatches(clustering, profiles, kept, positions, List.of());
    }

    private static PatchPositions locate(List<Position> positions, int[] kept) {
        PatchPositions places = PatchPositions.unknown(kept.length, true);
        for (int i = 0; i < kept.length; i++) {
            places.set(i, positions.get(kept[i]));
        }
        return places;
    }

    /** The index into {@link #clusters()}, or empty for a patch without data. */
    public OptionalInt classOf(int patch) {
        return clustered[patch] < 0
                ? OptionalInt.empty()
                : OptionalInt.of(clustering.labels()[clustered[patch]]);
    }

    /** An entry of V, or NaN for a patch without data. Factors count from 0. */
    public float factor(int patch, int factor) {
        return clustered[patch] < 0 ? Float.NaN : clustering.factors()[factor][clustered[patch]];
    }

    /** The names of the bands or columns that were chosen. */
    public List<String> bands() {
        return profiles.bands().stream().map(BandInfo::name).toList();
    }

    /** Internal: each class's mean over the bands or columns. */
    public ClassProfiles profiles() {
        return profiles;
    }

    /** As they were given. */
    public List<Position> positions() {
        return positions;
    }

    public List<Cluster> clusters() {
        return clustering.clusters();
    }

    public GeoDiagnostics diagnostics() {
        return clustering.diagnostics();
    }

    public List<String> notices() {
        return notices;
    }
}
