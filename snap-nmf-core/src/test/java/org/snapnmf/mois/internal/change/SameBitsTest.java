package org.snapnmf.mois.internal.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.internal.change.Scene.Region;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.Roi;

class SameBitsTest {

    private static final Region FIELD = (x, y) -> x >= 42 && x < 58 && y >= 22 && y < 38;

    /** The stack that the fixture was fitted on. */
    private static final Raster STACK = new Scene(150, 8)
            .withSeasons()
            .change(FIELD, 4, 5, -9)
            .change((x, y) -> x > 120 && y < x - 60, 2, 3, Double.NaN)
            .speckled(4, true, 1)
            .raster();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anyTilingThreadCountAndTheSavedModelGiveTheSameBits(Baseline baseline) {
        Path file = folder.resolve("model.json");
        Changes whole = run(baseline, file, null, 1);
        assertThat(run(baseline, null, null, 3).bands()).isDeepEqualTo(whole.bands());
        Changes saved = run(Baseline.PAST, null, file, 2);
        assertThat(saved.bands()).isDeepEqualTo(whole.bands());
        assertThat(saved.result().facts()).isEqualTo(whole.result().facts());
        for (int[] size : new int[][] {{37, 23}, {150, 1}, {3, 150}}) {
            for (Window tile : STACK.bounds().tiles(size[0], size[1])) {
                float[][] out = new float[Changes.ALL_BANDS.length][tile.size()];
                saved.result().read(tile, Changes.ALL_BANDS, out);
                for (int band = 0; band < out.length; band++) {
                    assertThat(out[band]).isEqualTo(cut(whole.bands()[band], tile));
                }
            }
        }
    }

    private static float[] cut(float[] whole, Window tile) {
        float[] part = new float[tile.size()];
        for (int y = 0; y < tile.height(); y++) {
            System.arraycopy(whole, (tile.y() + y) * STACK.width() + tile.x(), part, y * tile.width(), tile.width());
        }
        return part;
    }

    @Test
    void aModelOfTheFirstFormatOpensAndGivesWhatItGave() throws URISyntaxException {
        Changes changes = run(Baseline.PAST, null, fixture(), 1);
        assertThat(changes.right(FIELD, Changes.DARKER, 4, 5)).isGreaterThan(0.9);
        assertThat(changes.medianDecibels(FIELD)).isCloseTo(-9, within(1.0));
        assertThat(changes.flagged((x, y) -> y > 44)).isLessThan(0.004);
        // The bits of the run that saved the fixture.
        assertThat(Arrays.deepHashCode(changes.bands())).isEqualTo(1_989_472_850);
    }

    @ParameterizedTest
    @CsvSource({
        "'\"formatVersion\": 1', '\"formatVersion\": 2', Install a newer",
        "MoIS-Change, GeoNMF, is a model of GeoNMF",
        "'\"season\"', '\"weather\"', baseline",
        "'\"wideScales\": [', '\"wideScales\": [1,', wideScales",
        "'\"roughness\": ', '\"roughness\": -', roughness",
        "'\"gains\"', '\"grains\"', gains",
        "Sigma0_VV_2021-03-13, Sigma0_VV_2022-03-13, lacks 1 of the model's 8 bands"
    })
    void aDamagedOrForeignModelIsRefused(String good, String bad, String message)
            throws IOException, URISyntaxException {
        Path file = Files.writeString(
                folder.resolve("bad.json"), Files.readString(fixture()).replace(good, bad));
        assertThatThrownBy(() -> run(Baseline.PAST, null, file, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Path fixture() throws URISyntaxException {
        return Path.of(SameBitsTest.class.getResource("model-v1.json").toURI());
    }

    private static Changes run(Baseline baseline, Path save, Path apply, int threads) {
        CommonSettings common = CommonSettings.DEFAULTS.withModelFiles(save, apply);
        return Changes.of(STACK, new ChangeSettings(common, baseline, 0.001), Roi.none(), threads);
    }
}
