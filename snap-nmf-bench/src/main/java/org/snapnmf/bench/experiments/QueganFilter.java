package org.snapnmf.bench.experiments;

import java.util.Arrays;

/**
 * Quegan and Yu's multi-temporal filter, as in SNAP's {@code Multi-Temporal-Speckle-Filter}: J<sub>k</sub> =
 * s<sub>k</sub> · mean<sub>i</sub>(I<sub>i</sub> / s<sub>i</sub>), where s is each date after a spatial filter.
 */
final class QueganFilter {

    private QueganFilter() {}

    static Cube apply(Cube stack, SpatialFilter spatial) {
        float[][] out = Arrays.stream(stack.values())
                .map(band -> spatial.apply(band, stack.width()))
                .toArray(float[][]::new);
        for (int pixel = 0; pixel < stack.pixels(); pixel++) {
            double sum = 0;
            int count = 0;
            for (int band = 0; band < out.length; band++) {
                double ratio = stack.values()[band][pixel] / out[band][pixel];
                if (Double.isFinite(ratio)) {
                    sum += ratio;
                    count++;
                }
            }
            for (float[] band : out) {
                band[pixel] *= (float) (sum / count);
            }
        }
        return stack.with(out);
    }
}
