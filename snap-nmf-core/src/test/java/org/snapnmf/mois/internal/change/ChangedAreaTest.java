package org.snapnmf.mois.internal.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snapnmf.mois.internal.change.ChangedArea.Row;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class ChangedAreaTest {

    private static final float NONE = Float.NaN;
    private static final List<String> DATES = List.of("a", "b", "c", "d");
    private static final List<BandInfo> BANDS = Stream.of("change_end", "change_class", "change_start")
            .map(BandInfo::of)
            .toList();
    private static final Raster SIX = new ArrayRaster(
            3, 2, BANDS, new float[][] {{3, 2, 4, 0, NONE, 4}, {1, 1, 2, 0, NONE, 1}, {2, 2, 3, 0, NONE, 4}});

    @Test
    void aPixelCountsOnEachDateOfItsRun() {
        ChangedArea area = ChangedArea.of(SIX, DATES, Workers.of(2), Monitor.NONE);
        assertThat(area.rows())
                .containsExactly(
                        new Row("a", 0, 0, 0), new Row("b", 2, 0, 2), new Row("c", 1, 1, 1), new Row("d", 1, 1, 1));
        assertThat(area.fact().value()).isEqualTo("4 pixels");
        assertThat(area.fact().detail()).isEqualTo("80.0% of 5 pixels");
    }

    @Test
    void talliesOfPartsAddUp() {
        ChangedArea top = new ChangedArea(SIX, DATES);
        assertThat(top.read(new Window(0, 0, 3, 1), 2)).containsExactly(2, 2, 3);
        ChangedArea rest = new ChangedArea(SIX, DATES);
        rest.read(new Window(0, 1, 1, 1), 0);
        rest.read(new Window(2, 1, 1, 1), 0);
        top.add(rest.sums());
        assertThat(top.isWhole()).isFalse();
        top.skip(new Window(1, 1, 1, 1));
        assertThat(top.isWhole()).isTrue();
        assertThat(top.sums())
                .isEqualTo(
                        ChangedArea.of(SIX, DATES, Workers.of(1), Monitor.NONE).sums());
    }

    /** On the WGS 84 ellipsoid, one degree each way from 60° north covers 6,123 km². */
    @Test
    void degreesGiveSquareKilometres() {
        float[][] values = new float[3][200 * 200];
        Arrays.stream(values).forEach(band -> Arrays.fill(band, 2));
        ChangedArea area = ChangedArea.of(
                new InDegrees(200, 200, BANDS, new ArrayRaster(200, 200, BANDS, values)),
                DATES,
                Workers.of(1),
                Monitor.NONE);
        assertThat(area.unit()).isEqualTo("km²");
        assertThat(area.rows().get(1).brighter()).isCloseTo(6123, withinPercentage(0.1));
    }

    private record InDegrees(int width, int height, List<BandInfo> bands, Raster pixels) implements Raster {

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            pixels.read(window, wanted, out);
        }

        @Override
        public Optional<Position> position(double x, double y) {
            return Optional.of(Position.ofDegrees(61 - y / height, 179.5 + x / width));
        }
    }
}
