package org.snapnmf.simulation;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/**
 * A stack of SAR intensities of known rank, X = E ⊙ (WH), computed by window and so of any size. A pixel's values
 * depend on its place and the seed, not on the window or on the size of the stack.
 *
 * <p>Each signature peaks in a season of its own, about 10 dB above its floor. In each parcel of 8 × 8 pixels one
 * factor leads, and the others are mixed in at up to a third of its strength. Parcels span 13 dB of brightness. The
 * bands are {@code Sigma0_VV_01Jan2020} and every twelfth day after it.
 */
public final class SimulatedStack implements Raster {

    private static final int PARCEL = 8;
    private static final int DAYS_APART = 12;
    private static final double SIGNATURE_FLOOR = 0.1;

    private final Truth truth;
    private final Raster speckled;

    public SimulatedStack(int width, int height, int dates, int rank, long seed, Speckle speckle) {
        if (width < 1 || height < 1 || rank < 1 || dates < rank) {
            throw new IllegalArgumentException(
                    "No stack of " + width + " x " + height + " x " + dates + " has rank " + rank);
        }
        double[][] signatures = new double[rank][];
        Arrays.setAll(signatures, factor -> seasonalPeak(factor, rank, dates));
        truth = new Truth(width, height, Acquisitions.bands(dates, DAYS_APART), signatures, seed);
        speckled = speckle.applyTo(truth, seed);
    }

    /** WH, the same bands without speckle. */
    public Raster truth() {
        return truth;
    }

    /** A row of H, with mean 1. Factors count from 0, in the order of their seasons. */
    public double[] signature(int factor) {
        return truth.signatures()[factor].clone();
    }

    @Override
    public int width() {
        return truth.width();
    }

    @Override
    public int height() {
        return truth.height();
    }

    @Override
    public List<BandInfo> bands() {
        return truth.bands();
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        speckled.read(window, wanted, out);
    }

    private static double[] seasonalPeak(int factor, int rank, int dates) {
        double[] peak = new double[dates];
        for (int date = 0; date < dates; date++) {
            double seasonsAway = (date + 0.5) / dates * rank - (factor + 0.5);
            peak[date] = SIGNATURE_FLOOR + StrictMath.exp(-4 * seasonsAway * seasonsAway);
        }
        double mean = Arrays.stream(peak).average().orElseThrow();
        return Arrays.stream(peak).map(value -> value / mean).toArray();
    }

    private record Truth(int width, int height, List<BandInfo> bands, double[][] signatures, long seed)
            implements Raster {

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            KeyedRandom parcels = new KeyedRandom(seed, "parcels");
            KeyedRandom pixels = new KeyedRandom(seed, "weights");
            double[] weights = new double[signatures.length];
            int index = 0;
            for (int y = window.y(); y < window.y() + window.height(); y++) {
                for (int x = window.x(); x < window.x() + window.width(); x++, index++) {
                    drawWeights(parcels.at(x / PARCEL, y / PARCEL, 0), pixels.at(x, y, 0), weights);
                    for (int i = 0; i < wanted.length; i++) {
                        double sum = 0;
                        for (int factor = 0; factor < weights.length; factor++) {
                            sum += weights[factor] * signatures[factor][wanted[i]];
                        }
                        out[i][index] = (float) sum;
                    }
                }
            }
        }

        private static void drawWeights(KeyedRandom parcel, KeyedRandom pixel, double[] weights) {
            int leader = (int) (parcel.nextDouble() * weights.length);
            double level = parcel.nextDouble();
            double brightness = 0.01 + 0.19 * level * level;
            for (int factor = 0; factor < weights.length; factor++) {
                double uniform = pixel.nextDouble();
                weights[factor] = brightness * (factor == leader ? 0.75 + 0.5 * uniform : uniform / 3);
            }
        }
    }
}
