package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import org.snapnmf.geo.internal.table.Columns;

/**
 * The centre of each of a band's features, and the spread that they share.
 *
 * @param spread 0 for a constant band, NaN for an empty one
 */
public record BandSpread(double[] centres, double spread) {

    /** The share at each end that is moved in before averaging, so that undeclared fill or a ship counts little. */
    private static final double TAIL = 0.005;

    /** Measures the sample; where that shows no spread, all the learning patches with no value moved. */
    public static BandSpread of(float[][] band, int[] sample, int[] learning) {
        BandSpread robust = measure(band, sample, TAIL);
        return robust.spread > 0 ? robust : measure(band, learning, 0);
    }

    private static BandSpread measure(float[][] band, int[] patches, double tail) {
        double[] centres = new double[band.length];
        double variance = 0;
        for (int f = 0; f < band.length; f++) {
            float[] values = Columns.select(band[f], patches);
            Arrays.sort(values);
            int count = values.length;
            while (count > 0 && Float.isNaN(values[count - 1])) {
                count--;
            }
            if (count == 0) {
                return new BandSpread(centres, Double.NaN);
            }
            int cut = (int) (tail * count);
            Arrays.fill(values, 0, cut, values[cut]);
            Arrays.fill(values, count - cut, count, values[count - cut - 1]);
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                double offset = (double) values[i] - values[count / 2];
                sum += offset;
                squares += offset * offset;
            }
            centres[f] = values[count / 2] + sum / count;
            variance += (squares - sum * sum / count) / count;
        }
        return new BandSpread(centres, Math.sqrt(variance / band.length));
    }
}
