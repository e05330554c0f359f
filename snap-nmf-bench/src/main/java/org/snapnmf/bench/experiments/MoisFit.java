package org.snapnmf.bench.experiments;

import java.util.List;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** A run of MoIS-NMF on intensities in memory, through the same code as the operator and the command line. */
record MoisFit(MoisResult result) {

    /** The defaults, but for the rank and the seed. */
    static MoisSettings.Builder settings(int rank, long seed) {
        return MoisSettings.builder()
                .inputScale(InputScale.INTENSITY)
                .rank(rank)
                .randomSeed(seed);
    }

    static MoisFit of(Cube stack, MoisSettings.Builder settings, Workers workers) {
        MoisJob job =
                MoisJob.plan(stack.raster(), settings.outputReconstruction(true).build());
        return new MoisFit(job.run(Roi.none(), workers, Monitor.NONE));
    }

    /** What {@code snap-nmf rank} suggests. */
    static int suggestedRank(Cube stack, int maxRank, long seed, Workers workers) {
        return MoisJob.plan(stack.raster(), settings(1, seed).build())
                .scoreRanks(Roi.none(), maxRank, workers, Monitor.NONE)
                .suggestedRank();
    }

    Cube factors() {
        return Cube.of(result, result.bounds(), 0, result.model().rank());
    }

    Cube reconstruction() {
        List<BandInfo> inputs = result.input().bands();
        return Cube.of(result, result.bounds(), indexOf(inputs.get(0).name()), inputs.size());
    }

    float[] band(String name) {
        return result.read(result.bounds(), indexOf(name));
    }

    private int indexOf(String name) {
        return result.bands().stream().map(BandInfo::name).toList().indexOf(name);
    }
}
