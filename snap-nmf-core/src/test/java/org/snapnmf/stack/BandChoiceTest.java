package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;

class BandChoiceTest {

    private static final List<BandInfo> STACK = bands("i_VV_mst_01Jan2020:real q_VV_mst_01Jan2020:imaginary"
            + " Amplitude_VV_mst_01Jan2020:amplitude Intensity_VV_mst_01Jan2020:intensity"
            + " Amplitude_VV_slv1_13Jan2020:amplitude Intensity_VH_slv1_13Jan2020:intensity"
            + " Phase_ifg_VV_01Jan2020_13Jan2020 Intensity_ifg_VV_01Jan2020_13Jan2020:intensity"
            + " coh_VV_01Jan2020_13Jan2020 elevation_VV:meters localIncidenceAngle_mst_01Jan2020"
            + " layover_shadow_mask ndvi");

    private static List<BandInfo> bands(String namesAndUnits) {
        return Arrays.stream(namesAndUnits.split(" "))
                .map(band -> (band + ":").split(":", -1))
                .map(parts -> BandInfo.of(parts[0], parts[1], ""))
                .toList();
    }

    @Test
    void theDefaultIsEachBackscatterImageOnce() {
        BandChoice choice = BandChoice.backscatter(STACK, List.of());
        assertThat(choice.indices()).containsExactly(3, 4, 5);
        assertThat(choice.notices()).singleElement().asString().contains("Left out", "elevation_VV", "ndvi");
    }

    @ParameterizedTest
    @CsvSource({"VV, 3 4", "amplitude_*, 2 4", "2020-01-13, 4 5", "ndvi VH ndvi, 12 5", "Intensity_V?_mst*, 3"})
    void patternsSelectInTheirOrder(String patterns, String expected) {
        assertThat(BandChoice.backscatter(STACK, List.of(patterns.split(" "))).indices())
                .isEqualTo(
                        Arrays.stream(expected.split(" ")).map(Integer::valueOf).toList());
    }

    @Test
    void aNumberIsAnAliasAndNeverAWordOfTheName() {
        List<BandInfo> bands = List.of(
                new BandInfo("VV_scene_2", "", "", List.of("VV", "1"), false),
                new BandInfo("VH_scene_2", "", "", List.of("VH", "2"), false));
        assertThat(BandChoice.backscatter(bands, List.of("2")).indices()).containsExactly(1);
    }

    @Test
    void wordsOfAFileNameDoNotMislead() {
        assertThat(BandChoice.backscatter(bands("VV_S1_VV_VH_20200101 VH_S1_VV_VH_20200101"), List.of("VV"))
                        .indices())
                .containsExactly(0);
        assertThat(BandChoice.backscatter(bands("sun_city_20200101 sun_city_20200113 dem:m"), List.of())
                        .indices())
                .containsExactly(0, 1);
    }

    @Test
    void unnamedBandsAreAllTakenButFlagsAreNot() {
        List<BandInfo> bands =
                List.of(BandInfo.of("band_1"), new BandInfo("band_2", "", "", List.of(), true), BandInfo.of("band_3"));
        assertThat(BandChoice.backscatter(bands, List.of()).indices()).containsExactly(0, 2);
    }

    @Test
    void afterMoisGeoNmfTakesTheFactorsAndMoisTheReconstruction() {
        List<BandInfo> bands = bands("factor_1 factor_2 Sigma0_VV_20200101 noise_Sigma0_VV_20200101 change_score");
        assertThat(BandChoice.measurements(bands, List.of()).indices()).containsExactly(0, 1);
        assertThat(BandChoice.backscatter(bands, List.of()).indices()).containsExactly(2);
    }

    @Test
    void refusalsNameTheBands() {
        assertThatThrownBy(() -> BandChoice.backscatter(STACK, List.of("HH")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"HH\"", "Intensity_VV_mst_01Jan2020");
        assertThatThrownBy(() -> BandChoice.backscatter(STACK, List.of("q_*")))
                .hasMessageContainingAll("q_VV_mst_01Jan2020", "signed");
        List<BandInfo> many =
                IntStream.range(0, 2001).mapToObj(i -> BandInfo.of("band_" + i)).toList();
        assertThatThrownBy(() -> BandChoice.backscatter(many, List.of())).hasMessageContaining("limit is 2000");
    }
}
