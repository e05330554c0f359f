package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.method.internal.Convergence;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.simulation.SimulatedStack;

class ChartValuesTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theCorrectedHistogramFollowsTheTrueSpeckle(int rank) {
        MoisResult result = Runs.run(new SimulatedStack(96, 96, 9, rank, 1, Runs.LOOKS_4_4), Runs.rank(rank));
        double corrected = distanceFromTruth(result.speckleHistogram());
        assertThat(corrected)
                .isLessThan(0.04)
                .isLessThan(distanceFromTruth(result.diagnostics().noise()));
    }

    /** The total variation distance from the Gamma density of 4.4 looks. Γ(4.4) = 10.1361. */
    private static double distanceFromTruth(NoiseHistogram histogram) {
        double sum = 0;
        for (int bin = 0; bin < histogram.densities().size(); bin++) {
            double e = (bin + 0.5) * histogram.binWidth();
            double density = Math.pow(4.4, 4.4) * Math.pow(e, 3.4) * Math.exp(-4.4 * e) / 10.1361;
            sum += Math.abs(histogram.densities().get(bin) - density) * histogram.binWidth();
        }
        return sum / 2;
    }

    @Test
    void aLossThatSettlesFromBelowGivesAFallingCurve() {
        double[] changes = Convergence.changes(List.of(0.0, 16.0, 24.0, 28.0, 30.0, 31.0));
        assertThat(changes[0]).isNaN();
        assertThat(changes[1]).isEqualTo(16);
        assertThat(changes[3]).isCloseTo(28.0 / 3, within(1e-12));
        assertThat(changes[5]).isEqualTo(15.0 / 4);
    }

    @Test
    void theChangeIndexHasDatesAsLabelsAndEveryBandHasAUnit() {
        List<OutputBand> outputs = MoisJob.plan(
                        Runs.nineDates(16, Runs.LOOKS_4_4), Runs.everyOutput(2).build())
                .outputs();
        List<Label> labels = outputs.get(outputs.size() - 1).labels();
        assertThat(labels).extracting(Label::value).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(labels).extracting(Label::name).startsWith("2020-01-01", "2020-01-13");
        assertThat(outputs).allMatch(output -> !output.info().unit().isEmpty());
    }
}
