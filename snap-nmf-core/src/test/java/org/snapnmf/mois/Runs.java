package org.snapnmf.mois;

import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.Roi;

/** What the tests of MoIS-NMF share. */
public final class Runs {

    public static final Speckle LOOKS_4_4 = Speckle.gamma(4.4);
    public static final Speckle HEAVY_TAILS = Speckle.mixture(new double[] {0.15, 0.85}, new double[] {0.5, 20});

    private Runs() {}

    public static MoisSettings.Builder rank(int rank) {
        return MoisSettings.builder().rank(rank);
    }

    public static MoisSettings.Builder everyOutput(int rank) {
        return rank(rank).outputReconstruction(true).outputNoise(true).outputChange(true);
    }

    public static MoisResult run(Raster source, MoisSettings.Builder settings) {
        return MoisJob.plan(source, settings.build()).run(Roi.none(), Workers.all(), Monitor.NONE);
    }

    public static SimulatedStack nineDates(int side, Speckle speckle) {
        return new SimulatedStack(side, side, 9, 2, 1, speckle);
    }

    /** All bands, as [band][pixel]. */
    public static float[][] values(Raster raster) {
        float[][] values = new float[raster.bands().size()][raster.bounds().size()];
        raster.read(raster.bounds(), IntStream.range(0, values.length).toArray(), values);
        return values;
    }

    static Raster withValues(Raster like, float[][] values) {
        return new ArrayRaster(like.width(), like.height(), like.bands(), values);
    }

    static List<String> names(List<BandInfo> bands) {
        return bands.stream().map(BandInfo::name).toList();
    }

    /** The RMS error of ln q, for a result whose reconstruction follows its factors. */
    static double error(MoisResult result, Raster truth) {
        float[][] output = values(result);
        float[][] expected = values(truth);
        double squares = 0;
        for (int m = 0; m < expected.length; m++) {
            for (int i = 0; i < expected[m].length; i++) {
                squares += Math.pow(Math.log(output[result.model().rank() + m][i] / expected[m][i]), 2);
            }
        }
        return Math.sqrt(squares / expected.length / expected[0].length);
    }
}
