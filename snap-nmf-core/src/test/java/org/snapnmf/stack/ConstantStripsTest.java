package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.stack.Images.mismatch;
import static org.snapnmf.stack.Images.painted;
import static org.snapnmf.stack.Images.speckle;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;

class ConstantStripsTest {

    private static final List<BandInfo> DATES = BandChoiceTest.bands("VV_20200101 VV_20200113");
    private static final Window STRIP = new Window(0, 0, 30, 120);
    private static final Window TARGET = new Window(60, 40, 30, 20);

    @ParameterizedTest
    @CsvSource({
        "1e-7, 120, 0, 0, 30, 120",
        "65535, 120, 0, 100, 120, 20",
        "-9999, 120, 0, 0, 100, 120",
        "-50, 120, 50, 0, 4, 120",
        "0.05, 120, 0, 0, 120, 120",
        "1e-5, 1200, 700, 0, 6, 1200",
        "1e-5, 1200, 0, 333, 1200, 6"
    })
    void aStripIsMissingAndDoesNotSpoilTheScale(float fill, int side, int x, int y, int width, int height) {
        Window strip = new Window(x, y, width, height);
        float[] other = speckle(side, 1);
        float[] image = speckle(side, 2);
        Stack stack = Images.open(DATES, InputScale.AUTO, other, painted(image, strip, fill));
        assertThat(mismatch(stack, 0, other)).isEqualTo(-1);
        assertThat(mismatch(stack, 1, painted(image, strip, Float.NaN))).isEqualTo(-1);
        assertThat(stack.notices()).anyMatch(notice -> notice.contains("strip of VV_20200113"));
    }

    @Test
    void saturatedTargetsStayAlsoBesideAStripOfTheirValue() {
        float[] image = painted(speckle(120, 1), TARGET, 65535);
        Stack without = Images.open(DATES, InputScale.INTENSITY, image, image);
        assertThat(mismatch(without, 0, image)).isEqualTo(-1);
        assertThat(without.notices()).isEmpty();

        float[] slanted = image.clone();
        float[] expected = image.clone();
        for (int y = 0; y < 120; y++) {
            slanted = painted(slanted, new Window(0, y, 1 + y / 4, 1), 65535);
            expected = painted(expected, new Window(0, y, 1 + y / 4, 1), Float.NaN);
        }
        Stack with = Images.open(DATES, InputScale.INTENSITY, image, slanted);
        assertThat(mismatch(with, 0, image)).isEqualTo(-1);
        assertThat(mismatch(with, 1, expected)).isEqualTo(-1);
        assertThat(with.decisions()).isNotEqualTo(without.decisions());
    }

    @Test
    void aThinSlantedFloorIsFoundInALargeScene() {
        float[] image = speckle(1200, 1);
        float[] expected = image.clone();
        for (int y = 0; y < 1200; y++) {
            int start = y * 1200 + 900 - y / 5;
            Arrays.fill(image, start, start + 8, 1e-5f);
            Arrays.fill(expected, start, start + 8, Float.NaN);
        }
        assertThat(mismatch(Images.open(DATES, InputScale.AUTO, image, image), 0, expected))
                .isEqualTo(-1);
    }

    @Test
    void aLargeSaturatedTownStays() {
        float[] image = painted(speckle(120, 1), new Window(30, 30, 70, 70), 2);
        assertThat(mismatch(Images.open(DATES, InputScale.AUTO, image, image), 0, image))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"1", "65536"})
    void theFlatAreasOfAnEightBitImageAreReal(float flat) {
        float[] image = speckle(120, 1);
        for (int i = 0; i < image.length; i++) {
            image[i] = (float) Math.pow(Math.min(256, Math.ceil(400 * Math.sqrt(image[i]))), 2);
        }
        image = painted(image, STRIP, flat);
        assertThat(mismatch(Images.open(DATES, InputScale.INTENSITY, image, image), 0, image))
                .isEqualTo(-1);
    }

    @Test
    void inOpticalBandsOnlyTheUsualNumbersAreFill() {
        float[] lake = painted(speckle(120, 1), STRIP, 0.0001f);
        float[] image = speckle(120, 2);
        Stack stack = Images.open(DATES, InputScale.LINEAR, lake, painted(image, STRIP, -9999));
        assertThat(mismatch(stack, 0, lake)).isEqualTo(-1);
        assertThat(mismatch(stack, 1, painted(image, STRIP, Float.NaN))).isEqualTo(-1);
    }

    @Test
    void aMapOfLargePatchesIsNoFill() {
        float[] levels = speckle(20, 1);
        float[] map = new float[1000 * 1000];
        for (int i = 0; i < map.length; i++) {
            map[i] = levels[i / 50_000 * 20 + i % 1000 / 50];
        }
        assertThat(mismatch(Images.open(DATES, InputScale.INTENSITY, map, map), 0, map))
                .isEqualTo(-1);
    }
}
