package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.patch.BandSpread;
import org.snapnmf.geo.internal.patch.FeatureImputer;
import org.snapnmf.geo.internal.patch.PrincipalAxes;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Workers;

/**
 * Turns a pixel's {@link PixelInputs} into a few features: their leading principal components, once each input is
 * centred and scaled. A missing input is estimated from the others.
 *
 * @param centres one an input
 * @param scales one an input; 0 for an empty or constant one
 * @param axes of the scaled inputs
 */
public record PixelFeatures(double[] centres, double[] scales, PrincipalAxes axes) {

    public static final int MAX_AXES = 6;

    /** A scaled input is cut off here, so that undeclared fill stays finite in every product. */
    private static final float LIMIT = 30;

    /** It is cut off here while the axes are learned, so that a few extreme pixels do not take one. */
    private static final float LEARNING_LIMIT = 4;

    /** Pixels that are worked on at a time, within the cache. */
    private static final int RUN = 2048;

    /** Learns from {@code sample[input][pixel]}, whose first inputs are the axes of so many radar bands. */
    static PixelFeatures fit(float[][] sample, PixelInputs inputs, Workers workers) {
        int[] all = IntStream.range(0, sample[0].length).toArray();
        double[] centres = new double[sample.length];
        double[] spreads = new double[sample.length];
        workers.forEach(sample.length, d -> {
            BandSpread spread = BandSpread.of(new float[][] {sample[d]}, all, all);
            centres[d] = spread.centres()[0];
            spreads[d] = spread.spread() > 0 ? spread.spread() : 0;
        });
        // The radar axes share one scale, at which they weigh as much as the bands that they stand for.
        double variance = Arrays.stream(spreads, 0, inputs.radarAxes())
                .map(spread -> spread * spread)
                .sum();
        Arrays.fill(
                spreads,
                0,
                inputs.radarAxes(),
                Math.sqrt(variance / Math.max(1, PixelInputs.radarBands(inputs.bands()))));
        double[] scales = Arrays.stream(spreads)
                .map(spread -> spread > Float.MIN_NORMAL ? 1 / spread : 0)
                .toArray();
        float[][] scaled = Columns.select(sample, all);
        for (int d = 0; d < scaled.length; d++) {
            float limit = d < inputs.radarAxes() ? LIMIT : LEARNING_LIMIT;
            standardise(scaled[d], (float) centres[d], (float) scales[d], limit, 0, all.length);
        }
        FeatureImputer.fill(scaled, all, workers);
        return new PixelFeatures(centres, scales, PrincipalAxes.of(scaled, MAX_AXES, workers));
    }

    public int count() {
        return axes.directions().length;
    }

    /**
     * Takes the first {@code size} pixels of {@code inputs[input][pixel]}, which are overwritten, to {@code
     * out[axis][pixel]}. A pixel with no input at all gets NaN.
     */
    void project(float[][] inputs, int size, float[][] out) {
        for (int from = 0; from < size; from += RUN) {
            int to = Math.min(size, from + RUN);
            for (int d = 0; d < inputs.length; d++) {
                standardise(inputs[d], (float) centres[d], (float) scales[d], LIMIT, from, to);
            }
            axes.project(inputs, out, from, to);
            int[] lacking = partlyMissing(inputs, out[0], from, to);
            if (lacking.length > 0) {
                FeatureImputer.fill(inputs, lacking, axes);
                axes.project(inputs, out, from, to);
            }
        }
    }

    private static int[] partlyMissing(float[][] inputs, float[] projected, int from, int to) {
        IntStream.Builder lacking = IntStream.builder();
        for (int i = from; i < to; i++) {
            for (int d = 0; Float.isNaN(projected[i]) && d < inputs.length; d++) {
                if (!Float.isNaN(inputs[d][i])) {
                    lacking.add(i);
                    break;
                }
            }
        }
        return lacking.build().toArray();
    }

    private static void standardise(float[] values, float centre, float scale, float limit, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = Math.max(-limit, Math.min(limit, (values[i] - centre) * scale));
        }
    }
}
