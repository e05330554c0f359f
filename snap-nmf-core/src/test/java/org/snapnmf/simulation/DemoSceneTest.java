package org.snapnmf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Window;

class DemoSceneTest {

    private static final DemoScene SCENE = new DemoScene(1);
    private static final Window ALL = SCENE.stack().bounds();
    private static final float[] CLASSES = SCENE.classes().read(ALL, 0);

    @Test
    void everyCoverHasItsShare() {
        for (Cover cover : Cover.values()) {
            assertThat(pixelsOf(cover).count()).as(cover.label()).isGreaterThan(ALL.size() / 25);
        }
    }

    @Test
    void theShorelineMoves() {
        assertThat(floodedShare(4)).isGreaterThan(0.95);
        assertThat(floodedShare(9)).isBetween(0.2, 0.8);
        assertThat(floodedShare(11)).isLessThan(0.05);
    }

    @Test
    void shipsLieOnWaterForOneDate() {
        assertThat(SCENE.ships()).isNotEmpty().allSatisfy(ship -> {
            assertThat(SCENE.classes().read(ship.hull(), 0)).containsOnly(Cover.WATER.number());
            assertThat(IntStream.range(0, 12).filter(band -> SCENE.truth().read(ship.hull(), band)[0] > 0.1))
                    .containsExactly(ship.band());
        });
    }

    @Test
    void somePixelsLackAllDatesAndSomeLackOne() {
        float[] first = SCENE.stack().read(ALL, 0);
        float[] sixth = SCENE.stack().read(ALL, 5);

        assertThat(first[0]).isNaN();
        assertThat(IntStream.range(0, first.length)).allMatch(i -> Float.isNaN(first[i]) == Float.isNaN(CLASSES[i]));
        assertThat(IntStream.range(0, first.length)).anyMatch(i -> first[i] > 0 && Float.isNaN(sixth[i]));
    }

    @Test
    void pixelsAreTenMetresApart() {
        Position corner = SCENE.stack().position(0, 0).orElseThrow();

        assertThat(SCENE.stack().position(3, 4).orElseThrow().distanceTo(corner))
                .isEqualTo(50);
    }

    private static double floodedShare(int band) {
        float[] truth = SCENE.truth().read(ALL, band);
        return pixelsOf(Cover.SHORE).map(i -> truth[i] < 0.02 ? 1 : 0).average().orElseThrow();
    }

    private static IntStream pixelsOf(Cover cover) {
        return IntStream.range(0, CLASSES.length).filter(i -> CLASSES[i] == cover.number());
    }
}
