package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.stack.BandChoiceTest.bands;
import static org.snapnmf.stack.Images.mismatch;
import static org.snapnmf.stack.Images.painted;
import static org.snapnmf.stack.Images.speckle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;

class FramesTest {

    private static final List<BandInfo> TIMED =
            bands("S1A_20230104T053000_VV S1A_20230116T053001_VV S1A_20230104T053025_VV S1A_20230116T053026_VV");
    private static final List<BandInfo> SNAP_STACK = bands("Sigma0_VV_mst_04Jan2023 Sigma0_VV_slv1_04Jan2023");

    @ParameterizedTest
    @CsvSource({
        "S1A_IW_20230104T053000_DVP_RTC30_G_gpuned_A1B2_VV S1A_IW_20230104T053025_DVR_RTC30_G_gpuned_77C0_VV, 1",
        "S1_T137-292319-IW2_20211119T015858Z_S1A_VV S1_T137-292320-IW2_20211119T015901Z_S1A_VV, 1",
        "VV_20230104T235950 VV_20230105T000015, 1",
        "VV_20230104T053500 VV_20230104T053000 VV_20230104T053230, 1",
        "band_1_S1A_20230104T053000_0A1F band_2_S1A_20230104T053000_0A1F band_1_S1A_20230104T053025_9C11"
                + " band_2_S1A_20230104T053025_9C11, 2",
        "VV_20230104T053000 VV_20230104T171000, 2",
        "VV_20230104T053000 VV_20230104T070830, 2",
        "VV_20230104T053000 VH_20230104T053025, 2",
        "S1A_20230104T053000_VV S1C_20230104T053025_VV, 2",
        "VV_20230104T053000 VV_20230104T053000_filtered, 2",
        "B02_20230104T101010 B03_20230104T101025, 2"
    })
    void framesFollowEachOtherWithinMinutes(String names, int dates) {
        assertThat(BandChoice.backscatter(bands(names), List.of()).indices()).hasSize(dates);
    }

    @Test
    void theTimesMayComeFromMetadata() {
        List<BandInfo> bands = List.of(
                new BandInfo("Sigma0_VV_mst_04Jan2023", "", "", List.of("time=05:30:00"), false),
                new BandInfo("Sigma0_VV_slv1_04Jan2023", "", "", List.of("time=17:10:00"), false),
                new BandInfo("Sigma0_VV_slv2_04Jan2023", "", "", List.of("time=05:30:25"), false));
        BandChoice choice = BandChoice.backscatter(bands, List.of());
        assertThat(choice.frames()).containsExactly(List.of(0, 2), List.of(1));
        assertThat(choice.notices()).singleElement().asString().contains("Joined", "slv2");
    }

    @Test
    void onlyChosenFramesAreJoined() {
        assertThat(BandChoice.backscatter(TIMED, List.of("*T05300?_*")).frames())
                .containsExactly(List.of(0), List.of(1));
    }

    @Test
    void aModelFindsItsPassesInAnyOfTheirFrames() {
        List<String> names = TIMED.stream().map(BandInfo::name).toList();
        assertThat(BandChoice.matching(TIMED, List.of(), names.subList(0, 2)).frames())
                .containsExactly(List.of(0, 2), List.of(1, 3));
        assertThat(BandChoice.matching(TIMED.subList(2, 4), List.of(), List.of(names.get(1), names.get(0)))
                        .frames())
                .containsExactly(List.of(1), List.of(0));
        assertThat(BandChoice.matching(TIMED, List.of(), names).frames())
                .containsExactly(List.of(0), List.of(1), List.of(2), List.of(3));
    }

    @Test
    void eachFrameHasItsOwnScaleAndTheFirstCountsWhereTheyOverlap() {
        float[] north = painted(new float[16], new Window(0, 0, 4, 2), 0.25f);
        float[] south = painted(new float[16], new Window(0, 1, 4, 3), 3);
        Stack stack = Images.open(
                bands("VV_20230104T053000:intensity VV_20230104T053025:amplitude"), InputScale.AUTO, north, south);
        assertThat(stack.read(new Window(1, 0, 1, 4), 0)).containsExactly(0.25f, 0.25f, 9, 9);
        assertThat(stack.scales()).containsExactly(InputScale.INTENSITY);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, 0, 1e-7f})
    void withoutTimesTheValuesShowFrames(float outside) {
        float[] whole = speckle(120, 1);
        float[] north = painted(whole, new Window(0, 64, 120, 56), outside);
        float[] south = painted(whole, new Window(0, 0, 120, 56), outside);
        Stack stack = Images.open(SNAP_STACK, InputScale.AUTO, north, south);
        assertThat(mismatch(stack, 0, whole)).isEqualTo(-1);
        assertThat(mismatch(stack, 1, painted(whole, stack.bounds(), Float.NaN)))
                .isEqualTo(-1);
        assertThat(stack.notices()).anyMatch(notice -> notice.contains("leaves empty: Sigma0_VV_slv1_04Jan2023"));
    }

    @Test
    void aPartThatLiesInTheSecondFrameIsReadAsInTheWhole() {
        float[] south = speckle(60, 1);
        assertThat(mismatch(Images.open(SNAP_STACK, InputScale.AUTO, new float[3600], south), 0, south))
                .isEqualTo(-1);
    }

    @Test
    void twoPassesOfOneDayStayTwoDatesEvenIfOneCoversLittle() {
        float[] evening = painted(speckle(120, 2), new Window(20, 0, 100, 120), Float.NaN);
        Stack stack = Images.open(SNAP_STACK, InputScale.AUTO, speckle(120, 1), evening);
        assertThat(mismatch(stack, 1, evening)).isEqualTo(-1);
        assertThat(stack.notices()).anyMatch(notice -> notice.startsWith("Kept as separate dates"));
    }
}
