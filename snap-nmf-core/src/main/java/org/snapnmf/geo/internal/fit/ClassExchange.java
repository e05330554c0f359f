package org.snapnmf.geo.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.fit.ClassContrast.Contrast;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Repairs the classes of k-means, which cuts a large cover with a slow drift into slices and joins small covers to pay
 * for it. An exchange splits the class whose parts have the highest {@link ClassContrast}, and joins the two classes
 * with the lowest. It is made only on clear evidence, so a scene without slices keeps the classes of k-means.
 */
public final class ClassExchange {

    /** The split must be worth this many times the join. */
    private static final double MARGIN = 2;

    /** Below this sharpness, two classes are slices of one cover. */
    private static final double SLICE_SHARPNESS = 0.55;

    /** The separation of the two halves of one normal distribution, 8 / (π − 2). Two covers have more. */
    private static final double HALVES_SEPARATION = 7;

    private static final int MAX_EXCHANGES = 32;

    /** The leading axes of the features, on which the contrast is measured. */
    private static final int AXES = 6;

    /** k-means cuts a class into four pieces, and each way of making two parts of them is tried. */
    private static final int PIECES = 4;

    private static final int LEAST_PART = 4;
    private static final int RESTARTS = 4;
    private static final int PIECE_SAMPLE = 2048;

    /** The patches that would leave a class, and their contrast with the rest. */
    private record Split(int[] leaving, Contrast contrast) {}

    private record Join(int kept, int dropped, Contrast contrast) {}

    private final PatchClasses classes;
    private final ClassContrast.Field field;
    private final int count;
    private final long seed;
    private final DMatrixRMaj usualScatter;
    private final Split[] splits;
    private int[] labels;

    private ClassExchange(PatchClasses classes, PatchReader.Reading reading, GeoSettings settings) {
        this.classes = classes;
        count = settings.clusterCount();
        seed = settings.randomSeed();
        labels = new int[classes.labels().length];
        Arrays.fill(labels, -1);
        int[] patchAt = new int[(int) reading.grid().cells()];
        Arrays.fill(patchAt, -1);
        for (int patch : reading.patches().learning()) {
            labels[patch] = classes.labels()[patch];
            patchAt[reading.cells()[patch]] = patch;
        }
        float[][] axes = settings.features() == Features.RAW ? classes.factors() : classes.compared();
        double[][] points = new double[labels.length][Math.min(AXES, axes.length)];
        double[] weights = new double[labels.length];
        for (int patch = 0; patch < labels.length; patch++) {
            weights[patch] = StrictMath.cbrt(classes.purity()[patch]);
            for (int d = 0; d < points[patch].length; d++) {
                points[patch][d] = axes[d][patch];
            }
        }
        field = new ClassContrast.Field(points, weights, sides(reading.grid(), patchAt));
        usualScatter = new ClassContrast(field, labels, count).usualScatter();
        splits = new Split[count];
    }

    /** The repaired class of each learning patch, and -1 for the other patches. */
    public static int[] repair(
            PatchClasses classes, PatchReader.Reading reading, GeoSettings settings, Workers workers, Monitor monitor) {
        ClassExchange exchange = new ClassExchange(classes, reading, settings);
        int most = Math.min(exchange.count, MAX_EXCHANGES);
        for (int done = 0; done < most && exchange.tryOne(workers); done++) {
            monitor.step("Joining and splitting classes", (double) done / most);
        }
        return exchange.labels;
    }

    private static int[] sides(PatchGrid grid, int[] patchAt) {
        IntStream.Builder sides = IntStream.builder();
        for (int cell = 0; cell < patchAt.length; cell++) {
            addSide(sides, patchAt, cell, 1, cell % grid.columns(), grid.columns());
            addSide(sides, patchAt, cell, grid.columns(), cell / grid.columns(), grid.rows());
        }
        return sides.build().toArray();
    }

    /** Adds the side between a cell and the next of its line, in which it is at {@code place} of {@code length}. */
    private static void addSide(IntStream.Builder sides, int[] patchAt, int cell, int step, int place, int length) {
        if (place + 1 < length && patchAt[cell] >= 0 && patchAt[cell + step] >= 0) {
            int before = place > 0 ? patchAt[cell - step] : -1;
            int after = place + 2 < length ? patchAt[cell + 2 * step] : -1;
            sides.add(before < 0 ? patchAt[cell] : before).add(patchAt[cell]);
            sides.add(patchAt[cell + step]).add(after < 0 ? patchAt[cell + step] : after);
        }
    }

    private boolean tryOne(Workers workers) {
        workers.forEach(count, c -> splits[c] = splits[c] == null ? bestSplit(c) : splits[c]);
        int parted = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(c -> splits[c].contrast.value()))
                .orElseThrow();
        int[] tried = labels.clone();
        for (int patch : splits[parted].leaving) {
            tried[patch] = count;
        }
        Join join = bestJoin(tried, parted);
        if (!isClear(splits[parted].contrast, join.contrast)) {
            return false;
        }
        Arrays.setAll(tried, i -> tried[i] == join.dropped ? join.kept : tried[i] == count ? join.dropped : tried[i]);
        labels = tried;
        splits[parted] = null;
        splits[join.kept] = null;
        splits[join.dropped == count ? parted : join.dropped] = null;
        return true;
    }

    /** Without a slice to undo or two covers to part, an exchange would only trade one arbitrary cut for another. */
    private static boolean isClear(Contrast split, Contrast join) {
        return split.value() > MARGIN * join.value()
                && (join.sharpness() < SLICE_SHARPNESS || split.separation() > HALVES_SEPARATION);
    }

    /** The weakest pair, other than the two parts of the class that was just split. */
    private Join bestJoin(int[] tried, int parted) {
        ClassContrast contrast = new ClassContrast(field, tried, count + 1);
        Join best = new Join(0, 0, new Contrast(Double.POSITIVE_INFINITY, 0, 0));
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < (a == parted ? count : count + 1); b++) {
                Contrast pair = contrast.between(a, b, usualScatter);
                best = pair.value() < best.contrast.value() ? new Join(a, b, pair) : best;
            }
        }
        return best;
    }

    private Split bestSplit(int c) {
        int[] members =
                IntStream.range(0, labels.length).filter(i -> labels[i] == c).toArray();
        Split best = new Split(new int[0], Contrast.NONE);
        if (members.length < 2 * LEAST_PART) {
            return best;
        }
        int[] pieces = cut(members);
        int[] parts = new int[labels.length];
        Arrays.fill(parts, -1);
        for (int chosen = 1; chosen < 1 << PIECES - 1; chosen++) {
            for (int i = 0; i < members.length; i++) {
                parts[members[i]] = chosen >> pieces[i] & 1;
            }
            ClassContrast contrast = new ClassContrast(field, parts, 2);
            Contrast pair = contrast.between(0, 1, usualScatter);
            if (pair.value() > best.contrast.value() && Math.min(contrast.size(0), contrast.size(1)) >= LEAST_PART) {
                best = new Split(
                        Arrays.stream(members).filter(i -> parts[i] == 1).toArray(), pair);
            }
        }
        return best;
    }

    private int[] cut(int[] members) {
        Workers alone = Workers.of(1);
        int[] sample = Columns.sample(members, PIECE_SAMPLE, seed);
        float[][] centres = KMeans.fit(
                Columns.select(classes.factors(), sample),
                Columns.select(classes.purity(), sample),
                PIECES,
                RESTARTS,
                seed,
                alone,
                Monitor.NONE);
        return KMeans.assign(Columns.select(classes.factors(), members), centres, alone);
    }
}
