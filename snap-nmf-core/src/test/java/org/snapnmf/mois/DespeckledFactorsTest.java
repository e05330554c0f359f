package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

class DespeckledFactorsTest {

    private static final int SIDE = 96;
    private static final int DATES = 6;
    private static final Raster TRUTH = twoFields();
    private static final Raster STACK = ArrayRaster.copyOf(Runs.LOOKS_4_4.applyTo(TRUTH, 1));

    @TempDir
    Path folder;

    /** The left field brightens over the dates, and the right one darkens. */
    private static Raster twoFields() {
        float[][] values = new float[DATES][SIDE * SIDE];
        for (int m = 0; m < DATES; m++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                values[m][i] = 0.02f * (i % SIDE < SIDE / 2 ? m + 1 : DATES - m);
            }
        }
        List<BandInfo> bands = IntStream.rangeClosed(1, DATES)
                .mapToObj(m -> BandInfo.of("VV_2020010" + m, "intensity", ""))
                .toList();
        return new ArrayRaster(SIDE, SIDE, bands, values);
    }

    @Test
    void theFactorsComeFarNearerTheTruthUnderTheSameSignatures() {
        MoisResult plain = Runs.run(STACK, Runs.everyOutput(2));
        MoisResult despeckled = Runs.run(STACK, Runs.everyOutput(2).despeckle(true));
        assertThat(despeckled.model().signature(0)).isEqualTo(plain.model().signature(0));
        assertThat(Runs.error(despeckled, TRUTH)).isLessThan(Runs.error(plain, TRUTH) / 3);
    }

    @Test
    void noiseAndChangeScoreAreThoseOfTheRawValues() {
        float[][] plain = Runs.values(Runs.run(STACK, Runs.everyOutput(2)));
        float[][] despeckled = Runs.values(Runs.run(STACK, Runs.everyOutput(2).despeckle(true)));
        float[] x = STACK.read(STACK.bounds(), 0);
        for (int i = 0; i < x.length; i++) {
            assertThat(despeckled[2 + DATES][i] * despeckled[2][i]).isCloseTo(x[i], withinPercentage(0.001));
        }
        assertThat(Arrays.copyOfRange(despeckled, 2 + 2 * DATES, despeckled.length))
                .isDeepEqualTo(Arrays.copyOfRange(plain, 2 + 2 * DATES, plain.length));
    }

    @Test
    void theSavedModelBringsItsDespecklerAndGivesTheSameBitsInAnyWindow() throws IOException {
        Path file = folder.resolve("model.json");
        MoisResult fitted = Runs.run(STACK, Runs.rank(2).despeckle(true).saveModelFile(file));
        MoisResult applied = Runs.run(STACK, Runs.rank(1).modelFile(file));
        assertThat(Runs.values(applied)).isDeepEqualTo(Runs.values(fitted));
        Window part = new Window(37, 41, 5, 1);
        assertThat(applied.read(part, 1))
                .isEqualTo(Arrays.copyOfRange(Runs.values(fitted)[1], 41 * SIDE + 37, 41 * SIDE + 42));

        Files.writeString(file, Files.readString(file).replace("\"despeckle\"", "\"lost\""));
        assertThatThrownBy(() -> Runs.run(STACK, Runs.rank(2).modelFile(file))).hasMessageContaining("damaged");
    }

    @Test
    void formatTwoOpensAndDespeckles() throws URISyntaxException {
        Path fixture = Path.of(getClass().getResource("model-v2.json").toURI());

        assertThat(Runs.error(Runs.run(STACK, Runs.everyOutput(2).modelFile(fixture)), TRUTH))
                .isLessThan(Runs.error(Runs.run(STACK, Runs.everyOutput(2)), TRUTH) / 3);
    }

    @Test
    void aModelWithoutADespecklerStaysVersionOneAndCanGainOne() throws IOException {
        Path file = folder.resolve("model.json");
        Runs.run(STACK, Runs.rank(2).saveModelFile(file));
        assertThat(Files.readString(file)).contains("\"formatVersion\": 1");
        assertThat(Runs.values(Runs.run(STACK, Runs.rank(2).modelFile(file).despeckle(true))))
                .isDeepEqualTo(Runs.values(Runs.run(STACK, Runs.rank(2).despeckle(true))));
    }
}
