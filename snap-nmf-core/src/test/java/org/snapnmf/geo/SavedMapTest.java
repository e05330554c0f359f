package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapnmf.geo.Landscapes.assertSameBits;
import static org.snapnmf.geo.Landscapes.map;
import static org.snapnmf.geo.Landscapes.settings;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.geo.Landscapes.Computed;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** GeoNMF's model file. */
class SavedMapTest {

    private static final Raster SMALL = Landscapes.radar(160, 160);

    @TempDir
    private Path folder;

    /** The scene is wider than a tile, and the part starts on the patch grid but on no tile. */
    @Test
    void theModelGivesTheSameBitsOnTheSceneAndInsideAPart() {
        Raster scene = Landscapes.radar(620, 200);
        Path file = folder.resolve("model.json");
        GeoSettings.Builder settings = settings().clusterCount(7).patchSize(5).outputFactors(true);
        ClassMap fitted = map(scene, settings, file, null);
        ClassMap applied = map(scene, settings().outputFactors(true), null, file);
        Landscapes.Values values = Landscapes.valuesOf(scene);
        ClassMap part = map(
                new Computed(300, 185, scene.bands(), (x, y, b) -> values.at(x + 315, y + 5, b)), settings, null, file);
        int inside = 5 * (fitted.margin() / 5 + 1);
        assertThat(inside).isLessThanOrEqualTo(16 * 5);
        for (int band = 0; band < fitted.bands().size(); band++) {
            assertSameBits(applied.read(scene.bounds(), band), fitted.read(scene.bounds(), band));
            assertSameBits(
                    part.read(new Window(inside, inside, 300 - 2 * inside, 185 - 2 * inside), band),
                    fitted.read(new Window(315 + inside, 5 + inside, 300 - 2 * inside, 185 - 2 * inside), band));
        }
        assertThat(applied.clusters()).isEqualTo(fitted.clusters());
        assertThat(applied.diagnostics()).isEqualTo(fitted.diagnostics());

        Path alone = folder.resolve("alone.json");
        ClassMapJob.plan(
                        scene,
                        new ClassMapSettings(
                                settings.build(), MapResolution.PIXEL, Optional.of(alone), Optional.empty()))
                .run(Roi.none(), Workers.of(1), Monitor.NONE);
        assertThat(alone).hasSameBinaryContentAs(file);
    }

    @Test
    void theFirstFormatKeepsItsClassIndicesOnAnotherSceneWithItsBandsInAnotherOrder() throws URISyntaxException {
        Landscapes.Values values =
                Landscapes.valuesOf(Landscapes.radar(128, 32, (x, y, b) -> Landscapes.LEVELS[x / 32][b]));
        List<BandInfo> bands =
                IntStream.of(1, 2, 3, 0).mapToObj(SMALL.bands()::get).toList();
        ClassMap map = map(
                new Computed(128, 32, bands, (x, y, b) -> values.at(x, y, (b + 1) % 4)),
                GeoSettings.builder(),
                null,
                fixture());
        float[] row = map.read(new Window(0, 16, 128, 1), 0);
        assertThat(new float[] {row[16], row[48], row[80], row[112]}).containsExactly(3, 1, 2, 0);
        assertThat(map.notices()).noneMatch(notice -> notice.contains("far outside"));
    }

    @Test
    void aSceneOfAnotherCalibrationGetsANoticeAndOneThatLacksABandIsRefused() throws URISyntaxException {
        Landscapes.Values values = Landscapes.valuesOf(SMALL);
        Path file = fixture();
        assertThat(map(
                                new Computed(160, 160, SMALL.bands(), (x, y, b) -> 1e4 * values.at(x, y, b)),
                                settings(),
                                null,
                                file)
                        .notices())
                .anyMatch(notice -> notice.contains("far outside"));
        assertThatThrownBy(() ->
                        map(new Computed(160, 160, SMALL.bands().subList(0, 3), values), settings(), null, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("date_4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GeoNMF|MoIS-Change|a model of MoIS-Change",
                "\"formatVersion\": 1|\"formatVersion\": 2|newer",
                "\"index\": 1|\"index\": 0|two classes have one index",
                "\"patchSize\": 8|\"patchSize\": 0|patchSize",
                "whitening|other|whitening"
            })
    void aForeignOrDamagedFileIsRefused(String from, String to, String message) throws IOException, URISyntaxException {
        Path file = Files.writeString(
                folder.resolve("bad.json"), Files.readString(fixture()).replace(from, to));
        assertThatThrownBy(() -> map(SMALL, settings(), null, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Path fixture() throws URISyntaxException {
        return Path.of(SavedMapTest.class.getResource("model-v1.json").toURI());
    }
}
