package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    static List<BandInfo> bands(String namesAndUnits) {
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

    @ParameterizedTest
    @CsvSource({
        "lat_45.1_lon_7.2_20200101_VV lat_45.1_lon_7.2_20200101_VH lat_45.1_lon_7.2_20200113_VV, VV, 0 2",
        "sun_city_20200101_VV sun_city_20200101_VV_mask sun_city_20200113_VV roi, VV, 0 2",
        "sun_city_20200101_VV sun_city_20200101_VV_mask sun_city_20200113_VV roi, '', 0 2",
        "i_95_20200101_VV i_95_20200101_VH i_95_20200113_VV, VV, 0 2",
        "VV_S1_20200101 VV/VH_S1_20200101 VH_S1_20200101 VV-VH_S1_20200101 ratio_S1_20200101_VV, '', 0 2",
        "S1_20200101_VV S1_20200101_VV_VH S1_20200101_VH, '', 0 2",
        "VV_20200101_db VV_20200101_db_to_linear VV_20200113, '', 1 2",
        "VV_mst_01Jan2020 VV_slv1_13Jan2020 VH_mst_01Jan2020, *VV*01Jan2020, 0",
        "VV_mst_01Jan2020 VV_slv1_13Jan2020 VH_mst_01Jan2020, VV_20200113, 1",
        "factor_1_VV VV_20200101 change_db_VV VV_20200113, *VV*, 1 3"
    })
    void namesOfPlacesRatiosAndResultsDoNotMislead(String names, String pattern, String expected) {
        assertThat(BandChoice.backscatter(bands(names), List.of(pattern)).indices())
                .map(String::valueOf)
                .containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "factor_1:intensity factor_2:intensity change_score change_index",
        "factor_1_VV:intensity noise_a noise_b",
        "change_class change_significance change_start change_end change_db:dB",
        "class_indices"
    })
    void anEarlierResultIsNoBackscatter(String names) {
        assertThatThrownBy(() -> BandChoice.backscatter(bands(names), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a result of SNAP-NMF");
    }

    @ParameterizedTest
    @CsvSource({"dataMask", "local_incidence_angle", "VV_VH", "Sigma0_VV/Sigma0_VH"})
    void aFilesPolarisationMakesNoBackscatterOfItsOtherBands(String other) {
        List<BandInfo> bands = Stream.of("VV", other)
                .map(own -> new BandInfo(own + "_S1_20200101_VV", "", "", List.of(own), false))
                .toList();
        assertThat(BandChoice.backscatter(bands, List.of("VV")).indices()).containsExactly(0);
    }

    @Test
    void geoNmfTakesTheFactorsOfAFileUnlessItLiesAmongTheStack() {
        List<BandInfo> bands = new ArrayList<>(bands("ndvi VV_20200101 VV_20200113"));
        bands.add(0, new BandInfo("factor_1_out", "intensity", "", List.of("result=true"), false));
        assertThat(BandChoice.measurements(bands.subList(0, 2), List.of()).indices())
                .containsExactly(0);
        assertThat(BandChoice.measurements(bands, List.of()).indices()).containsExactly(2, 3);
        assertThat(BandChoice.measurements(bands, List.of("factor_*")).indices())
                .containsExactly(0);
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
