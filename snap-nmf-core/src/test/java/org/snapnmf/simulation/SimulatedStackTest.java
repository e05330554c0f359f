package org.snapnmf.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;

class SimulatedStackTest {

    private static final Speckle HEAVY_TAILED = Speckle.mixture(new double[] {0.15, 0.85}, new double[] {0.5, 20});

    @Test
    void aPixelIsTheSameInAnyWindowAndAtAnySize() {
        ArrayRaster whole = ArrayRaster.copyOf(new SimulatedStack(50, 40, 6, 3, 1, HEAVY_TAILED));
        SimulatedStack huge = new SimulatedStack(1_000_000, 1_000_000, 6, 3, 1, HEAVY_TAILED);
        for (Window tile : whole.bounds().tiles(13, 7)) {
            assertThat(huge.read(tile, 4)).isEqualTo(whole.read(tile, 4));
        }
    }

    @Test
    void speckleFollowsItsLaw() {
        double[] noise = noise(new SimulatedStack(300, 300, 2, 1, 2, HEAVY_TAILED), 0);
        for (double limit : new double[] {0.01, 0.3, 0.8, 1, 1.3, 3}) {
            double expected =
                    0.15 * RegularizedGamma.P.value(0.5, 0.5 * limit) + 0.85 * RegularizedGamma.P.value(20, 20 * limit);
            double share = Arrays.stream(noise).filter(e -> e < limit).count() / (double) noise.length;
            assertThat(share).as("below %s", limit).isCloseTo(expected, within(0.005));
        }
    }

    @Test
    void speckleIsIndependentBetweenPixelsDatesAndSeeds() {
        SimulatedStack stack = new SimulatedStack(300, 300, 2, 1, 3, Speckle.gamma(4.4));
        double[] noise = noise(stack, 0);
        double[] otherSeed = noise(new SimulatedStack(300, 300, 2, 1, 4, Speckle.gamma(4.4)), 0);

        assertThat(covariance(noise, noise, 0)).isCloseTo(1 / 4.4, withinPercentage(2));
        assertThat(covariance(noise, noise, 1)).isCloseTo(0, within(0.003));
        assertThat(covariance(noise, noise, 300)).isCloseTo(0, within(0.003));
        assertThat(covariance(noise, noise(stack, 1), 0)).isCloseTo(0, within(0.003));
        assertThat(covariance(noise, otherSeed, 0)).isCloseTo(0, within(0.003));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theTruthHasTheRankAskedFor(int rank) {
        SimulatedStack stack = new SimulatedStack(64, 64, 12, rank, 5, Speckle.gamma(4.4));
        DMatrixRMaj truth = new DMatrixRMaj(stack.bounds().size(), 12);
        for (int date = 0; date < 12; date++) {
            float[] values = stack.truth().read(stack.bounds(), date);
            for (int pixel = 0; pixel < values.length; pixel++) {
                truth.set(pixel, date, values[pixel]);
            }
        }
        double[] singular = SingularOps_DDRM.singularValues(truth);

        assertThat(singular[rank - 1]).isGreaterThan(0.1 * singular[0]);
        assertThat(singular[rank]).isLessThan(1e-6 * singular[0]);
        assertThat(Arrays.stream(stack.signature(rank - 1)).sum()).isCloseTo(12, within(1e-12));
    }

    @Test
    void bandsAreNamedAsInSnap() {
        assertThat(new SimulatedStack(1, 1, 4, 1, 0, Speckle.gamma(1)).bands())
                .extracting(BandInfo::name)
                .containsExactly(
                        "Sigma0_VV_01Jan2020", "Sigma0_VV_13Jan2020", "Sigma0_VV_25Jan2020", "Sigma0_VV_06Feb2020");
    }

    @Test
    void refusesWhatIsNoLaw() {
        assertThatIllegalArgumentException().isThrownBy(() -> Speckle.gamma(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Speckle.mixture(new double[] {0.5, 0.4}, new double[] {1, 2}));
    }

    private static double[] noise(SimulatedStack stack, int band) {
        float[] speckled = stack.read(stack.bounds(), band);
        float[] truth = stack.truth().read(stack.bounds(), band);
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> speckled[i] / truth[i])
                .toArray();
    }

    private static double covariance(double[] first, double[] second, int lag) {
        return IntStream.range(lag, first.length)
                .mapToDouble(i -> (first[i] - 1) * (second[i - lag] - 1))
                .average()
                .orElseThrow();
    }
}
