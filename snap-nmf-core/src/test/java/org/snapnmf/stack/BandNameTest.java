package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
