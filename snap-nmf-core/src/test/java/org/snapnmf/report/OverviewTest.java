package org.snapnmf.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.Window;
import org.snapnmf.report.Overview.Pooling;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class OverviewTest {

    @ParameterizedTest
    @CsvSource({
        "1, 1, 2",
        "721, 300, 12",
        "2049, 2048, 12",
        "25000, 17000, 30",
        "2000000, 2000000, 12",
        "2000000, 1, 3",
        "3, 2000000, 3",
        "700, 9000, 3",
        "1000, 1000, 2000"
    })
    void readsABoundedPartOfAnyScene(int width, int height, int bands) {
        Queue<Window> read = new ConcurrentLinkedQueue<>();
        Layer layer = new Overview(new Window(0, 0, width, height), bands)
                .read(
                        window -> {
                            read.add(window);
                            return new float[1][window.size()];
                        },
                        List.of(Pooling.MEAN),
                        Workers.of(2),
                        Monitor.NONE)
                .get(0);
        long pixels = read.stream().mapToLong(Window::size).sum();

        assertThat(pixels).isBetween(1L, 2048L * 2048);
        assertThat(pixels * bands).isLessThanOrEqualTo(1L << 27);
        assertThat(read)
                .doesNotHaveDuplicates()
                .allMatch(window -> window.x() + window.width() <= width && window.y() + window.height() <= height)
                .anyMatch(window -> 2 * (window.x() + window.width()) > width)
                .anyMatch(window -> 2 * (window.y() + window.height()) > height);
        assertThat(Math.max(layer.width(), layer.height())).isLessThanOrEqualTo(Overview.MAX_SIDE);
    }

    @Test
    void poolsWhatIsValid() {
        Overview overview = new Overview(new Window(0, 0, 2000, 4), 1);
        List<Layer> layers = overview.read(
                window -> {
                    float[] columns = new float[window.size()];
                    for (int i = 0; i < columns.length; i++) {
                        int x = window.x() + i % window.width();
                        columns[i] = x < 4 ? Float.NaN : x;
                    }
                    return new float[][] {columns, columns};
                },
                List.of(Pooling.MEAN, Pooling.MAX),
                Workers.of(2),
                Monitor.NONE);

        assertThat(overview.description()).contains("whole scene", "3 × 3");
        assertThat(layers.get(0).values())
                .hasSize(667 * 2)
                .startsWith(Float.NaN, 4.5f, 7, 10)
                .endsWith(1996, 1998.5f);
        assertThat(layers.get(1).values()).startsWith(Float.NaN, 5, 8, 11).endsWith(1997, 1999);
    }
}
