package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.stack.Roi;

class KnownTruthTest {

    @Test
    void plainSpeckleGivesItsLooksAndLessErrorThanIs() {
        SimulatedStack stack = Runs.nineDates(100, Runs.LOOKS_4_4);
        MoisResult mois = Runs.run(stack, Runs.everyOutput(2));
        MoisResult is = Runs.run(stack, Runs.everyOutput(2).divergence(Divergence.IS));
        assertThat(mois.model().mixture().components()).hasSize(2);
        assertThat(mois.model().mixture().looks()).isCloseTo(4.4, withinPercentage(5));
        assertThat(Runs.error(mois, stack.truth())).isLessThan(Runs.error(is, stack.truth()));
        assertThat(mois.diagnostics().converged()).isTrue();
    }

    @Test
    void heavyTailsHalveTheErrorOfIsAndShowInTheMixture() {
        SimulatedStack stack = Runs.nineDates(100, Runs.HEAVY_TAILS);
        MoisResult mois = Runs.run(stack, Runs.everyOutput(2));
        MoisResult is = Runs.run(stack, Runs.everyOutput(2).divergence(Divergence.IS));
        assertThat(Runs.error(mois, stack.truth())).isLessThan(0.5 * Runs.error(is, stack.truth()));
        List<Component> components = mois.model().mixture().components();
        assertThat(components.get(0).weight()).isCloseTo(0.15, within(0.03));
        assertThat(components.get(0).shape()).isCloseTo(0.5, withinPercentage(15));
        assertThat(components.get(1).shape()).isCloseTo(20, withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mois", "is", "kl", "euclidean"})
    void dataWithoutSpeckleIsReproduced(String divergence) {
        Raster truth = new SimulatedStack(50, 50, 12, 3, 2, Runs.LOOKS_4_4).truth();
        MoisResult result = Runs.run(truth, Runs.everyOutput(3).divergence(Divergence.parse(divergence)));
        assertThat(Runs.error(result, truth)).isLessThan(0.005);
    }

    @Test
    void signaturesHaveMeanOneAndFactorsAreSortedAndMultiplyToTheReconstruction() {
        Raster stack = new SimulatedStack(64, 64, 12, 3, 5, Runs.LOOKS_4_4);
        MoisResult result = Runs.run(stack, Runs.everyOutput(3));
        float[][] x = Runs.values(stack);
        float[][] out = Runs.values(result);
        double[] sums = new double[3];
        for (int i = 0; i < x[0].length; i++) {
            double q = 0;
            for (int r = 0; r < 3; r++) {
                sums[r] += out[r][i];
                q += out[r][i] * result.model().signature(r)[i % 12];
            }
            assertThat((double) out[3 + i % 12][i]).isCloseTo(q, withinPercentage(1e-3));
            assertThat((double) out[15 + i % 12][i]).isCloseTo(x[i % 12][i] / q, withinPercentage(1e-3));
        }
        assertThat(sums[0]).isGreaterThan(sums[1]);
        assertThat(sums[1]).isGreaterThan(sums[2]);
        assertThat(Arrays.stream(result.model().signature(2)).sum()).isCloseTo(12, within(1e-9));
        NoiseHistogram noise = result.diagnostics().noise();
        assertThat(noise.densities().stream().mapToDouble(d -> d).sum() * noise.binWidth())
                .isCloseTo(1, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.98", "2, 0.98", "3, 0.97"})
    void singleDateTargetsAreFoundWithTheirDates(int rank, double auc) {
        Raster stack = new SimulatedStack(500, 400, 12, rank, 3, Runs.LOOKS_4_4);
        float[][] x = Runs.values(stack);
        int[] dates = new int[x[0].length];
        Random random = new Random(1);
        for (int i = 0; i < dates.length; i += 100) {
            dates[i] = 1 + random.nextInt(12);
            x[dates[i] - 1][i] *= 10;
        }
        float[][] out =
                Runs.values(Runs.run(Runs.withValues(stack, x), Runs.rank(rank).outputChange(true)));
        float[] sorted = out[rank].clone();
        Arrays.sort(sorted);
        double targets = dates.length / 100.0;
        double places = 0;
        int right = 0;
        for (int i = 0; i < dates.length; i += 100) {
            places += Arrays.binarySearch(sorted, out[rank][i]);
            right += out[rank + 1][i] == dates[i] ? 1 : 0;
        }
        // The Mann-Whitney form of the area under the ROC curve.
        assertThat((places - targets * (targets - 1) / 2) / targets / (dates.length - targets))
                .isGreaterThanOrEqualTo(auc);
        assertThat(right / targets).isGreaterThanOrEqualTo(0.95);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void onUnchangedGroundScoresAreTailProbabilities(int rank) {
        Raster stack = new SimulatedStack(300, 300, 12, rank, 4, Runs.LOOKS_4_4);
        int above = 0;
        for (float score : Runs.values(Runs.run(stack, Runs.rank(rank).outputChange(true)))[rank]) {
            above += score > 3 ? 1 : 0;
        }
        assertThat(above / 90_000.0).isBetween(0.8 * 12e-3, 1.5 * 12e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theTrueRankIsSuggested(int rank) {
        Raster stack = new SimulatedStack(80, 80, 12, rank, 2, Runs.LOOKS_4_4);
        RankCurve curve =
                MoisJob.plan(stack, Runs.rank(1).build()).scoreRanks(Roi.none(), 5, Workers.all(), Monitor.NONE);
        assertThat(curve.scores()).extracting(RankCurve.Score::rank).containsExactly(1, 2, 3, 4, 5);
        assertThat(curve.suggestedRank()).isEqualTo(rank);
    }
}
