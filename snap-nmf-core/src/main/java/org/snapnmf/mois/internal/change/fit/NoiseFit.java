package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.TrackEvidence;
import org.snapnmf.mois.internal.change.scan.TrackNoise;

/**
 * Measures how much one track's z vary where nothing changes, for each run by itself. That takes in the correlation of
 * speckle, a windy date, and the slow drift of real ground. Several threads may add pieces.
 */
final class NoiseFit {

    /** Broad windows overlap more, so only one pixel in so many is measured. */
    private static final int BROAD_SPACING = 3;

    /** Values beyond this many standard deviations are taken for change. */
    private static final double CLIP = 3;

    /** The standard deviation of a unit Gaussian within the clip. */
    private static final double CLIPPED_DEVIATION = 0.98658;

    /** 30% of a unit Gaussian's absolute values lie below this. */
    private static final double LOW_QUANTILE = 0.38532;

    /** A side with fewer values than this has no scale of its own. */
    private static final int FEWEST = 10;

    /** A side that is this much wider than the other holds a widespread change, such as a flood. */
    private static final double LOPSIDED = 1.25;

    /** The typical scale counts as much as this many values of a run. */
    private static final double TYPICAL_WEIGHT = 50;

    /** The scale of a track without noise. */
    private static final float SMALLEST = 1e-4f;

    /** The positive and the negative z of one run. */
    private record Sides(Histogram up, Histogram down) {
        Sides() {
            this(new Histogram(-18, 4, 2), new Histogram(-18, 4, 2));
        }

        void add(float[] values, int count) {
            up.add(values, count, 1);
            down.add(values, count, -1);
        }

        int total() {
            return up.total() + down.total();
        }
    }

    private final Runs runs;
    private final Sides[] wide;
    private final Sides[] narrow;
    private final Sides[] broad;
    private final Histogram roughness = new Histogram(-40, 4, 4);
    private final Histogram variances = new Histogram(-40, 8, 4);

    NoiseFit(Runs runs) {
        this.runs = runs;
        wide = Stream.generate(Sides::new).limit(runs.count()).toArray(Sides[]::new);
        broad = Stream.generate(Sides::new).limit(runs.count()).toArray(Sides[]::new);
        narrow = Stream.generate(Sides::new).limit(runs.count()).toArray(Sides[]::new);
    }

    void add(TrackEvidence track, int[] candidates) {
        int[] pixels = new int[candidates.length];
        float[] values = new float[pixels.length];
        int count = 0;
        for (int pixel : candidates) {
            if (track.varies(pixel)) {
                values[count] = track.roughness(pixel);
                pixels[count++] = pixel;
            }
        }
        roughness.add(values, count, 1);
        for (int i = 0; i < count; i++) {
            values[i] = track.variance(pixels[i]);
        }
        variances.add(values, count, 1);
        for (int run = 0; run < runs.count(); run++) {
            int start = runs.start(run);
            int end = runs.end(run);
            if (track.wide().sees(start, end)) {
                for (int i = 0; i < count; i++) {
                    values[i] = track.narrow().z(start, end, pixels[i]);
                }
                narrow[run].add(values, count);
                for (int i = 0; i < count; i++) {
                    values[i] = track.wide().z(start, end, pixels[i]);
                }
                wide[run].add(values, count);
                for (int i = 0; i < count / BROAD_SPACING; i++) {
                    values[i] = track.wide().broadZ(start, end, pixels[i * BROAD_SPACING]);
                }
                broad[run].add(values, count / BROAD_SPACING);
            }
        }
    }

    /** The variance of the wide window's z, as the quietest twentieth of the pixels implies it. */
    double quietVariance(int freedom) {
        return variances.quantile(0.05) / Profiles.varianceQuantile(-1.645, freedom);
    }

    TrackNoise result() {
        double[] narrowScales = scales(narrow);
        double[] wideScales = scales(wide);
        return new TrackNoise(
                steadied(narrowScales, narrow),
                steadied(wideScales, wide),
                steadied(scales(broad), broad),
                typical(narrowScales),
                typical(wideScales),
                (float) roughness.quantile(0.5));
    }

    private static double[] scales(Sides[] sides) {
        return Arrays.stream(sides).mapToDouble(NoiseFit::scale).toArray();
    }

    private static float typical(double[] scales) {
        double[] known = Arrays.stream(scales).filter(scale -> scale > 0).toArray();
        return known.length == 0 ? SMALLEST : Math.max(SMALLEST, (float) Profiles.quantile(known, 0.5));
    }

    private static float[] steadied(double[] scales, Sides[] sides) {
        float typical = typical(scales);
        float[] steadied = new float[scales.length];
        for (int run = 0; run < scales.length; run++) {
            double count = sides[run].total();
            double scale = (count * scales[run] + TYPICAL_WEIGHT * typical) / (count + TYPICAL_WEIGHT);
            steadied[run] = Math.max(SMALLEST, (float) scale);
        }
        return steadied;
    }

    /** 0 for a run without values. */
    private static double scale(Sides sides) {
        if (sides.total() == 0) {
            return 0;
        }
        double scale = clipped(List.of(sides.up, sides.down));
        for (Histogram side : List.of(sides.up, sides.down)) {
            if (side.total() >= Math.max(FEWEST, sides.total() / 5)) {
                scale = Math.min(scale, LOPSIDED * clipped(List.of(side)));
            }
        }
        return scale;
    }

    /** Starts from a low quantile, which a minority of changes cannot pull far. */
    private static double clipped(List<Histogram> sides) {
        double scale = Double.POSITIVE_INFINITY;
        int total = sides.stream().mapToInt(Histogram::total).sum();
        for (Histogram side : sides) {
            if (side.total() >= total / 4.0) {
                scale = Math.min(scale, side.quantile(0.3) / LOW_QUANTILE);
            }
        }
        for (int step = 0; step < 8; step++) {
            double squares = 0;
            double count = 0;
            for (Histogram side : sides) {
                squares += side.squaresBelow(CLIP * scale);
                count += side.countBelow(CLIP * scale);
            }
            scale = Math.sqrt(squares / count) / CLIPPED_DEVIATION;
        }
        return scale;
    }
}
