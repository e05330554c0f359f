package org.snapnmf.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Multiplicative noise from a mixture of unit-mean Gamma distributions, independent between pixels and between bands. */
public final class Speckle {

    private final double[] weights;
    private final double[] shapes;

    private Speckle(double[] weights, double[] shapes) {
        this.weights = weights;
        this.shapes = shapes;
    }

    /** Fully developed speckle of so many looks. */
    public static Speckle gamma(double looks) {
        return mixture(new double[] {1}, new double[] {looks});
    }

    /** Each value comes from the distribution of {@code shapes[k]} with probability {@code weights[k]}. */
    public static Speckle mixture(double[] weights, double[] shapes) {
        if (weights.length != shapes.length
                || !(Math.abs(Arrays.stream(weights).sum() - 1) < 1e-9)
                || !Arrays.stream(weights).allMatch(weight -> weight >= 0)
                || !Arrays.stream(shapes).allMatch(shape -> shape > 0)) {
            throw new IllegalArgumentException("Need weights that sum to 1 and a positive shape for each, not "
                    + Arrays.toString(weights) + " and " + Arrays.toString(shapes));
        }
        return new Speckle(weights.clone(), shapes.clone());
    }

    /** The intensities times this noise, computed by window. A pixel has the same value in any window. */
    public Raster applyTo(Raster truth, long seed) {
        return new Speckled(truth.width(), truth.height(), truth.bands(), truth, this, seed);
    }

    private record Speckled(int width, int height, List<BandInfo> bands, Raster truth, Speckle speckle, long seed)
            implements Raster {

        @Override
        public Optional<Position> position(double x, double y) {
            return truth.position(x, y);
        }

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            truth.read(window, wanted, out);
            for (int i = 0; i < wanted.length; i++) {
                speckle.multiply(out[i], window, wanted[i], seed);
            }
        }
    }

    private void multiply(float[] values, Window window, int band, long seed) {
        KeyedRandom random = new KeyedRandom(seed, "speckle");
        ContinuousSampler[] gammas = Arrays.stream(shapes)
                .mapToObj(shape -> AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape))
                .toArray(ContinuousSampler[]::new);
        int index = 0;
        for (int y = window.y(); y < window.y() + window.height(); y++) {
            for (int x = window.x(); x < window.x() + window.width(); x++) {
                int gamma = component(random.at(x, y, band).nextDouble());
                values[index++] *= (float) gammas[gamma].sample();
            }
        }
    }

    private int component(double uniform) {
        int k = 0;
        for (double rest = uniform - weights[0]; rest >= 0 && k < weights.length - 1; rest -= weights[k]) {
            k++;
        }
        return k;
    }
}
