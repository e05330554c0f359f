package org.snapnmf.cli;

import java.util.DoubleSummaryStatistics;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints how well each rank predicts held-out values. Scripts read the last line. */
@Command(
        name = "rank",
        description = "Suggest a rank for mois, by how well each predicts values that its fit has not seen.",
        footer = {"", "Example:", "  snap-nmf rank S1_*.tif --bands VV"})
final class RankCommand extends Subcommand {

    private static final int BAR_CELLS = 40;

    @Mixin
    private InputOptions input;

    @Mixin
    private SampleOptions sample;

    @Option(
            names = "--max-rank",
            paramLabel = "R",
            order = 20,
            description = "The highest rank to try, if the bands can carry it. Default: ${DEFAULT-VALUE}.")
    private int maxRank = MoisSettings.DEFAULT_MAX_RANK;

    @Option(
            names = "--random-seed",
            paramLabel = "SEED",
            order = 51,
            description = "Chooses the sample. Default: ${DEFAULT-VALUE}.")
    private long randomSeed = MoisSettings.DEFAULT_RANDOM_SEED;

    @Override
    void run(Console console, Workers workers) {
        MoisSettings settings = MoisSettings.builder()
                .sourceBandNames(input.bands())
                .inputScale(input.inputScale())
                .sampleSize(sample.size())
                .randomSeed(randomSeed)
                .rank(1)
                .build();
        try (Scene scene = input.open(console)) {
            RankCurve curve = MoisJob.plan(scene.raster(), settings).scoreRanks(scene.roi(), maxRank, workers, console);
            console.notices(curve.notices());
            print(curve, console);
        }
    }

    /** The bars show each loss above the lowest, since the differences are small beside the speckle's own share. */
    private static void print(RankCurve curve, Console console) {
        DoubleSummaryStatistics losses =
                curve.scores().stream().mapToDouble(RankCurve.Score::loss).summaryStatistics();
        console.result("rank  held-out loss  standard error  above the lowest");
        for (RankCurve.Score score : curve.scores()) {
            double share = (score.loss() - losses.getMin()) / (losses.getMax() - losses.getMin());
            console.result(
                    "%4d  %13.5f  %14.5f  |%s",
                    score.rank(), score.loss(), score.standardError(), "#".repeat((int) Math.round(BAR_CELLS * share)));
        }
        console.result("suggested rank: %d", curve.suggestedRank());
    }
}
