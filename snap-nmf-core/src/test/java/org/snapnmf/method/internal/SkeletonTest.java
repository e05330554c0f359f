package org.snapnmf.method.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

class SkeletonTest {

    @Test
    void tilesWithAMarginGiveBackAnyWindow() {
        float[] numbered = new float[30 * 20];
        for (int i = 0; i < numbered.length; i++) {
            numbered[i] = i;
        }
        Raster scene = new ArrayRaster(30, 20, List.of(BandInfo.of("a")), new float[][] {numbered});
        Window window = new Window(1, 4, 29, 11);
        float[] out = new float[window.size()];
        List<Tile> tiles = Tile.cover(window, scene, 8, 3);
        tiles.forEach(tile -> tile.place(scene.read(tile.outer(), 0), window, out));
        assertThat(out).isEqualTo(scene.read(window, 0));
        assertThat(tiles).hasSize(4 * 2);
        assertThat(tiles.get(0)).isEqualTo(new Tile(new Window(1, 4, 8, 6), new Window(0, 1, 12, 12)));
    }

    @Test
    void eachPolarisationIsALineInTheOrderOfItsDates() {
        List<String> names = List.of("VV_20200113", "VH_20200113", "VV_20200101", "VH_20200125");
        List<TimeSeries> lines = TimeSeries.of(names);
        assertThat(lines).extracting(TimeSeries::bands).containsExactly(List.of(2, 0), List.of(1, 3));
        assertThat(lines.get(0).dates()).containsExactly(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 13));
        assertThat(TimeSeries.labels(names)).startsWith("2020-01-13 VV", "2020-01-13 VH");
    }

    @Test
    void channelsOfOneDateAreOneLineOverBandNumbers() {
        List<String> names = List.of("HH_20200101", "HV_20200101", "VV_20200101");
        assertThat(TimeSeries.of(names)).containsExactly(new TimeSeries("", List.of(0, 1, 2), List.of()));
        assertThat(TimeSeries.labels(names)).isEqualTo(names);
    }
}
