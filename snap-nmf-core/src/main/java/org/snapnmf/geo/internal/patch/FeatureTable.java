package org.snapnmf.geo.internal.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Wording;
import org.snapnmf.run.Workers;

/**
 * The matrix X: complete, non-negative, and with unit mean squared norm over the learning patches, so that the graphs'
 * weights mean the same on every scene. All that is estimated here comes from the learning patches alone.
 *
 * @param columns {@code [feature][patch]}
 * @param axes of the columns
 * @param compared the space in which patches are compared: raw features, or the leading axes of balanced ones
 */
public record FeatureTable(float[][] columns, PrincipalAxes axes, float[][] compared, List<String> notices) {

    public static final int SAMPLE_SIZE = 8192;

    /** Balanced features are compared on this many principal axes. The others hold little but noise. */
    public static final int COMPARED_AXES = 16;

    /** Standardised features approach this many spreads, and never reach it. */
    private static final double LIMIT = 2.5;

    /** The most axes that are evened out. */
    private static final int STRETCH_AXES = 32;

    /** Axes with less than this share of the first one's variance are not raised any further. */
    private static final double LEAST_VARIANCE = 0.005;

    /** Overwrites the patches' features. */
    public static FeatureTable of(Patches patches, GeoSettings settings, int rank, Workers workers) {
        int[] sample = Columns.sample(patches.learning(), SAMPLE_SIZE, 0);
        boolean balance = settings.features() == Features.QUANTILES;
        List<String> notices = new ArrayList<>();
        float[][] columns = usableColumns(patches, sample, balance, notices, workers);
        int filled = FeatureImputer.fill(columns, sample, workers);
        if (filled > 0) {
            notices.add(filled + " of " + patches.count() + " patches lack a band. Its features were estimated from"
                    + " the other bands.");
        }
        if (balance) {
            stretch(columns, sample, settings.clusterCount(), workers);
        }
        normalise(columns, patches.learning(), balance, workers);
        PrincipalAxes axes =
                PrincipalAxes.of(Columns.select(columns, sample), Math.max(COMPARED_AXES, 2 * rank), workers);
        return new FeatureTable(
                columns, axes, balance ? axes.project(columns, COMPARED_AXES, workers) : columns, notices);
    }

    /** Leaves out the bands that say nothing, and brings the others to unit spread: each alone, or all as one. */
    private static float[][] usableColumns(
            Patches patches, int[] sample, boolean balance, List<String> notices, Workers workers) {
        int bands = patches.bands().size();
        int perBand = patches.features().length / bands;
        float[][][] byBand = new float[bands][][];
        Arrays.setAll(byBand, b -> Arrays.copyOfRange(patches.features(), b * perBand, (b + 1) * perBand));
        BandSpread[] spreads = new BandSpread[bands];
        workers.forEach(bands, b -> spreads[b] = BandSpread.of(byBand[b], sample, patches.learning()));
        double widest = Arrays.stream(spreads)
                .mapToDouble(BandSpread::spread)
                .filter(spread -> spread > 0)
                .max()
                .orElseThrow(() -> Patches.tooFew(1));
        List<float[]> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        for (int b = 0; b < bands; b++) {
            float[][] band = byBand[b];
            BandSpread spread = spreads[b];
            if (spread.spread() > 0) {
                kept.addAll(List.of(band));
                Blocks.forEach(patches.count(), workers, (from, to) -> {
                    for (int f = 0; f < perBand; f++) {
                        if (balance) {
                            standardise(band[f], spread.centres()[f], spread.spread(), from, to);
                        } else {
                            divide(band[f], widest, from, to);
                        }
                    }
                });
            } else {
                dropped.add(patches.bands().get(b));
            }
        }
        if (!dropped.isEmpty()) {
            notices.add("Left out as empty or constant: " + Wording.list(dropped) + ".");
        }
        return kept.toArray(float[][]::new);
    }

    /** Also bends far values towards a limit, so that a few extreme patches do not take clusters of their own. */
    private static void standardise(float[] column, double centre, double spread, int from, int to) {
        for (int i = from; i < to; i++) {
            double z = (column[i] - centre) / (spread * LIMIT);
            column[i] = (float) (z / Math.sqrt(1 + z * z));
        }
    }

    /** The cut, a million spreads out, only keeps the squares of absurd values finite. */
    private static void divide(float[] column, double spread, int from, int to) {
        for (int i = from; i < to; i++) {
            column[i] = (float) Math.max(-1e6, Math.min(1e6, column[i] / spread));
        }
    }

    /**
     * Shrinks the strongest axes towards the weakest that the clusters can use; k centres span k − 1 axes. Otherwise
     * brightness, which all features share, is cut into slices while the differences between bands go unseen.
     */
    private static void stretch(float[][] columns, int[] sample, int clusters, Workers workers) {
        PrincipalAxes axes =
                PrincipalAxes.of(Columns.select(columns, sample), Math.min(clusters - 1, STRETCH_AXES), workers);
        double[] variances = axes.variances();
        double floor = Math.max(variances[variances.length - 1], LEAST_VARIANCE * variances[0]);
        int strong = (int) Arrays.stream(variances).filter(v -> v > floor).count();
        float[][] scores = axes.project(columns, strong, workers);
        Blocks.forEach(columns[0].length, workers, (from, to) -> {
            for (int a = 0; a < strong; a++) {
                double gain = Math.sqrt(Math.sqrt(floor / variances[a]));
                for (int d = 0; d < columns.length; d++) {
                    Columns.addScaled(columns[d], (float) ((gain - 1) * axes.directions()[a][d]), scores[a], from, to);
                }
            }
        });
    }

    /** Balanced features each start at zero. Raw ones keep their zero, unless they are negative. */
    private static void normalise(float[][] columns, int[] learning, boolean balanced, Workers workers) {
        float[] lows = new float[columns.length];
        double[] squares = new double[columns.length];
        workers.forEach(columns.length, d -> {
            float[] column = columns[d];
            float low = balanced ? Float.POSITIVE_INFINITY : 0;
            for (int patch : learning) {
                low = Math.min(low, column[patch]);
            }
            double sum = 0;
            for (int patch : learning) {
                sum += (double) (column[patch] - low) * (column[patch] - low);
            }
            lows[d] = low;
            squares[d] = sum;
        });
        float scale = (float) Math.sqrt(learning.length / Arrays.stream(squares).sum());
        workers.forEach(columns.length, d -> {
            float[] column = columns[d];
            for (int i = 0; i < column.length; i++) {
                column[i] = Math.max(0, column[i] - lows[d]) * scale;
            }
        });
    }
}
