package org.snapnmf.geo.internal.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Sums of linear values by class and band, from which {@link ClassProfiles} are made. */
public final class ClassSums {

    private static final int BANDS_A_READ = 16;

    /** Both {@code [band][class]}. */
    private final double[][] sums;

    private final double[][] counts;

    ClassSums(int classes, int bands) {
        sums = new double[bands][classes];
        counts = new double[bands][classes];
    }

    /** Sums {@code means[band][patch]}, each counting for its patch's pixels. */
    public static ClassSums ofPatches(int classes, int[] labels, int[] pixels, float[][] means) {
        ClassSums total = new ClassSums(classes, means.length);
        for (int b = 0; b < means.length; b++) {
            for (int patch = 0; patch < labels.length; patch++) {
                if (Float.isFinite(means[b][patch])) {
                    total.sums[b][labels[patch]] += (double) pixels[patch] * means[b][patch];
                    total.counts[b][labels[patch]] += pixels[patch];
                }
            }
        }
        return total;
    }

    /** Sums the values of a window of a scene, whose pixels have these labels, NaN for none. */
    static ClassSums ofPixels(int classes, float[] labels, Raster scene, List<BandRule> rules, Window window) {
        ClassSums total = new ClassSums(classes, rules.size());
        float[][] values = new float[Math.min(rules.size(), BANDS_A_READ)][window.size()];
        for (int first = 0; first < rules.size(); first += BANDS_A_READ) {
            int[] bands = IntStream.range(first, Math.min(rules.size(), first + BANDS_A_READ))
                    .toArray();
            scene.read(window, bands, Arrays.copyOf(values, bands.length));
            for (int band : bands) {
                rules.get(band).clean(values[band - first], window.size());
                total.add(band, labels, values[band - first]);
            }
        }
        return total;
    }

    private void add(int band, float[] classes, float[] values) {
        double[] sum = sums[band];
        double[] count = counts[band];
        for (int i = 0; i < classes.length; i++) {
            if (!Float.isNaN(classes[i] + values[i])) {
                sum[(int) classes[i]] += values[i];
                count[(int) classes[i]]++;
            }
        }
    }

    void add(ClassSums other) {
        for (int b = 0; b < sums.length; b++) {
            for (int c = 0; c < sums[b].length; c++) {
                sums[b][c] += other.sums[b][c];
                counts[b][c] += other.counts[b][c];
            }
        }
    }

    /** For the bands of a scene. */
    public ClassProfiles profiles(Raster scene, List<BandRule> rules, List<Cluster> clusters, boolean estimated) {
        List<BandInfo> bands = IntStream.range(0, rules.size())
                .mapToObj(b -> BandInfo.of(
                        scene.bands().get(b).name(),
                        rules.get(b) == BandRule.RADAR
                                ? ClassProfiles.DECIBELS
                                : scene.bands().get(b).unit(),
                        ""))
                .toList();
        return new ClassProfiles(
                bands, means(rules), pixels(clusters), ClassProfiles.pixelSquareMetres(scene), estimated);
    }

    /** For the columns of a table. */
    public ClassProfiles profiles(List<String> names, List<Cluster> clusters) {
        return new ClassProfiles(
                names.stream().map(BandInfo::of).toList(),
                means(Collections.nCopies(names.size(), BandRule.PLAIN)),
                pixels(clusters),
                OptionalDouble.empty(),
                false);
    }

    private static List<Long> pixels(List<Cluster> clusters) {
        return clusters.stream().map(Cluster::pixels).toList();
    }

    private List<List<Double>> means(List<BandRule> rules) {
        return IntStream.range(0, sums[0].length)
                .mapToObj(c -> IntStream.range(0, sums.length)
                        .mapToObj(b -> mean(b, c, rules.get(b)))
                        .toList())
                .toList();
    }

    private double mean(int band, int c, BandRule rule) {
        double mean = sums[band][c] / counts[band][c];
        if (rule != BandRule.RADAR) {
            return mean;
        }
        return mean > 0 ? 10 * StrictMath.log10(mean) : Double.NaN;
    }
}
