package org.snapnmf.mois.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.Runs;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.mois.Transcription;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Workers;

/** Holds the fits against the paper's equations. */
class EquationsTest {

    private static double[][] random(int rows, int columns, double scale) {
        Random random = new Random(rows);
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            Arrays.setAll(row, i -> scale * (0.5 + random.nextDouble()));
        }
        return matrix;
    }

    @Test
    void thePublishedEmFollowsEquations7To12AndItsLikelihoodNeverFalls() {
        float[][] x = Runs.values(Runs.nineDates(40, Runs.HEAVY_TAILS));
        double[][] w = random(x[0].length, 2, 0.05);
        double[][] h = random(2, 9, 1);
        Transcription paper = new Transcription(x, w, h, new double[] {0.4, 0.6}, new double[] {1, 5});
        PaperFit fit = new PaperFit(
                x, w, h, new Mixture(List.of(new Component(0.4, 1), new Component(0.6, 5))), Workers.all());
        double likelihood = paper.logLikelihood();
        double loss = fit.iterate();
        for (int i = 0; i < 25; i++) {
            paper.iterate();
            double gain = paper.logLikelihood() - likelihood;
            double next = fit.iterate();
            assertThat(gain).isPositive();
            assertThat((loss - next) * 9 * w.length).isCloseTo(gain, within(1e-5));
            likelihood += gain;
            loss = next;
        }
        paper.iterate();
        assertThat(h[0]).containsExactly(paper.h[0], within(1e-8));
        assertThat(h[1]).containsExactly(paper.h[1], within(1e-8));
        assertThat(w[1234]).containsExactly(paper.w[1234], within(1e-8));
        for (int k = 0; k < 2; k++) {
            assertThat(fit.mixture().components().get(k).weight()).isCloseTo(paper.pi[k], within(1e-8));
            assertThat(fit.mixture().components().get(k).shape()).isCloseTo(paper.alpha[k], within(1e-6));
        }
    }

    @Test
    void thePublishedEmRunsIntoTheCapWithAWarningAndStillNeverLosesLikelihood() {
        MoisResult result = Runs.run(
                Runs.nineDates(25, Runs.LOOKS_4_4),
                Runs.rank(2)
                        .shapeEstimator(ShapeEstimator.PAPER)
                        .maxIterations(600)
                        .tolerance(0));
        assertThat(GammaMixtures.largestShape(result.model().mixture())).isEqualTo(10_000);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("hit the cap"));
        List<Double> losses = result.diagnostics().losses();
        assertThat(losses).hasSize(600);
        for (int i = 1; i < losses.size(); i++) {
            assertThat(losses.get(i)).isLessThanOrEqualTo(losses.get(i - 1) + 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"IS, 0", "KL, 1", "EUCLIDEAN, 2"})
    void newtonStepsEndWhereThousandsOfMultiplicativeUpdatesDo(Divergence divergence, int beta) {
        Raster stack = Runs.nineDates(24, Runs.LOOKS_4_4);
        float[][] x = Runs.values(stack);
        Transcription plain = new Transcription(x, random(576, 2, 0.05), random(2, 9, 1), new double[0], new double[0]);
        double[][] ones = new double[576][9];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        for (int i = 0; i < 2000; i++) {
            plain.update(ones, beta, 1);
        }
        float[][] ours = Runs.values(Runs.run(stack, Runs.everyOutput(2).divergence(divergence)));
        double expected = 0;
        double actual = 0;
        for (int m = 0; m < 9; m++) {
            for (int n = 0; n < 576; n++) {
                expected += Transcription.divergence(x[m][n], plain.q(n, m), beta);
                actual += Transcription.divergence(x[m][n], ours[2 + m][n], beta);
            }
        }
        assertThat(actual).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void oneComponentIsIsNmf() {
        Raster stack = Runs.nineDates(60, Runs.HEAVY_TAILS);
        MoisResult one = Runs.run(stack, Runs.everyOutput(2).mixtureComponents(1));
        MoisResult is = Runs.run(stack, Runs.everyOutput(2).divergence(Divergence.IS));
        assertThat(Runs.values(one)).isDeepEqualTo(Runs.values(is));
        assertThat(one.model().mixture()).isEqualTo(is.model().mixture());
    }

    @Test
    void thePublishedEmWithOneComponentEndsAtTheIsDivergence() {
        Raster stack = Runs.nineDates(40, Runs.LOOKS_4_4);
        MoisResult one = Runs.run(stack, Runs.rank(2).mixtureComponents(1).shapeEstimator(ShapeEstimator.PAPER));
        double is = Runs.run(stack, Runs.rank(2).divergence(Divergence.IS))
                .diagnostics()
                .meanIsDivergence();
        assertThat(one.diagnostics().meanIsDivergence()).isCloseTo(is, withinPercentage(0.1));
        assertThat(one.model().mixture().looks()).isCloseTo(Transcription.bisect(is), withinPercentage(0.5));
    }
}
