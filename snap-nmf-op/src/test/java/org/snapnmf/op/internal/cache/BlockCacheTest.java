package org.snapnmf.op.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Workers;

class BlockCacheTest {

    private static final Dimension BLOCK = new Dimension(100, 100);

    @TempDir
    Path folder;

    private record Read(Window window, int band) {}

    private final Queue<Read> reads = new ConcurrentLinkedQueue<>();
    private Consumer<Window> beforeRead = window -> {};

    private static float[] values(Window window, int band) {
        float[] values = new float[window.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (window.x() + i % window.width()) * 3 + (window.y() + i / window.width()) * 0.25f - band * 1e5f;
        }
        return values;
    }

    private Raster ramp(int width, int height) {
        return new Raster() {
            @Override
            public int width() {
                return width;
            }

            @Override
            public int height() {
                return height;
            }

            @Override
            public List<BandInfo> bands() {
                return List.of(BandInfo.of("a"), BandInfo.of("b"), BandInfo.of("c"));
            }

            @Override
            public void read(Window window, int[] bands, float[][] out) {
                beforeRead.accept(window);
                for (int i = 0; i < bands.length; i++) {
                    reads.add(new Read(window, bands[i]));
                    System.arraycopy(values(window, bands[i]), 0, out[i], 0, window.size());
                }
            }
        };
    }

    /** The first scene stays in memory, and the others go to disk, as tiles and as strips. */
    @ParameterizedTest
    @CsvSource({"700, 500, 96, 128", "3000, 1000, 512, 256", "3000, 1000, 3000, 7"})
    void windowsWithMarginsReadEachTileOfTheWantedBandsOnce(int width, int height, int tileWidth, int tileHeight) {
        Raster source = ramp(width, height);
        try (BlockCache cache = BlockCache.ofSource(source, new Dimension(tileWidth, tileHeight), folder)) {
            List<Tile> pieces = Tile.cover(source.bounds(), source, 300, 33);
            Workers.of(3).forEach(pieces.size(), i -> {
                Window window = pieces.get(i).outer();
                float[][] out = new float[2][window.size()];
                cache.read(window, new int[] {2, 0}, out);
                assertThat(out[0]).isEqualTo(values(window, 2));
                assertThat(out[1]).isEqualTo(values(window, 0));
            });
        }
        assertThat(reads)
                .doesNotHaveDuplicates()
                .hasSize(2 * source.bounds().tiles(tileWidth, tileHeight).size());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withoutADiskTheValuesAreTheSame() throws IOException {
        Path blocked = Files.createFile(folder.resolve("a file"));
        Window window = new Window(2950, 950, 50, 50);
        try (BlockCache cache = BlockCache.ofResult(ramp(3000, 1000), BLOCK, blocked, 1)) {
            assertThat(cache.read(window, 1)).isEqualTo(values(window, 1));
            assertThat(cache.read(window, 2)).isEqualTo(values(window, 2));
        }
        assertThat(reads).hasSize(3);
    }

    @Test
    void aBlockThatFailedIsReadAgain() {
        try (BlockCache cache = BlockCache.ofResult(ramp(100, 100), BLOCK, folder, 1)) {
            beforeRead = window -> {
                throw new IllegalStateException("Not now.");
            };
            assertThatThrownBy(() -> cache.read(cache.bounds(), 0)).hasMessage("Not now.");
            beforeRead = window -> {};
            assertThat(cache.read(cache.bounds(), 0)).isEqualTo(values(cache.bounds(), 0));
        }
    }

    @Test
    void aThreadThatWouldWaitForABlockComputesTheNext() {
        CountDownLatch bothInWork = new CountDownLatch(2);
        beforeRead = window -> {
            bothInWork.countDown();
            try {
                assertThat(bothInWork.await(1, TimeUnit.MINUTES)).isTrue();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        Window first = new Window(0, 0, 100, 100);
        try (BlockCache cache = BlockCache.ofResult(ramp(300, 100), BLOCK, folder, 2)) {
            Workers.of(2).forEach(2, band -> assertThat(cache.read(first, band)).isEqualTo(values(first, band)));
        }
        assertThat(reads).extracting(read -> read.window().x()).containsExactlyInAnyOrder(0, 0, 0, 100, 100, 100);
    }

    @ParameterizedTest
    @CsvSource({"2000, 1000, 24, 504, 504", "600, 90, 24, 304, 90", "25000, 16000, 400, 200, 200"})
    void blocksDivideTheSceneEvenlyAndShrinkWithManyBands(int width, int height, int bands, int across, int down) {
        assertThat(BlockSize.of(new Window(0, 0, width, height), bands, 2, 1L << 30))
                .isEqualTo(new Dimension(across, down));
    }
}
