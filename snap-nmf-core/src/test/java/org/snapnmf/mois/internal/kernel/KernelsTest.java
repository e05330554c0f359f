package org.snapnmf.mois.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.mois.Transcription;
import org.snapnmf.mois.internal.fit.MixtureSums;
import org.snapnmf.mois.internal.output.ChangeScore;

/** Holds the float loops against exact double arithmetic. */
class KernelsTest {

    private static final Mixture THREE =
            new Mixture(List.of(new Component(0.1, 0.5), new Component(0.3, 4), new Component(0.6, 20)));

    private static float[] ratios(double lowest) {
        float[] e = new float[Lanes.SIZE];
        for (int i = 0; i < e.length; i++) {
            e[i] = (float) Math.pow(lowest, 1 - 2.0 * i / (e.length - 1));
        }
        return e;
    }

    @Test
    void devianceIsAsExactAsStated() {
        float[] out = new float[Lanes.SIZE];
        for (double[] range : new double[][] {{0.02, 2e-5}, {1e-4, 0.002 * Math.log(1e4)}}) {
            float[] e = ratios(range[0]);
            DivergenceTerms.deviance(out, e, e.length);
            for (int i = 0; i < e.length; i++) {
                assertThat((double) out[i]).isCloseTo(e[i] - Math.log(e[i]) - 1, within(range[1]));
            }
        }
    }

    @Test
    void weightsAreEquation7TimesTheShapes() {
        float[] e = ratios(0.01);
        float[] deviance = new float[Lanes.SIZE];
        float[] valid = new float[Lanes.SIZE];
        float[] eta = new float[Lanes.SIZE];
        Arrays.fill(valid, 1);
        DivergenceTerms.deviance(deviance, e, e.length);
        new SpeckleWeights().weigh(new SpeckleWeights.Terms(THREE, 1, 0), deviance, valid, eta, e.length);
        for (int i = 0; i < e.length; i++) {
            double sum = 0;
            double total = 0;
            for (Component component : THREE.components()) {
                double share = component.weight() * Transcription.gam(e[i], component.shape());
                sum += share * component.shape();
                total += share;
            }
            assertThat((double) eta[i]).isCloseTo(sum / total, withinPercentage(0.2));
            assertThat(THREE.density(e[i])).isCloseTo(total, withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void leverageIsTheQuadraticFormInTheInverseInformation(int rank) {
        int bands = 11;
        Random random = new Random(rank);
        double[][] h = new double[rank][bands];
        Arrays.stream(h).forEach(row -> Arrays.setAll(row, m -> 0.05 + Math.pow(random.nextDouble(), 3)));
        PixelBlock block = new PixelBlock(bands, rank);
        float[][] x = new float[bands][];
        Arrays.fill(x, new float[] {1});
        block.load(x, 0, 1, new Signatures(h), Divergence.IS);
        float[][] eta = Lanes.rows(bands);
        DMatrixRMaj a = new DMatrixRMaj(bands, rank);
        for (int m = 0; m < bands; m++) {
            eta[m][0] = 1 + random.nextInt(20);
            double q = 0;
            for (int r = 0; r < rank; r++) {
                q += h[r][m];
            }
            for (int r = 0; r < rank; r++) {
                a.set(m, r, Math.sqrt(eta[m][0]) * h[r][m] / q);
            }
        }
        DMatrixRMaj pseudoInverse = new DMatrixRMaj(rank, bands);
        CommonOps_DDRM.pinv(a, pseudoInverse);
        DMatrixRMaj hat = CommonOps_DDRM.mult(a, pseudoInverse, null);
        Leverage leverage = new Leverage(bands, rank);
        leverage.compute(block, new Signatures(h), eta);
        for (int m = 0; m < bands; m++) {
            assertThat((double) leverage.variance(m)[0] * eta[m][0]).isCloseTo(hat.get(m, m), withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.003, 0.12, 0.577, 3, 40})
    void theShapeEquationIsSolved(double deviance) {
        assertThat(MixtureSums.shapeFor(deviance)).isCloseTo(Transcription.bisect(deviance), withinPercentage(1e-4));
    }

    /** With one look, the tails are exp(-e) and 1 - exp(-e). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.3, 1.5, 10, 200})
    void changeScoresAreTheTailsOfTheExponentialLaw(double e) {
        ChangeScore.Table table = new ChangeScore.Table(GammaMixtures.ofSingleGamma(1, 1));
        double tail = 2 * Math.min(Math.exp(-e), -Math.expm1(-e));
        float signed = (float) Math.copySign(e - Math.log(e) - 1, e - 1);
        assertThat((double) table.of(signed)).isCloseTo(-Math.log10(tail), within(1e-3));
    }
}
