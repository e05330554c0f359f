package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.BandInfo;

class BandNameTest {

    @ParameterizedTest
    @CsvSource({
        "Sigma0_VV_slv1_13Jan2020, 2020-01-13, VV",
        "Sigma0_IW1_VH_mst_01MAY2021_db, 2021-05-01, VH",
        "VV_Sentinel1_2015_11_18, 2015-11-18, VV",
        "OPERA_L2_RTC-S1_T137-292319-IW2_20211119T015858Z_20250830T120333Z_S1A_30_v1.0_VH, 2021-11-19, VH",
        "hh 20209999 20200229103000, 2020-02-29, HH"
    })
    void theFirstRealDateIsTheAcquisition(String name, LocalDate date, String polarisation) {
        assertThat(BandName.parse(name).date()).contains(date);
        assertThat(BandName.parse(name).polarisation()).contains(polarisation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "band_1", "lsat7_2000_10", "20210229", "2020-01_01", "1202001011", "31Apr2020"})
    void otherNumbersAreNoDates(String name) {
        assertThat(BandName.parse(name).date()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2023-04-23-00_00_2023-04-23-23_59_Sentinel-1_IW_VV+VH_VH_(Raw), VH",
        "2023-04-23-00_00_2023-04-23-23_59_Sentinel-1_IW_VV_VH_VH_(Raw), VH",
        "2023-04-23-00_00_2023-04-23-23_59_Sentinel-1_IW_VV+VH_IW_-_VV_[linear], VV",
        "2023-04-23-00_00_2023-04-23-23_59_Sentinel-1_IW_VV_VV_(Raw), VV",
        "2023-04-23-00:00_2023-04-23-23:59_Sentinel-1_AWS-IW-VVVH_VH_-_linear_gamma0, VH",
        "VH_VV_VH_20200101, VH",
        "VV_S1_VV_VH_ratio_20200101, VV",
        "sigma0VH, VH",
        "band_2_S1_VV-VH_20200101, ",
        "VV/VH_S1_20200101_VV, ",
        "VH_minus_VV, "
    })
    void aModeOrARatioIsNoPolarisation(String name, String polarisation) {
        assertThat(BandName.parse(name).polarisation()).isEqualTo(Optional.ofNullable(polarisation));
    }

    @ParameterizedTest
    @CsvSource({
        "S1A_IW_20180128T161201_DVP_RTC30_G_gauned_FD6A_VV, AMPLITUDE",
        "S1A_IW_20180128T161201_DVP_RTC10_G_sdwfcm_FD6A_VH, DB",
        "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A_VV_dB, DB",
        "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A_area, AUTO",
        "VV_db_to_linear, INTENSITY",
        "VV_dB2lin, INTENSITY",
        "VV_amplitude-to-power, INTENSITY",
        "VV_linear_to_dB, DB",
        "VV_lin2db, DB",
        "VV_linear_from_db, AUTO"
    })
    void theScaleIsTheLastOneThatTheNameTellsOf(String name, InputScale scale) {
        assertThat(BandName.parse(name).scale()).isEqualTo(scale);
    }

    @ParameterizedTest
    @CsvSource({
        "OPERA_L2_RTC-S1_T137-292319-IW2_20211119T015858Z_20250830T120333Z_S1A_30_v1.0_VH, 01:58:58, 137, ",
        "S1A_IW_GRDH_1SDV_20200101T053012_20200101T053037_030615_0381F2_5C1D, 05:30:12, 93, ",
        "s1b-iw-grd-vv-20200101t171500-20200101t171525-019627-0251a3-001, 17:15:00, 1, ",
        "VV_20200101_S1_DESC_orbit_66_2020-01-01T05:30:12, 05:30:12, 66, DESCENDING",
        "ascending_20200101T1710, 17:10, , ASCENDING",
        "2023-04-23-00_00_2023-04-23-23_59_Sentinel-1_IW_VV_VV, , , ",
        "cascade_T11_T32UNU_orbit_30615_20200101_20200113, , , "
    })
    void timesAndOrbitsAreRead(String text, LocalTime time, Integer track, String pass) {
        BandName name = BandName.parse(text);
        assertThat(name.time()).isEqualTo(Optional.ofNullable(time));
        assertThat(name.track()).isEqualTo(track == null ? OptionalInt.empty() : OptionalInt.of(track));
        assertThat(name.pass()).isEqualTo(Optional.ofNullable(pass));
    }

    @Test
    void metadataFillsWhatTheNameLacks() {
        List<String> facts = List.of("date=2020-01-13", "time=05:30:12", "track=66", "file=asc_20190101_20191231");
        BandName name = BandName.of(new BandInfo("Sigma0_VV", "", "", facts, false));
        assertThat(name.date()).contains(LocalDate.of(2020, 1, 13));
        assertThat(name.time()).contains(LocalTime.of(5, 30, 12));
        assertThat(name.track()).hasValue(66);
        assertThat(name.pass()).contains("ASCENDING");
    }

    @Test
    void everyDateIsReadInEverySpellingUnderAForeignLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Random random = new Random(1);
            for (int i = 0; i < 300; i++) {
                LocalDate date = LocalDate.of(1978, 1, 1).plusDays(random.nextInt(25_000));
                for (String form : List.of("ddMMMyyyy", "yyyyMMdd", "yyyy-MM-dd", "yyyy_MM_dd")) {
                    BandName name = BandName.parse("INTENSITY_VV_slv7_"
                            + DateTimeFormatter.ofPattern(form, Locale.US).format(date));
                    assertThat(name.date()).contains(date);
                    assertThat(name.scale()).isEqualTo(InputScale.INTENSITY);
                }
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void globsAgreeWithRegularExpressions() {
        Random random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            String pattern = word(random, "ab*?");
            String name = word(random, "ab");
            assertThat(new Glob(pattern).matches(name))
                    .as("%s on %s", pattern, name)
                    .isEqualTo(name.matches(pattern.replace("?", ".").replace("*", ".*")));
        }
    }

    private static String word(Random random, String letters) {
        StringBuilder word = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            word.append(letters.charAt(random.nextInt(letters.length())));
        }
        return word.toString();
    }
}
