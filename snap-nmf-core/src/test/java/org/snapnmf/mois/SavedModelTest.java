package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

class SavedModelTest {

    /** One pixel that is 2 times the fixture's first signature plus 1 times its second. */
    private static final float[] PIXEL = {3.75f, 3, 2.75f, 2.5f};

    private Path file;
    private String versionOne;

    @BeforeEach
    void copyFixture(@TempDir Path folder) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("model-v1.json")) {
            versionOne = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        file = Files.writeString(folder.resolve("model.json"), versionOne);
    }

    private MoisResult apply(String names, int... order) {
        List<BandInfo> bands = Arrays.stream(names.split(" ")).map(BandInfo::of).toList();
        float[][] values =
                Arrays.stream(order).mapToObj(m -> new float[] {PIXEL[m]}).toArray(float[][]::new);
        return Runs.run(
                new ArrayRaster(1, 1, bands, values), MoisSettings.builder().modelFile(file));
    }

    private static void assertSolved(MoisResult result) {
        assertThat(Runs.values(result)[0][0]).isCloseTo(2, within(1e-3f));
        assertThat(Runs.values(result)[1][0]).isCloseTo(1, within(1e-3f));
    }

    @ParameterizedTest
    @EnumSource(Divergence.class)
    void aSubsetWithItsBandsShuffledGetsTheBitsOfTheWholeResult(Divergence divergence) {
        Raster stack = Runs.nineDates(90, Runs.HEAVY_TAILS);
        MoisResult whole =
                Runs.run(stack, Runs.everyOutput(2).divergence(divergence).saveModelFile(file));
        Window part = new Window(13, 29, 41, 37);
        List<BandInfo> bands = new ArrayList<>(stack.bands());
        Collections.shuffle(bands, new Random(1));
        float[][] values = bands.stream()
                .map(band -> stack.read(part, stack.bands().indexOf(band)))
                .toArray(float[][]::new);
        MoisResult applied = Runs.run(
                new ArrayRaster(41, 37, bands, values), Runs.everyOutput(5).modelFile(file));
        assertThat(applied.bands()).isEqualTo(whole.bands());
        for (int band = 0; band < whole.bands().size(); band++) {
            assertThat(applied.read(applied.bounds(), band)).isEqualTo(whole.read(part, band));
        }
        assertThat(applied.diagnostics().losses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sigma0_VV_slv3_06Feb2020 Sigma0_VV_mst_01Jan2020 Sigma0_VV_slv2_25Jan2020 Sigma0_VV_slv1_13Jan2020",
                "Sigma0_VV_sec3_06Feb2020 Sigma0_VV_ref_01Jan2020 Sigma0_VV_sec2_25Jan2020 Sigma0_VV_sec1_13Jan2020",
                "Sigma0_VV_ref_06Feb2020 Sigma0_VV_sec1_01Jan2020 Sigma0_VV_sec2_25Jan2020 Sigma0_VV_sec3_13Jan2020",
                "Sigma0_VV_20200206 Sigma0_VV_2020-01-01 sigma0_vv_2020_01_25 Sigma0_VV_13JAN2020"
            })
    void versionOneOpensAndMatchesByNameAndDate(String names) {
        MoisResult result = apply(names, 3, 0, 2, 1);
        assertSolved(result);
        assertThat(result.model().mixture().looks()).isCloseTo(4.8, within(1e-12));
    }

    @Test
    void onlyBandsWithoutNamesGoByPosition() {
        MoisResult result = apply("band_1 band_2 band_3 band_4", 0, 1, 2, 3);
        assertSolved(result);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("by position"));
        assertThatThrownBy(() -> apply("a b c d", 0, 1, 2, 3)).hasMessageContaining("lacks 4 of the model's 4");
        assertThatThrownBy(() -> apply("band_1 band_2 band_3", 0, 1, 2)).hasMessageContaining("their number");
    }

    @Test
    void aMismatchListsWhatIsMissing() {
        assertThatThrownBy(() -> apply(
                        "Sigma0_VV_20200101 Sigma0_VH_20200113 Sigma0_VV_20200125 Sigma0_VV_20200207", 0, 1, 2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bands: Sigma0_VV_slv1_13Jan2020, Sigma0_VV_slv3_06Feb2020.");
    }

    @Test
    void aForeignSceneIsNoticedAndAShipIsNot() {
        Raster stack = Runs.nineDates(40, Runs.LOOKS_4_4);
        float[][] x = Runs.values(stack);
        x[2][5] *= 1e8f;
        Runs.run(Runs.withValues(stack, x), Runs.rank(2).saveModelFile(file));
        MoisSettings.Builder applied = Runs.rank(2).modelFile(file);
        assertThat(Runs.run(Runs.withValues(stack, x), applied).notices()).noneMatch(text -> text.contains("poorly"));
        for (int i = 0; i < 9 * 1600; i += 2) {
            x[i % 9][i / 9] *= 30;
        }
        assertThat(Runs.run(Runs.withValues(stack, x), applied).notices()).anyMatch(text -> text.contains("poorly"));
    }

    @Test
    void aTileWithoutDataGivesNoData() {
        Raster empty = new ArrayRaster(
                2,
                2,
                MoisModelFile.read(file).bands().stream().map(BandInfo::of).toList(),
                new float[4][4]);
        MoisResult result = Runs.run(empty, Runs.everyOutput(1).modelFile(file));
        assertThat(List.of(Runs.values(result))).allMatch(band -> Float.isNaN(band[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsWelcome(String charset) throws IOException {
        Files.write(file, ("\uFEFF" + versionOne).getBytes(charset));
        assertThat(MoisModelFile.read(file).signature(1)).containsExactly(0.25, 0.5, 1.25, 2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Version\": 1|Version\": 3|Install a newer",
                "formatVersion|format|formatVersion is missing",
                "\"mois\"|\"pca\"|\"pca\" is unknown",
                "1.75|-1.75|out of range",
                "1.75|1e999|out of range",
                "1.75|NaN|not JSON",
                "1.75,|' '|signature 1 is not a list of 4",
                "0.25, 0.5, 1.25, 2.0|0, 0, 0, 0|signature 2 is all zero",
                "0.125|0.5|do not add up",
                "7.0|\"7\"|not a number"
            })
    void damageIsNamed(String from, String to, String message) throws IOException {
        Files.writeString(file, versionOne.replace(from, to));
        assertThatThrownBy(() -> MoisModelFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @Test
    void aModelOfAnotherMethodIsRefusedByName() throws IOException {
        Files.writeString(file, "{\"formatVersion\": 1, \"method\": \"GeoNMF\"}");
        assertThatThrownBy(() -> MoisModelFile.read(file)).hasMessageContaining("a model of GeoNMF, not of MoIS-NMF");
    }

    @Test
    void hugeAndDeepFilesAreRefused() throws IOException {
        Files.writeString(file, "[".repeat(1_000_000));
        assertThatThrownBy(() -> MoisModelFile.read(file)).hasMessageContaining("not JSON");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(257 << 20);
        }
        assertThatThrownBy(() -> MoisModelFile.read(file)).hasMessageContaining("limit of 256 MB");
    }

    @Test
    void randomDamageIsRefusedOrGivesFiniteFactors() throws IOException {
        Random random = new Random(5);
        String alphabet = "0123456789-e.,:\"[]{} ";
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder(versionOne);
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            text.setLength(i % 10 == 0 ? random.nextInt(text.length()) : text.length());
            Files.writeString(file, text);
            try {
                assertThat(List.of(Runs.values(apply("band_1 band_2 band_3 band_4", 0, 1, 2, 3))))
                        .allMatch(band -> band[0] >= 0 && Float.isFinite(band[0]));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 450);
    }
}
